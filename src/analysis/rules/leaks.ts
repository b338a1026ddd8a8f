// The badges about what an exported declaration exposes, or hides, by mistake.
import { isExported, makeId } from '../../model/id.ts';
import { type Inline, inlineText } from '../../model/prose.ts';
import { STANDARD_MODULE } from '../../program/package.ts';
import { compareText } from '../../support/collections.ts';
import { arrayLength } from '../../types/constants/evaluate.ts';
import { decodeString } from '../../types/constants/literals.ts';
import { membersOf } from '../../types/members.ts';
import type { TypeObject } from '../../types/objects.ts';
import { definitionOf, typeOfObject } from '../../types/resolve.ts';
import { constraintSet } from '../../types/type-set.ts';
import type { DeclaredMember, Type } from '../../types/type.ts';
import { unalias, underlying, withoutPointer } from '../../types/underlying.ts';
import type { PackageContext } from '../context/package-context.ts';
import { type ResolvedSymbol, isType, valueType } from '../context/symbol.ts';
import { configuredBy, isGivenAndTaken } from '../relations/internal-options.ts';
import type { Detectors, DetectionWithFinding } from './detector.ts';
import { type Mention, idOfMention, isApi, mentionsOf, mentionsOutside } from './mentions.ts';
import { fieldsOf, isUnexported } from './shape.ts';
import { lostSourceMentions, mayHaveUnknownRoute } from './unknown.ts';
import { byCount, code, list, mention, ref, say } from './wording.ts';

export const LEAK_DETECTORS = {
  'cgo-type': cgoType,
  'leaks-internal': leaksInternal,
  'needs-unexported': needsUnexported,
  'hidden-tag': hiddenTag,
  'exposes-dependency': exposesDependency,
} satisfies Partial<Detectors>;

/** Makes the badge's text and the finding's message from one predicate. */
function leak(
  { symbol }: ResolvedSymbol,
  causes: string[],
  predicate: Inline[],
  advice: Inline[],
): DetectionWithFinding {
  const message = `${symbol.name} ${inlineText(predicate)}`;
  return { text: say`It ${predicate}. ${advice}`, finding: { message, causes: [...new Set(causes)] } };
}

function named(resolved: ResolvedSymbol, mentions: Mention[]): Inline[] {
  const inlines = mentions.map((it) => {
    if (it.kind === 'type') return mention(resolved, it);
    return it.cgo ? code(`C.${it.name}`) : ref(makeId(it.path, it.name), it.qualifier);
  });
  return list([...new Map(inlines.map((inline) => [inlineText([inline]), inline])).values()]);
}

function cgoType(resolved: ResolvedSymbol): DetectionWithFinding | undefined {
  const types = mentionsOf(resolved).filter((it) => it.kind === 'foreign' && it.cgo);
  if (types.length === 0) return undefined;
  const predicate = say`names ${named(resolved, types)}, and cgo's types are different in every package`;
  return leak(resolved, types.map(idOfMention), predicate, say`Use a Go type in the API, and convert inside.`);
}

function leaksInternal(resolved: ResolvedSymbol): DetectionWithFinding | undefined {
  const { context, pkg, symbol, object } = resolved;
  if (pkg.visibility !== 'public') return undefined;
  const types = mentionsOf(resolved).filter((it) => isLeaked(resolved, it));
  if (types.length === 0) return undefined;
  const internal = (some: Mention[]): Inline[] =>
    say`the internal ${byCount(some, 'type', 'types')} ${named(resolved, some)}`;
  const design = (predicate: Inline[]): DetectionWithFinding => {
    const { text, finding } = leak(resolved, types.map(idOfMention), predicate, say`Callers have no need to write it.`);
    return { text, finding: { ...finding, informational: true } };
  };

  const embedded = symbol.embedded && withoutPointer(valueType(resolved)!);
  if (
    embedded &&
    embedded.kind === 'named' &&
    types.every((it) => it === embedded.object) &&
    hasMarkerShape(embedded)
  ) {
    return membersOf(embedded).incomplete ? undefined : design(say`embeds ${internal(types)} as a marker`);
  }
  const outside = isOptionMethod(resolved) ? [] : mentionsOutside(resolved, (it) => isSuppliedOption(context, it));
  const leaked = types.filter((it) => outside.some((other) => idOfMention(other) === idOfMention(it)));
  if (leaked.length === 0) return design(say`names ${internal(types)}, in options that the API itself supplies`);
  // What supplies or takes this option may be what could not be read.
  if (object.kind === 'type' && configuredBy(typeOfObject(object)) && lostSourceMentions(context, object.name))
    return undefined;
  const predicate = say`names ${internal(leaked)}, which no public alias offers`;
  return leak(
    resolved,
    leaked.map(idOfMention),
    predicate,
    say`Other modules can pass such values on, but cannot write their type.`,
  );
}

/** A name in a missing package may be an alias of a public type, and a declaration that is lost may be a public alias. */
function isLeaked(resolved: ResolvedSymbol, type: Mention): boolean {
  const { context } = resolved;
  if (type.kind === 'foreign' || context.packageOf(type)?.visibility !== 'internal') return false;
  return !context.hasPublicAlias(type) && !isAbsorbed(resolved, type) && !lostSourceMentions(context, type.name);
}

/** Whether a type is not known to hold data, or to give callers a method that does something. */
function hasMarkerShape(type: Type): boolean {
  const members = [...membersOf(type).found.values()];
  if (members.some(({ name, func }) => isExported(name) && func?.syntax.empty !== true)) return false;
  const shape = underlying(type);
  if (shape.kind === 'struct') return shape.fields.every(({ name }) => name === '_');
  if (shape.kind === 'array') return String(arrayLength(shape)) === '0';
  return shape.kind === 'interface' || shape.kind === 'foreign' || shape.kind === 'invalid';
}

/** Whether a type is an option that is internal or configures something internal, and the public API supplies it. */
function isSuppliedOption(context: PackageContext, type: Type): boolean {
  const configured = configuredBy(type);
  if (!configured) return false;
  const actual = unalias(type);
  const involved = actual.kind === 'named' ? [actual.object, configured] : [configured];
  const home = involved.map((object) => context.packageOf(object)).find((pkg) => pkg?.visibility === 'internal');
  return home !== undefined && isGivenAndTaken(context.wholeProgram(), type, home);
}

/** Whether this is the method by which an option is applied, in the option's interface or in an implementation. */
function isOptionMethod({ context, object, member }: ResolvedSymbol): boolean {
  if (!member?.isMethod || object.kind !== 'type') return false;
  const implemented = context.interfacesOf(object).relations.map(({ target }) => target);
  return [object, ...implemented]
    .map(typeOfObject)
    .some((type) => constraintSet(type).methods.has(member.name) && isSuppliedOption(context, type));
}

/** Whether the declaration is defined from a type, or embeds it in an interface. Callers never see such a type. */
function isAbsorbed(resolved: ResolvedSymbol, object: TypeObject): boolean {
  if (!isType(resolved)) return false;
  const definition = definitionOf(resolved.object);
  const bases = definition.kind === 'interface' ? definition.embedded : [definition];
  return bases.map(unalias).some((base) => base.kind === 'named' && base.object === object);
}

function exposesDependency(resolved: ResolvedSymbol): DetectionWithFinding | undefined {
  const exposed = exposedTypes(resolved).filter(({ module }) => !resolved.context.documentsModule(module));
  if (exposed.length === 0) return undefined;
  const modules = [...new Set(exposed.map(({ module }) => module))].sort(compareText);
  const types = exposed.map(({ type }) => type);
  const predicate = say`names ${named(resolved, types)}, from ${list(modules.map(code))}`;
  const advice = say`A new major version of ${byCount(modules, 'that module', 'one of those')} changes this API too.`;
  return leak(resolved, modules, predicate, advice);
}

/** Returns the types of other modules that a public declaration names, the standard library aside. */
export function exposedTypes(resolved: ResolvedSymbol): { type: Mention; module: string }[] {
  const { context, pkg } = resolved;
  if (pkg.visibility !== 'public') return [];
  const moduleOf = (it: Mention): string | undefined => {
    if (it.kind === 'type') return context.packageOf(it)?.module;
    // An unqualified name is taken for a missing dot import's, but may be a lost declaration's.
    const isGuess = it.qualifier === '' && lostSourceMentions(context, it.name);
    return it.cgo || isGuess ? undefined : context.missingModule(it.path);
  };
  const exposed = [];
  for (const type of mentionsOf(resolved)) {
    const module = moduleOf(type);
    if (module !== undefined && module !== pkg.module && module !== STANDARD_MODULE) exposed.push({ type, module });
  }
  return exposed;
}

function needsUnexported(resolved: ResolvedSymbol): DetectionWithFinding | undefined {
  const { symbol } = resolved;
  const signature = symbol.kind === 'func' || symbol.kind === 'method' ? valueType(resolved) : undefined;
  if (signature?.kind !== 'signature' || !isApi(resolved)) return undefined;
  const types = signature.parameters
    .map(({ type }) => unobtainable(resolved, type, true))
    .filter((it) => it !== undefined);
  if (types.length === 0) return undefined;
  const predicate = say`takes the unexported ${named(resolved, types)}, which other packages cannot get a value of`;
  const noun = symbol.kind === 'func' ? 'function' : 'method';
  return leak(
    resolved,
    types.map(idOfMention),
    predicate,
    say`Export the type or a way to make one, or unexport the ${noun}.`,
  );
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
  return (direct && hasLiteral) || mayHaveUnknownRoute(resolved.context, type.object) ? undefined : type.object;
}

const ENCODING_TAG = /(?:^|\s)(json|xml|yaml|toml):"((?:[^"\\]|\\.)*)"/g;

function hiddenTag(resolved: ResolvedSymbol): DetectionWithFinding | undefined {
  const tagged = fieldsOf(resolved)
    .filter((field) => isUnexported(field) && field.syntax.names && field.owner === resolved.object)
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
      causes: names.map((name) => `${resolved.object.name}.${name}`),
      at: field.syntax,
    },
  };
}

function encodingOf({ syntax: { tag } }: DeclaredMember): string | undefined {
  return tag && [...decodeString(tag).matchAll(ENCODING_TAG)].find(([, , value]) => value !== '-')?.[1];
}
