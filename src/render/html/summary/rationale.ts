// Every reason that the authors gave, on one page.
import type { PackageSummary, Rationale } from '../../../model/model.ts';
import { getOrCreate, cutByWeight, groupBy } from '../../../support/collections.ts';
import type { ProseRecord, SiteFiles } from '../../contract.ts';
import { continuation, RATIONALE_PAGE } from '../../plan/paths.ts';
import type { SiteContext } from '../../plan/site.ts';
import { rationaleWeight } from '../../plan/weight.ts';
import { pageProse } from '../../search/prose.ts';
import { openMarkdown } from '../documents.ts';
import { type Content, markup, separated } from '../markup/markup.ts';
import { packageLink, symbolLink } from '../markup/names.ts';
import { rationaleHtml } from '../markup/rationale.ts';
import { type Draft, type NavLink, Page, type Section } from '../page.ts';
import { LIST_PAGE_LIMIT, pagedFiles } from '../render.ts';
import type { Digested } from './digest.ts';

export interface RationaleProps {
  page: Page;
  parts: NavLink[];
  sections: Section[];
}

interface Collected {
  /** The first package that shows it. */
  pkg: PackageSummary;
  note: Rationale;
  anchor: string;
  subjects: { path: string; symbol?: string }[];
}

export function rationaleFiles(site: SiteContext, packages: Digested[]): SiteFiles {
  const runs = cutByWeight(
    collect(packages),
    ({ note, subjects }) => rationaleWeight(note) + 200 * subjects.length,
    LIST_PAGE_LIMIT,
  );
  const files = pagedFiles(RATIONALE_PAGE, 'rationale', runs, async (path, notes, parts): Promise<RationaleProps> => {
    const page = new Page(site, path);
    const drafts = [...groupBy(notes, ({ pkg }) => pkg.path)].map(([text, own]): Draft => ({
      text,
      anchor: `package-${text}`,
      content: own.map((collected) => noteHtml(page, collected)),
    }));
    return { page, parts, sections: await page.sections(drafts) };
  });
  return {
    files,
    prose: () => runs.flatMap((run, index) => markdownProse(site, continuation(RATIONALE_PAGE, index), run)),
  };
}

/** A Markdown note that names several subjects is listed once. */
function collect(packages: Digested[]): Collected[] {
  const notes = new Map<string | Rationale, Collected>();
  for (const { pkg, digest } of packages) {
    for (const { symbol, note } of digest.rationale) {
      const key = note.markdown ? `${pkg.module} ${note.markdown.file}` : note;
      const collected = getOrCreate(notes, key, () => ({ pkg, note, anchor: `note-${notes.size + 1}`, subjects: [] }));
      collected.subjects.push({ path: pkg.path, symbol });
    }
  }
  return [...notes.values()];
}

function noteHtml(page: Page, { pkg, note, anchor, subjects }: Collected): Content {
  const links = subjects.map(({ path, symbol }) =>
    symbol ? symbolLink(page, `${path}#${symbol}`) : packageLink(page, path),
  );
  const place = { module: page.site.moduleOf(pkg), folder: page.site.urls.folder(pkg.path)! };
  return markup`<h3 class="subjects" id="${anchor}">${separated(links, ', ')}</h3>${rationaleHtml(page, note, place, 4)}`;
}

/** Notes in comments are searched with their package. */
function markdownProse(site: SiteContext, path: string, notes: Collected[]): ProseRecord[] {
  const page = new Page(site, path);
  const texts = notes.flatMap(({ pkg, anchor, note: { markdown, title } }) => {
    if (!markdown) return [];
    const options = { module: site.moduleOf(pkg), folder: '', idPrefix: '', topHeading: 4, title };
    // Its own headings are numbered as the page is rendered, so a hit leads to the note's.
    const text = openMarkdown(page, markdown, options)
      .proseHtml()
      .replace(/<(\/?)h\d\b[^>]*>/g, '<$1p>');
    return [markup`<h2 id="${anchor}">${title ?? markdown.file}</h2>`.html + text];
  });
  return texts.length > 0 ? [pageProse(path, 'Rationale', texts.join(''))] : [];
}
