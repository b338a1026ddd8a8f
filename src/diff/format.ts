import type { Change, Changes } from '../model/changes.ts';
import { getOrCreate } from '../support/collections.ts';

const MARKS = { added: '+', removed: '-', changed: '!' };

export function formatText(result: Changes): string {
  const lines: string[] = [];
  for (const [title, changes] of bySeverity(result)) {
    lines.push(title, '');
    for (const [path, entries] of byPackage(changes))
      lines.push(path, entries.map((entry) => `  ${entry}`).join('\n'), '');
  }
  return `${[...lines, summary(result)].join('\n')}\n`;
}

/** Formats changes as Markdown. Text from the source goes in a fence, where it cannot format, link or mention. */
export function formatMarkdown(result: Changes): string {
  const blocks = ['## API changes', summary(result)];
  for (const [title, changes] of bySeverity(result)) {
    const body = [...byPackage(changes)].map(([path, entries]) => `@@ ${path} @@\n${entries.join('\n')}`).join('\n\n');
    const longestRun = body.match(/`+/g)?.reduce((most, run) => Math.max(most, run.length), 2) ?? 2;
    const fence = '`'.repeat(longestRun + 1);
    blocks.push(`### ${title}`, `${fence}diff\n${body}\n${fence}`);
  }
  return `${blocks.join('\n\n')}\n`;
}

function bySeverity({ changes }: Changes): [title: string, changes: Change[]][] {
  const all: [string, Change[]][] = [
    ['Breaking changes', changes.filter(({ breaking }) => breaking)],
    ['Compatible changes', changes.filter(({ breaking }) => !breaking)],
  ];
  return all.filter(([, list]) => list.length > 0);
}

function byPackage(changes: Change[]): Map<string, string[]> {
  const entries = new Map<string, string[]>();
  for (const { kind, package: path, symbol, message } of changes) {
    getOrCreate(entries, path, () => []).push(`${MARKS[kind]} ${symbol ? `${symbol}: ` : ''}${message}`);
  }
  return entries;
}

function summary({ step, changes }: Changes): string {
  if (changes.length === 0) return 'The API is unchanged: a patch version will do.';
  const breaking = changes.filter((change) => change.breaking).length;
  return `${breaking} breaking, ${changes.length - breaking} compatible: this needs a ${step} version.`;
}
