// Finds the named types that a declaration shows to callers.
import { type Id, isExported, makeId } from '../../model/id.ts';
import type { TypeObject } from '../../types/objects.ts';
import { definitionOf, typeParametersOf } from '../../types/resolve.ts';
import { type Foreign, type Type, partsOf } from '../../types/type.ts';
import { type ResolvedSymbol, isType, valueType } from '../context/symbol.ts';

export type Mention = TypeObject | Foreign;

/** Returns the types that a declaration shows to callers, if it is importable. A type's members are not included. */
export function mentionsOf(resolved: ResolvedSymbol): Mention[] {
  // Several rules ask in turn.
  return (resolved.mentions ??= isApi(resolved) ? collect(resolved, rootsOf(resolved)) : []);
}

/** Returns the mentions that are left without the types that `skips` accepts. A function's own type is never skipped. */
export function mentionsOutside(resolved: ResolvedSymbol, skips: (type: Type) => boolean): Mention[] {
  const { kind } = resolved.symbol;
  const [first, ...others] = rootsOf(resolved);
  return collect(resolved, [...(kind === 'func' || kind === 'method' ? partsOf(first) : [first]), ...others], skips);
}

export function idOfMention(mention: Mention): Id {
  if (mention.kind === 'type') return mention.id;
  return makeId(mention.path, mention.cgo ? `C.${mention.name}` : mention.name);
}

export function isApi({ context, pkg, symbol, object }: ResolvedSymbol): boolean {
  if (pkg.visibility === 'command' || symbol.visibility === 'unexported') return false;
  return context.visibility(object.name) !== 'unexported';
}

function rootsOf(resolved: ResolvedSymbol): Type[] {
  if (!isType(resolved)) {
    const type = valueType(resolved);
    if (type?.kind !== 'signature') return type ? [type] : [];
    return [type, ...type.typeParameters.map(({ constraint }) => constraint)];
  }
  const constraints = typeParametersOf(resolved.object).map(({ constraint }) => constraint);
  const definition = definitionOf(resolved.object);
  if (definition.kind === 'struct') return constraints;
  return [...(definition.kind === 'interface' ? definition.embedded : [definition]), ...constraints];
}

function collect({ context }: ResolvedSymbol, roots: Type[], skips?: (type: Type) => boolean): Mention[] {
  const found = new Set<Mention>();
  const pending = new Set(roots);
  for (const type of pending) {
    if (skips?.(type)) continue;
    if (type.kind === 'foreign') found.add(type);
    if (type.kind === 'named') found.add(type.object);
    if (type.kind === 'alias') {
      // An alias that callers cannot write hides nothing from them: what counts is the type behind it.
      const isWritable = isExported(type.object.name) && context.packageOf(type.object)?.visibility === 'public';
      if (isWritable) found.add(type.object);
      else pending.add(definitionOf(type.object));
    }
    const parts =
      type.kind === 'struct' ? type.fields.filter(({ name }) => isExported(name)).map((it) => it.type) : partsOf(type);
    for (const part of parts) if (part.kind !== 'basic') pending.add(part);
  }
  return [...found];
}
