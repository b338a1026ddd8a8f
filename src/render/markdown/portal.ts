// Prints a portal's repositories and modules, for the file that lists the packages.
import { type ModuleRow, repositoryGroups, type RequirementList, requirementLists } from '../plan/portal.ts';
import type { SiteContext, SiteModule } from '../plan/site.ts';
import { encodePath } from '../plan/urls.ts';
import { escapeText, link } from './escape.ts';
import type { MarkdownLayout } from './layout.ts';

/** Returns no blocks for a site that is no portal. */
export function portalMarkdown(site: SiteContext, layout: MarkdownLayout): string[] {
  if (!site.isPortal) return [];

  /** Links a module's name to the package at its top, or else to its README. */
  function nameOf(module: SiteModule): string {
    const file = site.tree.package(module.path)
      ? layout.fileOf(module.path)
      : module.readme && layout.readmeFile(module);
    return link(escapeText(module.title), file && encodePath(file));
  }

  function listItems({ title, note, rows }: RequirementList): string[] {
    const items = rows.map(({ module, version, remarks, warning }) => {
      const facts = [version, ...remarks, ...(warning ? [warning] : [])];
      return `    - ${nameOf(module)} ${escapeText(facts.join(', '))}`;
    });
    return [`  - **${title}.** ${escapeText(note)}`, ...items];
  }

  function moduleItems({ module, version, synopsis }: ModuleRow): string[] {
    const facts = [version, module.deprecated !== undefined && '(deprecated)'].filter(Boolean).join(' ');
    const line = `- ${nameOf(module)}${facts && ` ${escapeText(facts)}`}${synopsis && `: ${escapeText(synopsis)}`}`;
    return [line, ...requirementLists(site, module).flatMap(listItems)];
  }

  const groups = repositoryGroups(site).flatMap(({ name, url, commit, shown, folded }) => [
    `### ${link(escapeText(name), url)}`,
    commit ? `Commit ${escapeText(commit)}.` : '',
    [...shown, ...folded].flatMap(moduleItems).join('\n'),
  ]);
  return ['## Repositories', ...groups];
}
