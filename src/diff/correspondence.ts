// Correspondence decides whether a type in the new version takes the place of one in the old.
//
// Unnamed types correspond if they have the same structure and their parts correspond. A named type corresponds to its
// successor. For a name that callers can write, that is whatever the name denotes now, so it may become an alias. A
// hidden type (unexported, or in an internal package) may be renamed or moved: its first use in the API fixes its
// successor, and every later use must agree. The caller then compares each pair in `hidden`, which may add more.
//
// An unknown part may be any type. Two types differ only if they do whatever their unknown parts are.
import { isExported, makeId, splitId, type Id } from '../model/id.ts';
import { namedType, type TypeTree } from '../model/type-text.ts';
import { getOrCreate } from '../support/collections.ts';
import type { Api } from './api.ts';
import type { PathMap } from './paths.ts';
import type { Side } from './side.ts';

type Matcher = (a: TypeTree, b: TypeTree) => boolean;

/** Why two types that do not differ are not known to correspond. Without a reason, the symbol on that side has it. */
export interface Doubt {
  side: Side;
  reason?: string;
}

export type Outcome = 'same' | 'different' | Doubt;

export class Correspondence {
  /** The hidden types that were met in the API, each with its successor. It grows as types are compared. */
  readonly hidden = new Map<Id, TypeTree>();
  /** The instances of hidden generic types that were met in the old API. */
  readonly instances = new Map<Id, Set<TypeTree>>();
  /** The interface literals that were met in the old API, by their text, each with its successor. */
  readonly literals = new Map<string, [old: TypeTree, next: TypeTree]>();
  private readonly old: Api;
  private readonly next: Api;
  private readonly paths: PathMap;
  private doubt: Doubt | undefined;
  private isInApi = true;

  constructor(old: Api, next: Api, paths: PathMap) {
    this.old = old;
    this.next = next;
    this.paths = paths;
  }

  /** Compares two types of the API. */
  compare(old: TypeTree, next: TypeTree): Outcome {
    this.doubt = undefined;
    return this.match(old, next) ? (this.doubt ?? 'same') : 'different';
  }

  /** Whether two types that callers do not see may correspond. It makes no hidden type a part of the API. */
  mayCorrespond(old: TypeTree, next: TypeTree): boolean {
    this.isInApi = false;
    const matches = this.match(old, next);
    this.isInApi = true;
    return matches;
  }

  /** Compares two constraints by their type sets, so one may gain or lose a name. */
  compareConstraint(old: TypeTree, next: TypeTree): Outcome | 'wider' {
    const byName = this.compare(old, next);
    if (byName !== 'different') return byName;
    const [before, after] = [expandConstraint(this.old, old), expandConstraint(this.next, next)];
    const bySet = this.compare(before, after);
    if (bySet !== 'different') return bySet;
    // Widening a single term can break inference: `S ~[]E` determines `E`.
    const [oldTerms, newTerms] = [basicTerms(before), basicTerms(after)];
    return oldTerms.length > 1 && oldTerms.every((term) => newTerms.includes(term)) ? 'wider' : 'different';
  }

  isHidden(id: Id): boolean {
    const { path, name } = splitId(id);
    if (this.old.side.packages.has(path)) return !isExported(name) || !this.old.side.isPublic(path);
    return this.paths.isOwn(path) && path.split('/').includes('internal');
  }

  /** Returns an old type's successor, in terms of its type parameters, or undefined for an unmet hidden type. */
  successor(id: Id, parameterCount = 0): TypeTree | undefined {
    if (this.isHidden(id)) return this.hidden.get(id);
    const sameName = this.renamed(id);
    const object = this.next.object(sameName);
    return object?.definition ? object.type : namedType(sameName, parameterCount);
  }

  private readonly match: Matcher = (old, next) => {
    const [before, after] = [this.old.side, this.next.side];
    if (this.isInDoubt(before, old) || this.isInDoubt(after, next)) return true;
    const matches = old.kind === 'named' ? this.matchNamed(old, next) : this.matchUnnamed(old, next);
    if (matches) return true;
    const early = before.early?.mayBeUnresolved(old) ? before : after.early?.mayBeUnresolved(next) && after;
    if (early) this.doubt ??= { side: early, reason: early.notRecorded() };
    return Boolean(early);
  };

  private matchUnnamed(old: TypeTree, next: TypeTree): boolean {
    if (old.kind !== 'interface' || next.kind !== 'interface') return matchLevel(old, next, this.match);
    const [oldEnd, newEnd] = [this.old.side.openEnd(old), this.next.side.openEnd(next)];
    if (!oldEnd && !newEnd) {
      const matches = matchLevel(old, next, this.match);
      if (matches && this.isInApi && old.parts.length > 0) this.literals.set(old.text, [old, next]);
      return matches;
    }
    // An interface with an unknown element may have any method or term that it does not list.
    this.isInDoubt(oldEnd ? this.old.side : this.next.side, (oldEnd ?? newEnd)!);
    const [before, after] = [methodsOf(old), methodsOf(next)];
    const results = [...new Set([...before.keys(), ...after.keys()])].map((name) => {
      const [a, b] = [before.get(name), after.get(name)];
      return a && b ? this.match(a, b) : Boolean(a ? newEnd : oldEnd);
    });
    return results.every(Boolean);
  }

  private matchNamed(old: TypeTree, next: TypeTree): boolean {
    const successor = this.successor(old.label, old.parts.length);
    if (this.isInApi && old.parts.length > 0 && this.isHidden(old.label)) {
      getOrCreate(this.instances, old.label, () => new Set()).add(old);
    }
    if (!successor) return this.isInApi ? this.adopt(old, next) : true;
    const fits: Matcher = (pattern, type) => {
      if (pattern.kind === 'parameter') {
        const argument = old.parts[Number(pattern.label.slice(1))];
        return argument !== undefined && this.match(argument, type);
      }
      const { side } = this.next;
      const inDoubt = [pattern, type].some((it) => this.isInDoubt(side, side.openEnd(it) ?? it));
      return inDoubt || matchLevel(pattern, type, fits);
    };
    return fits(successor, next);
  }

  /** Fixes a hidden type's successor at its first use. A new name is accepted only if both definitions are known. */
  private adopt(old: TypeTree, next: TypeTree): boolean {
    if (next.kind !== 'named' || next.parts.length !== old.parts.length) return false;
    const [hasOld, hasNew] = [this.old.object(old.label)?.definition, this.next.object(next.label)?.definition];
    if (this.renamed(old.label) === next.label || (hasOld && hasNew)) {
      this.hidden.set(old.label, namedType(next.label, next.parts.length));
      return this.matchNamed(old, next);
    }
    if (!this.paths.isOwnNew(splitId(next.label).path)) return false;
    const [{ side }, { label }] = hasOld ? [this.next, next] : [this.old, old];
    this.doubt ??= { side, reason: `the ${side.label} model leaves out the hidden type ${label.replace('#', '.')}` };
    return true;
  }

  /** Whether a type is unknown. If so, it notes the doubt. */
  private isInDoubt(side: Side, type: TypeTree): boolean {
    if (!side.isUnknown(type)) return false;
    const id = type.label.replace(/^\[|\]$/g, '');
    const isMissing = id.includes('#') && side.isMissing(id);
    this.doubt ??= { side, reason: isMissing ? side.notFound([splitId(id).path]) : undefined };
    return true;
  }

  private renamed(id: Id): Id {
    const { path, name } = splitId(id);
    return makeId(this.paths.toNew(path), name);
  }
}

/** Compares the outermost level, and then all parts: even one after a difference may bring a hidden type to light. */
export function matchLevel(a: TypeTree, b: TypeTree, matchPart: Matcher): boolean {
  if (a.kind !== b.kind || a.label !== b.label || a.parts.length !== b.parts.length) return false;
  if (a.kind !== 'union') return a.parts.map((part, index) => matchPart(part, b.parts[index])).every(Boolean);
  return a.parts.every(
    (term, index) => matchPart(term, b.parts[index]) || b.parts.some((other) => matchPart(term, other)),
  );
}

function methodsOf({ parts }: TypeTree): Map<string, TypeTree> {
  return new Map(parts.flatMap((part) => (part.kind === 'method' ? [[part.name!, part] as const] : [])));
}

function expandConstraint(api: Api, constraint: TypeTree): TypeTree {
  const plain = constraint.kind === 'named' && constraint.parts.length === 0;
  const underlying = plain ? api.object(constraint.label)?.definition?.type : undefined;
  return underlying && (underlying.kind === 'interface' || api.side.isUnknown(underlying)) ? underlying : constraint;
}

/** The terms of a constraint that is nothing but a union of basic types. */
function basicTerms({ kind, parts }: TypeTree): string[] {
  const terms = kind === 'interface' && parts.length === 1 && parts[0].kind === 'union' ? parts[0].parts : [];
  return terms.every(({ text }) => /^~?\w+$/.test(text)) ? terms.map(({ text }) => text) : [];
}
