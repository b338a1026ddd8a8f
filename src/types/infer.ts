// Infers type arguments by matching structure. They may be wrong, so callers substitute them and compare exactly.
import { identity } from './identity.ts';
import { withDepthLimit } from './limits.ts';
import { memberType, membersOf } from './members.ts';
import type { Bindings } from './substitute.ts';
import { type Unaliased, type Type, type TypeParameter, partsOf } from './type.ts';
import { constraintSet, typeSetOf } from './type-set.ts';
import { unalias, underlying, withoutPointer } from './underlying.ts';

export class Inference {
  readonly bindings: Bindings = new Map();
  readonly #parameters: readonly TypeParameter[];
  readonly #matched = new Set<string>();

  constructor(parameters: readonly TypeParameter[]) {
    this.#parameters = parameters;
  }

  get complete(): boolean {
    return this.bindings.size === this.#parameters.length;
  }

  /** Binds each type parameter in `written` to the type at the same position in `concrete`. */
  match(written: Type, concrete: Type): void {
    const pattern = unalias(written);
    if (pattern.kind === 'parameter') {
      if (this.#parameters.includes(pattern) && !this.bindings.has(pattern)) this.bindings.set(pattern, concrete);
      return;
    }
    const actual = unalias(concrete);
    if (this.complete || actual.kind !== pattern.kind || !this.#firstVisit(pattern)) return;
    for (const [inPattern, inActual] of pairedParts(pattern, actual))
      withDepthLimit(() => this.match(inPattern, inActual));
  }

  /** Infers from constraints: `E` from `S ~[]E`, `P` from `P *T`, `R` from `G interface{ Get() R }`. */
  matchConstraints(): void {
    for (let known = -1; known < this.bindings.size && !this.complete;) {
      known = this.bindings.size;
      for (const [parameter, argument] of this.bindings) this.#matchConstraint(parameter, argument);
    }
  }

  #matchConstraint(parameter: TypeParameter, argument: Type): void {
    const { terms, methods } = constraintSet(parameter.constraint);
    if (terms?.length === 1) this.match(terms[0].type, terms[0].tilde ? underlying(argument) : argument);
    for (const [key, method] of methods) {
      const member = membersOf(withoutPointer(argument)).found.get(key);
      if (member) this.match(method.type, memberType(member));
    }
  }

  /** Whether a pattern is new. Nested aliases repeat a part many times, and an interface can contain itself. */
  #firstVisit(pattern: Type): boolean {
    const key = identity(pattern);
    return !this.#matched.has(key) && Boolean(this.#matched.add(key));
  }
}

function pairedParts(pattern: Unaliased, actual: Unaliased): [Type, Type][] {
  if (pattern.kind === 'interface' && actual.kind === 'interface') {
    const have = typeSetOf(actual).methods;
    const shared = [...typeSetOf(pattern).methods].filter(([key]) => have.has(key));
    return shared.map(([key, method]) => [method.type, have.get(key)!.type]);
  }
  const patternParts = partsOf(pattern);
  const actualParts = partsOf(actual);
  return patternParts.length === actualParts.length
    ? patternParts.map((part, index) => [part, actualParts[index]])
    : [];
}
