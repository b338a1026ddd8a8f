import type { Package } from '../../model/model.ts';
import { blocksOf } from '../../model/prose.ts';
import { getOrCreate, cutByWeight, groupBy } from '../../support/collections.ts';
import type { SiteFile } from '../contract.ts';
import { fragment, relativeUrl, type SiteUrls } from '../plan/urls.ts';
import { type Entry, referenceEntries } from './entries.ts';
import { anchor, codeBlock, escapeText, inlineCode, link } from './escape.ts';
import { blocksMarkdown, exampleMarkdown, heading, type LinkTo, rationaleMarkdown } from './prose.ts';
import { platformsMarkdown } from './symbol.ts';

/** A package whose entries are estimated above this is cut into parts of this size. */
export const PART_SIZE = 1_500_000;

const INDEXED = { func: 'Functions', type: 'Types' };
const INDEXED_WHEN_CUT = { const: 'Constants', var: 'Variables', ...INDEXED };

/** What differs between the twins of HTML pages and a site of Markdown alone. */
export interface Layout {
  urls: SiteUrls;
  /** A documented package's file. Part 0 is its main one. */
  fileOf(packagePath: string, part: number): string | undefined;
  /** The top of a file. */
  opening(title: string, description: string): string;
}

export function joinBlocks(blocks: string[]): string {
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

export function packageMarkdown(pkg: Package, layout: Layout): SiteFile[] {
  const parts = cutIntoParts(referenceEntries(pkg));
  const partOf = new Map<string, number>();
  for (let part = 1; part < parts.length; part++) {
    for (const { names } of parts[part]) for (const name of names) partOf.set(name, part);
  }

  return parts.flatMap((entries, part): SiteFile[] => {
    const file = layout.fileOf(pkg.path, part);
    if (file === undefined) return [];
    // Most links go to a few files.
    const urls = new Map<string, string | undefined>();
    const linkTo: LinkTo = (path, name) => {
      const target = layout.fileOf(path, (path === pkg.path && name && partOf.get(name)) || 0);
      if (target === file && name) return fragment(name);
      const url = getOrCreate(urls, target ?? path, () =>
        target === undefined ? layout.urls.externalUrl(path, undefined, pkg.module) : relativeUrl(file, target),
      );
      return url && url + fragment(name);
    };
    const render = async (): Promise<string> => {
      const reference = entries.map((entry) =>
        entry.render({ packagePath: pkg.path, linkTo }).filter(Boolean).join('\n\n'),
      );
      if (part > 0) {
        const back = `Part of ${link(escapeText(pkg.path), linkTo(pkg.path))}.`;
        return joinBlocks([layout.opening(`${pkg.path}, part ${part}`, pkg.synopsis), back, ...reference]);
      }
      const top = [layout.opening(pkg.path, pkg.synopsis), ...facts(pkg), ...overview(pkg, linkTo)];
      return joinBlocks([...top, ...index(pkg, parts.length > 1, linkTo), ...reference, ...bugs(pkg, linkTo)]);
    };
    return [{ path: file, render }];
  });
}

/** The main file holds all entries, or none. */
function cutIntoParts(entries: Entry[]): Entry[][] {
  const parts = cutByWeight(entries, ({ size }) => size, PART_SIZE);
  return parts.length > 1 ? [[], ...parts] : parts;
}

function facts({ path, name, visibility, importableFrom, platforms, problems = [] }: Package): string[] {
  const quoted = JSON.stringify(path);
  const importers = importableFrom ? `packages under ${inlineCode(importableFrom)}` : 'the standard library';
  return [
    visibility === 'command'
      ? 'This is a command: it cannot be imported.'
      : codeBlock(path.split('/').at(-1) === name ? `import ${quoted}` : `import ${name} ${quoted}`, 'go'),
    visibility === 'internal' ? `This package is internal: only ${importers} can import it.` : '',
    ...platformsMarkdown(platforms),
    ...problems.map(
      ({ position, message }) => `**Not read:** ${escapeText(`${position.file}:${position.line}: ${message}`)}`,
    ),
  ];
}

function overview(pkg: Package, linkTo: LinkTo): string[] {
  const examples = pkg.examples?.filter(({ symbol }) => !symbol) ?? [];
  const blocks = [
    ...blocksMarkdown(blocksOf(pkg), linkTo, true),
    ...rationaleMarkdown(pkg.rationale, linkTo),
    ...examples.flatMap((example) => exampleMarkdown(example, linkTo)),
  ];
  return blocks.length > 0 ? [heading(2, 'pkg-overview', 'Overview'), ...blocks] : [];
}

/** When the package is cut, other packages' links to a name land on its line here, one step from its part. */
function index({ path, symbols = [] }: Package, isCut: boolean, linkTo: LinkTo): string[] {
  const byKind = groupBy(symbols, ({ kind }): string => kind);
  const lines = Object.entries(isCut ? INDEXED_WHEN_CUT : INDEXED).map(([kind, title]) => {
    const links = byKind
      .get(kind)
      ?.map(({ name }) => (isCut ? anchor(name) : '') + link(escapeText(name), linkTo(path, name)));
    return links ? `${title}: ${links.join(', ')}` : '';
  });
  return lines.some(Boolean) ? [heading(2, 'pkg-index', 'Index'), ...lines] : [];
}

function bugs({ notes = [] }: Package, linkTo: LinkTo): string[] {
  const blocks = notes.filter(({ marker }) => marker === 'BUG').flatMap(({ body }) => blocksMarkdown(body, linkTo));
  return blocks.length > 0 ? [heading(2, 'pkg-note-BUG', 'Bugs'), ...blocks] : [];
}
