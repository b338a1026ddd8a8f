// Follows values from exported declarations to the types that callers can get hold of.
import { isExported } from '../../model/id.ts';
import type { Limits } from '../../program/warnings.ts';
import { constantType, variableType } from '../../types/expression-type.ts';
import { identity } from '../../types/identity.ts';
import { collectMembers, memberType } from '../../types/members.ts';
import type { GoObject, TypeObject } from '../../types/objects.ts';
import { signatureOf, typeOfObject } from '../../types/resolve.ts';
import { type Unaliased, type Named, type Type, partsOf } from '../../types/type.ts';
import { unalias, underlying } from '../../types/underlying.ts';

/** A route to a type: the last declaration on it, and the route to that declaration. */
export interface Route {
  object: GoObject;
  member?: string;
  before?: Route;
}

/** Whether the caller gets a value (`out`) or supplies one (`in`). A callback's parameters reverse the flow. */
type Flow = 'out' | 'in';

interface Step {
  type: Type;
  flow: Flow;
  route: Route;
}

/** Finds a shortest route from the roots to each type that `enters` accepts. It does not look into other types. */
export class Reach {
  readonly routes = new Map<TypeObject, Route>();
  readonly #enters: (object: TypeObject) => boolean;
  readonly #seen = { out: new Set<object | string>(), in: new Set<object | string>() };
  readonly #queue: Step[] = [];

  constructor(roots: Iterable<GoObject>, enters: (object: TypeObject) => boolean, limits: Limits) {
    this.#enters = enters;
    for (const object of roots) limits.attempt(object, () => this.#addRoot(object));
    for (const step of this.#queue) limits.attempt(step.route.object, () => this.#visit(step));
  }

  #addRoot(object: GoObject): void {
    const route = { object };
    if (object.kind === 'func') this.#add(signatureOf(object), 'out', route);
    else if (object.kind === 'const') this.#add(constantType(object), 'out', route);
    else if (object.kind === 'var') this.#addBothWays(variableType(object), route);
    else if (object.syntax.alias) this.#addBothWays(typeOfObject(object), route);
    else for (const flow of ['out', 'in'] as const) this.#enter(object, flow, undefined);
  }

  #add(type: Type | undefined, flow: Flow, route: Route): void {
    if (type && type.kind !== 'basic') this.#queue.push({ type, flow, route });
  }

  /** Follows a variable or field in both directions, since callers can read and set it. */
  #addBothWays(type: Type | undefined, route: Route): void {
    this.#add(type, 'out', route);
    this.#add(type, 'in', route);
  }

  #visit({ type: written, flow, route }: Step): void {
    const type = unalias(written);
    // Each instance of a generic alias is a new object, and only its identity shows a repeat or an endless expansion.
    const isInstance = written.kind === 'alias' && written.arguments.length > 0;
    if (!this.#firstTime(isInstance ? identity(type) : type, flow)) return;
    if (type.kind === 'named') this.#visitNamed(type, flow, route);
    else if (type.kind === 'struct' || type.kind === 'interface') this.#visitMembers(type, flow, () => route);
    else this.#visitParts(type, flow, route);
  }

  #visitNamed(type: Named, flow: Flow, route: Route): void {
    const { object } = type;
    if (type !== object.type) this.#visitArguments(type, flow, route);
    if (!this.#enters(object)) return;
    if (flow === 'out' && !this.routes.has(object)) this.routes.set(object, route);
    this.#enter(object, flow, route);
  }

  #visitArguments(type: Named, flow: Flow, route: Route): void {
    const generic = underlying(type.object.type!);
    type.arguments.forEach((argument, index) => {
      // Whoever supplies a `Handler[event]` is handed events.
      const isHandedOver = generic.kind === 'signature' && generic.parameters.some((it) => holds(it.type, index));
      this.#add(argument, isHandedOver ? 'out' : flow, route);
    });
  }

  #enter(object: TypeObject, flow: Flow, before: Route | undefined): void {
    if (!this.#firstTime(object, flow)) return;
    const type = typeOfObject(object) as Named;
    const shape = underlying(type);
    if (shape.kind !== 'struct' && shape.kind !== 'interface') this.#visitParts(shape, flow, { object, before });
    this.#visitMembers(type, flow, (member) => ({ object, member, before }));
  }

  #visitMembers(type: Unaliased, flow: Flow, routeTo: (member: string) => Route): void {
    const members = [...collectMembers(type).found.values()];
    // Callers supply methods only by implementing an interface, which an unexported method rules out.
    const implementable = underlying(type).kind === 'interface' && members.every(({ name }) => isExported(name));
    if (flow === 'in' && !implementable) return;
    for (const member of members) {
      if (!isExported(member.name)) continue;
      if (member.isMethod) this.#add(memberType(member), flow, routeTo(member.name));
      else this.#addBothWays(memberType(member), routeTo(member.name));
    }
  }

  #visitParts(type: Unaliased, flow: Flow, route: Route): void {
    if (type.kind === 'signature') {
      for (const parameter of type.parameters) this.#add(parameter.type, flow === 'out' ? 'in' : 'out', route);
      for (const result of type.results) this.#add(result.type, flow, route);
    } else if (type.kind === 'chan' && type.direction === 'send') {
      this.#add(type.element, flow === 'out' ? 'in' : 'out', route);
    } else if (type.kind !== 'union') {
      for (const part of partsOf(type)) this.#add(part, flow, route);
    }
  }

  #firstTime(key: object | string, flow: Flow): boolean {
    const seen = this.#seen[flow];
    return !seen.has(key) && Boolean(seen.add(key));
  }
}

/** Whether a value of this type is, or holds, one of the type parameter at `index`. */
function holds(type: Type, index: number): boolean {
  if (type.kind === 'parameter') return type.index === index;
  return type.kind !== 'signature' && partsOf(type).some((part) => holds(part, index));
}

/** The declarations on a route, from the exported one on. */
export function stepsOf(route: Route): Route[] {
  const steps: Route[] = [];
  for (let step: Route | undefined = route; step; step = step.before) steps.push(step);
  return steps.reverse();
}
