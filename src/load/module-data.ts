// Fills in the model's entry of each documented module.
import { dirname, join } from 'node:path';
import type { License, Module } from '../model/model.ts';
import { compareText } from '../support/collections.ts';
import type { Warn } from '../support/errors.ts';
import { isWithin, listFolder } from '../support/paths.ts';
import { readReadme, readmeAmong, readShownText } from './markdown.ts';
import { moduleLinks, sourceUrlInGo } from './module-links.ts';
import { STANDARD, type Root } from './modules/roots.ts';
import { installationAt } from './toolchain.ts';
import type { LoadOptions, ModuleRoot } from './workspace.ts';

const LICENSE_NAME = /^((un)?licen[cs]e|copying)([-_]\w+)?(\.(md|markdown|txt|rst|mit|bsd|apache))?$/i;

export function describeModules(roots: Root[], options: LoadOptions): ModuleRoot[] {
  const linksOf = moduleLinks(options);
  const byPath = new Map<string, Root>();
  for (const root of roots) {
    if (byPath.has(root.module.path)) continue;
    byPath.set(root.module.path, root);
    const { module, modFile, directory } = root;
    const { sourceUrl, ...otherLinks } = linksOf(root);
    const described: Module = {
      path: module.path,
      version: module.version,
      go: modFile.go,
      deprecated: modFile.deprecated,
      sourceUrl,
      readme: readReadme(directory, readmeAmong(listFolder(directory)), root, options.warn),
      license: readLicense(directory, root.tree ?? directory, options.warn),
      ...otherLinks,
    };
    root.module = withoutUndefined({ ...described, ...withoutUndefined(partOfGo(root, options.warn)) });
  }
  return [...byPath.values()].sort((a, b) => compareText(a.module.path, b.module.path));
}

/** Returns the version, source URL and licence that `std` and `cmd` take from their Go installation. */
function partOfGo({ module, directory }: Root, warn: Warn): Partial<Module> {
  if (module.path !== STANDARD && module.path !== 'cmd') return {};
  const isCommands = module.path === 'cmd';
  const installation = installationAt(dirname(isCommands ? dirname(directory) : directory));
  if (!installation) return {};
  const { version, root } = installation;
  return {
    version,
    sourceUrl: sourceUrlInGo(module.path, version),
    license: readLicense(root, root, warn),
  };
}

/** Reads a module's licence. A nested module without one inherits that of the folders above it. */
function readLicense(directory: string, tree: string, warn: Warn): License | undefined {
  const names = listFolder(directory).flatMap((entry) => (entry.isDirectory() ? [] : entry.name));
  const [file] = names.filter((name) => LICENSE_NAME.test(name)).sort((a, b) => a.length - b.length);
  if (file === undefined) {
    const parent = dirname(directory);
    return parent !== directory && isWithin(tree, parent) ? readLicense(parent, tree, warn) : undefined;
  }
  const text = readShownText(join(directory, file), tree, warn);
  return text ? { file, text } : undefined;
}

function withoutUndefined<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as T;
}
