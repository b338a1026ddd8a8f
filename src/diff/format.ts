// Prints a comparison as text or Markdown. Both have the same sections and lines.
import type { Change, Uncompared, Verdict } from '../model/changes.ts';
import { groupBy } from '../support/collections.ts';
import { type AcceptedBreak, isOpenBreak } from './accepted.ts';
import type { Diff } from './diff.ts';

export interface Report extends Diff {
  /** The accepted breaks that match no change. */
  inapplicable: AcceptedBreak[];
}

interface Section {
  title: string;
  /** Lines under headings, most of which are import paths. */
  groups: [heading: string, lines: string[]][];
}

const MARKS = { added: '+', removed: '-', changed: '!' };
const NAMES_PER_LINE = 8;
/** GitHub drops a job summary of more than 1 MiB. This leaves room for headings and fences. */
const MARKDOWN_BYTES = 1_000_000;
const LONGEST_MARKDOWN_LINE = 2000;

export function formatText(report: Report): string {
  const blocks = sectionsOf(report).flatMap(({ title, groups }) => [
    title,
    ...groups.map(([heading, lines]) => [heading, ...lines].join('\n  ')),
  ]);
  const verdicts = verdictLines(report);
  if (verdicts.length > 0) blocks.push('Next versions', verdicts.join('\n'));
  return `${[...blocks, summary(report)].join('\n\n')}\n`;
}

/** Formats a report as Markdown. Text from the source goes in a fence, where it cannot format, link or mention. */
export function formatMarkdown(report: Report): string {
  const blocks = ['## API changes', summary(report)];
  const verdicts = verdictLines(report);
  const sections = sectionsOf(report).map(({ title, groups }) => ({
    title,
    lines: groups.flatMap(([heading, lines]) => ['', `@@ ${heading} @@`, ...lines]).slice(1),
  }));
  if (verdicts.length > 0) sections.unshift({ title: 'Next versions', lines: verdicts });
  let room = MARKDOWN_BYTES;
  for (const [index, { title, lines }] of sections.entries()) {
    // Each later section keeps a share, so that a long list of breaks does not hide that something is unknown.
    const reserved = (sections.length - index - 1) * (MARKDOWN_BYTES / 50);
    const shown: string[] = [];
    for (const whole of lines) {
      const line = whole.length > LONGEST_MARKDOWN_LINE ? `${whole.slice(0, LONGEST_MARKDOWN_LINE)}…` : whole;
      if (room - printedSize(line) < reserved) break;
      room -= printedSize(line);
      shown.push(line);
    }
    blocks.push(`### ${title}`, fenced(shown.join('\n')));
    if (shown.length < lines.length) {
      blocks.push(`${lines.length - shown.length} more lines are left out. The text and JSON formats have them all.`);
    }
  }
  return `${blocks.join('\n\n')}\n`;
}

/** A line's size in bytes, once its control characters are spelled out as `\u0000`. */
function printedSize(line: string): number {
  return Buffer.byteLength(line) + 1 + 5 * (line.match(/[\p{Cc}\p{Cf}]/gu)?.length ?? 0);
}

function fenced(body: string): string {
  const longestRun = body.match(/`+/g)?.reduce((most, run) => Math.max(most, run.length), 2) ?? 2;
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}diff\n${body}\n${fence}`;
}

function sectionsOf({ modules, byModule, stable, unknown, inapplicable }: Report): Section[] {
  const changesIn = (verdicts: Verdict[]): Change[] => verdicts.flatMap(({ path }) => byModule.get(path) ?? []);
  const all = changesIn(modules);
  const unstable = modules.filter(({ path }) => stable.size > 0 && !stable.has(path));
  const others = modules.filter((verdict) => !unstable.includes(verdict));
  const sections: Section[] = [
    { title: 'Breaking changes', groups: byPackage(changesIn(others).filter(isOpenBreak), changeLines) },
    {
      title: 'Breaking changes in modules that are not stable',
      groups: byPackage(changesIn(unstable).filter(isOpenBreak), changeLines),
    },
    {
      title: 'Accepted breaking changes',
      groups: byPackage(
        all.filter(({ accepted }) => accepted),
        acceptedLines,
      ),
    },
    {
      title: 'Compatible changes',
      groups: byPackage(
        all.filter(({ breaking }) => !breaking),
        changeLines,
      ),
    },
    { title: 'Could not be compared', groups: byPackage(unknown, (own) => reasonLines('?', own)) },
    {
      title: 'Accepted breaks that do not apply here',
      groups: byPackage(inapplicable, (own) => reasonLines('#', own)),
    },
  ];
  return sections.filter(({ groups }) => groups.length > 0);
}

function byPackage<Item extends { package: string }>(
  items: Item[],
  linesOf: (own: Item[]) => string[],
): Section['groups'] {
  return [...groupBy(items, (item) => item.package)].map(([path, own]) => [path, linesOf(own)]);
}

function changeLines(changes: Change[]): string[] {
  return changes.flatMap(({ kind, symbol, message, hits = [] }) => [
    `${MARKS[kind]} ${symbol ? `${symbol}: ` : ''}${message}`,
    ...hits.map((path) => `    hits ${path}`),
  ]);
}

function acceptedLines(changes: Change[]): string[] {
  const byReason = groupBy(changes, ({ accepted }) => accepted!);
  return [...byReason].flatMap(([reason, own]) => [...changeLines(own), `# Reason: ${inOneLine(reason)}`]);
}

/** Lists the symbols that share a reason below it. */
function reasonLines(mark: string, items: Uncompared[]): string[] {
  return [...groupBy(items, ({ reason }) => reason)].flatMap(([reason, own]) => {
    const names = [...new Set(own.flatMap(({ symbol }) => symbol ?? []))];
    const lines = [`${mark} ${inOneLine(reason)}`];
    for (let at = 0; at < names.length; at += NAMES_PER_LINE)
      lines.push(`    ${names.slice(at, at + NAMES_PER_LINE).join(', ')}`);
    return lines;
  });
}

function inOneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, ' ');
}

/** The modules that have a release or a change. The others, such as those of tools, need no verdict. */
function notableModules({ modules, byModule }: Report): Verdict[] {
  return modules.filter(({ path, from }) => from || byModule.get(path)?.length);
}

/** A table of the modules. A single module's verdict is in the summary. */
function verdictLines(report: Report): string[] {
  const modules = notableModules(report);
  if (modules.length < 2) return [];
  const rows = modules.map(({ path, step, from, next }) => {
    const changes = report.byModule.get(path) ?? [];
    const versions = from ? `${from} -> ${next ?? 'removed'}` : `${step}, no release`;
    return [path, versions, changes.length === 0 ? 'no changes' : tally(changes)];
  });
  const [pathWidth, versionWidth] = [0, 1].map((column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map(
    ([path, versions, counts]) => `${path.padEnd(pathWidth)}  ${versions.padEnd(versionWidth)}  ${counts}`,
  );
}

function tally(changes: Change[]): string {
  const breaking = changes.filter((change) => change.breaking).length;
  const accepted = changes.filter((change) => change.accepted !== undefined).length;
  return `${breaking} breaking${accepted > 0 ? ` (${accepted} accepted)` : ''}, ${changes.length - breaking} compatible`;
}

function hitsSentence(changes: Change[]): string {
  if (!changes.some(({ hits }) => hits)) return '';
  const { size } = new Set(changes.flatMap(({ hits = [] }) => hits));
  return ` ${size || 'None'} of the documented packages ${size > 1 ? 'are' : 'is'} hit.`;
}

function summary(report: Report): string {
  const { step, changes, unknown } = report;
  const modules = notableModules(report);
  const gaps = `${unknown.length} ${unknown.length === 1 ? 'name' : 'names'} could not be compared`;
  if (changes.length === 0) {
    return unknown.length > 0 ? `No change was found, but ${gaps}.` : 'The API is unchanged: a patch version will do.';
  }
  const rest = hitsSentence(changes) + (unknown.length > 0 ? ` ${gaps}, so there may be more.` : '');
  if (modules.length > 1) return `${tally(changes)}, in ${modules.length} modules.${rest}`;
  const [{ from, next }] = modules;
  const needed = step === 'major' && next?.startsWith('v0.') ? 'below v1, this needs a minor' : `this needs a ${step}`;
  return `${tally(changes)}: ${needed} version.${next ? ` The next version after ${from} is ${next}.` : ''}${rest}`;
}
