// Finds the types that no longer implement an interface of the API: one that callers can name, or a hidden one or a
// sealed literal that the API mentions. To lose any other, a type has to lose an exported method, which is reported.
//
// The check is structural, as the compiler's is, but on type trees. A generic interface gets the type arguments that
// the type's methods imply. Only a certain "yes" that becomes a certain "no" is a change.
import { isExported, splitId, type Id } from '../model/id.ts';
import type { TypeTree } from '../model/type-text.ts';
import { getOrCreate } from '../support/collections.ts';
import type { Api, ApiMember, Definition } from './api.ts';
import { matchLevel } from './correspondence.ts';
import type { DiffState, ChangeReporter } from './reporter.ts';

/** A type of the old API, and the type that has taken its place. */
export interface Succession {
  reporter: ChangeReporter;
  id: Id;
  successor: TypeTree;
  old: Definition;
  next: Definition;
}

/** An interface in both versions. */
interface Target {
  /** Its id in each version, or the text of a literal. */
  names: [old: string, next: string];
  types: [old: TypeTree, next: TypeTree];
  /** For a hidden generic interface, the instances that the API mentions. */
  instances?: Set<TypeTree>;
}

/** How a type implements an interface. */
interface Fit {
  pointer: boolean;
  /** The interface's type arguments, by parameter. */
  bindings: Map<string, TypeTree>;
}

export function compareImplementations(state: DiffState, successions: Succession[]): void {
  const byMethod = new Map<string | undefined, Target[]>();
  for (const target of targetsOf(state, successions)) {
    const methods = target.types[0].parts.filter(({ kind }) => kind === 'method');
    const key = methods.find(({ name }) => !isExported(name!)) ?? methods.at(-1);
    getOrCreate(byMethod, key?.name, () => []).push(target);
  }
  for (const succession of successions) {
    const { old, next, successor } = succession;
    const isWhole = successor.kind === 'named' && successor.parts.every(({ kind }) => kind === 'parameter');
    if (!isWhole || !old.obtainable || !next.obtainable) continue;
    // An early model does not list unexported methods, so any sealed interface may be implemented.
    const names = state.old.side.early ? byMethod.keys() : [...old.methods.keys(), ...old.unexportedMethods.keys()];
    const targets = new Set([...names].flatMap((name) => (name && byMethod.get(name)) || []));
    const wasResized = old.type.parts.length === 0 && old.type.text !== next.type.text;
    for (const target of wasResized ? (byMethod.get(undefined) ?? []) : []) targets.add(target);
    for (const target of targets) compareFit(state, succession, target);
  }
}

function targetsOf({ types }: DiffState, successions: Succession[]): Target[] {
  const named = successions.map(({ id, successor, old, next }): Target => {
    const instances = types.instances.get(id);
    return { names: [id, successor.label], types: [old.type, next.type], instances };
  });
  const literals = [...types.literals.values()].filter(([old]) =>
    old.parts.some(({ name }) => name && !isExported(name)),
  );
  return [...named, ...literals.map((pair): Target => ({ names: [pair[0].text, pair[1].text], types: pair }))].filter(
    ({ types: [old, next] }) => old.kind === 'interface' && next.kind === 'interface' && old.parts.length > 0,
  );
}

function compareFit(state: DiffState, { reporter, id, old, next, successor }: Succession, target: Target): void {
  const { names, types, instances } = target;
  if (names[0] === id || names[1] === successor.label) return;
  const before = new FitCheck(state.old, old, id).against(types[0], names[0]);
  if (typeof before !== 'object') return;
  if (instances && ![...instances].some((instance) => allows(instance, before))) return;
  const check = new FitCheck(state.next, next, successor.label);
  const after = check.against(types[1], names[1]);
  if (after === 'unknown') return reporter.unknown(check.reason ?? next.whyUnknown());

  const [from] = names;
  const keepsArguments = ({ bindings }: Fit): boolean =>
    [...before.bindings].every(
      ([parameter, type]) => !bindings.has(parameter) || state.types.mayCorrespond(type, bindings.get(parameter)!),
    );
  const name = reporter.nameOf(from) + argumentsText(before, reporter);
  if (after === 'no' || !keepsArguments(after))
    reporter.breaking('implements', `no longer implements ${name}`, { from });
  else if (after.pointer && !before.pointer) {
    reporter.breaking('implements', `implements ${name} only through a pointer now`, { from, to: 'pointer' });
  }
}

/** Whether an instance of a generic interface may be the one that a type implements. */
function allows({ parts }: TypeTree, { bindings }: Fit): boolean {
  return parts.every(({ text }, index) => {
    const bound = bindings.get(`$${index}`)?.text ?? text;
    return bound === text || bound.includes('$') || text.includes('$');
  });
}

function argumentsText({ bindings }: Fit, reporter: ChangeReporter): string {
  const texts = Array.from({ length: bindings.size }, (_, index) => bindings.get(`$${index}`)?.text);
  return texts.length > 0 && !texts.includes(undefined) ? reporter.nameOf(`[${texts.join(', ')}]`) : '';
}

/** Checks one type against one interface of the same version. */
class FitCheck {
  /** Why the answer is unknown, where the type's own gaps are not the cause. */
  reason: string | undefined;
  private readonly api: Api;
  private readonly definition: Definition;
  private readonly id: Id;
  private readonly fit: Fit = { pointer: false, bindings: new Map() };
  private isInDoubt = false;

  constructor(api: Api, definition: Definition, id: Id) {
    this.api = api;
    this.definition = definition;
    this.id = id;
  }

  against(target: TypeTree, name: string): Fit | 'no' | 'unknown' {
    this.isInDoubt = this.api.side.openEnd(target) !== undefined;
    const holds = target.parts.every((part) =>
      part.kind === 'method' ? this.hasMethod(part, name) : this.isWithin(part, target),
    );
    if (!holds) return 'no';
    return this.isInDoubt ? 'unknown' : this.fit;
  }

  private hasMethod({ name, parts: [signature] }: TypeTree, target: string): boolean {
    const { definition, api } = this;
    const method: ApiMember | undefined = definition.methods.get(name!) ?? definition.unexportedMethods.get(name!);
    if (method) {
      this.fit.pointer ||= method.pointer;
      return !method.typeParameters?.length && this.unify(signature, method.type);
    }
    if (api.side.early && !isExported(name!) && definition.type.kind !== 'interface') return this.isListed(target);
    if (definition.incomplete) return this.doubt();
    const reason = api.side.whyUnreadMember(splitId(definition.id).path, name!, true);
    return reason !== undefined && this.doubt(reason);
  }

  /** Consults the `implements` of an early model, which covers the exported interfaces that are not generic. */
  private isListed(target: string): boolean {
    const { api, definition } = this;
    const listed = definition.implements.find(({ id }) => id === target);
    this.fit.pointer ||= Boolean(listed?.pointer);
    if (listed && !listed.typeArguments) return true;
    const other = isExported(splitId(target).name) ? api.object(target)?.definition : undefined;
    const isPlain = other?.typeParameters?.length === 0 && other.type.parts.every(({ kind }) => kind === 'method');
    return (!isPlain || definition.incomplete || definition.isAlias) && this.doubt(api.side.notRecorded());
  }

  /** Whether the type or its pointer is among a union's terms. */
  private isWithin({ parts: terms }: TypeTree, target: TypeTree): boolean {
    const { definition, fit } = this;
    if (terms.some((term) => this.api.side.isUnknown(term))) return this.doubt();
    if (terms[0].label === 'comparable') {
      // A pointer is comparable, but has to have the methods too.
      const hasMethods = target.parts.some(({ kind }) => kind === 'method');
      if (definition.comparable === false) return (fit.pointer = hasMethods);
      return definition.comparable ?? this.doubt();
    }
    if (definition.type.kind === 'interface') return false;
    const isItself = (term: TypeTree): boolean => term.kind === 'named' && term.label === this.id;
    if (terms.some((term) => isItself(term) || (term.label === '~' && this.unify(term.parts[0], definition.type))))
      return true;
    const pointees = terms
      .flatMap((term) => (term.label === '~' ? term.parts : term))
      .filter(({ label }) => label === '*');
    return pointees.some(({ parts: [base] }) => isItself(base) || base.kind === 'parameter') && (fit.pointer = true);
  }

  /** Matches a type of the interface, whose parameters it binds, with one of the type. */
  private readonly unify = (want: TypeTree, have: TypeTree): boolean => {
    if (want.kind !== 'parameter') return this.same(want, have, this.unify);
    return this.identical(
      getOrCreate(this.fit.bindings, want.label, () => have),
      have,
    );
  };

  private readonly identical = (a: TypeTree, b: TypeTree): boolean => this.same(a, b, this.identical);

  private same(a: TypeTree, b: TypeTree, matchPart: (a: TypeTree, b: TypeTree) => boolean): boolean {
    const { side } = this.api;
    // Within one version, a name means one type even if that type is unknown.
    if (a.label === b.label && a.label !== '?' && a.kind !== 'interface') return matchLevel(a, b, matchPart);
    const isUnknown = (type: TypeTree): boolean =>
      side.isUnknown(side.openEnd(type) ?? type) || Boolean(side.early?.mayBeUnresolved(type));
    return isUnknown(a) || isUnknown(b) ? this.doubt() : matchLevel(a, b, matchPart);
  }

  private doubt(reason?: string): true {
    this.reason ??= reason;
    return (this.isInDoubt = true);
  }
}
