// Finds the `[pkg.Name]` links that lead nowhere in READMEs and rationale notes.
//
// It skims the Markdown, since parsing it is the renderer's work. Whatever may be code, HTML or one of Markdown's own
// links is passed over, so a doubtful case gives no finding.
import { join } from 'node:path';
import { readText } from '../../load/text.ts';
import type { ModuleRoot, Workspace } from '../../load/workspace.ts';
import { makeId } from '../../model/id.ts';
import type { Finding } from '../../model/model.ts';
import type { MarkdownFile } from '../../model/prose.ts';
import type { PackageContext } from '../context/package-context.ts';
import type { Resolver } from '../context/resolver.ts';
import { mayExist } from './absence.ts';

/** `[pkg.Name]`, `[*path/pkg.Type.Member]` or the same in backticks, unless it is part of a Markdown link. */
const DOC_LINK =
  /(?<![\p{L}\d\]\\])\[(`?)\*?([\p{L}\w./~+-]{1,200}?)\.(\p{Lu}[\p{L}\w]*(?:\.\p{Lu}[\p{L}\w]*)?)\1\](?![([\p{L}\w])/gu;
const FENCE = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?!.*`)|~{3,})/;
const INDENTED = /^(?: {0,3}> ?)*(?: {4}| {0,3}\t)/;
const HTML_BLOCK = /^ {0,3}<[/a-z]/i;
const RAW_HTML = /<!--[^]*?(?:-->|$)|<(pre|code|script|style)\b[^]*?(?:<\/\1>|$)/gi;
const CODE_SPAN = /(?<!`)(`+)(?!`)(?:(?!\n\s*\n)[^]){1,2000}?(?<!`)\1(?!`)/g;
const LINK_TEXT = /\[(?:[^[\]]|\[[^[\]]*\]){1,500}\]\(/g;
const DEFINITION = /^ {0,3}\[([^\]\n]+)\]:/gm;

/** The program, as the checks of documents that belong to no package see it. */
interface Documents {
  workspace: Workspace;
  resolverOf(path: string): Resolver;
}

/** Finds the broken links in the READMEs of the documented modules. */
export function moduleReadmeLinks(documents: Documents): Finding[] {
  return documents.workspace.modules.flatMap((root) =>
    root.module.readme ? documentLinks(documents, root.module.readme, root) : [],
  );
}

/** Finds the broken links in a document that belongs to no package. Any package's context can look names up. */
export function documentLinks(
  { workspace, resolverOf }: Documents,
  markdown: MarkdownFile,
  root: ModuleRoot,
): Finding[] {
  const [any] = workspace.packages;
  return any && hasDocLinks(markdown) ? brokenMarkdownLinks(resolverOf(any.path).context, markdown, root) : [];
}

function hasDocLinks({ text }: MarkdownFile): boolean {
  return text.search(DOC_LINK) >= 0;
}

/** Returns a finding for each name that a document links to, and that its package is known to lack. */
export function brokenMarkdownLinks(context: PackageContext, markdown: MarkdownFile, root: ModuleRoot): Finding[] {
  if (!hasDocLinks(markdown)) return [];
  const prose = proseOf(markdown.text);
  const seen = new Set(Array.from(prose.matchAll(DEFINITION), ([, label]) => `[${label.toLowerCase()}]`));
  const findings: Finding[] = [];
  for (const { 0: link, 2: qualifier, 3: name, index } of prose.matchAll(DOC_LINK)) {
    if (seen.has(link) || seen.has(link.toLowerCase())) continue;
    seen.add(link);
    const paths = packagesCalled(context, qualifier, root);
    if (paths.length === 0 || paths.some((path) => mayExist(context, path, name))) continue;
    findings.push({
      id: 'broken-doc-link',
      message: `[${qualifier}.${name}] links to nothing: package ${context.packageName(paths[0])} has no ${name}`,
      module: root.module.path,
      file: markdown.file,
      ...positionAt(markdown, index, root),
      causes: [makeId(paths[0], name)],
    });
  }
  return findings;
}

/** Returns the paths that a qualifier may stand for. A document has no imports, so the site's packages come first. */
function packagesCalled(context: PackageContext, qualifier: string, { module }: ModuleRoot): string[] {
  const documented = context.documentedNamed(qualifier).map(({ path }) => path);
  if (documented.length > 0) return documented;
  if (qualifier.includes('/')) return [qualifier];
  // The module may have a package of this name outside the run's targets.
  const isOwn = module.path.endsWith(`/${qualifier}`) || context.import(`${module.path}/${qualifier}`);
  return context.isStandard(qualifier) && !isOwn ? [qualifier] : [];
}

/** Replaces all that is not prose with spaces, so that offsets stay as they are. */
function proseOf(text: string): string {
  return withoutBlocks(text)
    .replace(CODE_SPAN, (span, _, at: number, all: string) =>
      all[at - 1] === '[' && all[at + span.length] === ']' ? span : blank(span),
    )
    .replace(RAW_HTML, blank)
    .replace(LINK_TEXT, blank);
}

/** Blanks fenced code, indented code and blocks of HTML. */
function withoutBlocks(text: string): string {
  let fence: string | undefined;
  let inHtml = false;
  let inParagraph = false;
  const lines = text.split('\n').map((line) => {
    const marks = FENCE.exec(line)?.[1];
    const inFence = fence !== undefined || marks !== undefined;
    if (fence === undefined) fence = marks;
    else if (marks?.startsWith(fence) && line.trimEnd().endsWith(marks)) fence = undefined;
    const isEmpty = /^[\s>]*$/.test(line);
    inHtml = !isEmpty && !inFence && (inHtml || HTML_BLOCK.test(line));
    const isProse = !inFence && (inParagraph || !INDENTED.test(line));
    inParagraph = isProse && !isEmpty && !line.startsWith('#');
    // Tags stay, since a comment or a `<pre>` may run past a blank line.
    if (inHtml) return line.replaceAll('[', ' ');
    return isProse ? line : blank(line);
  });
  return lines.join('\n');
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/** Turns an offset into a position in the file, which may start with front matter that the model's text lacks. */
function positionAt({ file, text }: MarkdownFile, offset: number, root: ModuleRoot): { line: number; column: number } {
  const whole = readText(join(root.directory, file));
  const lineCount = (content: string): number => content.trimEnd().split('\n').length;
  const skipped = 'text' in whole ? Math.max(0, lineCount(whole.text) - lineCount(text)) : 0;
  const lines = text.slice(0, offset).split('\n');
  return { line: skipped + lines.length, column: Buffer.byteLength(lines.at(-1)!) + 1 };
}
