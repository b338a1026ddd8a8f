// One version of an API, reduced to what can break.
import { isExported, makeId, splitId, type Id } from '../model/id.ts';
import type { Package, PackageSummary } from '../model/model.ts';
import type { ApiSymbol, Implementation, Member, SymbolKind, TypeText } from '../model/symbol.ts';
import { namedType, parseTypeText, type TypeTree } from '../model/type-text.ts';
import type { ModelView, Outline } from '../model/view.ts';
import { getOrCreate } from '../support/collections.ts';

export interface Typed {
  /** Undefined where the model does not know it. */
  type: TypeTree | undefined;
  typeParameters: TypeTree[];
  /** The platforms that have it. */
  platforms: string[];
}

/** A package-level name. For a type, `type` is what the name denotes: itself, or an alias's target. */
export interface Entity extends Typed {
  kind: SymbolKind;
  value: string | undefined;
  isAlias: boolean;
  definition: Definition | undefined;
}

export interface ApiMember extends Typed {
  pointer: boolean;
  promoted: boolean;
}

/** What a type offers. An alias has that of its target. */
export interface Definition {
  underlying: TypeTree | undefined;
  typeParameters: TypeTree[];
  platforms: string[];
  methods: Map<string, ApiMember>;
  /** Undefined where they are not known. */
  fields: Map<string, ApiMember> | undefined;
  incomparable: boolean;
  incomplete: boolean;
  /** Callers can get a value of it, and so can call its methods. */
  obtainable: boolean;
  implements: Implementation[];
}

export class Api {
  readonly outline: Outline;
  readonly packages: Map<string, PackageSummary>;
  private readonly view: ModelView;
  private readonly entities = new Map<string, Map<string, Entity>>();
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

  /** By name. An internal package is read only if something leads to it. */
  entitiesOf(path: string): Map<string, Entity> {
    return getOrCreate(this.entities, path, () =>
      this.packages.has(path) ? this.read(this.view.package(path)) : new Map(),
    );
  }

  entity(id: Id): Entity | undefined {
    const { path, name } = splitId(id);
    return this.entitiesOf(path).get(name);
  }

  private read({ path, symbols = [] }: Package): Map<string, Entity> {
    const members = new Map<string, Map<string, ApiSymbol>>();
    for (const symbol of symbols) {
      const [owner, member] = symbol.name.split('.');
      if (member) getOrCreate(members, owner, () => new Map()).set(member, symbol);
    }
    const entities = new Map<string, Entity>();
    for (const symbol of symbols) {
      const { name, kind, value, alias } = symbol;
      if (name.includes('.')) continue;
      const typed = this.typed(symbol, this.platformsOf(path));
      const definition = kind === 'type' ? this.define(symbol, members.get(name) ?? new Map(), typed) : undefined;
      const type = definition && !alias ? namedType(makeId(path, name), typed.typeParameters.length) : typed.type;
      entities.set(name, { ...typed, type, kind, value, isAlias: alias !== undefined, definition });
    }
    return entities;
  }

  private define(symbol: ApiSymbol, declared: Map<string, ApiSymbol>, typed: Typed): Definition {
    const { alias } = symbol;
    const underlying =
      (alias && this.tree(alias.underlying)) ?? (typed.type?.kind === 'named' ? undefined : typed.type);
    const spelled = new Map(underlying?.parts.map((part) => [part.name, part.parts[0]]));
    const member = (listed: Member): [string, ApiMember] => {
      const promoted = Boolean(listed.via?.length);
      const own = promoted ? undefined : declared.get(listed.name);
      const { type, typeParameters, platforms } = this.typed({ ...own, ...listed }, typed.platforms);
      return [
        listed.name,
        { type: type ?? spelled.get(listed.name), typeParameters, platforms, pointer: !!listed.pointer, promoted },
      ];
    };
    const spelledNames = (kind: string): Member[] =>
      underlying?.parts.flatMap((part) => (part.kind === kind ? { name: part.name! } : [])) ?? [];
    const ownFields = [...declared].flatMap(([name, { kind }]) => (kind === 'field' ? { name } : []));
    const fields = [...spelledNames('field'), ...ownFields, ...(alias?.fields ?? symbol.promotedFields ?? [])];
    const methods = [...spelledNames('method'), ...(alias?.methods ?? symbol.methodSet ?? [])];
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
