// Ties a symbol of the model to what the type checker knows of it.
import type { ApiSymbol } from '../../model/symbol.ts';
import type { SourceUnit } from '../../program/unit.ts';
import { signatureOf } from '../../types/declared.ts';
import { constantType, variableType } from '../../types/expression-type.ts';
import { keyInPackage } from '../../types/member-key.ts';
import { type Member, type Members, collectMembers, memberType } from '../../types/members.ts';
import type { GoObject, TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import type { Foreign, Type } from '../../types/type.ts';
import { unalias } from '../../types/underlying.ts';
import type { World } from '../world.ts';

export interface Entity {
  world: World;
  unit: SourceUnit;
  symbol: ApiSymbol;
  /** The declaration itself, or the type of a field or method. */
  object: GoObject;
  member: Member | undefined;
  /** Those of `object`, if it is a type. */
  members: Members | undefined;
  /** Remembers the answer of `mentionsOf`. */
  mentions: (TypeObject | Foreign)[] | undefined;
}

export interface TypeEntity extends Entity {
  object: TypeObject;
  member: undefined;
  members: Members;
}

export function isType(entity: Entity): entity is TypeEntity {
  return entity.object.kind === 'type' && !entity.member;
}

/** Finds the symbols of one package, on the first platform that has each. */
export class Entities {
  readonly #world: World;
  readonly #unit: SourceUnit;
  /** A type's members follow it in the list, so only the latest type's are kept. */
  #latest: { object: TypeObject; members: Members | undefined } | undefined;

  constructor(world: World, unit: SourceUnit) {
    this.#world = world;
    this.#unit = unit;
  }

  objectOf({ name, platforms }: ApiSymbol): GoObject | undefined {
    const dot = name.indexOf('.');
    return this.#world.program.scope(this.#unit, platforms?.[0]).objects.get(dot < 0 ? name : name.slice(0, dot));
  }

  /** Undefined where the name is declared twice and this symbol is the loser, or its type is past a limit. */
  entityOf(symbol: ApiSymbol, object: GoObject): Entity | undefined {
    const members = object.kind === 'type' ? this.#membersOf(object) : undefined;
    if (object.kind === 'type' && !members) return undefined;
    const isMember = symbol.name !== object.name;
    const name = symbol.name.slice(object.name.length + 1);
    const member = isMember ? members?.found.get(keyInPackage(this.#unit.path, name)) : undefined;
    if (isMember ? !member : symbol.kind !== object.kind) return undefined;
    return { world: this.#world, unit: this.#unit, symbol, object, member, members, mentions: undefined };
  }

  #membersOf(object: TypeObject): Members | undefined {
    if (this.#latest?.object !== object) {
      const collect = (): Members => object.members ?? collectMembers(unalias(typeOfObject(object)));
      this.#latest = { object, members: this.#world.limits.attempt(object, collect) };
    }
    return this.#latest.members;
  }
}

/** The type of anything that is not itself a type. */
export function valueType({ object, member }: Entity): Type | undefined {
  if (member) return memberType(member);
  if (object.kind === 'func') return signatureOf(object);
  if (object.kind === 'var') return variableType(object);
  return object.kind === 'const' ? constantType(object) : undefined;
}
