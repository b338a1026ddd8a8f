// Fills in the model's entry of each documented module.
import { dirname } from 'node:path';
import type { License, Module } from '../model/model.ts';
import { compareText, groupBy } from '../support/collections.ts';
import type { Warn } from '../support/errors.ts';
import { isWithin, realPath, slashPath } from '../support/paths.ts';
import { repositoryTop } from './git/repository.ts';
import { WorkingTrees } from './git/working-trees.ts';
import { readLicenses } from './licenses.ts';
import { readModuleReadme } from './markdown.ts';
import { moduleLinks } from './module-links.ts';
import { STANDARD, type Root } from './modules/roots.ts';
import { describePortal } from './portal.ts';
import { goSourceUrl, isForge } from './source-urls.ts';
import { installationAt } from './toolchain.ts';
import type { LoadOptions, ModuleRoot } from './workspace.ts';

export function describeModules(roots: Root[], options: LoadOptions): ModuleRoot[] {
  const trees = new WorkingTrees(isForge);
  const linksOf = moduleLinks(options, trees);
  const modules = [...groupBy(roots, ({ module }) => module.path)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, [root]]) => ({ root, repository: repositoryOf(root, options) }));
  const portal = describePortal(modules, trees, options);
  for (const { root, repository } of modules) {
    const { module, modFile, directory } = root;
    const { sourceUrl, ...otherLinks } = linksOf(root);
    const repositoryFolder = repository?.folder || undefined;
    const described: Module = {
      path: module.path,
      version: module.version,
      go: modFile.go,
      deprecated: modFile.deprecated,
      sourceUrl,
      readme: readModuleReadme({ ...root, module: { ...module, repositoryFolder } }, options.warn),
      ...licenseFields(readLicenses(directory, root.tree ?? directory, repository?.top, options.warn)),
      repositoryFolder,
      overridesDependencies: modFile.replace.length + modFile.exclude.length > 0 || undefined,
      ...otherLinks,
      ...portal.get(root),
    };
    root.module = withoutUndefined({ ...described, ...withoutUndefined(partOfGo(root, options.warn)) });
  }
  return modules.map(({ root }) => root);
}

const isPartOfGo = ({ module }: Root): boolean => module.path === STANDARD || module.path === 'cmd';

/** Returns the version, source URL and licence that `std` and `cmd` take from their Go installation. */
function partOfGo(part: Root, warn: Warn): Partial<Module> {
  if (!isPartOfGo(part)) return {};
  const { module, directory } = part;
  const isCommands = module.path === 'cmd';
  const installation = installationAt(dirname(isCommands ? dirname(directory) : directory));
  if (!installation) return {};
  const { version, root } = installation;
  return {
    version,
    sourceUrl: goSourceUrl(version, isCommands ? 'src/cmd' : 'src'),
    ...licenseFields(readLicenses(root, root, undefined, warn)),
  };
}

function licenseFields([license, ...others]: License[]): Partial<Module> {
  return { license, otherLicenses: others.length > 0 ? others : undefined };
}

/** Finds the top of a module's repository, and the module's folder below it. */
function repositoryOf(root: Root, { checkout }: LoadOptions): { top: string; folder: string } | undefined {
  const { directory, published } = root;
  if (checkout && isWithin(checkout.root, directory))
    return { top: checkout.root, folder: slashPath(checkout.root, directory) };
  // A published copy, or Go's own source, is not part of a repository that happens to be around it.
  const top = published || isPartOfGo(root) ? undefined : repositoryTop(directory);
  return top === undefined ? undefined : { top, folder: slashPath(top, realPath(directory) ?? directory) };
}

function withoutUndefined<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as T;
}
