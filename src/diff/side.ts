// One side of a comparison: a model, read a package at a time, and what that model does not know.
import { splitId, type Id } from '../model/id.ts';
import type { Package, PackageFile, PackageSummary } from '../model/model.ts';
import type { ApiSymbol, Member, TypeText } from '../model/symbol.ts';
import { parseTypeText, type TypeTree } from '../model/type-text.ts';
import type { ModelView, Outline } from '../model/view.ts';
import { getOrCreate } from '../support/collections.ts';
import { EarlyModel, unrecordedPlatforms } from './early-model.ts';

/** A symbol without its docs, code and links, which are most of a model's memory. */
export type SymbolFacts = Omit<ApiSymbol, 'position' | 'doc'> & {
  /** The platforms that declare it differently, if the model is too early to say how. */
  unrecorded?: string[];
};

export interface PackageFacts {
  /** The package-level symbols, each with its fields and methods by their own names. */
  symbols: Map<string, { symbol: SymbolFacts; members: Map<string, SymbolFacts> }>;
  hiddenInterfaces: Record<string, TypeText>;
  /** The files with syntax errors, tests aside. */
  brokenFiles: PackageFile[];
}

export class Side {
  readonly label: 'old' | 'new';
  readonly view: ModelView;
  readonly outline: Outline;
  readonly packages: Map<string, PackageSummary>;
  /** Set for a model from before `unknown` and `variants`, whose gaps have to be inferred. */
  readonly early: EarlyModel | undefined;
  /** The packages that were not found, as far as the packages read so far tell. */
  private readonly missing = new Set<string>();
  private readonly facts = new Map<string, PackageFacts>();
  private readonly trees = new Map<TypeText, TypeTree>();

  constructor(label: 'old' | 'new', view: ModelView, other: ModelView) {
    this.label = label;
    this.view = view;
    this.outline = view.outline;
    this.packages = new Map(view.outline.packages.map((summary) => [summary.path, summary]));
    this.early = view.outline.revision ? undefined : new EarlyModel(view, other);
  }

  isPublic(path: string): boolean {
    return this.packages.get(path)?.visibility === 'public';
  }

  platformsOf(path: string): string[] {
    return this.packages.get(path)?.platforms ?? this.outline.platforms;
  }

  /** Returns a package's facts. It is read on first use, so most internal packages never are. */
  factsOf(path: string): PackageFacts {
    return getOrCreate(this.facts, path, () => this.read(this.packages.has(path) ? this.view.package(path) : { path }));
  }

  /** Parses a type text. One that the model lacks is `?`. */
  tree(text: TypeText = '?'): TypeTree {
    return getOrCreate(this.trees, text, () => parseTypeText(text));
  }

  /** Whether a type's outermost level is unknown, so that it may be any type. */
  isUnknown(type: TypeTree): boolean {
    return type.kind === 'unknown' || (type.kind === 'named' && this.isMissing(type.label));
  }

  /** Returns the unknown type that an interface embeds, through which it may require more than it lists. */
  openEnd({ kind, parts }: TypeTree): TypeTree | undefined {
    if (kind !== 'interface') return undefined;
    return parts.flatMap((part) => (part.kind === 'union' ? part.parts : [])).find((term) => this.isUnknown(term));
  }

  /** Whether an id is in a package that was not found. */
  isMissing(id: Id): boolean {
    if (this.missing.size === 0 && !this.early) return false;
    const { path } = splitId(id);
    return this.missing.has(path) || Boolean(this.early?.isMissing(path));
  }

  /** Says why a name may be declared although the model lacks it: a file that mentions it has a syntax error. */
  whyUnread(path: string, name: string): string | undefined {
    const file = this.factsOf(path).brokenFiles.find(({ identifiers }) => identifiers?.includes(name) ?? true);
    return file && this.broken(path, file);
  }

  /** Like `whyUnread`, for a member that may be promoted from any of the documented packages that a package imports. */
  whyUnreadMember(path: string, name: string, promoted: boolean): string | undefined {
    const paths = new Set([path]);
    for (const next of paths) {
      const reason = this.whyUnread(next, name);
      if (reason || !promoted) return reason;
      for (const imported of this.packages.get(next)?.imports ?? []) paths.add(imported);
    }
    return undefined;
  }

  /** Says why some fact of one of a package's symbols is unknown. */
  whyUnknown(path: string, missing: string[] | undefined): string {
    if (missing) return this.notFound(missing);
    const [file] = this.factsOf(path).brokenFiles;
    if (file) return this.broken(path, file);
    return this.early ? this.notRecorded() : `its declaration could not be resolved in the ${this.label} version`;
  }

  notFound(paths: string[]): string {
    return `${paths.join(', ')} could not be found for the ${this.label} version`;
  }

  notRecorded(): string {
    return `the ${this.label} model was saved by an earlier gosurface, and does not tell`;
  }

  private broken(path: string, { name }: PackageFile): string {
    return `${path}/${name} has a syntax error or cannot be read in the ${this.label} version`;
  }

  private read(pkg: Partial<Package> & { path: string }): PackageFacts {
    const { symbols = [], files = [], problems = [], hiddenInterfaces = {} } = pkg;
    const unrecorded = this.early && unrecordedPlatforms(pkg);
    const facts: PackageFacts['symbols'] = new Map();
    for (const symbol of symbols) {
      for (const { unknown } of [symbol, ...(symbol.variants ?? [])]) {
        for (const path of unknown?.missing ?? []) this.missing.add(path);
      }
      const slim = { ...factsOfSymbol(symbol), unrecorded: unrecorded?.get(symbol.name) };
      const [owner, member] = symbol.name.split('.');
      if (member) facts.get(owner)?.members.set(member, slim);
      else facts.set(owner, { symbol: slim, members: new Map() });
    }
    const names = new Set(problems.map(({ position }) => position.file).filter((name) => !name.endsWith('_test.go')));
    const brokenFiles = [...names].map((name) => files.find((file) => file.name === name) ?? { name });
    return { symbols: facts, hiddenInterfaces, brokenFiles };
  }
}

function factsOfSymbol(symbol: ApiSymbol): SymbolFacts {
  const { name, kind, visibility, platforms, deprecated, type, typeParameters, value, exactValue, alias } = symbol;
  const facts: SymbolFacts = { name, kind, visibility, platforms, deprecated, type, typeParameters, value, exactValue };
  facts.unknown = symbol.unknown;
  facts.variants = symbol.variants;
  if (kind !== 'type') return facts;
  const { incomparable, incomplete, unexportedMethods, methodSet, promotedFields } = symbol;
  return {
    ...facts,
    incomparable,
    incomplete,
    unexportedMethods,
    implements: symbol.implements,
    methodSet: methodSet?.map(factsOfMember),
    promotedFields: promotedFields?.map((field) => ({ ...factsOfMember(field), via: field.via })),
    alias: alias && { ...alias, fields: alias.fields?.map(factsOfMember), methods: alias.methods?.map(factsOfMember) },
  };
}

function factsOfMember({ name, pointer, via, type, platforms }: Member): Member {
  return { name, pointer, via, type, platforms };
}
