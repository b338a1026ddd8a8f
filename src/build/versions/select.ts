// Which tags `--versions` names, and their order.
import {
  latestReleases,
  listReleases,
  prefixOf,
  tagsOf,
  versionOf,
  type ModuleFolder,
  type Release,
} from '../../load/git/releases.ts';
import { fetchAdvice, isShallow, listTags, resolveRef, tagsBefore, type GitTag } from '../../load/git/repository.ts';
import { compareVersions, isShortVersion, isVersion } from '../../load/modules/semver.ts';
import { wildcardMatcher } from '../../load/pattern.ts';
import type { ModuleRoot } from '../../load/workspace.ts';
import { compareText, getOrCreate } from '../../support/collections.ts';
import { InputError, type Warn } from '../../support/errors.ts';
import { realPath, slashPath } from '../../support/paths.ts';

export interface ChosenTag extends GitTag {
  /** The user wrote its whole name, so the build must not go on without it. */
  named: boolean;
}

export class TagChooser {
  readonly #top: string;
  readonly #tags: GitTag[];
  readonly #head: string | undefined;
  readonly #modules: ModuleRoot[];
  readonly #releases = new Map<string, Release[]>();
  /** Whether some module has a release that stands. If none has, every tag that looks like a version counts. */
  readonly #hasReleases: boolean;

  constructor(top: string, modules: ModuleRoot[]) {
    this.#top = top;
    this.#tags = listTags(top);
    this.#head = resolveRef(top, 'HEAD');
    this.#modules = modules.toSorted((a, b) => a.directory.length - b.directory.length);
    this.#hasReleases = this.#modules.some((root) => latestReleases(this.#releasesOf(root), 1).length > 0);
  }

  /** `selection` is a list of tags, patterns and `latest:N`, with commas. */
  choose(selection: string, warn: Warn): ChosenTag[] {
    const chosen = new Map<string, ChosenTag>();
    const selectors = selection.split(',').map((selector) => selector.trim());
    for (const selector of selectors.filter(Boolean)) {
      const tags = this.#find(selector, warn);
      for (const tag of tags)
        chosen.set(tag.name, { ...tag, named: tag.named || Boolean(chosen.get(tag.name)?.named) });
    }
    const tags = this.oldestFirst([...chosen.values()]);
    if (tags.length > 0 && tags.every(({ named }) => named)) return tags;

    const advice = fetchAdvice(this.#top);
    if (isShallow(this.#top)) {
      // Going on would replace a site of many versions with a site of one.
      if (tags.every(({ commit }) => commit === this.#head))
        throw new InputError(`--versions finds no earlier tag; ${advice}`);
      warn({ message: `--versions may have missed tags; ${advice}` });
    } else if (tags.length === 0) {
      warn({ message: `--versions finds no release tag such as v1.0.0; ${advice}` });
    }
    return tags;
  }

  /** Orders by version within one module. Tags of several, or that are no versions, can only be ordered by date. */
  oldestFirst<T extends GitTag>(tags: T[]): T[] {
    const isOneSeries = tags.every((tag) => isVersion(versionOf(tag)) && prefixOf(tag) === prefixOf(tags[0]));
    const versions = new Map(tags.map((tag) => [tag, this.#standsFor(tag)]));
    // A moving tag comes after the version that it stands for.
    const hasMoved = (tag: T): number => Number(versions.get(tag) !== versionOf(tag));
    return tags.toSorted(
      (a, b) =>
        (isOneSeries ? 0 : a.time - b.time) ||
        compareVersions(versions.get(a)!, versions.get(b)!) ||
        hasMoved(a) - hasMoved(b) ||
        compareText(a.name, b.name),
    );
  }

  /** Returns the tag that is checked out, if it is chosen or is a release. A release that stands is preferred. */
  tagOfHead(chosen: GitTag[]): GitTag | undefined {
    const atHead = <T extends GitTag>(tags: T[]): T[] => tags.filter(({ commit }) => commit === this.#head);
    const releases = atHead(this.#series((root) => this.#versionsOf(root)).flat());
    const isRelease = (tag: GitTag): boolean => releases.some(({ name }) => name === tag.name);
    const candidates = [...releases, ...atHead(chosen)];
    return candidates.findLast((tag) => isRelease(tag) && this.retractionOf(tag) === undefined) ?? candidates.at(-1);
  }

  /** Returns the latest release of the site, whether or not it is chosen. Modules side by side have no common one. */
  latestRelease(): GitTag | undefined {
    const tags = this.#series((root) => latestReleases(this.#releasesOf(root), 1)).flat();
    return tags.length === 1 ? tags[0] : undefined;
  }

  /** Returns the version that a module has at a tag's commit, if any. */
  versionAt(tag: GitTag, root: ModuleRoot): string | undefined {
    if (!tagsOf(this.#folderOf(root), this.#tags).some(({ commit }) => commit === tag.commit)) return undefined;
    const here = this.#versionsOf(root).filter(({ commit }) => commit === tag.commit);
    const standing = here.findLast(({ retracted }) => retracted === undefined);
    return (here.find(({ name }) => name === tag.name) ?? standing ?? here.at(-1))?.version;
  }

  /** Returns the reason, which may be empty, if a tag is a retracted version of one of the modules. */
  retractionOf(tag: GitTag): string | undefined {
    const owners = this.#modules.filter((root) => tagsOf(this.#folderOf(root), [tag]).length > 0);
    return owners.flatMap((root) => this.#releasesOf(root)).find(({ name }) => name === tag.name)?.retracted;
  }

  #find(selector: string, warn: Warn): ChosenTag[] {
    const count = /^(?:latest:)?([1-9]\d*)$/.exec(selector)?.[1];
    if (count) return this.#latest(Number(count), warn).map((tag) => ({ ...tag, named: false }));
    if (selector.startsWith('latest:')) throw new InputError(`--versions ${selector}: give a count, as in latest:3`);

    // In a nested module's site, `v1.*` means `sub/v1.*`, even if the repository's top has such tags too.
    const matches = wildcardMatcher(selector, '*');
    const series = this.#series((root) => this.#versionTagsOf(root));
    const own = series.flat().filter((tag) => matches(versionOf(tag)));
    const found = own.length > 0 ? own : this.#tags.filter(({ name }) => matches(name));
    if (found.length === 0)
      throw new InputError(`--versions: no tag matches ${JSON.stringify(selector)}; ${fetchAdvice(this.#top)}`);
    return found.map((tag) => ({ ...tag, named: !selector.includes('*') }));
  }

  #latest(count: number, warn: Warn): GitTag[] {
    const tags = this.#series((root) => latestReleases(this.#versionsOf(root), count)).flat();
    if (!this.#hasReleases && tags.length > 0) {
      const names = tags.map(({ name }) => name).join(', ');
      const rule = 'a release is a full version such as v1.2.0 that fits the module path and is not retracted';
      warn({ message: `--versions takes ${names}, though the go command finds no release here: ${rule}` });
    }
    return tags;
  }

  /** Returns the tags that stand for the whole site: the outermost module's, or else each module's. */
  #series<T>(tagsIn: (root: ModuleRoot) => T[]): T[][] {
    const [outermost, ...others] = this.#modules;
    const own = tagsIn(outermost);
    const holdsAll = others.every(({ directory }) => !slashPath(outermost.directory, directory).startsWith('..'));
    return holdsAll && own.length > 0 ? [own] : [own, ...others.map(tagsIn)];
  }

  /** Returns what counts as a module's versions, oldest first. */
  #versionsOf(root: ModuleRoot): Release[] {
    if (this.#hasReleases) return this.#releasesOf(root);
    const tags = this.oldestFirst(this.#versionTagsOf(root));
    return tags.map((tag) => ({ ...tag, version: versionOf(tag), module: root.module.path }));
  }

  #releasesOf(root: ModuleRoot): Release[] {
    const module = this.#folderOf(root);
    return getOrCreate(this.#releases, JSON.stringify(module), () => listReleases(this.#top, module, this.#tags));
  }

  #versionTagsOf(root: ModuleRoot): GitTag[] {
    return tagsOf(this.#folderOf(root), this.#tags).filter((tag) => isVersion(versionOf(tag)));
  }

  #folderOf({ directory, module }: ModuleRoot): ModuleFolder {
    return { folder: slashPath(this.#top, realPath(directory) ?? directory), path: module.path };
  }

  /** Returns a tag's version. A moving tag such as `v1.2` stands for the highest `v1.2.x` that its commit contains. */
  #standsFor(tag: GitTag): string {
    const version = versionOf(tag);
    if (!isShortVersion(version)) return version;
    const covered = this.#tags.filter((other) => other.name.startsWith(`${tag.name}.`) && isVersion(versionOf(other)));
    if (covered.length === 0) return version;
    const earlier = tagsBefore(this.#top, tag.commit);
    const versions = covered.filter(({ name }) => earlier.has(name)).map(versionOf);
    return versions.sort(compareVersions).at(-1) ?? version;
  }
}
