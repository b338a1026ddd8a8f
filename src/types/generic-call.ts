// Infers the type arguments of a generic function, by the steps of the spec and of go/types:
//
//   1. Each typed argument is unified with its parameter. A generic function among the arguments adds its own type
//      parameters to those that are solved for.
//   2. Each type parameter is unified with the core type and the methods of its constraint, until nothing new is found.
//   3. A type parameter that is still open gets the default type of the untyped constants that were passed for it.
//   4. The solutions are substituted into each other.
//
// If an argument or a constraint that could sway the result is unknown, only the written type arguments count.
import { coreType } from './core-type.ts';
import { matchValues } from './operations.ts';
import { type GenericFunction, type Operand, UNKNOWN, type Value, defaultType, typed } from './operand.ts';
import { type Bindings, substitute } from './substitute.ts';
import { constraintSet } from './type-set.ts';
import { type Signature, type Type, type TypeParameter, partsOf } from './type.ts';
import { unalias, underlying } from './underlying.ts';
import { Unifier } from './unify.ts';

/** An argument of a call, with the type of the parameter that takes it. */
interface Argument {
  parameter: Type;
  operand: Operand;
}

/** The results of calling a generic function. `spread` says that the last argument is followed by `...`. */
export function genericResults(callee: GenericFunction, operands: () => Operand[], spread: boolean): Value[] {
  const inference = new CallInference(callee);
  const { parameters, results, variadic } = inference.signature;
  if (results.some(({ type }) => inference.isOpen(type))) {
    const last = parameters.length - 1;
    const list = operands();
    const takesMany = variadic && !spread;
    const parameterAt = (index: number): Type => {
      const { type } = parameters[Math.min(index, last)];
      return variadic && spread && index === last ? { kind: 'slice', element: type } : type;
    };
    // A call that is unknown may supply any number of arguments, so the count can be wrong in code that compiles.
    const fits = takesMany ? list.length >= last : list.length === parameters.length;
    if (fits) inference.infer(list.map((operand, index) => ({ parameter: parameterAt(index), operand })));
  }
  return results.map(({ type }) => inference.valueOf(type));
}

/** A generic function as a value. Its constraints must supply the type arguments that are not written. */
export function instantiatedValue(generic: GenericFunction): Value {
  const inference = new CallInference(generic);
  if (generic.typeArguments.length < generic.signature.typeParameters.length) inference.infer([]);
  return inference.valueOf(inference.signature);
}

/** Copies a signature with new type parameters, to whose constraints `adjust` is applied first. */
export function renameTypeParameters(signature: Signature, adjust = (constraint: Type): Type => constraint): Signature {
  const copies = signature.typeParameters.map(({ name, index, constraint }): TypeParameter => ({
    kind: 'parameter',
    name,
    index,
    constraint,
  }));
  const bindings: Bindings = new Map(signature.typeParameters.map((parameter, index) => [parameter, copies[index]]));
  for (const copy of copies) copy.constraint = substitute(adjust(copy.constraint), bindings);
  return { ...substitute(signature, bindings), typeParameters: copies };
}

class CallInference {
  /** The callee's signature, in terms of the type parameters that are solved for. */
  readonly signature: Signature;
  readonly #parameters: TypeParameter[] = [];
  /** The type arguments that are certain: the written ones, and all others once inference has succeeded. */
  #bindings: Bindings = new Map();

  constructor(callee: GenericFunction) {
    this.signature = this.#add(callee);
  }

  /** Whether a type mentions a type parameter whose argument is not known yet. */
  isOpen(type: Type): boolean {
    return mentions(type, (part) => this.#parameters.includes(part) && !this.#bindings.has(part));
  }

  valueOf(type: Type): Value {
    return this.isOpen(type) ? UNKNOWN : typed(substitute(type, this.#bindings));
  }

  infer(written: Argument[]): void {
    const list = written.map(({ parameter, operand }) => ({
      parameter: substitute(parameter, this.#bindings),
      operand: operand.mode === 'generic' ? typed(this.#add(operand)) : operand,
    }));
    const unifier = new Unifier(this.#parameters);
    for (const [parameter, type] of this.#bindings) unifier.solve(parameter, type);
    const isSolved =
      list.every((argument) => this.#useArgument(unifier, argument)) &&
      this.#useConstraints(unifier) &&
      this.#useUntyped(unifier, list);
    if (isSolved) this.#bindings = this.#simplified(unifier) ?? this.#bindings;
  }

  /** Adds copies of a function's type parameters, since it may be passed to itself, or called in its own body. */
  #add({ signature, typeArguments }: GenericFunction): Signature {
    const renamed = renameTypeParameters(signature);
    renamed.typeParameters.forEach((parameter, index) => {
      this.#parameters.push(parameter);
      if (index < typeArguments.length) this.#bindings.set(parameter, typeArguments[index]);
    });
    return { ...substitute(renamed, this.#bindings), typeParameters: [] };
  }

  #useArgument(unifier: Unifier, { parameter, operand }: Argument): boolean {
    if (operand.mode === 'untyped' || operand.mode === 'nil') return true;
    if (operand.mode !== 'typed') return !this.isOpen(parameter);
    if (!this.isOpen(parameter) && !this.isOpen(operand.type)) return true;
    return unifier.unify(parameter, operand.type, 'assignable');
  }

  #useConstraints(unifier: Unifier): boolean {
    const countOpen = (): number => this.#parameters.filter((it) => !unifier.solutionOf(it)).length;
    for (let before = Infinity; countOpen() < before;) {
      before = countOpen();
      if (!this.#parameters.every((parameter) => this.#useConstraint(unifier, parameter))) return false;
    }
    return true;
  }

  #useConstraint(unifier: Unifier, parameter: TypeParameter): boolean {
    const { terms, methods, unknown } = constraintSet(parameter.constraint);
    const solution = unifier.solutionOf(parameter);
    if (unknown.length > 0) return solution !== undefined && !this.isOpen(parameter.constraint);
    if (!solution) {
      if (terms?.length === 1 && !terms[0].tilde) unifier.solve(parameter, terms[0].type);
      return true;
    }
    // A constraint that mentions no open type parameter can only refuse a call, which is not looked for.
    if (!this.isOpen(parameter.constraint) && !this.isOpen(solution)) return true;
    const core = terms?.length === 1 ? terms[0].type : coreType(parameter);
    const subject = terms?.some(({ tilde }) => tilde) ? underlying(solution) : solution;
    if (core && !unifier.unify(subject, core, 'loose')) return false;
    return this.#parameters.includes(solution as TypeParameter) || unifier.unifyMethods(solution, methods);
  }

  #useUntyped(unifier: Unifier, list: Argument[]): boolean {
    const widest = new Map<TypeParameter, Value>();
    for (const { parameter: written, operand } of list) {
      const parameter = unalias(written);
      if (operand.mode !== 'untyped' || parameter.kind !== 'parameter' || !this.isOpen(parameter)) continue;
      if (!unifier.solutionOf(parameter)) widest.set(parameter, matchValues(widest.get(parameter) ?? operand, operand));
    }
    for (const [parameter, value] of widest) {
      const type = defaultType(value);
      if (!type) return false;
      unifier.solve(parameter, type);
    }
    return true;
  }

  /** Substitutes the solutions into each other. Returns undefined if one is missing, or depends on itself. */
  #simplified(unifier: Unifier): Bindings | undefined {
    const bindings: Bindings = new Map();
    const isPending = (part: TypeParameter): boolean => this.#parameters.includes(part) && !bindings.has(part);
    for (let before = -1; bindings.size > before;) {
      before = bindings.size;
      for (const parameter of this.#parameters.filter(isPending)) {
        const solution = unifier.solutionOf(parameter);
        if (solution && !mentions(solution, isPending)) bindings.set(parameter, substitute(solution, bindings));
      }
    }
    return bindings.size === this.#parameters.length ? bindings : undefined;
  }
}

function mentions(type: Type, accepts: (parameter: TypeParameter) => boolean): boolean {
  const parts = new Set([type]);
  for (const part of parts) {
    if (part.kind === 'parameter' && accepts(part)) return true;
    for (const inner of partsOf(part)) parts.add(inner);
  }
  return false;
}
