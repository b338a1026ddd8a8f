// Correspondence decides whether a type in the new version takes the place of one in the old.
//
// Unnamed types correspond if they have the same structure and their parts correspond. A named type corresponds to its
// successor. For a name that callers can write, that is whatever the name denotes now, so it may become an alias. A
// hidden type (unexported, or in an internal package) may be renamed or moved: its first use in the API fixes its
// successor, and every later use must agree. The caller then compares each pair in `hidden`, which may add more.
import { isExported, makeId, splitId, type Id } from '../model/id.ts';
import { namedType, type TypeTree } from '../model/type-text.ts';
import type { Api } from './api.ts';
import type { PathMap } from './paths.ts';

type Matcher = (a: TypeTree, b: TypeTree) => boolean;

export class Correspondence {
  /** The hidden types that were met in the API, each with its successor. It grows as types are compared. */
  readonly hidden = new Map<Id, TypeTree>();
  private readonly old: Api;
  private readonly next: Api;
  private readonly paths: PathMap;

  constructor(old: Api, next: Api, paths: PathMap) {
    this.old = old;
    this.next = next;
    this.paths = paths;
  }

  /** Whether two types correspond. An unknown type corresponds to any other. */
  corresponds(old: TypeTree | undefined, next: TypeTree | undefined): boolean {
    return !old || !next || this.match(old, next);
  }

  /** Compares two constraints by their type sets, so one may gain or lose a name. */
  compareConstraint(old: TypeTree, next: TypeTree): 'same' | 'wider' | 'different' {
    if (this.match(old, next)) return 'same';
    const [before, after] = [expandConstraint(this.old, old), expandConstraint(this.next, next)];
    if (this.match(before, after)) return 'same';
    // Widening a single term can break inference: `S ~[]E` determines `E`.
    const [oldTerms, newTerms] = [basicTerms(before), basicTerms(after)];
    return oldTerms.length > 1 && oldTerms.every((term) => newTerms.includes(term)) ? 'wider' : 'different';
  }

  isHidden(id: Id): boolean {
    const { path, name } = splitId(id);
    if (this.old.packages.has(path)) return !isExported(name) || !this.old.isPublic(path);
    return this.paths.isOwn(path) && path.split('/').includes('internal');
  }

  /** Returns an old type's successor, in terms of its type parameters, or undefined for an unmet hidden type. */
  successor(id: Id, parameterCount = 0): TypeTree | undefined {
    if (this.isHidden(id)) return this.hidden.get(id);
    const sameName = this.renamed(id);
    const object = this.next.object(sameName);
    return (object?.definition && object.type) ?? namedType(sameName, parameterCount);
  }

  private readonly match: Matcher = (old, next) => {
    if (old.kind !== 'named') return matchLevel(old, next, this.match);
    const successor = this.successor(old.label, old.parts.length) ?? this.adopt(old, next);
    const fits: Matcher = (pattern, type) => {
      if (pattern.kind !== 'parameter') return matchLevel(pattern, type, fits);
      const argument = old.parts[Number(pattern.label.slice(1))];
      return argument !== undefined && this.match(argument, type);
    };
    return successor !== undefined && fits(successor, next);
  };

  /** Fixes a hidden type's successor at its first use. A new name is accepted only if both definitions are known. */
  private adopt(old: TypeTree, next: TypeTree): TypeTree | undefined {
    if (next.kind !== 'named' || next.parts.length !== old.parts.length) return undefined;
    const comparable = this.old.object(old.label)?.definition && this.next.object(next.label)?.definition;
    if (!comparable && this.renamed(old.label) !== next.label) return undefined;
    const successor = namedType(next.label, next.parts.length);
    this.hidden.set(old.label, successor);
    return successor;
  }

  private renamed(id: Id): Id {
    const { path, name } = splitId(id);
    return makeId(this.paths.toNew(path), name);
  }
}

function matchLevel(a: TypeTree, b: TypeTree, matchPart: Matcher): boolean {
  if (a.kind !== b.kind || a.label !== b.label || a.parts.length !== b.parts.length) return false;
  if (a.kind !== 'union') return a.parts.every((part, index) => matchPart(part, b.parts[index]));
  return a.parts.every(
    (term, index) => matchPart(term, b.parts[index]) || b.parts.some((other) => matchPart(term, other)),
  );
}

function expandConstraint(api: Api, constraint: TypeTree): TypeTree {
  const plain = constraint.kind === 'named' && constraint.parts.length === 0;
  const underlying = plain ? api.object(constraint.label)?.definition?.underlying : undefined;
  return underlying?.kind === 'interface' ? underlying : constraint;
}

/** The terms of a constraint that is nothing but a union of basic types. */
function basicTerms({ kind, parts }: TypeTree): string[] {
  const terms = kind === 'interface' && parts.length === 1 && parts[0].kind === 'union' ? parts[0].parts : [];
  return terms.every(({ text }) => /^~?\w+$/.test(text)) ? terms.map(({ text }) => text) : [];
}
