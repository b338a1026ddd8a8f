// Says where each package lies in the project, whatever its module, and what part it plays there. The home page and
// the menu are both ordered by this. It uses only paths and visibility, since every cached page holds the menu.
import type { Module, PackageSummary } from '../../model/model.ts';
import { compareText, getOrCreate } from '../../support/collections.ts';
import { pathInModule } from './tree.ts';

/** The parts that a package can play, in the order in which readers want them. */
export const ROLES = ['library', 'command', 'earlier-version', 'example', 'tool', 'internal'] as const;
export type Role = (typeof ROLES)[number];

export interface Place {
  pkg: PackageSummary;
  /** Its path from the project's top. It is empty for the package at the top. */
  path: string;
  role: Role;
}

const EXAMPLE_FOLDER = /(^|\/)_?(examples?|samples|demos?|tutorials?)(\/|$)/;
/** These are also names of libraries, so they count only for a command, or for a module that is set apart in one. */
const TOOL_FOLDER = /(^|\/)_?(tools?|hack|scripts?|docs?|tests?|e2e|benchmarks?)(\/|$)/;
const VERSION_FOLDER = /^v(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:-?(alpha|beta|rc)\.?(\d*))?$/;
/** Where a folder holds at least this many versions, all but the newest count as earlier versions. */
const SHORTEST_RUN = 4;

/** The module that holds all the others: by its folder, or else by its path. */
export function outermostModule<M extends Module>(modules: M[]): M | undefined {
  const atTop = modules.filter(({ directory }) => directory === undefined);
  // A module from the module cache has a version and no folder.
  const candidates = atTop.length > 1 ? atTop.filter(({ version }) => version === undefined) : atTop;
  if (candidates.length === 1) return candidates[0];
  const [first, ...others] = modules;
  return others.every(({ path }) => path.startsWith(`${first.path}/`)) ? first : undefined;
}

/** Places the packages, in the order of their paths, with versions from the newest down. */
export function placePackages(packages: PackageSummary[], modules: Map<string, Module>, main?: Module): Place[] {
  const places = packages.map((pkg): Place => {
    const module = modules.get(pkg.module)!;
    const pathFrom = (start: string): string =>
      [start, pkg.path === pkg.module ? '' : pathInModule(pkg)].filter(Boolean).join('/');
    const folder = moduleFolder(module, main);
    // In a portal each repository is a project, and its own name says nothing of a package's role.
    const inProject = module.repository ? (module.repositoryFolder ?? '') : folder;
    return { pkg, path: pathFrom(folder), role: roleOf(pkg, pathFrom(inProject), inProject) };
  });
  const sorted = places
    .map((place) => ({ place, key: place.path.split('/').map(sortKey).join('\0') }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ place }) => place);
  markEarlierVersions(sorted);
  return sorted;
}

function moduleFolder({ path, directory }: Module, main: Module | undefined): string {
  if (path === main?.path || path === 'std') return '';
  return directory ?? (main && path.startsWith(`${main.path}/`) ? path.slice(main.path.length + 1) : path);
}

function roleOf({ visibility }: PackageSummary, path: string, moduleFolder: string): Role {
  if (visibility === 'internal') return 'internal';
  if (EXAMPLE_FOLDER.test(path)) return 'example';
  if (TOOL_FOLDER.test(moduleFolder) || /^(tests|e2e|hack)\//.test(path)) return 'tool';
  // A package below a command is a part of that command.
  if (visibility === 'public') return /^cmd\/.+\//.test(path) ? 'command' : 'library';
  return TOOL_FOLDER.test(path.replace(/(^|\/)cmd\/.*/, '')) || /(^|\/)internal\//.test(path) ? 'tool' : 'command';
}

/** A folder's name in a form that sorts versions from the newest down, and releases before all pre-releases. */
function sortKey(name: string): string {
  const [, major, minor, patch, stage, step] = VERSION_FOLDER.exec(name) ?? [];
  if (major === undefined) return name;
  const numbers = [major, minor, patch, ['alpha', 'beta', 'rc'].indexOf(stage) + 1, step];
  return `v${stage ? 1 : 0}${numbers.map((number) => 2e9 - Number(number ?? 0)).join('')}${name}`;
}

function markEarlierVersions(places: Place[]): void {
  /** For each folder, the libraries in each of its versions. */
  const runs = new Map<string, Map<string, Place[]>>();
  for (const place of places.filter(({ role }) => role === 'library')) {
    const names = place.path.split('/');
    const index = names.findIndex((name) => VERSION_FOLDER.test(name));
    if (index < 0) continue;
    const versions = getOrCreate(runs, names.slice(0, index).join('/'), () => new Map());
    getOrCreate(versions, names[index], () => []).push(place);
  }
  for (const versions of runs.values()) {
    if (versions.size < SHORTEST_RUN) continue;
    for (const place of [...versions.values()].slice(1).flat()) place.role = 'earlier-version';
  }
}
