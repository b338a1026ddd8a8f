// What the `[pkg.Name]` links in a package's comments refer to.
import type { LinkTarget } from '../../comment/parse.ts';
import { splitId } from '../../model/id.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { ParsedFile, Subject } from '../subject.ts';
import { isListed } from './occurrences.ts';

/** `missing` is a name that a package which can be read does not have. */
type Lookup = { target: LinkTarget; missing?: undefined } | { target?: undefined; missing?: Required<LinkTarget> };

/** A path with a host name, unlike `and/or`. */
const HOSTED_PATH = /^[^/]+\.[a-z]{2,}\//;

export class DocLinks {
  readonly #subject: Subject;
  /** The paths that each qualifier stands for in some file. */
  #imports: Map<string, Set<string>> | undefined;

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  lookUp(file: ParsedFile, qualifier: string | undefined, name: string | undefined): Lookup {
    if (qualifier === undefined) return name === undefined ? {} : this.#unqualified(file, name);
    const path = this.#packagePath(file, qualifier);
    if (path !== undefined) return name === undefined ? { target: { path } } : this.#qualified(qualifier, path, name);
    // A reachable type's name reads as a package's.
    if (this.#subject.visibility(qualifier) !== 'reachable') return {};
    return this.#inPackage(this.#subject.parsed.folder.path, name ? `${qualifier}.${name}` : qualifier);
  }

  /** `[errors.Is]` is the standard library's where the imported `errors` has no `Is`. */
  #qualified(qualifier: string, path: string, name: string): Lookup {
    const imported = this.#inPackage(path, name);
    if (!imported.missing || !this.#subject.names.isStandard(qualifier)) return imported;
    const standard = this.#inPackage(qualifier, name);
    return standard.target ? standard : imported;
  }

  #unqualified(file: ParsedFile, name: string): Lookup {
    const own = this.#inPackage(this.#subject.parsed.folder.path, name);
    if (!own.missing) return own;
    const dotImported = this.#subject.namesIn(file).link(name.split('.')[0]);
    return dotImported ? this.#inPackage(splitId(dotImported).path, name) : own;
  }

  #inPackage(path: string, name: string): Lookup {
    const { names, parsed } = this.#subject;
    if (names.declares(path, name) === false) return { missing: { path, name } };
    const lands = path === parsed.folder.path ? isListed(this.#subject, name) : names.linkable(path, name);
    return lands ? { target: { path, name } } : {};
  }

  #packagePath(file: ParsedFile, qualifier: string): string | undefined {
    const { names, parsed } = this.#subject;
    const imported = this.#subject.namesIn(file).importPath(qualifier) ?? this.#importedByAnyFile(qualifier);
    if (imported !== undefined) return imported;
    if (qualifier === parsed.name || qualifier === parsed.folder.path) return parsed.folder.path;
    if (names.isStandard(qualifier) || HOSTED_PATH.test(qualifier)) return qualifier;
    return qualifier.startsWith(`${parsed.folder.root.module.path}/`) ? qualifier : undefined;
  }

  #importedByAnyFile(qualifier: string): string | undefined {
    this.#imports ??= this.#readImports();
    const paths = this.#imports.get(qualifier);
    return paths?.size === 1 ? [...paths][0] : undefined;
  }

  #readImports(): Map<string, Set<string>> {
    const imports = new Map<string, Set<string>>();
    const add = (qualifier: string, path: string): unknown =>
      getOrCreate(imports, qualifier, () => new Set()).add(path);
    for (const file of this.#subject.parsed.files) {
      for (const { path, name } of file.syntax.imports) {
        if (path === 'C') continue;
        add(name && name !== '_' && name !== '.' ? name : this.#subject.names.packageName(path), path);
        if (path.includes('/')) add(path, path);
      }
    }
    return imports;
  }
}
