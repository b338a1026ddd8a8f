// One version of an API as one platform has it, with only what can break a caller.
import { isExported, makeId, splitId, type Id } from '../model/id.ts';
import type { Implementation, Member, MemberShape, SymbolKind, TypeText, Variant } from '../model/symbol.ts';
import { namedType, type TypeTree } from '../model/type-text.ts';
import { getOrCreate } from '../support/collections.ts';
import type { Side, SymbolFacts } from './side.ts';

export interface Typed {
  type: TypeTree;
  /** The constraints. Undefined for a hidden interface that is no symbol, of which the model does not say. */
  typeParameters: TypeTree[] | undefined;
  /** Says why something about it is unknown, should that be so. */
  whyUnknown(): string;
  deprecated: string | undefined;
  /** The platform that the model took its facts from. */
  source: string;
}

/** A package-level name. For a type, `type` is what the name denotes: itself, or an alias's target. */
export interface ApiObject extends Typed {
  kind: SymbolKind;
  value: string | undefined;
  exactValue: string | undefined;
  isAlias: boolean;
  /** Whether the model has other facts for it on some platforms. */
  varies: boolean;
  definition: Definition | undefined;
}

export interface ApiMember extends Typed {
  pointer: boolean;
  promoted: boolean;
}

/** A type's underlying type (as `type`), members and interfaces. An alias has the definition of its target. */
export interface Definition extends Typed {
  id: Id;
  isAlias: boolean;
  fields: Map<string, ApiMember>;
  methods: Map<string, ApiMember>;
  unexportedMethods: Map<string, ApiMember>;
  /** Undefined if it is unknown. */
  comparable: boolean | undefined;
  /** Whether it may have members that the model lacks. */
  incomplete: boolean;
  /** Whether callers can get a value of the type, and so call its methods. */
  obtainable: boolean;
  implements: Implementation[];
}

type Members = Map<string, SymbolFacts>;

export class Api {
  readonly side: Side;
  readonly platform: string;
  private readonly objects = new Map<string, Map<string, ApiObject>>();

  constructor(side: Side, platform: string) {
    this.side = side;
    this.platform = platform;
  }

  /** Whether callers on this platform can import a package. */
  offers(path: string): boolean {
    return this.side.isPublic(path) && this.side.platformsOf(path).includes(this.platform);
  }

  objectsOf(path: string): Map<string, ApiObject> {
    return getOrCreate(this.objects, path, () => this.read(path));
  }

  object(id: Id): ApiObject | undefined {
    const { path, name } = splitId(id);
    return this.objectsOf(path).get(name);
  }

  /** Whether a type has a field or method on any platform. */
  hasMemberAnywhere(id: Id, member: string): boolean {
    const { path, name } = splitId(id);
    const facts = this.side.factsOf(path).symbols.get(name);
    if (!facts) return false;
    const { methodSet, promotedFields, alias, variants = [] } = facts.symbol;
    const lists = [
      methodSet,
      promotedFields,
      alias?.fields,
      alias?.methods,
      ...variants.flatMap((it) => [it.fields, it.methods]),
    ];
    return facts.members.has(member) || lists.some((list) => list?.some((it) => it.name === member));
  }

  private read(path: string): Map<string, ApiObject> {
    const { symbols, hiddenInterfaces } = this.side.factsOf(path);
    const objects = new Map<string, ApiObject>();
    if (!this.side.platformsOf(path).includes(this.platform)) return objects;
    for (const [name, { symbol, members }] of symbols) {
      if (this.isHere(symbol)) objects.set(name, this.describe(path, symbol, members));
    }
    for (const [name, type] of Object.entries(hiddenInterfaces)) {
      const object = this.describe(path, { name, kind: 'type', visibility: 'unexported', type }, new Map());
      object.typeParameters = object.definition!.typeParameters = undefined;
      objects.set(name, object);
    }
    return objects;
  }

  private isHere({ platforms }: { platforms?: string[] }): boolean {
    return platforms?.includes(this.platform) ?? true;
  }

  private describe(path: string, first: SymbolFacts, members: Members): ApiObject {
    const variant = first.variants?.find((it) => this.isHere(it));
    const { name, visibility, deprecated, platforms } = first;
    const symbol: SymbolFacts = variant
      ? { name, visibility, deprecated, implements: first.implements, ...variant }
      : first;
    const { kind, alias, value, exactValue } = symbol;
    const id = makeId(path, name);
    const typed = this.typed(path, symbol, (platforms ?? this.side.platformsOf(path))[0]);
    const definition = kind === 'type' ? this.define(id, symbol, variant, members, typed) : undefined;
    const isRecorded = !symbol.unrecorded?.includes(this.platform);
    return {
      ...typed,
      type: definition && !alias ? namedType(id, symbol.typeParameters?.length ?? 0) : typed.type,
      kind,
      value: isRecorded ? value : undefined,
      exactValue,
      isAlias: alias !== undefined,
      varies: first.variants !== undefined,
      definition,
    };
  }

  private define(
    id: Id,
    symbol: SymbolFacts,
    variant: Variant | undefined,
    declared: Members,
    typed: Typed,
  ): Definition {
    const { side } = this;
    const isUnrecorded = symbol.unrecorded?.includes(this.platform) ?? false;
    const written = symbol.alias?.underlying && !isUnrecorded ? side.tree(symbol.alias.underlying) : typed.type;
    // An underlying type has a name only if nothing more is known of it.
    const isOpaque = written.kind === 'named' && !written.label.includes('#C.') && written.label !== 'unsafe#Pointer';
    const type = isOpaque && !side.isMissing(written.label) ? side.tree('?') : written;
    const isAnyType = side.isUnknown(type) && !type.label.startsWith('[');
    const incomplete = !!symbol.incomplete || isAnyType || !!side.openEnd(type);
    const isIncomparable = symbol.incomparable && !isUnrecorded;
    const isUndecided = side.early ? incomplete : symbol.unknown?.facts.includes('comparable');

    const listed = variant ?? this.listMembers(symbol, declared);
    const members = (kind: 'field' | 'method', list: Listed[] = []): [string, ApiMember][] => {
      const literal = new Map(
        type.parts.filter((part) => part.kind === kind).map(({ name, parts }) => [name!, parts[0].text]),
      );
      const all = [...[...literal.keys()].map((name): Listed => ({ name })), ...list];
      return all.map((it) => [it.name, this.member(id, typed, it, declared.get(it.name), literal.get(it.name))]);
    };
    const methods = members('method', listed.methods);
    return {
      ...typed,
      id,
      type,
      isAlias: symbol.alias !== undefined,
      fields: new Map(members('field', listed.fields).filter(([name]) => isExported(name))),
      methods: new Map(methods.filter(([name]) => isExported(name))),
      unexportedMethods: new Map(methods.filter(([name]) => !isExported(name))),
      comparable: isUndecided && !isIncomparable ? undefined : !isIncomparable,
      incomplete,
      obtainable: symbol.visibility !== 'unexported',
      implements: symbol.implements?.filter((it) => this.isHere(it)) ?? [],
    };
  }

  /** Describes a member from its entry in a list, its own symbol and its type in the owner's literal, where it has them. */
  private member(
    id: Id,
    owner: Typed,
    listed: Listed,
    symbol: SymbolFacts | undefined,
    inLiteral: TypeText | undefined,
  ): ApiMember {
    const { pointer = false, promoted = false, type, typeParameters } = listed;
    const own = promoted || !symbol || !this.isHere(symbol) ? undefined : symbol;
    const facts = type ? { ...own, type, typeParameters } : (own ?? { type: inLiteral });
    // A name that is declared on some platforms and promoted on others is listed once, for no certain platform.
    const source = symbol && !own ? '' : (own?.platforms?.[0] ?? owner.source);
    const typed = this.typed(splitId(id).path, facts, source);
    // A member without a symbol has the gaps of its owner.
    return { ...typed, whyUnknown: (own ? typed : owner).whyUnknown, pointer, promoted };
  }

  /** Lists a type's members on a platform that has no variant. Those that are symbols have their types there. */
  private listMembers(symbol: SymbolFacts, declared: Members): { fields: Listed[]; methods: Listed[] } {
    const { alias, promotedFields, methodSet, unexportedMethods = [] } = symbol;
    const here = (members: Member[] = []): Listed[] =>
      members
        .filter((it) => this.isHere(it))
        .map(({ name, type, pointer, via }) => ({ name, type, pointer, promoted: via?.length ? true : undefined }));
    const ownFields = [...declared].flatMap(([name, it]) => (it.kind === 'field' && this.isHere(it) ? { name } : []));
    return {
      fields: [...ownFields, ...here(alias?.fields ?? promotedFields)],
      methods: [...here(alias?.methods ?? methodSet), ...unexportedMethods],
    };
  }

  private typed(path: string, facts: Partial<SymbolFacts>, source: string): Typed {
    const { side } = this;
    const { type, typeParameters = [], unknown, deprecated } = facts;
    const isUnrecorded = facts.unrecorded?.includes(this.platform);
    const tree = (text: TypeText | undefined): TypeTree => side.tree(isUnrecorded ? undefined : text);
    return {
      type: tree(type ?? unknown?.partialType),
      typeParameters: isUnrecorded ? undefined : typeParameters.map(tree),
      whyUnknown: () => (isUnrecorded ? side.notRecorded() : side.whyUnknown(path, unknown?.missing)),
      deprecated,
      source,
    };
  }
}

/** A member as a type lists it. Without a `type`, it has that of its own symbol. */
type Listed = Omit<MemberShape, 'type'> & { type?: TypeText };
