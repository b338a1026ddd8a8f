// Plans what a portal has beyond one repository's site: the modules by repository, and which of them require which.
import type { Dependent, Module, PackageSummary } from '../../model/model.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import { repositoryOf } from './forge.ts';
import type { SiteContext, SiteModule } from './site.ts';
import { comparePaths } from './tree.ts';

/** A repository on the home page. */
export interface RepositoryGroup {
  name: string;
  /** Its name in the page's outline. */
  shortName: string;
  anchor: string;
  url?: string;
  /** The first digits of the commit that is documented. */
  commit?: string;
  /** The modules in view, and those in a fold. */
  shown: ModuleRow[];
  folded: ModuleRow[];
}

export interface ModuleRow {
  module: SiteModule;
  synopsis: string;
  version?: string;
}

/** The modules of the site that require a module, or that it requires. */
export interface RequirementList {
  title: string;
  anchor: string;
  /** Says which version the site shows. */
  note: string;
  rows: RequirementRow[];
}

export interface RequirementRow {
  module: SiteModule;
  /** The version in go.mod. */
  version: string;
  /** What qualifies the version, such as `indirect`. */
  remarks: string[];
  /** Set if the version is lower than the one that the site shows. */
  warning?: string;
}

/** A line of a go.mod that names a module of the site. */
export interface SiteRequirement extends Dependent {
  required: SiteModule;
}

const MOST_SHOWN = 5;
const OTHERS = 'Other modules';

/** A module's version in words: `v1.2.0`, or `after v1.2.0` for code that is ahead of that release. */
export function releaseLabel({ version, baseRelease }: Module): string | undefined {
  return version ?? (baseRelease && `${baseRelease.ahead ? 'after ' : ''}${baseRelease.version}`);
}

export const shortCommit = (commit: string | undefined): string | undefined => commit?.slice(0, 7);

/** Groups the modules by repository, in the order of their folders, as in the menu. Those that are in none come last. */
export function repositoryGroups(site: SiteContext): RepositoryGroup[] {
  const byDirectory = groupBy([...site.modules.values()], ({ repository }) => repository?.directory);
  const others = byDirectory.get(undefined);
  byDirectory.delete(undefined);
  const sorted = [...byDirectory].sort(([a], [b]) => comparePaths(a!, b!));
  const groups = sorted.map(([, modules]): RepositoryGroup => {
    const { directory, remote, commit } = modules[0].repository!;
    const name = remote ?? (directory || modules[0].path);
    return {
      name,
      shortName: directory || name,
      anchor: `repository-${directory.replace(/\s/g, '-')}`,
      url: repositoryOf(modules[0])?.url,
      commit: shortCommit(commit),
      ...moduleRows(site, modules),
    };
  });
  if (others) groups.push({ name: OTHERS, shortName: OTHERS, anchor: 'other-modules', ...moduleRows(site, others) });
  return groups;
}

/** Keeps the main modules in view: the one at the top, then those that lie highest and are required most. */
function moduleRows(site: SiteContext, modules: SiteModule[]): Pick<RepositoryGroup, 'shown' | 'folded'> {
  const rows = modules
    .toSorted((a, b) => comparePaths(a.repositoryFolder ?? '', b.repositoryFolder ?? ''))
    .map((module): ModuleRow => {
      const synopsis = site.tree.package(module.path)?.synopsis ?? '';
      return { module, synopsis, version: releaseLabel(module) };
    });
  const weight = ({ module }: ModuleRow): number => {
    const { repositoryFolder, deprecated, requiredBy = [] } = module;
    if (repositoryFolder === undefined) return Number.MAX_VALUE;
    const isForUsers = site.placesIn(module).some(({ role }) => role === 'library' || role === 'command');
    return isForUsers && deprecated === undefined
      ? (1 + requiredBy.length) / 4 ** repositoryFolder.split('/').length
      : 0;
  };
  const ranked = rows.filter((row) => weight(row) > 0).sort((a, b) => weight(b) - weight(a));
  const main = new Set((ranked.length > 0 ? ranked : rows).slice(0, MOST_SHOWN));
  // A fold for one more would save no room.
  if (rows.length <= main.size + 1) return { shown: rows, folded: [] };
  return { shown: rows.filter((row) => main.has(row)), folded: rows.filter((row) => !main.has(row)) };
}

/** Lists what each module requires of the others, by its path. */
export function requirementsByModule(modules: Iterable<SiteModule>): Map<string, SiteRequirement[]> {
  const requirements = new Map<string, SiteRequirement[]>();
  for (const required of modules) {
    for (const dependent of required.requiredBy ?? [])
      getOrCreate(requirements, dependent.module, () => []).push({ ...dependent, required });
  }
  return requirements;
}

/** The lists on a module's page. Other repositories' modules come first in each, and an empty list is left out. */
export function requirementLists(site: SiteContext, module: SiteModule): RequirementList[] {
  const dependents = (module.requiredBy ?? []).flatMap((dependent) => {
    const other = site.modules.get(dependent.module);
    return other ? requirementRow(other, dependent, module) : [];
  });
  const lists: RequirementList[] = [
    {
      title: 'Required by',
      anchor: 'required-by',
      note: `The version that each one’s go.mod names. This site shows ${shownText(module)}.`,
      rows: dependents,
    },
    {
      title: 'Requires',
      anchor: 'requires',
      note: 'The versions that go.mod names. Types and links follow the code that this site shows, which may differ.',
      rows: (site.requirements().get(module.path) ?? []).map((it) => requirementRow(it.required, it, it.required)),
    },
  ];
  const rank = (row: RequirementRow): number =>
    Number(row.module.repository?.directory === module.repository?.directory);
  for (const { rows } of lists) rows.sort((a, b) => rank(a) - rank(b));
  return lists.filter(({ rows }) => rows.length > 0);
}

/** Says which code of a module the site shows. */
function shownText({ version, baseRelease, repository }: Module): string {
  const commit = shortCommit(repository?.commit);
  if (version) return version;
  if (baseRelease) return baseRelease.ahead ? `code after ${baseRelease.version}` : baseRelease.version;
  return commit ? `commit ${commit}` : 'its working tree';
}

function requirementRow(module: SiteModule, dependent: Dependent, required: Module): RequirementRow {
  const { version, indirect, replaced, otherMajor, older } = dependent;
  const remarks = [indirect && 'indirect', replaced && 'replaced', otherMajor && !older && 'another major version'];
  const shown = required.version ?? required.baseRelease?.version;
  const warning = otherMajor ? 'an older major version' : `older than ${shown}`;
  return { module, version, remarks: remarks.filter((it) => typeof it === 'string'), warning: older && warning };
}

/** Says, for a package's page, which of the modules that it imports are shown at a later version than it requires. */
export function olderImportNotes(site: SiteContext, { module, imports = [] }: PackageSummary): string[] {
  const requirements = site.requirements().get(module);
  if (!requirements) return [];
  const imported = new Set(imports.map((path) => site.tree.package(path)?.module));
  const names = requirements
    .filter(({ older, otherMajor, required }) => older && !otherMajor && imported.has(required.path))
    .map(({ required, version }) => `${required.path} ${version}`);
  if (names.length === 0) return [];
  return [
    `This module requires ${names.join(', ')}.`,
    'Types and links here follow the later code that this site shows.',
  ];
}
