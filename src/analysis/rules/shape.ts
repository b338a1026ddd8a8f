// The badges about the shape of a type: its fields, its methods, and what it is defined from.
import { isExported } from '../../model/id.ts';
import { typeCode } from '../../types/code.ts';
import { identical } from '../../types/identity.ts';
import { memberKey, membersOf, methodSignature } from '../../types/members.ts';
import { definedFrom } from '../../types/mismatch.ts';
import type { TypeObject } from '../../types/objects.ts';
import { definitionOf, typeOfObject } from '../../types/resolve.ts';
import { type TypeSet, constraintSet, isMethodSet } from '../../types/type-set.ts';
import type { DeclaredMember, Type } from '../../types/type.ts';
import { isInterface, unalias, underlying } from '../../types/underlying.ts';
import { type ResolvedSymbol, documentedPairs, isType, valueType } from '../context/symbol.ts';
import type { Detection, Detectors } from './detector.ts';
import { lostSourceMentions } from './unknown.ts';
import { byCount, code, list, mention, mentionId, say } from './wording.ts';

export const SHAPE_DETECTORS = {
  opaque,
  'hidden-fields': hiddenFields,
  sealed,
  marker,
  alias,
  'defined-from': definedFromAnother,
  'closed-set': closedSet,
  constraint,
  twin,
} satisfies Partial<Detectors>;

/** Returns a struct's fields, without the blank ones, which no package can use. */
export function fieldsOf(resolved: ResolvedSymbol): DeclaredMember[] {
  if (!isType(resolved)) return [];
  const { object } = resolved;
  const shape =
    object.syntax.alias && object.syntax.type.kind !== 'struct' ? undefined : underlying(typeOfObject(object));
  return shape?.kind === 'struct' ? shape.fields.filter(({ name }) => name !== '_') : [];
}

export function isUnexported({ name }: DeclaredMember): boolean {
  return !isExported(name);
}

export function opaque(resolved: ResolvedSymbol): Detection | undefined {
  const { symbol, members } = resolved;
  const fields = fieldsOf(resolved);
  if (fields.length === 0 || !fields.every(isUnexported) || symbol.promotedFields || members!.incomplete)
    return undefined;
  const sources = (symbol.returnedBy ?? []).map((id) => mentionId(resolved, id));
  const start = say`None of its fields is exported, so other packages cannot read or set them.`;
  if (sources.length === 0 && lostSourceMentions(resolved.context, symbol.name)) return { text: start };
  if (sources.length === 0)
    return { text: say`${start} No documented function returns one; its zero value is always to be had.` };
  return { text: say`${start} Get one from ${list(sources, 'or')}, or use its zero value.` };
}

function hiddenFields(resolved: ResolvedSymbol): Detection | undefined {
  const fields = fieldsOf(resolved);
  const hidden = fields.filter(isUnexported);
  const showsPromoted = resolved.symbol.promotedFields && hidden.some(({ syntax }) => syntax.names);
  if (hidden.length === 0 || (hidden.length === fields.length && !showsPromoted)) return undefined;
  const count = byCount(hidden, 'One of its fields is', `${hidden.length} of its fields are`);
  return {
    text: say`${count} unexported. In another package, a literal has to name the fields that it sets, and reflection cannot set the hidden ${byCount(hidden, 'one', 'ones')}.`,
  };
}

function interfaceSet(resolved: ResolvedSymbol): TypeSet | undefined {
  if (!isType(resolved)) return undefined;
  const type = typeOfObject(resolved.object);
  return isInterface(type) ? constraintSet(type) : undefined;
}

export function sealed(resolved: ResolvedSymbol): Detection | undefined {
  const seals = [...(interfaceSet(resolved)?.methods.values() ?? [])].filter(({ name }) => !isExported(name));
  if (seals.length === 0) return undefined;
  const methods = list(seals.map(({ name }) => code(name)));
  const home = code(seals[0].file.package.source.name);
  return {
    text: say`Its ${byCount(seals, 'method', 'methods')} ${methods} ${byCount(seals, 'is', 'are')} unexported, so only package ${home} can declare ${byCount(seals, 'it', 'them')}. Elsewhere a type implements it only by embedding it, or a type that does.`,
  };
}

export function constraint(resolved: ResolvedSymbol): Detection | undefined {
  const set = interfaceSet(resolved);
  if (!set || isMethodSet(set) || !isType(resolved) || !limitsTypes(typeOfObject(resolved.object))) return undefined;
  const cause = set.terms ? say`It lists types` : say`It asks for ${code('comparable')}`;
  return { text: say`${cause}, so it can constrain a type parameter, but no variable can have it as its type.` };
}

/** Whether a constraint is known to limit types. A union is not if it has an unknown term, which may allow all. */
function limitsTypes(constraintType: Type): boolean {
  const pending = new Set([constraintType]);
  for (const type of pending) {
    const set = constraintSet(type);
    if (isMethodSet(set) || set.isCyclic) continue;
    if (set.unknown.length === 0) return true;
    const shape = underlying(type);
    if (shape.kind === 'interface') for (const embedded of shape.embedded) pending.add(embedded);
  }
  return false;
}

export function marker(resolved: ResolvedSymbol): Detection | undefined {
  const { context, object, member } = resolved;
  if (!member?.isMethod || member.func || object.kind !== 'type') return undefined;
  const { parameters, results } = methodSignature(member);
  if (parameters.length > 0 || results.length > 0) return undefined;
  const count = context.memoize(object, `empty ${member.name}`, () => {
    const implementers = context.implementersOf(object).relations;
    const found = implementers.map(({ type }) => membersOf(typeOfObject(type)).found.get(memberKey(member))?.func);
    const bodies = [...new Set(found)].filter((func) => func !== undefined);
    return bodies.every(({ syntax }) => syntax.empty) ? bodies.length : 0;
  });
  if (count === 0 || lostSourceMentions(context, member.name)) return undefined;
  const all = count === 1 ? 'its one known implementation is' : `all ${count} known implementations are`;
  return { text: say`It takes and returns nothing, and ${all} empty. It only marks a type as a ${code(object.name)}.` };
}

export function twin(resolved: ResolvedSymbol): Detection | undefined {
  const { context, object } = resolved;
  if (!interfaceSet(resolved) || object.kind !== 'type' || object.syntax.alias) return undefined;
  // Twins implement each other, so they are among the pairs already found.
  const isTwin = (other: TypeObject): boolean => {
    const home =
      identical(underlying(typeOfObject(other)), underlying(typeOfObject(object))) && context.packageOf(other);
    return home ? context.isDocumentedOrImported(home) : false;
  };
  const pairs = context.interfacesOf(object).relations.filter(({ target }) => isTwin(target));
  const twins = documentedPairs(context, pairs, 'target').map(({ target }) => mention(resolved, target));
  if (twins.length === 0) return undefined;
  return {
    text: say`${list(twins)} ${byCount(twins, 'has', 'have')} the same methods. Values can be assigned from one to the other, but inside a signature they are different types.`,
  };
}

export function alias(resolved: ResolvedSymbol): Detection | undefined {
  if (!isType(resolved) || !resolved.object.syntax.alias) return undefined;
  const { context, object } = resolved;
  const target = definitionOf(object);
  const isPlainName = (target.kind === 'named' || target.kind === 'alias') && target.arguments.length === 0;
  const shown = isPlainName ? mention(resolved, target.object) : code(typeCode(target, context.codeStyle));
  return {
    text: say`${code(object.name)} is another name for ${shown}. They are one type, with the same fields and methods.`,
  };
}

function definedFromAnother(resolved: ResolvedSymbol): Detection | undefined {
  if (!isType(resolved) || resolved.object.syntax.alias) return undefined;
  const { context, object, members } = resolved;
  const source = definedFrom(typeOfObject(object))?.object;
  const isOwn = source?.file.package === object.file.package;
  const lost = source?.methods.filter(
    (method) =>
      (isExported(method.name) || (isOwn && context.unexported)) &&
      !members.found.has(memberKey(method)) &&
      !lostSourceMentions(context, object.name, method.name),
  );
  if (!source || !lost?.length || members.incomplete) return undefined;
  const methods = list(lost.map(({ name }) => code(name)));
  return {
    text: say`It is defined from ${mention(resolved, source)}, and does not get that type's ${byCount(lost, 'method', 'methods')} ${methods}. Convert a value to call ${byCount(lost, 'it', 'them')}.`,
  };
}

function closedSet(resolved: ResolvedSymbol): Detection | undefined {
  if (resolved.object.kind !== 'const' || !isExported(resolved.object.name)) return undefined;
  const written = valueType(resolved);
  const type = written && unalias(written);
  if (type?.kind !== 'named' || isExported(type.object.name) || resolved.context.hasPublicAlias(type.object))
    return undefined;
  // A declaration that could not be read may be a public alias.
  if (lostSourceMentions(resolved.context, type.object.name)) return undefined;
  return {
    text: say`Its type, ${mention(resolved, type.object)}, is unexported, so other packages cannot declare more of it by name. Untyped constants and arithmetic can still make other values.`,
  };
}
