// Prints a portal's repositories and modules, for the file that lists the packages.
import { type ModuleRow, repositoryGroups, type RequirementList, requirementLists } from '../plan/portal.ts';
import type { SiteContext, SiteModule } from '../plan/site.ts';
import { escapeText, link } from './escape.ts';
import type { LinkTo } from './prose.ts';

/** Returns no blocks for a site that is no portal. A module has no file, so its name links to the package at its top. */
export function portalMarkdown(site: SiteContext, linkTo: LinkTo): string[] {
  if (!site.isPortal) return [];
  const nameOf = ({ path, title }: SiteModule): string => link(escapeText(title), site.tree.node(path) && linkTo(path));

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
