// Works out which version added each package and symbol.
import { makeId } from '../../model/id.ts';
import type { Package } from '../../model/model.ts';
import type { ModelView, Outline } from '../../model/view.ts';

/** By the name of each symbol and promoted member, the version that added it, if that is known. */
type Since = Map<string, string | undefined>;

interface PackageHistory {
  module: string;
  added: string | undefined;
  since: Since;
  /** Whether the package may have had a name that its model lacks. */
  mayHave(name: string): boolean;
}

/** Follows a site's versions in order, and remembers which of them added each name. */
export class AdditionTracker {
  /** The packages of the last version seen. */
  #packages = new Map<string, PackageHistory>();
  /** Whether the last version may have had a module that its model lacks. The time before the first may have had any. */
  #mayHaveHad: (module: string) => boolean = () => true;

  /** Takes the versions oldest first, and gives each one's `addedIn`. `label` names it for a module. */
  advance(view: ModelView, label: (module: string) => string): Record<string, string> {
    const packages = new Map<string, PackageHistory>();
    const addedIn: [key: string, version: string | undefined][] = [];
    for (const { path, module } of view.outline.packages) {
      const pkg = view.package(path);
      const before = this.#packages.get(path);
      const isNewPackage = !before && !this.#mayHaveHad(module);
      const added = isNewPackage ? label(module) : before?.added;
      const mayHave = gapsOf(pkg);
      const since: Since = new Map([...(before?.since ?? [])].filter(([name]) => mayHave(name)));
      addedIn.push([path, added]);
      for (const name of namesIn(pkg)) {
        // A new package's own label speaks for all that it came with.
        const isNew = before && !before.since.has(name) && !before.mayHave(name);
        since.set(name, isNew ? label(module) : before?.since.get(name));
        addedIn.push([makeId(path, name), since.get(name)]);
      }
      packages.set(path, { module, added, since, mayHave });
    }
    this.#mayHaveHad = unreadModuleTest(view.outline);
    for (const [path, before] of this.#packages) {
      if (!packages.has(path) && this.#mayHaveHad(before.module))
        packages.set(path, { ...before, mayHave: () => true });
    }
    this.#packages = packages;
    return Object.fromEntries(addedIn.filter((entry): entry is [string, string] => entry[1] !== undefined));
  }
}

/** Returns a test for the modules that a version may have left out because their go.mod cannot be read. */
function unreadModuleTest({ modules, unreadModules }: Outline): (module: string) => boolean {
  return (module) => unreadModules !== undefined && !modules.some(({ path }) => path === module);
}

/** Promoted members count, so that a method is not called new for moving out of an embedded type. */
function namesIn({ symbols = [] }: Package): string[] {
  return symbols.flatMap(({ name, methodSet = [], promotedFields = [] }) => [
    name,
    ...[...methodSet, ...promotedFields].map((member) => `${name}.${member.name}`),
  ]);
}

/** Returns a test for the names that may be in a file with a syntax error, or come from a package that was not found. */
function gapsOf({ symbols = [], files = [], problems = [] }: Package): (name: string) => boolean {
  const incomplete = new Set(symbols.flatMap(({ name, incomplete }) => (incomplete ? name : [])));
  const broken = files.filter(({ name }) => problems.some(({ position }) => position.file === name));
  return (name) => {
    const [owner, member] = name.split('.');
    if (member && incomplete.has(owner)) return true;
    return broken.some(({ identifiers }) => identifiers?.includes(owner) ?? true);
  };
}
