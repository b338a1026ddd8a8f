// The rules about interfaces.
import { isExported } from '../../model/id.ts';
import { identical } from '../../types/identity.ts';
import { memberKey } from '../../types/member-key.ts';
import { membersOf, methodSignature } from '../../types/members.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { type TypeSet, constraintSet, isMethodSet } from '../../types/type-set.ts';
import { isInterface, underlying } from '../../types/underlying.ts';
import { byCount, code, list, say } from '../explain/words.ts';
import { type Entity, isType } from '../facts/entity.ts';
import { shown } from '../facts/implementations.ts';
import { type Verdict, mention } from './rule.ts';

function interfaceSet(entity: Entity): TypeSet | undefined {
  if (!isType(entity)) return undefined;
  const type = typeOfObject(entity.object);
  return isInterface(type) ? constraintSet(type) : undefined;
}

export function sealed(entity: Entity): Verdict | undefined {
  const seals = [...(interfaceSet(entity)?.methods.values() ?? [])].filter(({ name }) => !isExported(name));
  if (seals.length === 0) return undefined;
  const methods = list(seals.map(({ name }) => code(name)));
  const home = code(seals[0].file.package.source.name);
  return {
    text: say`Its ${byCount(seals, 'method', 'methods')} ${methods} ${byCount(seals, 'is', 'are')} unexported, so only package ${home} can declare ${byCount(seals, 'it', 'them')}. Elsewhere a type implements it only by embedding it, or a type that does.`,
  };
}

export function constraint(entity: Entity): Verdict | undefined {
  const set = interfaceSet(entity);
  if (!set || isMethodSet(set)) return undefined;
  const cause = set.terms ? say`It lists types` : say`It asks for ${code('comparable')}`;
  return { text: say`${cause}, so it can constrain a type parameter, but no variable can have it as its type.` };
}

export function marker(entity: Entity): Verdict | undefined {
  const { world, object, member } = entity;
  if (!member?.isMethod || member.func || object.kind !== 'type') return undefined;
  const { parameters, results } = methodSignature(member);
  if (parameters.length > 0 || results.length > 0) return undefined;
  const count = world.reliance.aboutImplementers(object.name, `empty ${member.name}`, () => {
    const implementers = world.relations.ofTarget(object).relations;
    const found = implementers.map(({ type }) => membersOf(typeOfObject(type)).found.get(memberKey(member))?.func);
    const bodies = [...new Set(found)].filter((func) => func !== undefined);
    return bodies.every(({ syntax }) => syntax.empty) ? bodies.length : 0;
  });
  if (count === 0) return undefined;
  const all = count === 1 ? 'its one known implementation is' : `all ${count} known implementations are`;
  return { text: say`It takes and returns nothing, and ${all} empty. It only marks a type as a ${code(object.name)}.` };
}

export function twin(entity: Entity): Verdict | undefined {
  const { world, object } = entity;
  if (!interfaceSet(entity) || object.kind !== 'type' || object.syntax.alias) return undefined;
  // Twins implement each other, so they are among the pairs already found.
  const isTwin = (other: TypeObject): boolean =>
    identical(underlying(typeOfObject(other)), underlying(typeOfObject(object))) && isInSight(entity, other);
  const pairs = world.relations.ofType(object).relations.filter(({ target }) => isTwin(target));
  const twins = shown(entity, pairs, 'target').map(({ target }) => mention(entity, target));
  if (twins.length === 0) return undefined;
  return {
    text: say`${list(twins)} ${byCount(twins, 'has', 'have')} the same methods. Values can be assigned from one to the other, but inside a signature they are different types.`,
  };
}

/** Whether a type is in a documented package or in one that such a package imports. */
function isInSight({ world: { program, imports } }: Entity, other: TypeObject): boolean {
  const home = program.unitOf(other);
  return home !== undefined && (home.documented || imports.importersOf(home).length > 0);
}
