// Makes the records that Pagefind indexes. Its cost grows with the text, so it gets only prose, each paragraph once.
import type { Package, Rationale } from '../../model/model.ts';
import { type Block, blocksOf, type Documented, inlineText } from '../../model/prose.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import type { ProseRecord } from '../contract.ts';
import { packagePage } from '../plan/paths.ts';
import type { SiteUrls } from '../plan/urls.ts';

/** The most characters of prose that one package puts in the full-text index. */
export const PACKAGE_PROSE_LIMIT = 200_000;

/** How many sentences that differ only in their names are kept. Generated code repeats such sentences. */
const MOST_FROM_ONE_TEMPLATE = 5;
const CAPITALISED_WORD = /\b[A-Z]\w*/g;
const SENTENCE_END = /(?<=\.)\s/;

interface ProseSection {
  /** Empty for the top of the page. */
  anchor: string;
  /** Empty for a symbol, whose anchor is its name. Names have their own index, and cost Pagefind more than prose. */
  title: string;
  paragraphs: string[];
}

/** Makes the record of a page. `html` is its article, whose headings have their ids. */
export function pageProse(path: string, title: string, html: string): ProseRecord {
  return { path, html: `<html lang="en"><body><h1>${escapeHtml(title)}</h1>${html}</body></html>` };
}

export function packageProse(pkg: Package, urls: SiteUrls): ProseRecord[] {
  const folder = urls.folder(pkg.path);
  const overview = overviewSections(pkg);
  const sections = [...overview, ...symbolSections(pkg)];
  const html = chooseParagraphs(sections, overview.length).map(sectionHtml).join('');
  return folder !== undefined && html ? [pageProse(packagePage(folder), pkg.path, html)] : [];
}

function overviewSections(pkg: Package): ProseSection[] {
  let section: ProseSection = { anchor: '', title: '', paragraphs: rationaleParagraphs(pkg.rationale) };
  const sections = [section];
  for (const block of blocksOf(pkg)) {
    if (block.kind === 'heading') sections.push((section = { anchor: block.id, title: block.text, paragraphs: [] }));
    else for (const paragraph of paragraphsOf(block)) section.paragraphs.push(paragraph);
  }
  const bugs = pkg.notes?.filter(({ marker }) => marker === 'BUG').flatMap(({ body }) => body) ?? [];
  return [...sections, { anchor: 'pkg-note-BUG', title: 'Bugs', paragraphs: bugs.flatMap(paragraphsOf) }];
}

/** Makes a section for each symbol. Package-level names come first, so they keep a paragraph that members repeat. */
function symbolSections({ symbols = [] }: Package): ProseSection[] {
  const names: ProseSection[] = [];
  const members: ProseSection[] = [];
  for (const symbol of symbols) {
    if (!symbol.doc && !symbol.rationale) continue;
    const paragraphs = docParagraphs(symbol).concat(rationaleParagraphs(symbol.rationale));
    (symbol.name.includes('.') ? members : names).push({ anchor: symbol.name, title: '', paragraphs });
  }
  return names.concat(members);
}

function docParagraphs(documented: Documented): string[] {
  return blocksOf(documented).flatMap(paragraphsOf);
}

function rationaleParagraphs(rationale: Rationale[] = []): string[] {
  return rationale.flatMap(({ body = [] }) => body.flatMap(paragraphsOf));
}

function paragraphsOf(block: Block): string[] {
  if (block.kind === 'paragraph') return [inlineText(block.text)];
  return block.kind === 'list' ? block.items.flatMap((item) => item.paragraphs.map(inlineText)) : [];
}

/**
 * Drops repeated text, and keeps to the limit: the overview goes in first, then every first paragraph, then every
 * second one, and so on.
 */
function chooseParagraphs(sections: ProseSection[], overviewCount: number): ProseSection[] {
  const chosen = sections.map((section): ProseSection => ({ ...section, paragraphs: [] }));
  const seen = new Set<string>();
  const uses = new Map<string, number>();
  const isFresh = (sentence: string): boolean => {
    const template = sentence.replace(CAPITALISED_WORD, '');
    uses.set(template, (uses.get(template) ?? 0) + 1);
    return uses.get(template)! <= MOST_FROM_ONE_TEMPLATE;
  };
  let room = PACKAGE_PROSE_LIMIT;
  const take = (index: number, paragraph: string): void => {
    if (seen.has(paragraph)) return;
    seen.add(paragraph);
    const fresh = paragraph.split(SENTENCE_END).filter(isFresh).join(' ');
    chosen[index].paragraphs.push(fresh.slice(0, Math.max(room, 0)));
    room -= fresh.length;
  };

  for (let i = 0; i < overviewCount; i++) for (const paragraph of sections[i].paragraphs) take(i, paragraph);
  let open = [...sections.keys()].slice(overviewCount);
  for (let depth = 0; open.length > 0 && room > 0; depth++) {
    open = open.filter((i) => depth < sections[i].paragraphs.length);
    for (const i of open) if (room > 0) take(i, sections[i].paragraphs[depth]);
  }
  return chosen.filter(({ paragraphs }) => paragraphs.some(Boolean));
}

function sectionHtml({ anchor, title, paragraphs }: ProseSection): string {
  const heading = anchor && `<h2 id="${escapeHtml(anchor)}">${escapeHtml(title)}</h2>`;
  return `${heading}<p>${escapeHtml(paragraphs.join(' '))}</p>`;
}
