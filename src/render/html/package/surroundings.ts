// The sections at the foot of a package's page: what lies below it, what it imports, what it is made of.
import type { PackagePage } from '../../plan/package.ts';
import { LONGEST_LIST } from '../../plan/relations.ts';
import { comparePaths } from '../../plan/tree.ts';
import { type Content, link, markup } from '../markup/markup.ts';
import { packageLink, platformsText } from '../markup/names.ts';
import { packageRows } from '../markup/packages.ts';
import { fold, fullListLink } from '../markup/relations.ts';
import { counted, figure } from '../markup/words.ts';
import type { Draft } from '../page.ts';

const MOST_CHILDREN = 200;
const MOST_FILES = 1000;
const MOST_OPEN = 30;

export function surroundingSections(page: PackagePage): Draft[] {
  const drafts = [
    { text: 'Subpackages', anchor: 'pkg-subdirectories', content: childrenHtml(page) },
    { text: 'Imports', anchor: 'pkg-imports', content: importsHtml(page) },
    { text: 'Source files', anchor: 'pkg-files', content: filesHtml(page) },
  ];
  return drafts.filter(({ content }) => content);
}

function childrenHtml(page: PackagePage): Content {
  const { pkg, module } = page.plan;
  const children = page.site.tree.node(pkg.path)?.children ?? [];
  if (children.length === 0) return undefined;
  const shown = children.slice(0, MOST_CHILDREN).map((child) => child.pkg);
  shown.sort((a, b) => comparePaths(a.path, b.path));
  const all = link(page.links.file(module.page), `See all ${figure(children.length)}`);
  return [packageRows(page, shown, true), children.length > shown.length && markup`<p>${all}</p>`];
}

function importsHtml(page: PackagePage): Content {
  const { imports, importedBy } = page.plan.pkg;
  if (!imports && !importedBy) return undefined;
  const row = (key: string, label: string, paths: string[]): Content => {
    const items = paths.slice(0, LONGEST_LIST).map((path) => markup`<li>${packageLink(page, path)}</li>`);
    const body = [markup`<ul class="names">${items}</ul>`, fullListLink(page, key)];
    return fold(label, paths.length, body, paths.length <= MOST_OPEN);
  };
  const rows = [
    imports && row('imports', 'Imports', imports),
    importedBy && row('imported-by', 'Imported by', importedBy),
  ];
  return markup`<div class="extras">${rows}</div>`;
}

function filesHtml(page: PackagePage): Content {
  const { pkg, sources } = page.plan;
  const { files = [], omittedFiles = [] } = pkg;
  if (files.length + omittedFiles.length === 0) return undefined;
  const capped = (items: Content[]): Content => [
    items.slice(0, MOST_FILES),
    items.length > MOST_FILES && markup`<li>and ${counted(items.length - MOST_FILES, 'other file')}</li>`,
  ];
  const read = files.map(({ name, platforms }) => {
    const note = platforms && markup` <small>${platformsText(page, platforms)}</small>`;
    return markup`<li>${link(sources.url(page, name), name)}${note}</li>`;
  });
  const omitted = omittedFiles.map(
    ({ name, tags }) =>
      markup`<li>${link(sources.forgeUrl(name), name)} needs <code>--tags ${tags.join(',')}</code></li>`,
  );
  return [
    markup`<ul class="columns">${capped(read)}</ul>`,
    omitted.length > 0 && markup`<p>A build tag leaves these files out of this page:</p><ul>${capped(omitted)}</ul>`,
  ];
}
