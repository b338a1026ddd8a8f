// Tells when the absence of a declaration proves nothing, because a syntax error or a missing package may hide it.
import { isExported } from '../../model/id.ts';
import { LostSource } from '../../program/lost-source.ts';
import type { Expr } from '../../syntax/tree.ts';
import { variableType } from '../../types/expression-type.ts';
import type { GoObject, TypeObject } from '../../types/objects.ts';
import { type Type, isUnknown, partsOf } from '../../types/type.ts';
import { unalias } from '../../types/underlying.ts';
import type { PackageContext } from '../context/package-context.ts';

/** Whether a declaration that could not be read, in any documented package, mentions all of these identifiers. */
export function lostSourceMentions(context: PackageContext, ...identifiers: string[]): boolean {
  return context.lostSource().some((lost) => identifiers.every((identifier) => lost.mentions(identifier)));
}

/** Whether callers may get a value of one of the package's unexported types by a route that could not be followed. */
export function mayHaveUnknownRoute(context: PackageContext, type: TypeObject): boolean {
  const { objects } = context.scope(type.file.package.universe.platform);
  const isPrivate = (name: string): boolean => !isExported(name) && objects.has(name);
  // A route may pass through any other unexported name, so each of them counts.
  const lost = LostSource.of(context.pkg);
  if ([...objects.keys()].some((name) => isPrivate(name) && lost.mentions(name))) return true;
  return [...objects.values()].some((object) => isUntypedFrom(object, isPrivate));
}

/** Whether an exported variable's type is unknown, and its value is made from a name that passes the test. */
function isUntypedFrom(object: GoObject, test: (name: string) => boolean): boolean {
  if (object.kind !== 'var' || !isExported(object.name) || object.spec.type) return false;
  const type = variableType(object);
  return (!type || hasUnknownPart(type)) && namesAny(object.spec.values, test);
}

function hasUnknownPart(type: Type): boolean {
  return isUnknown(unalias(type)) || partsOf(type).some(hasUnknownPart);
}

function namesAny(syntax: unknown, test: (name: string) => boolean): boolean {
  if (typeof syntax !== 'object' || syntax === null) return false;
  const expr = syntax as Expr;
  return expr.kind === 'name' ? test(expr.name) : Object.values(syntax).some((part) => namesAny(part, test));
}
