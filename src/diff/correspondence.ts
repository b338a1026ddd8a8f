// Whether a type of the new version takes the place of one of the old. A name that callers can write stands for
// whatever it denotes now. A hidden type may be renamed or moved, as long as all its uses go the same way.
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

  /** What is not known is not held against the new version. */
  holds(old: TypeTree | undefined, next: TypeTree | undefined): boolean {
    return !old || !next || this.match(old, next);
  }

  /** A constraint may gain or lose a name, since only its type set matters. */
  compareConstraint(old: TypeTree, next: TypeTree): 'same' | 'wider' | 'different' {
    if (this.match(old, next)) return 'same';
    const [before, after] = [spelledOut(this.old, old), spelledOut(this.next, next)];
    if (this.match(before, after)) return 'same';
    // With a single term, inference may rest on it: `S ~[]E` tells what `E` is.
    const [oldTerms, newTerms] = [basicTerms(before), basicTerms(after)];
    return oldTerms.length > 1 && oldTerms.every((term) => newTerms.includes(term)) ? 'wider' : 'different';
  }

  isHidden(id: Id): boolean {
    const { path, name } = splitId(id);
    if (this.old.packages.has(path)) return !isExported(name) || !this.old.isPublic(path);
    return this.paths.isOwn(path) && path.split('/').includes('internal');
  }

  /** In terms of the old type's parameters. Undefined for a hidden type that has not been met. */
  successor(id: Id, parameterCount = 0): TypeTree | undefined {
    if (this.isHidden(id)) return this.hidden.get(id);
    const sameName = this.renamed(id);
    const entity = this.next.entity(sameName);
    return (entity?.definition && entity.type) ?? namedType(sameName, parameterCount);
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

  /** The first use of a hidden type decides its successor. Another name is believed only if both can be compared. */
  private adopt(old: TypeTree, next: TypeTree): TypeTree | undefined {
    if (next.kind !== 'named' || next.parts.length !== old.parts.length) return undefined;
    const comparable = this.old.entity(old.label)?.definition && this.next.entity(next.label)?.definition;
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

function spelledOut(api: Api, constraint: TypeTree): TypeTree {
  const plain = constraint.kind === 'named' && constraint.parts.length === 0;
  const underlying = plain ? api.entity(constraint.label)?.definition?.underlying : undefined;
  return underlying?.kind === 'interface' ? underlying : constraint;
}

/** The terms of a constraint that is nothing but a union of basic types. */
function basicTerms({ kind, parts }: TypeTree): string[] {
  const terms = kind === 'interface' && parts.length === 1 && parts[0].kind === 'union' ? parts[0].parts : [];
  return terms.every(({ text }) => /^~?\w+$/.test(text)) ? terms.map(({ text }) => text) : [];
}
