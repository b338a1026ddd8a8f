import { join } from 'node:path';
import { readMarkdownFolder } from '../load/markdown.ts';
import { makeId, type Id } from '../model/id.ts';
import type { Package } from '../model/model.ts';
import type { ModelView } from '../model/view.ts';
import type { Guide } from '../render/contract.ts';
import { documentedPackage } from '../render/readme/links.ts';
import { readMarkdown } from '../render/readme/read.ts';
import { compareText, getOrCreate } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { findUpwards, isDirectory, isWithin, slashPath } from '../support/paths.ts';
import { nearest } from '../support/suggest.ts';
import { isAnalysis } from './open.ts';
import type { ModelOptions } from './options.ts';

/** `# Title`, or a title underlined with `=`, before any other text. */
const OPENING_HEADING = /^\s*(?:#{1,6}[ \t]+(.+)|(.+)\r?\n=+\s)/;

/** Reads the guides in a folder, sorted by the `order` in their front matter, then by file name. */
export function readGuides(folder: string, view: ModelView, options: ModelOptions): Guide[] {
  if (!isDirectory(folder)) throw new InputError(`the guides folder ${folder} does not exist`);
  const root = rootOf(folder, view);
  const warn = options.onWarning ?? (() => {});
  const found = readMarkdownFolder(folder, root, warn).map(({ markdown, frontMatter }) => {
    const slug = slashPath(folder, join(root, markdown.file)).replace(/\.\w+$/, '');
    const isTitled = ['string', 'number'].includes(typeof frontMatter.title);
    const title = (isTitled && String(frontMatter.title).trim()) || titleOf(markdown.text) || slug;
    const order = typeof frontMatter.order === 'number' ? frontMatter.order : Number.MAX_SAFE_INTEGER;
    return { guide: { slug, title, markdown }, order };
  });
  const guides = found
    .sort((a, b) => a.order - b.order || compareText(a.guide.slug, b.guide.slug))
    .map(({ guide }) => guide);
  return markMissingNames(guides, view, ({ markdown }, message) => warn({ file: join(root, markdown.file), message }));
}

function titleOf(text: string): string | undefined {
  const [, marked, underlined] = OPENING_HEADING.exec(text) ?? [];
  return (marked ?? underlined)?.replace(/\s#+\s*$|[`*]/g, '').trim();
}

/** The tree whose images the guides may show: their module, or else the project around them. */
function rootOf(folder: string, view: ModelView): string {
  const modules = isAnalysis(view) ? view.workspace.modules.map(({ directory }) => directory) : [];
  const [innermost] = modules.filter((module) => isWithin(module, folder)).sort((a, b) => b.length - a.length);
  return innermost ?? findUpwards(folder, 'gosurface.json') ?? folder;
}

const MOST_EDITS = 2;

type Report = (guide: Guide, message: string) => void;

/**
 * Marks the names that each guide links to and that this view lacks. That is done beforehand, since pages are rendered
 * without other packages' symbols.
 */
export function markMissingNames(guides: Guide[], view: ModelView, report?: Report): Guide[] {
  const namesByPackage = new Map<string, Set<string>>();
  return guides.map((guide) => {
    const missing = new Set<Id>();
    readMarkdown(guide.markdown.text, (qualifier, name) => {
      const path = documentedPackage(view.outline.packages, qualifier);
      if (!path || !name || missing.has(makeId(path, name))) return undefined;
      const names = getOrCreate(namesByPackage, path, () => anchoredNames(view.package(path)));
      if (names.has(name)) return undefined;
      missing.add(makeId(path, name));
      const guess = nearest(name, names, MOST_EDITS);
      report?.(guide, `[${qualifier}.${name}] names nothing in ${path}${guess ? `; did you mean ${guess}?` : ''}`);
      return undefined;
    });
    return { ...guide, missing: [...missing] };
  });
}

function anchoredNames({ symbols = [] }: Package): Set<string> {
  const names = new Set<string>();
  for (const { name, methodSet, promotedFields, alias } of symbols) {
    names.add(name);
    for (const members of [methodSet, promotedFields, alias?.methods, alias?.fields]) {
      for (const member of members ?? []) names.add(`${name}.${member.name}`);
    }
  }
  return names;
}
