// Which tags `--versions` names, and their order.
import { fetchAdvice, isShallow, listTags, resolveRef, type Tag } from '../../load/git/repository.ts';
import { compareVersions, isPrerelease, isVersion } from '../../load/modules/semver.ts';
import { wildcardMatcher } from '../../load/pattern.ts';
import type { ModuleRoot } from '../../load/workspace.ts';
import { compareText } from '../../support/collections.ts';
import { InputError, type Warn } from '../../support/errors.ts';
import { realPath, slashPath } from '../../support/paths.ts';

export interface ChosenTag extends Tag {
  /** The user wrote its whole name, so the build must not go on without it. */
  named: boolean;
}

const prefixOf = ({ name }: Tag): string => name.slice(0, name.lastIndexOf('/') + 1);
export const versionOf = (tag: Tag): string => tag.name.slice(prefixOf(tag).length);

/** The tags that are releases of a module, oldest first: `v1.2.0` at the top, `sub/v1.2.0` in a folder. */
export function releasesOf({ directory, module }: ModuleRoot, top: string, tags: Tag[]): Tag[] {
  const folders = slashPath(top, realPath(directory) ?? directory)
    .split('/')
    .filter(Boolean);
  // A folder for a major version is no part of the tag's name.
  const last = folders.at(-1) ?? '';
  const major = /^v\d+$/.test(last) && module.path.endsWith(`/${last}`) ? folders.pop() : undefined;
  const prefix = folders.map((folder) => `${folder}/`).join('');
  const isRelease = (tag: Tag): boolean =>
    prefixOf(tag) === prefix && isVersion(versionOf(tag)) && (!major || versionOf(tag).split('.')[0] === major);
  return oldestFirst(tags.filter(isRelease));
}

/** By version within one module. Tags of several, or that are no versions, can only be ordered by date. */
export function oldestFirst<T extends Tag>(tags: T[]): T[] {
  const isOneSeries = tags.every((tag) => isVersion(versionOf(tag)) && prefixOf(tag) === prefixOf(tags[0]));
  return tags.toSorted(
    (a, b) =>
      (isOneSeries ? 0 : a.time - b.time) || compareVersions(versionOf(a), versionOf(b)) || compareText(a.name, b.name),
  );
}

export class TagChooser {
  readonly tags: Tag[];
  readonly head: string | undefined;
  /** The releases that stand for the whole site: the outermost module's, or else each module's. */
  readonly series: Tag[][];
  readonly #top: string;

  constructor(top: string, modules: ModuleRoot[]) {
    this.#top = top;
    this.tags = listTags(top);
    this.head = resolveRef(top, 'HEAD');
    const outermostFirst = modules.toSorted((a, b) => a.directory.length - b.directory.length);
    const all = outermostFirst.map((root) => releasesOf(root, top, this.tags));
    const [outermost, ...others] = outermostFirst;
    const holdsAll = others.every(({ directory }) => !slashPath(outermost.directory, directory).startsWith('..'));
    this.series = holdsAll && all[0].length > 0 ? [all[0]] : all;
  }

  /** `selection` is a list of tags, patterns and `latest:N`, with commas. */
  choose(selection: string, warn: Warn): ChosenTag[] {
    const chosen = new Map<string, ChosenTag>();
    const selectors = selection.split(',').map((selector) => selector.trim());
    for (const selector of selectors.filter(Boolean)) {
      const tags = this.#find(selector);
      for (const tag of tags)
        chosen.set(tag.name, { ...tag, named: tag.named || Boolean(chosen.get(tag.name)?.named) });
    }
    const tags = oldestFirst([...chosen.values()]);
    if (tags.length > 0 && tags.every(({ named }) => named)) return tags;

    const advice = fetchAdvice(this.#top);
    if (isShallow(this.#top)) {
      // Going on would replace a site of many versions with a site of one.
      if (tags.every(({ commit }) => commit === this.head))
        throw new InputError(`--versions finds no earlier tag; ${advice}`);
      warn({ message: `--versions may have missed tags; ${advice}` });
    } else if (tags.length === 0) {
      warn({ message: `--versions finds no release tag such as v1.0.0; ${advice}` });
    }
    return tags;
  }

  #find(selector: string): ChosenTag[] {
    const count = /^(?:latest:)?([1-9]\d*)$/.exec(selector)?.[1];
    if (count) return this.series.flatMap((releases) => latest(releases, Number(count))).map(asMatch);
    if (selector.startsWith('latest:')) throw new InputError(`--versions ${selector}: give a count, as in latest:3`);

    // In a nested module's site, `v1.*` means `sub/v1.*`, even if the repository's top has such tags too.
    const matches = wildcardMatcher(selector, '*');
    const own = this.series.flat().filter((tag) => matches(versionOf(tag)));
    const found = own.length > 0 ? own : this.tags.filter(({ name }) => matches(name));
    if (found.length === 0)
      throw new InputError(`--versions: no tag matches ${JSON.stringify(selector)}; ${fetchAdvice(this.#top)}`);
    return found.map((tag) => ({ ...tag, named: !selector.includes('*') }));
  }
}

const asMatch = (tag: Tag): ChosenTag => ({ ...tag, named: false });

/** As with `go get`, pre-releases count only when there is nothing else. */
function latest(releases: Tag[], count: number): Tag[] {
  const stable = releases.filter((tag) => !isPrerelease(versionOf(tag)));
  return (stable.length > 0 ? stable : releases).slice(-count);
}
