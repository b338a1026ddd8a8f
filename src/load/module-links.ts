// What a module's entry in the model links to: its source and its dependencies.
import type { Dependency, Submodule } from '../model/model.ts';
import type { WorkingTrees } from './git/working-trees.ts';
import { highestRequirements, type ModuleVersion } from './modules/mod-file.ts';
import type { Root } from './modules/roots.ts';
import { localSourceUrls, publishedSourceUrl } from './source-urls.ts';
import type { LoadOptions } from './workspace.ts';

/** The fields of `Module` that lead elsewhere. One that is undefined is left out of the model. */
export interface ModuleLinks {
  sourceUrl?: string;
  submodules?: Submodule[];
  dependencies?: Dependency[];
}

/** Returns the function that gives a module's links. */
export function moduleLinks(options: LoadOptions, trees: WorkingTrees): (root: Root) => ModuleLinks {
  const localSourceUrl = localSourceUrls(options, trees);
  return (root) => ({
    // A copy in vendor/ or the module cache is not part of the repository around it.
    ...(root.published
      ? { sourceUrl: publishedSourceUrl(root.published, cacheOf(root)) }
      : localSourceUrl(root.directory)),
    dependencies: dependenciesOf(root),
  });
}

const cacheOf = ({ buildList }: Root): string | undefined => buildList?.roots.environment.moduleCache;

function dependenciesOf(root: Root): Dependency[] | undefined {
  const dependencies = highestRequirements(root.modFile).map(({ path, version, indirect }): Dependency => ({
    path,
    version,
    ...(indirect && { indirect }),
    ...useInBuild({ path, version }, root),
  }));
  return dependencies.length > 0 ? dependencies : undefined;
}

/** Says what the build uses for a requirement, where that differs from it, and where that source is. */
function useInBuild(required: ModuleVersion, root: Root): Partial<Dependency> {
  const { buildList } = root;
  if (buildList?.mainAt(required.path)) return { local: true };
  const { version, source } = buildList?.requirement(required.path) ?? { ...required, source: required };
  const use: Partial<Dependency> = version === required.version ? {} : { selected: version };
  if (typeof source === 'string') return { ...use, local: true };
  if (source.path !== required.path || source.version !== version) use.replacement = source;
  const sourceUrl = publishedSourceUrl(source, cacheOf(root));
  return sourceUrl === undefined ? use : { ...use, sourceUrl };
}
