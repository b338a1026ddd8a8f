// What the package page shows, gathered for src/render/html/pages/package.astro.
import type { Example } from '../../../model/model.ts';
import { blocksOf } from '../../../model/prose.ts';
import { groupBy } from '../../../support/collections.ts';
import type { SiteFile } from '../../contract.ts';
import type { Entry, SectionName } from '../../plan/entries.ts';
import { PackagePage, type PackagePlan, type Part } from '../../plan/package.ts';
import { exampleAnchor } from '../../plan/urls.ts';
import type { MarkdownDocument } from '../../readme/render.ts';
import { headingOutline, openMarkdown, README_PREFIX } from '../documents.ts';
import { rationaleOf } from '../markup/annotations.ts';
import { entriesHtml } from '../markup/entries.ts';
import { exampleHtml } from '../markup/examples.ts';
import { indexHtml, partTitle, splitIndexHtml } from '../markup/index.ts';
import { type Content, link, markup } from '../markup/markup.ts';
import { blocksHtml, docHtml } from '../markup/prose.ts';
import type { Draft, NavLink, Section } from '../page.ts';
import { pageFile } from '../render.ts';
import { surroundingSections } from './surroundings.ts';

export interface PackageProps {
  page: PackagePage;
  /** Counted from one. */
  partNumber: number;
  /** The parts before and after this one. */
  neighbours: NavLink[];
  sections: Section[];
}

const MOST_INDEXED_EXAMPLES = 2000;
const SECTION_TITLES: Record<SectionName, string> = {
  constants: 'Constants',
  variables: 'Variables',
  functions: 'Functions',
  types: 'Types',
};

export function packagePages(plan: PackagePlan): SiteFile[] {
  return plan.parts.map((part, index) =>
    pageFile(part.path, 'package', async (): Promise<PackageProps> => {
      const page = new PackagePage(plan, part.path);
      const drafts = index === 0 ? frontSections(page, part) : symbolSections(page, part.entries);
      return {
        page,
        partNumber: index + 1,
        neighbours: neighboursOf(page, index),
        sections: await page.sections(drafts),
      };
    }),
  );
}

export function openReadme(page: PackagePage): MarkdownDocument | undefined {
  const { pkg, module, folder } = page.plan;
  return (
    pkg.readme &&
    openMarkdown(page, pkg.readme, { module, folder, idPrefix: README_PREFIX, topHeading: 3, title: pkg.name })
  );
}

function neighboursOf(page: PackagePage, index: number): NavLink[] {
  if (index === 0) return [];
  const { parts } = page.plan;
  const links = [{ text: 'Overview and index', url: page.links.file(parts[0].path) }];
  if (index > 1)
    links.push({ text: `Previous: ${partTitle(parts[index - 1])}`, url: page.links.file(parts[index - 1].path) });
  if (parts[index + 1])
    links.push({ text: `Next: ${partTitle(parts[index + 1])}`, url: page.links.file(parts[index + 1].path) });
  return links;
}

function frontSections(page: PackagePage, { entries }: Part): Draft[] {
  const { pkg, isSplit } = page.plan;
  const drafts = [overview(page)];
  const readme = openReadme(page);
  if (readme) {
    const content = markup`<div class="markdown">${page.later(readme.html())}</div>`;
    drafts.push({ text: 'README', anchor: 'pkg-readme', content, children: headingOutline(readme.headings, 3) });
  }
  if (isSplit || entries.length > 0) {
    drafts.push({ text: 'Index', anchor: 'pkg-index', content: isSplit ? splitIndexHtml(page) : indexHtml(entries) });
  }
  if (pkg.examples)
    drafts.push({ text: 'Examples', anchor: 'pkg-examples', content: exampleIndex(page, pkg.examples) });
  return [...drafts, ...symbolSections(page, entries), ...noteSections(page), ...surroundingSections(page)];
}

function overview(page: PackagePage): Draft {
  const { pkg, examples } = page.plan;
  const content = [
    pkg.doc ? docHtml(page, pkg, 3) : markup`<p class="muted">This package has no doc comment.</p>`,
    rationaleOf(page, pkg, 3),
    examples.map((example) => exampleHtml(page, example)),
  ];
  const children = blocksOf(pkg).flatMap((block) =>
    block.kind === 'heading' ? [{ text: block.text, anchor: block.id }] : [],
  );
  return { text: 'Overview', anchor: 'pkg-overview', content, children };
}

function exampleIndex(page: PackagePage, examples: Example[]): Content {
  const items = examples.slice(0, MOST_INDEXED_EXAMPLES).map((example) => {
    const text = `${example.symbol ?? 'Package'}${example.suffix ? ` (${example.suffix})` : ''}`;
    return markup`<li>${link(page.links.package(page.plan.pkg.path, exampleAnchor(example)), text)}</li>`;
  });
  return markup`<ul class="columns">${items}</ul>`;
}

function symbolSections(page: PackagePage, entries: Entry[]): Draft[] {
  return [...groupBy(entries, ({ section }) => section)].map(([name, own]) => ({
    text: SECTION_TITLES[name],
    anchor: `pkg-${name}`,
    content: entriesHtml(page, own),
    children: own.flatMap(({ symbol, type }) =>
      symbol && (!type || type === symbol) ? [{ text: symbol.name, anchor: symbol.name }] : [],
    ),
  }));
}

/** Bugs concern callers. Other notes are the authors' own, so they are folded. */
function noteSections(page: PackagePage): Draft[] {
  const notes = groupBy(page.plan.pkg.notes ?? [], ({ marker }) => marker);
  const listOf = (marker: string): Content =>
    markup`<ul>${notes.get(marker)!.map(({ body }) => markup`<li>${blocksHtml(page, body, 3)}</li>`)}</ul>`;
  const others = [...notes.keys()]
    .filter((marker) => marker !== 'BUG')
    .map(
      (marker) =>
        markup`<details class="fold"${page.id(`pkg-note-${marker}`)}><summary>${marker}</summary>${listOf(marker)}</details>`,
    );
  const drafts: Draft[] = [];
  if (notes.has('BUG')) drafts.push({ text: 'Bugs', anchor: 'pkg-note-BUG', content: listOf('BUG') });
  if (others.length > 0) drafts.push({ text: 'Notes', anchor: 'pkg-notes', content: others });
  return drafts;
}
