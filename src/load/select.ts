// Decides which of the folders that the targets name are documented.
import { compareText, getOrCreate } from '../support/collections.ts';
import { InputError, type Warn } from '../support/errors.ts';
import { shortPath } from '../support/paths.ts';
import { readFolder } from './folder.ts';
import type { GoFileReader } from './go-file.ts';
import { parsePattern, type Pattern } from './pattern.ts';
import type { MatchedFolder } from './targets.ts';
import type { LoadOptions, ModuleRoot, PackageFolder } from './workspace.ts';

interface Target {
  pattern: Pattern;
  found: MatchedFolder[];
}

export function selectPackages(targets: Target[], reader: GoFileReader, options: LoadOptions): PackageFolder[] {
  const { warn } = options;
  const exclusions = options.exclude.map((text) => parsePattern(text, options.directory));
  const isWanted = (found: MatchedFolder): boolean =>
    (options.internal || !found.path.split('/').includes('internal')) &&
    !exclusions.some(({ matches }) => matches(found));

  const byPath = new Map<string, PackageFolder>();
  const isFirstCopy = firstCopyTest(warn);
  for (const target of targets) {
    const folders = target.found.filter(isWanted).map((found) => readFolder(found, reader, { warn }));
    const packages = folders.filter(({ files, path }) => files.length > 0 && path !== '');
    if (packages.length === 0 && !options.allowEmpty)
      throw new InputError(`${target.pattern.text}: ${whyEmpty(target, folders, reader)}`);
    for (const folder of packages.filter(({ root }) => isFirstCopy(root))) {
      const first = byPath.get(folder.path);
      if (!first) byPath.set(folder.path, folder);
      else if (first.directory !== folder.directory) {
        warn({ file: folder.directory, message: `left out: another folder has the import path ${folder.path}` });
      }
    }
  }
  for (const { text, matches } of exclusions) {
    if (!targets.some(({ found }) => found.some(matches))) warn({ message: `--exclude ${text} matches no package` });
  }
  return [...byPath.values()].sort((a, b) => compareText(a.path, b.path));
}

/** Returns a test that only the first folder with each module path passes. A mix of two copies would match neither. */
function firstCopyTest(warn: Warn): (root: ModuleRoot) => boolean {
  const folders = new Map<string, string>();
  return ({ module, directory }) => {
    const first = getOrCreate(folders, module.path, () => directory);
    if (first !== directory)
      warn({
        file: directory,
        message: `left out: another folder has the import path ${module.path}: ${shortPath(first)}`,
      });
    return first === directory;
  };
}

function whyEmpty({ pattern, found }: Target, wanted: PackageFolder[], { context }: GoFileReader): string {
  if (found.length === 0) return pattern.local ? `no Go files in or below ${pattern.base}` : 'no Go package matches it';
  if (wanted.length === 0) return '--exclude or --no-internal leaves out all of its Go packages';
  const [omitted] = wanted.flatMap(({ omittedFiles }) => omittedFiles);
  const hint = omitted ? `; try --tags ${omitted.tags.join(',')}` : '';
  return `no Go files but tests are built for ${context.platforms.join(', ')}${hint}`;
}
