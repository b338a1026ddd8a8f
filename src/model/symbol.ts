import type { Code } from './code.ts';
import type { Id } from './id.ts';
import type { Rationale } from './model.ts';
import type { Documented, Inline } from './prose.ts';
import type { BadgeId, NearMissReason } from './rules.ts';

export type SymbolKind = 'const' | 'var' | 'func' | 'type' | 'method' | 'field';
export type SymbolVisibility = 'exported' | 'reachable' | 'unexported';

export interface Position {
  /** The file's name within its package's folder. */
  file: string;
  /** Counts from one. */
  line: number;
  /** Counts bytes from one, as Go's tools do. */
  column: number;
}

/**
 * A type, spelled so that identical types have equal text: no aliases, no parameter names, `uint8` for `byte`,
 * ids for named types (`[]io#Reader`), and `$0`, `$1` for type parameters.
 */
export type TypeText = string;

/** Something that stands in the source, perhaps once per platform. */
export interface Declared {
  position: Position;
  /** Set when it exists on only some of its package's platforms. */
  platforms?: string[];
  /** Formatted, without bodies and unlisted members. Constants and variables have theirs in `valueGroups`. */
  declaration?: Code;
  /** Every form of the declaration, the first included, when platforms differ in it. */
  forms?: Form[];
}

export interface Form {
  platforms: string[];
  declaration: Code;
  position: Position;
}

/** A declared name. Promoted members are listed on the type that gets them. */
export interface ApiSymbol extends Declared, Documented {
  /** `F`, `T`, `T.Method` or `T.Field`: also its anchor. */
  name: string;
  kind: SymbolKind;
  /** An exported member of a reachable type is `exported`. */
  visibility: SymbolVisibility;
  /** The type that go/doc files this function, constant or variable under. */
  under?: string;
  /** A constant's value: a decimal number, `true` or `false`, or the string itself. */
  value?: string;
  /** A constant's value where `value` is rounded or left out: `1/3`, `(1/2 + 3i)`, or `"\xff"` for invalid UTF-8. */
  exactValue?: string;
  /**
   * The type of a constant (`untyped int`), variable, field, function or method; a defined type's underlying type,
   * with a struct's exported fields alone; an alias's target. Left out where it cannot be told.
   */
  type?: TypeText;
  /** The constraints of its type parameters. */
  typeParameters?: TypeText[];
  /** A field that is embedded. */
  embedded?: true;
  /** A method that an interface lists, as opposed to one that is declared with a receiver. */
  interfaceMethod?: true;
  /** For a member without a comment, the earlier one (`T.M`) whose `doc` stands over a run that includes this one. */
  sharesDocOf?: string;
  /** A method declared on `*T`. */
  pointerReceiver?: true;
  /** A type whose values `==` refuses. */
  incomparable?: true;
  /** The ids of the surface rules that apply. */
  badges?: BadgeId[];
  /** Why a badge, or `reachable`, applies to this very symbol. */
  explanations?: Explanation[];
  /** The authors' reasons for it. */
  rationale?: Rationale[];
  /** What an alias stands for. */
  alias?: Alias;
  /** The exported methods, declared and promoted, by name. */
  methodSet?: Method[];
  /** The exported fields that arrive by embedding, by name. */
  promotedFields?: PromotedField[];
  /** The exported fields that `type A B` gets from the declaration of B, in source order. */
  definedFields?: Member[];
  /** Nearest first: this package, this module, the rest. */
  implements?: Implementation[];
  /** The documented types that implement this interface, nearest first. */
  implementedBy?: Implementation[];
  /** The standard library's implementers, where it is not itself documented. */
  implementedByStandard?: Implementation[];
  /** Interfaces that a reader would expect this type to implement. */
  nearMisses?: NearMiss[];
  /** Types that a reader would expect to implement this interface. */
  nearMissedBy?: NearMiss[];
  /** The interface methods that this method satisfies, as `io#Reader.Read`. */
  satisfies?: Id[];
  /** For a method without a doc, that of an interface method which it satisfies. */
  borrowedDoc?: BorrowedDoc;
  /** The documented functions and methods whose results mention this type, nearest first. */
  returnedBy?: Id[];
  /** Those whose parameters mention it, nearest first. */
  acceptedBy?: Id[];
  /** The types of the options that this function or method takes. Each is among its package's `optionTypes`. */
  takesOptions?: Id[];
  /** It depends on a package that could not be found, so its lists may lack entries. */
  incomplete?: true;
  /** The facts about it that could not be worked out. The absence of such a fact is not a "no". */
  unknown?: Unknown;
  /** Its facts on the platforms where they differ from those on its first platform. */
  variants?: Variant[];
  /** The unexported methods by which a type may implement a sealed interface of its module. */
  unexportedMethods?: MemberShape[];
}

/** What is not known of a symbol, for a package that was not found, a syntax error or cgo. */
export interface Unknown {
  /** `type` includes an alias's target, a type set and constraints. `members` includes their types. */
  facts: ('type' | 'value' | 'members' | 'comparable')[];
  /** The import paths of the packages that were not found. In a type text, their names may stand for any type. */
  missing?: string[];
  /** What is known of a type that is left out, with `?` for the rest: `func(?, int)`. */
  partialType?: TypeText;
}

/** A package-level symbol as some platforms have it. The fields mean what they do in a symbol, and replace those. */
export interface Variant {
  platforms: string[];
  kind: SymbolKind;
  type?: TypeText;
  typeParameters?: TypeText[];
  value?: string;
  exactValue?: string;
  /** Set for an alias. */
  alias?: { underlying?: TypeText };
  incomparable?: true;
  incomplete?: true;
  unknown?: Unknown;
  /** All of a type's exported fields, declared and promoted. */
  fields?: MemberShape[];
  /** All of a type's exported methods, and its `unexportedMethods`. */
  methods?: MemberShape[];
}

/** What the compiler checks of a field or method. */
export interface MemberShape {
  name: string;
  /** With `?` for a part that is unknown. */
  type: TypeText;
  typeParameters?: TypeText[];
  /** Only `*T` has this method. */
  pointer?: true;
  /** It arrives by embedding. */
  promoted?: true;
}

export interface Explanation {
  rule: BadgeId | 'reachable';
  text: Inline[];
}

export interface Alias {
  /** The named type that it stands for, if it is one. */
  target?: Id;
  /** The target's underlying type. */
  underlying?: TypeText;
  /** The exported fields that the target has, where the alias does not declare them itself. */
  fields?: Member[];
  /** The target's exported methods. */
  methods?: Member[];
}

/** A method or field as a type offers it. Only `name` and `pointer` are set where a symbol of its own says the rest. */
export interface Member extends Documented {
  name: string;
  /** Only `*T` has this method. */
  pointer?: true;
  /** The embedded fields or interfaces that it arrives through, outermost first. */
  via?: string[];
  /** Its declaration, as `sync#Mutex.Lock`. Left out where that has no page to link to. */
  origin?: Id;
  type?: TypeText;
  /** `Lock()` or `Line int`, with type arguments filled in. */
  declaration?: Code;
  /** The first sentence of its doc. The whole `doc` is given where there is no `origin`. */
  synopsis?: string;
  /** Set when the type has it on only some of its platforms. */
  platforms?: string[];
}

export type Method = Member;

export interface PromotedField extends Member {
  via: string[];
}

export interface Implementation {
  /** The other side of the pair. */
  id: Id;
  /** Only `*T` implements the interface. */
  pointer?: true;
  /** A generic interface's type arguments, as Go source. */
  typeArguments?: string[];
  /** Set when it holds on only some of the type's platforms. */
  platforms?: string[];
  /** Its place when the list is sorted with the most useful first. Left out for the first. */
  rank?: number;
  /** An implementer that is itself an interface. */
  interface?: true;
  /** A better-known interface in the same list that has the same methods. */
  sameMethodsAs?: Id;
}

export interface NearMiss {
  /** The other side of the pair. */
  id: Id;
  /** That of the first mismatch. */
  reason: NearMissReason;
  mismatches: Mismatch[];
}

export interface Mismatch {
  method: string;
  reason: NearMissReason;
  /** The type's method, with the differing part marked. Left out where it has none. */
  have?: Code;
  /** The interface's method. */
  want: Code;
  /** What is wrong, and what to do about it. */
  fix: Inline[];
}

export interface BorrowedDoc extends Documented {
  /** The interface method, as `io#Reader.Read`. */
  from: Id;
}
