// Indexes one version of an API, keeping only what can break a caller.
import { isExported, makeId, splitId, type Id } from '../model/id.ts';
import type { Package, PackageSummary } from '../model/model.ts';
import type { ApiSymbol, Implementation, Member, SymbolKind, TypeText } from '../model/symbol.ts';
import { namedType, parseTypeText, type TypeTree } from '../model/type-text.ts';
import type { ModelView, Outline } from '../model/view.ts';
import { getOrCreate } from '../support/collections.ts';

export interface Typed {
  /** The type, or undefined if the model does not know it. */
  type: TypeTree | undefined;
  typeParameters: TypeTree[];
  /** The platforms that have it. */
  platforms: string[];
}

/** A package-level name. For a type, `type` is what the name denotes: itself, or an alias's target. */
export interface ApiObject extends Typed {
  kind: SymbolKind;
  value: string | undefined;
  isAlias: boolean;
  definition: Definition | undefined;
}

export interface ApiMember extends Typed {
  pointer: boolean;
  promoted: boolean;
}

/** A type's underlying type, members and interfaces. An alias has the definition of its target. */
export interface Definition {
  underlying: TypeTree | undefined;
  typeParameters: TypeTree[];
  platforms: string[];
  methods: Map<string, ApiMember>;
  /** The exported fields, or undefined if they are unknown. */
  fields: Map<string, ApiMember> | undefined;
  incomparable: boolean;
  incomplete: boolean;
  /** Whether callers can get a value of the type, and so call its methods. */
  obtainable: boolean;
  implements: Implementation[];
}

export class Api {
  readonly outline: Outline;
  readonly packages: Map<string, PackageSummary>;
  private readonly view: ModelView;
  private readonly objects = new Map<string, Map<string, ApiObject>>();
  private readonly trees = new Map<TypeText, TypeTree>();

  constructor(view: ModelView) {
    this.view = view;
    this.outline = view.outline;
    this.packages = new Map(view.outline.packages.map((summary) => [summary.path, summary]));
  }

  isPublic(path: string): boolean {
    return this.packages.get(path)?.visibility === 'public';
  }

  platformsOf(path: string): string[] {
    return this.packages.get(path)?.platforms ?? this.outline.platforms;
  }

  /** Returns a package's objects by name. The package is read on first use, so most internal ones never are. */
  objectsOf(path: string): Map<string, ApiObject> {
    return getOrCreate(this.objects, path, () =>
      this.packages.has(path) ? this.read(this.view.package(path)) : new Map(),
    );
  }

  object(id: Id): ApiObject | undefined {
    const { path, name } = splitId(id);
    return this.objectsOf(path).get(name);
  }

  private read({ path, symbols = [] }: Package): Map<string, ApiObject> {
    const members = new Map<string, Map<string, ApiSymbol>>();
    for (const symbol of symbols) {
      const [owner, member] = symbol.name.split('.');
      if (member) getOrCreate(members, owner, () => new Map()).set(member, symbol);
    }
    const objects = new Map<string, ApiObject>();
    for (const symbol of symbols) {
      const { name, kind, value, alias } = symbol;
      if (name.includes('.')) continue;
      const typed = this.typed(symbol, this.platformsOf(path));
      const definition = kind === 'type' ? this.define(symbol, members.get(name) ?? new Map(), typed) : undefined;
      const type = definition && !alias ? namedType(makeId(path, name), typed.typeParameters.length) : typed.type;
      objects.set(name, { ...typed, type, kind, value, isAlias: alias !== undefined, definition });
    }
    return objects;
  }

  private define(symbol: ApiSymbol, declared: Map<string, ApiSymbol>, typed: Typed): Definition {
    const { alias } = symbol;
    const underlying =
      (alias && this.tree(alias.underlying)) ?? (typed.type?.kind === 'named' ? undefined : typed.type);
    const literalTypes = new Map(underlying?.parts.map((part) => [part.name, part.parts[0]]));
    const member = (source: Member): [string, ApiMember] => {
      const promoted = Boolean(source.via?.length);
      const own = promoted ? undefined : declared.get(source.name);
      const { type, typeParameters, platforms } = this.typed({ ...own, ...source }, typed.platforms);
      return [
        source.name,
        { type: type ?? literalTypes.get(source.name), typeParameters, platforms, pointer: !!source.pointer, promoted },
      ];
    };
    const literalMembers = (kind: string): Member[] =>
      underlying?.parts.flatMap((part) => (part.kind === kind ? { name: part.name! } : [])) ?? [];
    const ownFields = [...declared].flatMap(([name, { kind }]) => (kind === 'field' ? { name } : []));
    const fields = [...literalMembers('field'), ...ownFields, ...(alias?.fields ?? symbol.promotedFields ?? [])];
    const methods = [...literalMembers('method'), ...(alias?.methods ?? symbol.methodSet ?? [])];
    const byName = (list: Member[]): Map<string, ApiMember> =>
      new Map(list.filter(({ name }) => isExported(name)).map(member));
    return {
      underlying,
      typeParameters: typed.typeParameters,
      platforms: typed.platforms,
      methods: byName(methods),
      fields: underlying || ownFields.length > 0 ? byName(fields) : undefined,
      incomparable: !!symbol.incomparable,
      incomplete: !!symbol.incomplete || (alias !== undefined && !underlying),
      obtainable: symbol.visibility !== 'unexported',
      implements: symbol.implements ?? [],
    };
  }

  private typed(source: Pick<ApiSymbol, 'type' | 'typeParameters' | 'platforms'>, platforms: string[]): Typed {
    return {
      type: this.tree(source.type),
      typeParameters: source.typeParameters?.map((constraint) => this.tree(constraint)!) ?? [],
      platforms: source.platforms ?? platforms,
    };
  }

  private tree(text: TypeText | undefined): TypeTree | undefined {
    return text === undefined ? undefined : getOrCreate(this.trees, text, () => parseTypeText(text));
  }
}
