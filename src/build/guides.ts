// Reads the owner's guides, and checks the names in them against the model.
import { join } from 'node:path';
import { readMarkdownFolder } from '../load/markdown.ts';
import type { ModuleRoot } from '../load/workspace.ts';
import { makeId, type Id } from '../model/id.ts';
import type { Example, Package } from '../model/model.ts';
import type { ModelView } from '../model/view.ts';
import type { Guide } from '../render/contract.ts';
import { titleFromName } from '../render/plan/guides.ts';
import { inheritedMembers } from '../render/plan/members.ts';
import { applyEmoji, withEmoji } from '../render/readme/emoji.ts';
import { documentedPackage, packageNamed } from '../render/readme/links.ts';
import { type EmbedExample, type LinkName, readMarkdown } from '../render/readme/read.ts';
import { elementsOf, headingLevel, textOf } from '../render/readme/tree.ts';
import { getOrCreate, groupBy } from '../support/collections.ts';
import { InputError, type Warning } from '../support/errors.ts';
import { findUpwards, hasPathPrefix, isDirectory, isWithin, slashPath } from '../support/paths.ts';
import { nearestHint } from '../support/suggest.ts';
import { inMenuOrder, orderKey } from './guide-order.ts';
import { isAnalysis } from './open.ts';
import type { BuildOptions } from './options.ts';

/** `# Title`, or a title underlined with `=`, before any other text. */
const OPENING_HEADING = /^\s*(?:#{1,6}[ \t]+.+|.+\r?\n=+\s)/;

/** Reads the guides in a folder, in the order of the menu. */
export function readGuides(folder: string, view: ModelView, options: BuildOptions): Guide[] {
  if (!isDirectory(folder)) throw new InputError(`the guides folder ${folder} does not exist`);
  const module = moduleAround(folder, view);
  // The tree whose images the guides may show: their module, or else the project around them.
  const root = module?.directory ?? findUpwards(folder, 'gosurface.json') ?? folder;
  const warn = options.onWarning ?? (() => {});
  const found = readMarkdownFolder(folder, root, warn, module).map(({ markdown, frontMatter }) => {
    const slug = slashPath(folder, join(root, markdown.file)).replace(/\.\w+$/, '');
    const given = ['string', 'number'].includes(typeof frontMatter.title) ? String(frontMatter.title).trim() : '';
    const title = withEmoji(given) || openingHeading(markdown.text, view) || withEmoji(titleFromName(slug));
    const order = typeof frontMatter.order === 'number' ? frontMatter.order : undefined;
    return { slug, title, markdown, order };
  });
  for (const [first, second] of groupBy(found, ({ slug }) => slug).values()) {
    if (second)
      throw new InputError(
        `the guides ${first.markdown.file} and ${second.markdown.file} would share a page: rename one`,
      );
  }
  const listed = (options.guideOrder ?? []).map(orderKey);
  const slugs = found.map(({ slug }) => slug);
  for (const entry of listed.filter((path) => !slugs.some((slug) => hasPathPrefix(slug, path)))) {
    warn({ file: folder, message: `guideOrder names ${entry}, which is no guide${suggestion(entry, slugs)}` });
  }
  const place = module ? { module: module.module.path } : moduleBelow(root, view);
  const guides = inMenuOrder(found, listed).map(({ slug, title, markdown }) => ({ slug, title, markdown, ...place }));
  return resolveGuideNames(guides, view, ({ markdown }, warning) =>
    warn({ file: join(root, markdown.file), ...warning }),
  );
}

/** The text of the heading that a guide opens with, as its page would show it. */
function openingHeading(text: string, { outline }: ModelView): string {
  // Any URL will do for a doc link, which loses its brackets if it has one.
  const linkName: LinkName = (qualifier, name) => packageNamed(outline, qualifier, name);
  const [source = ''] = OPENING_HEADING.exec(text) ?? [];
  // A link's label may be defined further down.
  const heading = elementsOf(readMarkdown(source.includes('[') ? text : source, linkName)).find(headingLevel);
  if (!heading) return '';
  applyEmoji(heading.children);
  return textOf(heading).replace(/\s+/g, ' ').trim();
}

/** The innermost documented module that holds a folder. */
function moduleAround(folder: string, view: ModelView): ModuleRoot | undefined {
  const around = isAnalysis(view) ? view.workspace.modules.filter(({ directory }) => isWithin(directory, folder)) : [];
  return around.sort((a, b) => b.directory.length - a.directory.length)[0];
}

/** For guides that lie beside the modules, the one through which they link to files. A portal has no such one. */
function moduleBelow(root: string, view: ModelView): Pick<Guide, 'module' | 'moduleAt'> {
  if (!isAnalysis(view) || view.outline.modules.some(({ repository }) => repository)) return {};
  const below = view.workspace.modules.find(({ directory }) => isWithin(root, directory));
  return below ? { module: below.module.path, moduleAt: slashPath(root, below.directory) } : {};
}

const MOST_EDITS = 2;

/** What a guide may name in a package. */
interface PackageContents {
  names: Set<string>;
  examples: Map<string, Example>;
}

type Report = (guide: Guide, warning: Omit<Warning, 'file'>) => void;

/**
 * Gives each guide the examples that it embeds, and marks the names that it links to and that this view lacks. That is
 * done beforehand, since pages are rendered without other packages' symbols.
 */
export function resolveGuideNames(guides: Guide[], view: ModelView, report?: Report): Guide[] {
  const packages = new Map<string, PackageContents>();
  const contentsOf = (path: string): PackageContents =>
    getOrCreate(packages, path, () => {
      const pkg = view.package(path);
      return { names: anchoredNames(pkg), examples: new Map(pkg.examples?.map((it) => [it.name, it])) };
    });

  return guides.map((guide) => {
    const missing = new Set<Id>();
    const checkName: LinkName = (qualifier, name) => {
      const path = documentedPackage(view.outline.packages, qualifier);
      if (!path || !name || missing.has(makeId(path, name))) return undefined;
      const { names } = contentsOf(path);
      if (names.has(name)) return undefined;
      missing.add(makeId(path, name));
      report?.(guide, { message: `[${qualifier}.${name}] names nothing in ${path}${suggestion(name, names)}` });
      return undefined;
    };

    const examples: Record<string, Example> = {};
    const takeExample: EmbedExample = (qualifier, name) => {
      const written = qualifier ? `${qualifier}.${name}` : name;
      const refuse = (reason: string): undefined =>
        void report?.(guide, { message: `![${written}] shows no example: ${reason}`, lossy: true });
      if (!qualifier) return refuse(`write its package too, as in ![pkg.${name}]`);
      const path = documentedPackage(view.outline.packages, qualifier);
      if (!path) return refuse(`the site has no package ${qualifier}`);
      const known = contentsOf(path).examples;
      if (!known.has(name)) return refuse(`${path} has no ${name}${suggestion(name, known.keys())}`);
      examples[written] = known.get(name)!;
      return undefined;
    };

    readMarkdown(guide.markdown.text, checkName, takeExample);
    return { ...guide, missing: [...missing], examples };
  });
}

function suggestion(name: string, candidates: Iterable<string>): string {
  return nearestHint(name, candidates, MOST_EDITS);
}

function anchoredNames({ symbols = [] }: Package): Set<string> {
  const names = symbols.flatMap((symbol) => [
    symbol.name,
    ...inheritedMembers(symbol).map(({ member }) => `${symbol.name}.${member.name}`),
  ]);
  return new Set(names);
}
