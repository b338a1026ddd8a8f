// Plans the `go-import` and `go-source` tags, by which the go command and pkg.go.dev get from a vanity import path to
// its repository. See https://go.dev/ref/mod#vcs-find.
import type { Module } from '../../model/model.ts';
import { hasPathPrefix } from '../../support/paths.ts';
import { repositoryOf, startsAtTop } from './forge.ts';

/** An import path that stands for a repository, or for one folder of it. */
export interface ImportRoot {
  prefix: string;
  /** The content of each tag. */
  goImport: string;
  goSource: string;
}

/** The root of each module whose repository is known, by the module's path. */
export function locateImportRoots(modules: Module[]): Map<string, ImportRoot> {
  return new Map(
    modules.flatMap((module) => {
      const root = importRootOf(module);
      return root ? [[module.path, root]] : [];
    }),
  );
}

/** The roots for a page that answers for any path. The go command refuses a page on which two of them match. */
export function outermostRoots(roots: Iterable<ImportRoot>): ImportRoot[] {
  const kept: ImportRoot[] = [];
  for (const root of [...roots].sort((a, b) => a.prefix.length - b.prefix.length)) {
    if (!kept.some(({ prefix }) => hasPathPrefix(root.prefix, prefix))) kept.push(root);
  }
  return kept;
}

function importRootOf(module: Module): ImportRoot | undefined {
  const { path, sourceUrl, repositoryFolder: folder = '' } = module;
  const repository = repositoryOf(module);
  // Only a path that starts with a host can be downloaded, and spaces separate a tag's fields.
  if (!repository || !sourceUrl || !path.split('/')[0].includes('.') || /\s/.test(path + folder + sourceUrl))
    return undefined;
  const encoded = folder.split('/').map(encodeURIComponent).join('/');
  const fromTop = folder ? sourceUrl.replace(`/${encoded}/{file}`, '/{file}') : sourceUrl;
  // The model does not say in which folder a module from the module cache lies.
  if (!startsAtTop(fromTop)) return undefined;

  const root = (prefix: string, template: string, subdirectory = ''): ImportRoot => {
    const [top] = template.split('/{file}');
    return {
      prefix,
      goImport: `${prefix} git ${repository.url} ${subdirectory}`.trimEnd(),
      goSource: `${prefix} ${repository.url} ${top}{/dir} ${template.replace('/{file}', '{/dir}/{file}')}`,
    };
  };
  if (!folder) return root(path, sourceUrl);
  const mirrored = [path, path.replace(/\/v\d+$/, '')].find((it) => it.endsWith(`/${folder}`));
  // A path that does not end with its folder needs the tag's fourth field, which Go reads from 1.25 on.
  return mirrored ? root(mirrored.slice(0, -folder.length - 1), fromTop) : root(path, sourceUrl, folder);
}
