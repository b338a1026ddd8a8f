// A type's method set and promoted fields, and what an alias offers of its target's.
import { type Id, isExported, makeId } from '../../model/id.ts';
import type { Alias, Member as ListedMember, PromotedField } from '../../model/symbol.ts';
import { compareText, getOrCreate, setList } from '../../support/collections.ts';
import { fieldCode, methodCode } from '../../types/code.ts';
import { type Member, membersOf, memberType, methodSignature } from '../../types/members.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { typeText } from '../../types/text.ts';
import { unalias } from '../../types/underlying.ts';
import type { World } from '../world.ts';
import { distantDoc, distantSummary } from './distant-docs.ts';
import type { TypeEntity } from './entity.ts';
import { underlyingText } from './shape.ts';

export function addMembers(entity: TypeEntity): void {
  const { symbol, object } = entity;
  const offered = offeredMembers(entity);
  const describe = ({ member, platforms }: Offered): ListedMember => {
    const listed = describeMember(entity, member);
    if (platforms) listed.platforms = platforms;
    return listed;
  };
  const methods = offered.filter(({ member }) => member.isMethod);
  const fields = offered.filter(({ member }) => !member.isMethod);
  if (object.syntax.alias) {
    const alias: Alias = aliasTarget(entity);
    setList(alias, 'fields', fields.filter(({ member }) => member.owner !== object).map(describe));
    setList(alias, 'methods', methods.map(describe));
    symbol.alias = alias;
  } else {
    const promoted = fields.filter(({ member }) => member.via.length > 0);
    setList(symbol, 'methodSet', methods.map(describe));
    setList(symbol, 'promotedFields', promoted.map(describe) as PromotedField[]);
  }
}

interface Offered {
  member: Member;
  platforms?: string[];
}

/** The exported members by name, from every platform if the type differs between them. */
function offeredMembers({ world, unit, symbol, object, members }: TypeEntity): Offered[] {
  const byName = new Map<string, Offered>();
  const platforms = symbol.platforms ?? unit.platforms;
  if (!world.variation.varies(object)) {
    for (const member of members.found.values()) if (isExported(member.name)) byName.set(member.name, { member });
  } else {
    for (const platform of platforms) {
      const there = world.program.scope(unit, platform).type(object.name);
      for (const member of there ? membersOf(typeOfObject(there)).found.values() : []) {
        if (isExported(member.name))
          getOrCreate(byName, member.name, () => ({ member, platforms: [] })).platforms!.push(platform);
      }
    }
    for (const offered of byName.values()) if (offered.platforms!.length === platforms.length) delete offered.platforms;
  }
  return [...byName.values()].sort((a, b) => compareText(a.member.name, b.member.name));
}

function aliasTarget({ world, object }: TypeEntity): Alias {
  const target = unalias(typeOfObject(object));
  const alias: Alias = {};
  if (target.kind === 'named' && world.listing.shows(target.object)) alias.target = target.object.id;
  if (target.kind === 'foreign' && !target.cgo) alias.target = makeId(target.path, target.name);
  const underlying = underlyingText(target);
  if (underlying !== undefined) alias.underlying = underlying;
  return alias;
}

function describeMember({ world, unit, object }: TypeEntity, member: Member): ListedMember {
  const listed: ListedMember = { name: member.name };
  if (member.pointer) listed.pointer = true;
  if (member.owner?.id === object.id && member.via.length === 0) return listed;

  setList(listed, 'via', member.via);
  const origin = originOf(world, member);
  if (origin) listed.origin = origin;
  const type = typeText(memberType(member));
  if (type !== undefined) listed.type = type;
  const style = world.listing.styleFor(unit);
  listed.declaration = member.isMethod
    ? methodCode(member.name, methodSignature(member), style)
    : fieldCode(member.name, memberType(member), style);
  // A public package's readers are not sent into an internal one to learn of its own API.
  const isOutOfSight = unit.visibility === 'public' && world.program.unitOf(member)?.visibility === 'internal';
  return Object.assign(listed, distantSummary(world, member), (!origin || isOutOfSight) && distantDoc(world, member));
}

/** The id of a member's own declaration, where that has a place on some page. */
export function originOf(world: World, { owner, name }: Pick<Member, 'owner' | 'name'>): Id | undefined {
  if (!owner || !world.listing.shows(owner)) return undefined;
  const unit = world.program.unitOf(owner);
  const isLeftOut = unit && !unit.documented && (unit.visibility !== 'public' || unit.path.startsWith('vendor/'));
  if (isLeftOut || !(isExported(name) || (unit?.documented && world.listing.unexported))) return undefined;
  return `${owner.id}.${name}`;
}
