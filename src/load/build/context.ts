// Decides on which platforms a file is built.
import { InputError } from '../../support/errors.ts';
import { evaluateConstraint, isTag, tagsIn, type Constraint } from './constraint.ts';
import { ARCHITECTURES, DEFAULT_PLATFORMS, isCustomTag, platformTags, SYSTEMS } from './platforms.ts';

/** The most custom tags of one constraint whose subsets are tried. */
const MAX_CUSTOM_TAGS = 8;

export class BuildContext {
  readonly platforms: string[];
  /** A cache key that is equal for two contexts that choose the same files. */
  readonly key: string;
  readonly #tags = new Map<string, Set<string>>();

  constructor(platforms: string[], tags: string[], minor: number) {
    const invalid = tags.find((tag) => !isTag(tag));
    if (invalid !== undefined) {
      throw new InputError(`"${invalid}" is not a build tag: a tag has only letters, digits, _ and .`);
    }
    this.platforms = [...new Set(platforms.length > 0 ? platforms : DEFAULT_PLATFORMS)];
    this.key = JSON.stringify([this.platforms, tags, minor]);
    for (const platform of this.platforms) {
      const set = new Set([...platformTags(platform, minor), ...tags]);
      // The older name of this experiment is still in use.
      if (set.has('goexperiment.boringcrypto')) set.add('boringcrypto');
      this.#tags.set(platform, set);
    }
  }

  platformsOf(fileName: string, constraint?: Constraint): string[] {
    const suffixes = suffixTags(fileName);
    if (!constraint && suffixes.length === 0) return this.platforms;
    return this.platforms.filter((platform) => {
      const isSet = (tag: string): boolean => this.sets(platform, tag);
      return suffixes.every(isSet) && (!constraint || evaluateConstraint(constraint, isSet));
    });
  }

  sets(platform: string, tag: string): boolean {
    return this.#tags.get(platform)?.has(tag) ?? false;
  }

  /** Returns the fewest custom tags that would make some platform build an excluded file. */
  tagsThatInclude(fileName: string, constraint: Constraint): string[] | undefined {
    const platforms = this.platformsOf(fileName);
    const custom = [...new Set(tagsIn(constraint))].filter(isCustomTag).slice(0, MAX_CUSTOM_TAGS);
    return subsetsBySize(custom).find((added) =>
      platforms.some((platform) =>
        evaluateConstraint(constraint, (tag) => added.includes(tag) || this.sets(platform, tag)),
      ),
    );
  }
}

/** The tags that a name such as `poll_linux_arm64_test.go` asks for. */
function suffixTags(fileName: string): string[] {
  if (!fileName.includes('_')) return [];
  const parts = fileName.split('.')[0].split('_').slice(1);
  if (parts.at(-1) === 'test') parts.pop();
  const last = parts.pop() ?? '';
  const before = parts.pop() ?? '';
  if (SYSTEMS.has(before) && ARCHITECTURES.has(last)) return [before, last];
  return SYSTEMS.has(last) || ARCHITECTURES.has(last) ? [last] : [];
}

function subsetsBySize(items: string[]): string[][] {
  let subsets: string[][] = [[]];
  for (const item of items) subsets = [...subsets, ...subsets.map((subset) => [...subset, item])];
  return subsets.sort((a, b) => a.length - b.length);
}
