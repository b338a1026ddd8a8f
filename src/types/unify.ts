// Type unification, as the spec's appendix defines it: solves equations between types for some type parameters.
import { arrayLength, knownLength } from './constants/evaluate.ts';
import { decodeString } from './constants/literals.ts';
import { coreType } from './core-type.ts';
import { identical } from './identity.ts';
import { withDepthLimit } from './limits.ts';
import { memberKey, memberType, membersOf } from './members.ts';
import { type TypeSet, constraintSet } from './type-set.ts';
import {
  type ArrayType,
  type DeclaredMember,
  type Type,
  type TypeParameter,
  type Unaliased,
  isUnknown,
  partsOf,
} from './type.ts';
import { isInterface, unalias, underlying, withoutPointer } from './underlying.ts';

/**
 * How closely two types must agree. `loose` lets a defined type match a type literal, and ignores the directions of
 * channels. `assignable` is loose at the top and exact below it.
 */
export type Matching = 'exact' | 'loose' | 'assignable';

/** What is known of a type parameter. Parameters that were unified with each other share one. */
interface Solution {
  type?: Type;
}

export class Unifier {
  readonly #solutions: Map<Type, Solution>;
  readonly #unknownMatches: boolean;

  /** With `unknownMatches`, a type or array length that is not known matches any other. */
  constructor(parameters: readonly TypeParameter[], { unknownMatches = false } = {}) {
    this.#solutions = new Map(parameters.map((parameter) => [parameter, {}]));
    this.#unknownMatches = unknownMatches;
  }

  solutionOf(parameter: TypeParameter): Type | undefined {
    return this.#solutions.get(parameter)!.type;
  }

  solve(parameter: TypeParameter, type: Type): void {
    this.#solutions.get(parameter)!.type = type;
  }

  unify(a: Type, b: Type, matching: Matching): boolean {
    const [x, y] = [unalias(a), unalias(b)];
    if (x === y) return true;
    return withDepthLimit(() => {
      if (this.#solutions.has(x)) return this.#unifyParameter(x, b, matching);
      if (this.#solutions.has(y)) return this.#unifyParameter(y, a, matching);
      if (this.#unknownMatches && (isUnknown(x) || isUnknown(y) || (isCgo(x) && isCgo(y)))) return true;
      return matching === 'exact' ? this.#unifyStructure(x, y, matching) : this.#unifyLoosely(x, y, matching);
    });
  }

  /** Whether a type has each of the methods, with signatures that unify. */
  unifyMethods(type: Type, methods: TypeSet['methods']): boolean {
    if (methods.size === 0) return true;
    const { found } = membersOf(withoutPointer(type));
    return [...methods].every(([key, method]) => {
      const member = found.get(key);
      return member?.isMethod && this.unify(method.type, memberType(member), 'exact');
    });
  }

  #unifyParameter(parameter: Type, other: Type, matching: Matching): boolean {
    const own = this.#solutions.get(parameter)!;
    const shared = this.#solutions.get(unalias(other));
    if (shared) return this.#join(own, shared, matching);
    const earlier = own.type;
    if (!earlier) {
      own.type = other;
      return true;
    }
    if (!this.unify(earlier, other, matching)) return false;
    if (isInterface(earlier) || isInterface(other)) {
      if (!areInterchangeable(earlier, other)) return false;
    }
    if (matching !== 'exact' && unalias(earlier).kind !== 'named' && isPreferred(unalias(other))) own.type = other;
    return true;
  }

  #join(a: Solution, b: Solution, matching: Matching): boolean {
    if (a === b) return true;
    if (a.type && b.type) return this.unify(a.type, b.type, matching);
    a.type ??= b.type;
    for (const [parameter, solution] of this.#solutions) if (solution === b) this.#solutions.set(parameter, a);
    return true;
  }

  #unifyLoosely(x: Unaliased, y: Unaliased, matching: Matching): boolean {
    const [xSet, ySet] = [x, y].map((type) => (isInterface(type) ? constraintSet(type) : undefined));
    if (xSet && ySet) {
      return xSet.methods.size <= ySet.methods.size
        ? this.unifyMethods(y, xSet.methods)
        : this.unifyMethods(x, ySet.methods);
    }
    if (xSet) return this.unifyMethods(y, xSet.methods);
    if (ySet) return this.unifyMethods(x, ySet.methods);
    // A type parameter of the enclosing function stands for its core type.
    if (x.kind === 'parameter' || y.kind === 'parameter') {
      const [core, other] = x.kind === 'parameter' ? [coreType(x), y] : [coreType(y), x];
      return core !== undefined && this.unify(core, other, 'assignable');
    }
    const isMixed = (x.kind === 'named') !== (y.kind === 'named');
    return isMixed
      ? this.#unifyStructure(underlying(x), underlying(y), matching)
      : this.#unifyStructure(x, y, matching);
  }

  #unifyStructure(x: Unaliased, y: Unaliased, matching: Matching): boolean {
    if (x.kind === 'interface' && y.kind === 'interface') return this.#unifyInterfaces(x, y);
    if (!this.#haveSameShape(x, y, matching)) return false;
    const [xParts, yParts] = [partsOf(x), partsOf(y)];
    const inner = matching === 'assignable' && x.kind !== 'named' ? 'exact' : matching;
    return xParts.length === yParts.length && xParts.every((part, index) => this.unify(part, yParts[index], inner));
  }

  #unifyInterfaces(x: Type, y: Type): boolean {
    const [xSet, ySet] = [constraintSet(x), constraintSet(y)];
    if (xSet.unknown.length > 0 || ySet.unknown.length > 0) return this.#unknownMatches || identical(x, y);
    return xSet.methods.size === ySet.methods.size && this.unifyMethods(y, xSet.methods);
  }

  /** Whether two types agree in everything but their parts. */
  #haveSameShape(x: Unaliased, y: Unaliased, matching: Matching): boolean {
    switch (x.kind) {
      case 'named':
        return y.kind === x.kind && x.object.id === y.object.id;
      case 'foreign':
        return y.kind === x.kind && x.path === y.path && x.name === y.name && x.cgo === y.cgo;
      case 'array':
        return y.kind === x.kind && this.#haveSameLength(x, y);
      case 'chan':
        return y.kind === x.kind && (matching !== 'exact' || x.direction === y.direction);
      case 'signature':
        return y.kind === x.kind && x.variadic === y.variadic && x.parameters.length === y.parameters.length;
      case 'struct':
        return y.kind === x.kind && x.fields.map(fieldKey).join() === y.fields.map(fieldKey).join();
      case 'pointer':
      case 'slice':
      case 'map':
        return y.kind === x.kind;
      default:
        return identical(x, y);
    }
  }

  #haveSameLength(x: ArrayType, y: ArrayType): boolean {
    if (this.#unknownMatches && (knownLength(x) === undefined || knownLength(y) === undefined)) return true;
    const length = arrayLength(x);
    return length !== undefined && length === arrayLength(y);
  }
}

/** Whether two types are identical, or could be if their unknown parts were known. */
export function mayBeIdentical(a: Type, b: Type): boolean {
  return identical(a, b) || new Unifier([], { unknownMatches: true }).unify(a, b, 'exact');
}

/** Whether either of two types that unify may be the solution, given that one is an interface. */
function areInterchangeable(a: Type, b: Type): boolean {
  if (!isInterface(a) || !isInterface(b)) return false;
  if (unalias(a).kind === 'named' && unalias(b).kind === 'named') return identical(a, b);
  return constraintSet(a).methods.size === constraintSet(b).methods.size;
}

/** Whether a type replaces an earlier solution that is a type literal, so that the order of arguments is no matter. */
function isPreferred(type: Unaliased): boolean {
  return type.kind === 'named' || (type.kind === 'chan' && type.direction !== 'both');
}

/** Whether a type is one of C's, any two of which may be the same through a typedef. */
function isCgo(type: Type): boolean {
  return type.kind === 'foreign' && type.cgo;
}

function fieldKey(field: DeclaredMember): string {
  const { names, tag } = field.syntax;
  return JSON.stringify([memberKey(field), !names, tag ? decodeString(tag) : '']);
}
