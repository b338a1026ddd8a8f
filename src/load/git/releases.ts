// Finds a module's releases: the tags that the go command takes as versions of the module in each tag's own go.mod.
// The rules are those of https://go.dev/ref/mod#vcs-version.
//
// Two functions pick among them, as the go command does for two purposes. `latestReleases` is what `@latest` means, and
// passes over pre-releases. `baseRelease` is the tag that a commit's pseudo-version builds on, which may be one.
import { getOrCreate } from '../../support/collections.ts';
import { parseModFile, type ModFile, type Retraction } from '../modules/mod-file.ts';
import { compareVersions, isModuleVersion, isPrerelease, majorOf, splitMajor } from '../modules/semver.ts';
import { prefetchFile, readObjects } from './objects.ts';
import { listTags, type GitTag } from './repository.ts';

/** A module in a repository. */
export interface ModuleFolder {
  /** Its folder below the repository's top, with forward slashes; empty for the top. */
  folder: string;
  /** Its module path today. */
  path: string;
}

/** A tag that is a version of a module. `name` is the tag's, such as `sub/v1.2.0`. */
export interface Release extends GitTag {
  /** The tag's name without its folder, such as `v1.2.0`. */
  version: string;
  /** The module path at that tag. */
  module: string;
  /** Set if the version is retracted: the authors' reason, which may be empty. */
  retracted?: string;
}

/** A release with its go.mod, which one from before modules lacks. */
interface Published {
  release: Release;
  modFile?: ModFile;
}

/** The folder in a tag's name, with its slash: `sub/` in `sub/v1.2.0`. */
export const prefixOf = ({ name }: Pick<GitTag, 'name'>): string => name.slice(0, name.lastIndexOf('/') + 1);
export const versionOf = (tag: Pick<GitTag, 'name'>): string => tag.name.slice(prefixOf(tag).length);

/** Picks the tags that are named for a module: `v1.2.0` at the top, `sub/v1.2.0` in a folder. */
export function tagsOf<T extends Pick<GitTag, 'name'>>({ folder, path }: ModuleFolder, tags: T[]): T[] {
  const folders = folder.split('/').filter(Boolean);
  // A folder for a major version is no part of the tag's name.
  const last = folders.at(-1) ?? '';
  const major = /^v\d+$/.test(last) && path.endsWith(`/${last}`) ? folders.pop() : undefined;
  const prefix = folders.map((name) => `${name}/`).join('');
  return tags.filter((tag) => prefixOf(tag) === prefix && (!major || majorOf(versionOf(tag)) === major));
}

/**
 * Lists a module's releases, oldest first, across its major versions and with the retracted ones. `top` is the
 * repository's top folder. Pass `tags` to list them only once for several modules.
 */
export function listReleases(top: string, module: ModuleFolder, tags = listTags(top)): Release[] {
  const candidates = tagsOf(module, tags)
    .filter((tag) => isModuleVersion(versionOf(tag)))
    .sort((a, b) => compareVersions(versionOf(a), versionOf(b)));
  const modFiles = readModFiles(top, module.folder, candidates);
  const published = candidates.flatMap((tag, index): Published[] => {
    const [version, modFile] = [versionOf(tag), modFiles[index]];
    const path = modFile ? modFile.module : pathWithoutModFile(module, version);
    if (!path || (modFile && !allowsVersion(path, version))) return [];
    return [{ release: { ...tag, version, module: path }, modFile }];
  });
  return withRetractions(withoutSuperseded(published));
}

/** Returns the newest releases, as `go get` sees them: none is retracted, and pre-releases are a last resort. */
export function latestReleases<T extends Pick<Release, 'version' | 'retracted'>>(releases: T[], count: number): T[] {
  const standing = releases.filter(({ retracted }) => retracted === undefined);
  const stable = standing.filter(({ version }) => !isPrerelease(version));
  return (stable.length > 0 ? stable : standing).slice(-count);
}

/**
 * Picks the highest of some tags that fits a module as it is today, and that its go.mod does not retract. No tag's
 * own go.mod is read, so it asks git nothing.
 */
export function baseRelease<T extends Pick<GitTag, 'name'>>(
  module: ModuleFolder,
  modFile: ModFile,
  tags: T[],
): (T & { version: string }) | undefined {
  // Without a go.mod, tags of any major version count, and the module's path is only a guess.
  if (modFile.module === undefined) return undefined;
  return tagsOf(module, tags)
    .map((tag) => ({ ...tag, version: versionOf(tag) }))
    .filter(({ version }) => isModuleVersion(version) && allowsVersion(module.path, version))
    .filter(({ version }) => !modFile.retract.some((retraction) => covers(retraction, version)))
    .sort((a, b) => compareVersions(a.version, b.version))
    .at(-1);
}

const covers = ({ low, high }: Retraction, version: string): boolean =>
  compareVersions(low, version) <= 0 && compareVersions(version, high) <= 0;

function readModFiles(top: string, folder: string, tags: GitTag[]): (ModFile | undefined)[] {
  const path = folder ? `${folder}/go.mod` : 'go.mod';
  const commits = tags.map(({ commit }) => commit);
  prefetchFile(top, commits, path);
  const names = commits.map((commit) => `${commit}:${path}`);
  const parsed = new Map<string, ModFile>();
  return readObjects(top, names).map((file) =>
    file?.type === 'blob' ? getOrCreate(parsed, file.id, () => parseModFile(file.content.toString())) : undefined,
  );
}

/** Names a module at a tag that has no go.mod, which only a repository's top may lack. */
function pathWithoutModFile({ folder, path }: ModuleFolder, version: string): string | undefined {
  if (folder) return undefined;
  const { prefix, major } = splitMajor(path);
  return major && path.startsWith('gopkg.in/') ? `${prefix}.${majorOf(version)}` : prefix;
}

/** Whether a module path's suffix fits a version's major number. */
function allowsVersion(path: string, version: string): boolean {
  const { major } = splitMajor(path);
  return major ? major === majorOf(version) : ['v0', 'v1'].includes(majorOf(version));
}

/** Drops the `+incompatible` versions if the newest v0 or v1 has a go.mod, as `go list -m -versions` does. */
function withoutSuperseded(published: Published[]): Published[] {
  const isCompatible = ({ release }: Published): boolean => allowsVersion(release.module, release.version);
  const newest = published.findLast((it) => isCompatible(it) && !splitMajor(it.release.module).major);
  return newest?.modFile ? published.filter(isCompatible) : published;
}

/** Marks the retracted releases. For each module path, only the go.mod of its highest version has a say. */
function withRetractions(published: Published[]): Release[] {
  const highest = new Map<string, Published>();
  const stable = published.filter(({ release }) => !isPrerelease(release.version));
  for (const it of [...published, ...stable]) highest.set(it.release.module, it);
  return published.map(({ release }) => {
    const covering = (highest.get(release.module)?.modFile?.retract ?? []).filter((retraction) =>
      covers(retraction, release.version),
    );
    if (covering.length === 0) return release;
    return { ...release, retracted: covering.find(({ reason }) => reason)?.reason ?? '' };
  });
}
