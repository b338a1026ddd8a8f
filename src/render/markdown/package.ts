// Prints a package's plan as Markdown: one file, or several for a huge package.
import type { PackageSummary } from '../../model/model.ts';
import { compareText, cutByWeight, groupBy, sum } from '../../support/collections.ts';
import { encodePieces } from '../../support/utf8.ts';
import type { SiteFile } from '../contract.ts';
import { anchorsOf, type Entry } from '../plan/entries.ts';
import { KIND_LABELS } from '../plan/kinds.ts';
import type { PackagePlan, Section } from '../plan/package.ts';
import { locateAnchors, spreadOverParts } from '../plan/parts.ts';
import { lineUrl } from '../plan/sources.ts';
import { Links } from '../plan/urls.ts';
import { type DocumentHost, openDocument, README_PREFIX } from '../readme/in-site.ts';
import { documentMarkdown } from './document.ts';
import { andMore, entryMarkdown, type PrintedFile, MOST_LISTED, tagsMarkdown } from './entry.ts';
import { anchor, codeBlock, escapeText, inlineCode, link } from './escape.ts';
import type { MarkdownLayout } from './layout.ts';
import { blocksMarkdown, exampleMarkdown, heading, type LinkTo, rationaleMarkdown } from './prose.ts';

/** A package whose entries are estimated above this many characters is split into parts of this size. */
export const PART_SIZE = 1_500_000;
/** A generous length for an anchor or a link. */
const LINK_SIZE = 120;

/** The file that is being printed, which may show the package's README. */
type PackageFile = PrintedFile & DocumentHost;

/** Joins blocks into a file, leaving out the empty ones. */
export function joinBlocks(blocks: string[]): Uint8Array {
  const pieces = blocks.filter(Boolean).flatMap((block, index) => (index === 0 ? block : ['\n\n', block]));
  return encodePieces([...pieces, '\n']);
}

export function packageMarkdown(plan: PackagePlan, layout: MarkdownLayout): SiteFile[] {
  const { fileOf, opening } = layout;
  const { site, pkg } = plan;
  const runs = cutByWeight(plan.entries, estimatedSize, PART_SIZE);
  const isSplit = runs.length > 1;
  const parts = spreadOverParts(plan, isSplit ? runs : undefined, (index) => fileOf(pkg.path, index));
  const anchors = { packagePath: pkg.path, pages: locateAnchors(parts) };
  return parts.map(({ path, sections }, index) => ({
    path,
    async render() {
      const links = new Links(site.urls, path, { module: pkg.module, anchors, fileOf, platforms: pkg.linkPlatforms });
      const page: PackageFile = {
        ...layout,
        site,
        pkg,
        links,
        linkTo: (target, name) => links.package(target, name),
        linkToLine: (line) => lineUrl(site, line, layout.linksToSourcePages ? links : undefined),
      };
      const title = index === 0 ? pkg.path : `${pkg.path}, part ${index}`;
      const top = index === 0 ? header(plan, page.linkTo) : [`Part of ${packageLink(pkg.path, page.linkTo)}.`];
      const body = sections.flatMap((section) => {
        const blocks = sectionMarkdown(page, section, isSplit).filter(Boolean);
        return blocks.length > 0 ? [heading(2, section.anchor, section.title), ...blocks] : [];
      });
      return joinBlocks([opening(title, site.moduleOf(pkg), pkg.synopsis), ...top, ...body]);
    },
  }));
}

/** The blocks below a section's heading. A section that has none is left out. */
function sectionMarkdown(page: PackageFile, section: Section, isSplit: boolean): string[] {
  const { site, pkg, linkTo } = page;
  switch (section.kind) {
    case 'overview':
      return [
        ...blocksMarkdown(section.doc, linkTo, true),
        ...rationaleMarkdown(section.rationale, linkTo),
        ...section.examples.flatMap((example) => exampleMarkdown(example, linkTo)),
      ];
    case 'readme': {
      const owner = { module: site.moduleOf(pkg), folder: site.urls.folder(pkg.path)! };
      const options = { ...owner, idPrefix: README_PREFIX, topHeading: 3, title: pkg.name };
      return documentMarkdown(openDocument(page, section.readme, options));
    }
    // No example is folded away, so they need no index.
    case 'example-index':
      return [];
    case 'index':
      return indexMarkdown(page, section.entries, isSplit);
    case 'symbols':
      return section.entries.map((entry) => entryMarkdown(page, entry));
    case 'bugs':
      return section.notes.flatMap(({ body }) => blocksMarkdown(body, linkTo));
    case 'notes':
      return section.groups.flatMap(({ marker, anchor: id, notes }) => [
        heading(3, id, escapeText(marker)),
        ...notes.flatMap(({ body }) => blocksMarkdown(body, linkTo)),
      ]);
    case 'subpackages':
      return [packageItems(section.packages, linkTo)];
    case 'imports':
      return section.lists.map(({ label, paths }) => {
        const links = paths.slice(0, MOST_LISTED).map((path) => packageLink(path, linkTo));
        return `${label} ${links.join(', ')}${andMore(paths)}.`;
      });
    case 'files':
      return [
        section.files
          .map(({ name, platforms }) => inlineCode(name) + (platforms ? ` (${escapeText(platforms)} only)` : ''))
          .join(', '),
        ...section.omitted.map(
          ({ name, tags }) => `${inlineCode(name)} needs ${inlineCode(`--tags ${tags.join(',')}`)}.`,
        ),
      ];
  }
}

function header({ pkg, tags, versionNotes }: PackagePlan, linkTo: LinkTo): string[] {
  const { path, name, visibility, problems = [] } = pkg;
  const quoted = JSON.stringify(path);
  return [
    visibility === 'command'
      ? 'This is a command: it cannot be imported.'
      : codeBlock(path.split('/').at(-1) === name ? `import ${quoted}` : `import ${name} ${quoted}`, 'go'),
    ...tagsMarkdown(
      tags.filter((tag) => tag.kind !== 'badge' || tag.rule !== 'command'),
      linkTo,
    ),
    escapeText(versionNotes.join(' ')),
    ...problems.map(
      ({ position, message }) => `**Not read:** ${escapeText(`${position.file}:${position.line}: ${message}`)}`,
    ),
  ];
}

/** In a split package the index has the anchors, so that other packages' links land one step from a name's part. */
function indexMarkdown({ pkg, linkTo }: PrintedFile, entries: Entry[], isSplit: boolean): string[] {
  const symbols = entries.flatMap(({ symbol, inCode }) => symbol ?? inCode);
  const byKind = groupBy(symbols, ({ kind }) => kind);
  return (isSplit ? (['const', 'var', 'func', 'type'] as const) : (['func', 'type'] as const)).map((kind) => {
    const names = byKind.get(kind)?.map(({ name }) => name);
    const links = names
      ?.sort(compareText)
      .map((name) => (isSplit ? anchor(name) : '') + link(escapeText(name), linkTo(pkg.path, name)));
    return links ? `${KIND_LABELS[kind]}: ${links.join(', ')}` : '';
  });
}

/** A list of packages with their synopses. */
export function packageItems(packages: PackageSummary[], linkTo: LinkTo): string {
  const items = packages.map(({ path, synopsis, deprecated }) => {
    const summary = escapeText(`${deprecated === undefined ? '' : '(deprecated) '}${synopsis}`.trim());
    return `- ${packageLink(path, linkTo)}${summary && `: ${summary}`}`;
  });
  return items.join('\n');
}

function packageLink(path: string, linkTo: LinkTo): string {
  return link(escapeText(path), linkTo(path));
}

/** About how many characters an entry takes. A change here moves symbols between files, whose URLs are public. */
function estimatedSize(entry: Entry): number {
  const { symbol, group, declarations, members, examples } = entry;
  const docs = [symbol ?? group, symbol?.borrowedDoc, ...members.map((member) => member.symbol)];
  const lists = [symbol?.implements, symbol?.implementedBy, symbol?.nearMisses, symbol?.nearMissedBy];
  const links = anchorsOf(entry).length + sum(lists, (list) => Math.min(list?.length ?? 0, MOST_LISTED));
  return (
    sum(docs, (documented) => documented?.doc?.length ?? 0) +
    sum(declarations, ({ code }) => sum(code, (span) => (typeof span === 'string' ? span : span[1]).length)) +
    sum(examples, ({ code, output = '' }) => code.length + output.length) +
    sum(entry.usedBy?.lists, ({ users }) => sum(users, ({ lines }) => (1 + lines.length) * LINK_SIZE)) +
    links * LINK_SIZE
  );
}
