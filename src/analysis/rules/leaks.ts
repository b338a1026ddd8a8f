// The badges about what an exported declaration exposes, or hides, by mistake.
import { isExported, makeId } from '../../model/id.ts';
import { type Inline, inlineText } from '../../model/prose.ts';
import { STANDARD_MODULE, importableFrom } from '../../program/package.ts';
import { compareText } from '../../support/collections.ts';
import { decodeString } from '../../types/constants/literals.ts';
import type { TypeObject } from '../../types/objects.ts';
import { definitionOf, typeParametersOf } from '../../types/resolve.ts';
import { type DeclaredMember, type Foreign, type Type, partsOf } from '../../types/type.ts';
import { unalias, underlying } from '../../types/underlying.ts';
import { type ResolvedSymbol, isType, valueType } from '../context/symbol.ts';
import type { Detectors, Reported } from './detector.ts';
import { fieldsOf, isHidden } from './shape.ts';
import { byCount, code, list, mention, ref, say } from './wording.ts';

export const LEAK_DETECTORS = {
  'cgo-type': cgoType,
  'leaks-internal': leaksInternal,
  'needs-unexported': needsUnexported,
  'hidden-tag': hiddenTag,
  'exposes-dependency': exposesDependency,
} satisfies Partial<Detectors>;

/** Makes the badge's text and the finding's message from one predicate. */
function leak({ symbol }: ResolvedSymbol, predicate: Inline[], advice: Inline[]): Reported {
  return { text: say`It ${predicate}. ${advice}`, finding: { message: `${symbol.name} ${inlineText(predicate)}` } };
}

function named(resolved: ResolvedSymbol, mentions: Mention[]): Inline[] {
  const inlines = mentions.map((it) => {
    if (it.kind === 'type') return mention(resolved, it);
    return it.cgo ? code(`C.${it.name}`) : ref(makeId(it.path, it.name), it.qualifier);
  });
  return list([...new Map(inlines.map((inline) => [inlineText([inline]), inline])).values()]);
}

function cgoType(resolved: ResolvedSymbol): Reported | undefined {
  const types = mentionsOf(resolved).filter((it) => it.kind === 'foreign' && it.cgo);
  if (types.length === 0) return undefined;
  const predicate = say`names ${named(resolved, types)}, and cgo's types are different in every package`;
  return leak(resolved, predicate, say`Use a Go type in the API, and convert inside.`);
}

function leaksInternal(resolved: ResolvedSymbol): Reported | undefined {
  const { context, pkg } = resolved;
  if (pkg.visibility !== 'public') return undefined;
  const isLeaked = (it: Mention): boolean => {
    if (it.kind === 'foreign') return !it.cgo && importableFrom(it.path) !== undefined;
    return context.packageOf(it)?.visibility === 'internal' && !context.hasPublicAlias(it) && !isAbsorbed(resolved, it);
  };
  const types = mentionsOf(resolved).filter(isLeaked);
  if (types.length === 0) return undefined;
  const predicate = say`names the internal ${byCount(types, 'type', 'types')} ${named(resolved, types)}, which no public alias offers`;
  return leak(resolved, predicate, say`Other modules can pass such values on, but cannot write their type.`);
}

/** Whether the declaration is defined from a type, or embeds it in an interface. Callers never see such a type. */
function isAbsorbed(resolved: ResolvedSymbol, object: TypeObject): boolean {
  if (!isType(resolved)) return false;
  const definition = definitionOf(resolved.object);
  const bases = definition.kind === 'interface' ? definition.embedded : [definition];
  return bases.map(unalias).some((base) => base.kind === 'named' && base.object === object);
}

function exposesDependency(resolved: ResolvedSymbol): Reported | undefined {
  const { context, pkg } = resolved;
  if (pkg.visibility !== 'public') return undefined;
  const moduleOf = (it: Mention): string | undefined => {
    if (it.kind === 'type') return context.packageOf(it)?.module;
    return it.cgo ? undefined : context.missingModule(it.path);
  };
  const isOther = (module: string | undefined): boolean =>
    module !== undefined && module !== pkg.module && module !== STANDARD_MODULE;
  const types = mentionsOf(resolved).filter((it) => isOther(moduleOf(it)));
  if (types.length === 0) return undefined;
  const modules = [...new Set(types.map((it) => moduleOf(it)!))].sort(compareText);
  const predicate = say`names ${named(resolved, types)}, from ${list(modules.map(code))}`;
  const advice = say`A new major version of ${byCount(modules, 'that module', 'one of those')} changes this API too.`;
  return { ...leak(resolved, predicate, advice), modules };
}

function needsUnexported(resolved: ResolvedSymbol): Reported | undefined {
  const { symbol } = resolved;
  const signature = symbol.kind === 'func' || symbol.kind === 'method' ? valueType(resolved) : undefined;
  if (signature?.kind !== 'signature') return undefined;
  const types = signature.parameters
    .map(({ type }) => unobtainable(resolved, type, true))
    .filter((it) => it !== undefined);
  if (types.length === 0 || !isApi(resolved)) return undefined;
  const predicate = say`takes the unexported ${named(resolved, types)}, which other packages cannot get a value of`;
  const noun = symbol.kind === 'func' ? 'function' : 'method';
  return leak(resolved, predicate, say`Export the type or a way to make one, or unexport the ${noun}.`);
}

/** Finds an unexported type that callers cannot get a value of. If it is `direct`, a literal may do for one. */
function unobtainable(resolved: ResolvedSymbol, written: Type, direct: boolean): TypeObject | undefined {
  // Only what is spelled out is looked into, which also keeps a cycle of aliases from looping.
  if (written.kind === 'pointer' || written.kind === 'slice' || written.kind === 'array' || written.kind === 'map') {
    return unobtainable(resolved, written.element, false);
  }
  const type = unalias(written);
  if (type.kind !== 'named' || isExported(type.object.name)) return undefined;
  if (!resolved.context.packageOf(type.object) || resolved.context.routeTo(type.object)) return undefined;
  const shape = underlying(type);
  if (shape.kind === 'interface' || shape.kind === 'invalid' || shape.kind === 'foreign') return undefined;
  const hasLiteral = shape.kind !== 'struct' || shape.fields.every(({ name }) => isExported(name));
  return direct && hasLiteral ? undefined : type.object;
}

const ENCODING_TAG = /(?:^|\s)(json|xml|yaml|toml):"((?:[^"\\]|\\.)*)"/g;

function hiddenTag(resolved: ResolvedSymbol): Reported | undefined {
  const tagged = fieldsOf(resolved)
    .filter((field) => isHidden(field) && field.syntax.names && field.owner === resolved.object)
    .map((field) => ({ field, format: encodingOf(field) }))
    .filter(({ format }) => format !== undefined);
  if (tagged.length === 0) return undefined;
  const names = tagged.map(({ field }) => field.name);
  const [{ field, format }] = tagged;
  const has = byCount(names, `has a ${format} tag, but is`, `have ${format} tags, but are`);
  return {
    text: say`${list(names.map(code))} ${has} unexported, so encoders pass ${byCount(names, 'it', 'them')} over.`,
    finding: {
      message: `${names.map((name) => `${resolved.object.name}.${name}`).join(', ')} ${has} unexported and will not be encoded`,
      at: field.syntax,
    },
  };
}

function encodingOf({ syntax: { tag } }: DeclaredMember): string | undefined {
  return tag && [...decodeString(tag).matchAll(ENCODING_TAG)].find(([, , value]) => value !== '-')?.[1];
}

type Mention = TypeObject | Foreign;

/** Returns the types that a declaration shows to callers, if it is importable. A type's members are not included. */
export function mentionsOf(resolved: ResolvedSymbol): Mention[] {
  // Several rules ask in turn.
  return (resolved.mentions ??= isApi(resolved) ? collect(resolved, rootsOf(resolved)) : []);
}

function isApi({ context, pkg, symbol, object }: ResolvedSymbol): boolean {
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

function collect({ context }: ResolvedSymbol, roots: Type[]): Mention[] {
  const found = new Set<Mention>();
  const pending = new Set(roots);
  for (const type of pending) {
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
