// Finds the names whose declarations an edit changed, and follows them to every declaration that mentions them.
import { VisibilityFilter } from '../analysis/visibility/filter.ts';
import type { GoFile } from '../load/workspace.ts';
import { type Id, isExported, makeId } from '../model/id.ts';
import { baseName } from '../program/declared-names.ts';
import type { SourcePackage } from '../program/package.ts';
import type { ParsedFile, ParsedPackage } from '../program/parsing.ts';
import type { Program } from '../program/program.ts';
import { getOrCreate } from '../support/collections.ts';
import type { Declaration, Expr, Import } from '../syntax/tree.ts';
import { hashOfData } from './state.ts';

/** With more names than this, looking for each in a package's text is slower than parsing it. */
const MOST_NAMES_TO_LOOK_FOR = 50;

export class Affected {
  readonly byPackage = new Map<SourcePackage, Set<string>>();
  readonly ids = new Set<Id>();
  readonly #program: Program;
  readonly #importers = new Map<string, SourcePackage[]>();
  readonly #mentions = new Map<SourcePackage, Mentions>();
  /** The names whose mentions are yet to be followed. */
  readonly #pending = new Map<SourcePackage, string[]>();

  constructor(program: Program) {
    this.#program = program;
    // A package without a header was never parsed, so no model depends on it.
    for (const pkg of program.located().filter(({ exportData }) => exportData.header)) {
      for (const [path] of pkg.imports) getOrCreate(this.#importers, path, () => []).push(pkg);
    }
  }

  add(pkg: SourcePackage, names: string[]): void {
    for (const name of names) {
      if (name === '_' || this.byPackage.get(pkg)?.has(name)) continue;
      const isFirst = !this.byPackage.has(pkg);
      getOrCreate(this.byPackage, pkg, () => new Set()).add(name);
      this.ids.add(makeId(pkg.path, name));
      getOrCreate(this.#pending, pkg, () => []).push(name);
      if (isFirst) this.add(pkg, this.#changesInReach(pkg));
    }
  }

  /** Adds every declaration that mentions an affected name. Returns false once more than `mostPackages` are affected. */
  spread(mostPackages: number): boolean {
    for (const [pkg, names] of this.#pending) {
      if (this.byPackage.size > mostPackages) return false;
      this.#pending.delete(pkg);
      for (const name of names) this.add(pkg, this.#mentionsIn(pkg).of(name));
      for (const importer of this.#importers.get(pkg.path.replace(/^vendor\//, '')) ?? []) {
        if (!mayMention(importer.folder.files, names)) continue;
        for (const name of names) this.add(importer, this.#mentionsIn(importer).of(name, pkg.path));
      }
    }
    return true;
  }

  /** Whether some files may mention an affected name of one of the packages at `paths`. */
  mayBeMentioned(paths: string[], files: GoFile[]): boolean {
    return [...this.byPackage].some(([{ path }, names]) => paths.includes(path) && mayMention(files, [...names]));
  }

  /** Finds the unexported types that became reachable, or stopped being so, which changes how they are shown. */
  #changesInReach(pkg: SourcePackage): string[] {
    if (!pkg.exportData.reachable) return [];
    const was = new Set(pkg.exportData.reachable);
    const is = VisibilityFilter.of(this.#program).routesIn(pkg);
    return [...was, ...is.keys()].filter((name) => was.has(name) !== is.has(name));
  }

  #mentionsIn(pkg: SourcePackage): Mentions {
    return getOrCreate(this.#mentions, pkg, () => new Mentions(pkg.parsed));
  }
}

/** Whether some files' text may mention one of another package's names. Even an unexported one may be selected. */
function mayMention(files: GoFile[], names: string[]): boolean {
  if (names.length > MOST_NAMES_TO_LOOK_FOR) return true;
  const pattern = new RegExp(names.map((name) => (isExported(name) ? name : String.raw`\.\s*${name}`)).join('|'));
  return files.some(({ text }) => pattern.test(text));
}

/** A declaration, or a spec of one. A method belongs to its type, and a constant to all of its group. */
interface Spec {
  names: string[];
  file: ParsedFile;
  syntax: object;
}

const POSITIONS = ['line', 'column', 'spaced', 'multiline'];
const COMMENTS = ['doc', 'comment'];

/** Finds the names whose declarations differ between two versions of a package, without and with their comments. */
export function compareDeclarations(
  before: ParsedPackage,
  after: ParsedPackage,
  nameOfImport: (path: string) => string | undefined,
): { changed: string[]; reworded: string[] } {
  const [was, is] = [before, after].map(specsByName);
  // Files that were not edited share their trees.
  const touched = [...new Set([...was.keys(), ...is.keys()])].filter((name) => !areShared(was.get(name), is.get(name)));
  const differing = (ignored: string[], importsOf: (spec: Spec) => Import[]): string[] => {
    const hashOf = hasher(new Set(ignored), importsOf);
    return touched.filter((name) => was.get(name)?.map(hashOf).join() !== is.get(name)?.map(hashOf).join());
  };
  // A missing import may have any name, so it counts as used.
  const importsInUse = ({ file, syntax }: Spec): Import[] => {
    const names = namesIn(syntax).add('.');
    return file.syntax.imports.filter(({ name, path }) => names.has(name ?? nameOfImport(path) ?? '.'));
  };
  return {
    changed: differing([...POSITIONS, ...COMMENTS], importsInUse),
    reworded: differing(POSITIONS, ({ file }) => file.syntax.imports),
  };
}

function specsByName(parsed: ParsedPackage): Map<string, Spec[]> {
  const byName = new Map<string, Spec[]>();
  for (const spec of specsOf(parsed)) for (const name of spec.names) getOrCreate(byName, name, () => []).push(spec);
  return byName;
}

function areShared(was: Spec[] = [], is: Spec[] = []): boolean {
  return was.length === is.length && was.every(({ syntax }, index) => syntax === is[index].syntax);
}

function hasher(ignored: Set<string>, importsOf: (spec: Spec) => Import[]): (spec: Spec) => string {
  const hashes = new Map<Spec, string>();
  function kept(this: { receiver?: unknown }, key: string, value: unknown): unknown {
    // Whether a body is empty matters only for a method.
    return ignored.has(key) || (key === 'empty' && !this.receiver) ? undefined : value;
  }
  const textOf = (spec: Spec): string => JSON.stringify([spec.file.platforms, importsOf(spec), spec.syntax], kept);
  return (spec) => getOrCreate(hashes, spec, () => hashOfData(textOf(spec)));
}

/** An index from each name that a package's declarations mention to the names that those declare. */
class Mentions {
  readonly #byName = new Map<string, Spec[]>();

  constructor(parsed: ParsedPackage) {
    for (const spec of specsOf(parsed)) {
      for (const name of namesIn(spec.syntax)) getOrCreate(this.#byName, name, () => []).push(spec);
    }
  }

  /** Returns the names whose declarations may mention `name` of this package, or of the package `from` if given. */
  of(name: string, from?: string): string[] {
    const specs = this.#byName.get(name) ?? [];
    // The standard library imports its vendored packages without that prefix.
    const mayMean = ({ file }: Spec): boolean =>
      from === undefined || file.syntax.imports.some(({ path }) => path === from || `vendor/${path}` === from);
    return specs.filter(mayMean).flatMap(({ names }) => names);
  }
}

function namesIn(syntax: object): Set<string> {
  const names = new Set<string>();
  const pending = [syntax];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const expr = node as Expr;
    if (expr.kind === 'name' || expr.kind === 'selector') names.add(expr.name);
    for (const part of Object.values(node)) if (typeof part === 'object' && part) pending.push(part);
  }
  return names;
}

function specsOf({ files }: ParsedPackage): Spec[] {
  const aliases = new Map<string, string[]>();
  for (const declaration of files.flatMap(({ syntax }) => syntax.declarations)) {
    for (const { name, alias, type } of declaration.kind === 'type' ? declaration.specs : []) {
      const target = alias && baseName(type);
      if (target) getOrCreate(aliases, name, () => []).push(target);
    }
  }
  return files.flatMap((file) => file.syntax.declarations.flatMap((it) => specsIn(file, it, aliases)));
}

function specsIn(file: ParsedFile, declaration: Declaration, aliases: Map<string, string[]>): Spec[] {
  switch (declaration.kind) {
    case 'func': {
      const owners = new Set([declaration.receiver ? (baseName(declaration.receiver.type) ?? '_') : declaration.name]);
      if (declaration.receiver)
        for (const owner of owners) for (const target of aliases.get(owner) ?? []) owners.add(target);
      return [{ names: [...owners], file, syntax: declaration }];
    }
    case 'type':
      return declaration.specs.map((syntax) => ({ names: [syntax.name], file, syntax }));
    case 'var':
      return declaration.specs.map((syntax) => ({ names: syntax.names.map(({ name }) => name), file, syntax }));
    case 'const':
      return [
        { names: declaration.specs.flatMap(({ names }) => names.map(({ name }) => name)), file, syntax: declaration },
      ];
  }
}
