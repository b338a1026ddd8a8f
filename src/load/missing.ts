// Says why imports were not found, and which command fetches them.
import { isAbsolute } from 'node:path';
import { compareText, getOrCreate } from '../support/collections.ts';
import { findUpwards, shortPath } from '../support/paths.ts';
import { decidingRequirement, folderIn, type BuildList, type Requirement } from './modules/build-list.ts';
import { isDownloadable } from './modules/cache.ts';
import { versionText, type ModuleVersion } from './modules/mod-file.ts';
import type { Roots } from './modules/roots.ts';
import { inWorkingTree } from './modules/work.ts';

/** How many names a list shows. A command is never cut short. */
const MOST_NAMES = 8;

/** An import that was not found, and the requirements that could have provided it, likeliest first. */
export interface MissingImport {
  path: string;
  requirements: Requirement[];
}

/** Returns what a warning says of missing imports: each cause with its remedy. */
export function explainMissing(imports: MissingImport[], lists: BuildList[], roots: Roots): string {
  const absent: Requirement[] = [];
  const unprovided: string[] = [];
  const causes = new Set<string>();
  for (const { path, requirements } of imports) {
    const downloadable = requirements.filter(canBeDownloaded);
    absent.push(...downloadable);
    if (requirements.length === 0) unprovided.push(path);
    else if (downloadable.length === 0) causes.add(whyNotIn(requirements[0], path));
  }
  // Without all its go.mod files, a build list may lack the very module that provides a package.
  const unfinished = lists.filter((list) => list.needsGraph && list.unread.length > 0);
  const parts = [...causes].sort(compareText);
  if (absent.length > 0) parts.unshift(`these modules were not found: ${nameList(absent.map(nameOf))}`);
  if (unprovided.length > 0) {
    const subject = unfinished.length > 0 ? 'no module on this machine' : 'no module in go.mod';
    parts.push(`${subject} provides ${nameList(unprovided)}`);
  }
  const involved = new Set([...absent.map(({ list }) => list), ...(unprovided.length > 0 ? unfinished : [])]);
  const commands = roots.downloader ? [] : downloadCommands(absent, [...involved], lists, roots);
  const advice = commands.length > 0 ? `. Run \`${commands.join(' && ')}\`, or add --download` : '';
  return `${parts.join('; ')}; what depends on them is marked incomplete${advice}`;
}

export function canBeDownloaded({ source, list, path }: Requirement): boolean {
  return typeof source !== 'string' && isDownloadable(source) && !list.rootOf(path);
}

const nameOf = ({ source }: Requirement): string => versionText(source as ModuleVersion);

/** Says why a module that no download would help lacks a package. */
export function whyNotIn({ path, version, source, list }: Requirement, importPath: string): string {
  const root = list.rootOf(path);
  const place =
    typeof source === 'string' ? shortPath(inWorkingTree(source, list.roots.checkout)) : versionText(source);
  if (folderIn(root, importPath).length > 0) return `${importPath} has no Go file for these platforms and tags`;
  if (root) return `${place} has no package ${importPath}`;
  if (typeof source === 'string') return `${path} is replaced by the folder ${place}, which does not exist`;
  return `${versionText({ path, version })} is not a valid module version`;
}

function nameList(names: string[]): string {
  const sorted = [...new Set(names)].sort(compareText);
  const more = sorted.length - MOST_NAMES;
  return more > 1 ? `${sorted.slice(0, MOST_NAMES).join(', ')} and ${more} more` : sorted.join(', ');
}

/**
 * Returns the commands that download the absent modules. What those import cannot be known until they are there, so the
 * commands take in everything that the same go.mod files list.
 */
function downloadCommands(absent: Requirement[], involved: BuildList[], lists: BuildList[], roots: Roots): string[] {
  const paths = new Set(involved.flatMap((list) => list.buildPaths()));
  const alike = [...paths].flatMap((path) => decidingRequirement(lists, path) ?? []);
  const byList = new Map<BuildList, Requirement[]>(involved.map((list) => [list, []]));
  for (const it of [...absent, ...alike.filter(canBeDownloaded)]) getOrCreate(byList, it.list, () => []).push(it);

  const commands: string[] = [];
  const versions = new Set<string>();
  for (const list of lists.filter((it) => byList.has(it))) {
    const requirements = byList.get(list)!;
    const folder = downloadFolder(list, roots);
    if (folder !== undefined)
      commands.push(folder === '.' ? 'go mod download' : `go -C ${quoted(folder)} mod download`);
    // Without arguments, the go command downloads no more than a pruned go.mod lists.
    const named = folder === undefined ? requirements : requirements.filter((it) => !it.listed && !list.needsGraph);
    for (const requirement of named) versions.add(nameOf(requirement));
    if (folder === undefined && list.needsGraph) for (const module of list.unread) versions.add(versionText(module));
  }
  return versions.size > 0 ? [...commands, downloadCommand([...versions])] : commands;
}

/** Returns the command that downloads some versions, each written as `path@version`. It works in any folder. */
export const downloadCommand = (versions: string[]): string =>
  `go mod download ${versions.toSorted(compareText).join(' ')}`;

/** Returns the folder in which `go mod download` does what is needed, if there is one. */
function downloadFolder(list: BuildList, { checkout, environment }: Roots): string | undefined {
  const { mains, work } = list;
  if (checkout || mains.some(({ published, modFile }) => published || modFile.errors.length > 0)) return undefined;
  // It would rewrite a go.mod that lists a lower version than is selected.
  if (!work && mains[0].modFile.require.some(({ path, version }) => list.requirement(path)?.version !== version))
    return undefined;
  const { directory } = work ?? mains[0];
  // The go command obeys a go.work even in a module that it does not use.
  const hasWorkFile =
    (environment.work ?? 'auto') === 'auto' ? findUpwards(directory, 'go.work') : environment.work !== 'off';
  if (!work && hasWorkFile) return undefined;
  return mains.some((main) => shortPath(main.directory) === '.') ? '.' : shortPath(directory);
}

/** Quotes a folder for the shell, unless it is plain. */
function quoted(folder: string): string {
  const path = !isAbsolute(folder) && folder.startsWith('-') ? `./${folder}` : folder;
  if (process.platform === 'win32') return /^[\w./:\\-]+$/.test(path) ? path : `"${path}"`;
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", String.raw`'\''`)}'`;
}
