// How a defined type may change.
import { isExported } from '../model/id.ts';
import type { TypeTree } from '../model/type-text.ts';
import type { ApiMember, Definition } from './api.ts';
import type { Place } from './place.ts';

/** Each holds all values of those before it, whether `int` has 32 bits or 64. */
const WIDENINGS = [
  ['int8', 'int16', 'int32', 'int', 'int64'],
  ['uint8', 'uint16', 'uint32', 'uint', 'uint64'],
  ['float32', 'float64'],
  ['complex64', 'complex128'],
];

export function compareDefinitions(place: Place, old: Definition, next: Definition): void {
  place.compareTypeParameters(old.typeParameters, next.typeParameters);
  const [before, after] = [old.underlying, next.underlying];
  const compatible = !before || !after || compareUnderlying(place, before, after);
  const isInterface = before?.kind === 'interface' || after?.kind === 'interface';
  if (isInterface && !compatible && before?.kind !== after?.kind) return;
  if (compatible && !old.incomparable && next.incomparable && !old.incomplete) place.breaking('no longer comparable');
  if (compatible && old.incomparable && !next.incomparable && !next.incomplete) place.compatible('now comparable');

  const members = new MemberComparison(place, old, next);
  if (compatible && old.fields && next.fields) members.compare(old.fields, next.fields, 'field');
  const implementable = isInterface && before !== undefined && !isSealed(before);
  if (old.obtainable || isInterface) members.compare(old.methods, next.methods, 'method', implementable);
}

/** Says whether the change is compatible, members aside. */
function compareUnderlying(place: Place, old: TypeTree, next: TypeTree): boolean {
  const { types } = place.ledger;
  if (old.kind === 'struct' && next.kind === 'struct') return true;
  if (old.kind === 'interface' && next.kind === 'interface') return compareInterfaces(place, old, next);
  if (types.holds(old, next)) return true;
  const widened = WIDENINGS.some((row) => row.includes(old.label) && row.indexOf(next.label) > row.indexOf(old.label));
  const opened = old.kind === 'chan' && next.label === 'chan' && types.holds(old.parts[0], next.parts[0]);
  const message = `changed ${place.fromTo(outline(old), outline(next))}`;
  if (widened || opened) place.compatible(message);
  else place.breaking(message);
  return widened || opened;
}

function outline({ kind, text, parts }: TypeTree): string {
  return (kind === 'struct' || kind === 'interface') && parts.length > 0 ? `${kind}{…}` : text;
}

function compareInterfaces(place: Place, old: TypeTree, next: TypeTree): boolean {
  if (!isSealed(old) && isSealed(next)) place.breaking('gained an unexported method, so others cannot implement it');
  if (isSealed(old) && !isSealed(next)) place.compatible('no longer sealed');
  const [before, after] = [typeSet(old), typeSet(next)];
  if (place.ledger.types.holds(before, after)) return true;
  place.breaking(`type set changed ${place.fromTo(before.text, after.text)}`);
  return false;
}

function isSealed({ parts }: TypeTree): boolean {
  return parts.some(({ name }) => name !== undefined && !isExported(name));
}

function typeSet(type: TypeTree): TypeTree {
  const parts = type.parts.filter(({ kind }) => kind === 'union');
  return { ...type, parts, text: parts.map(({ text }) => text).join('; ') || 'any' };
}

type Members = Map<string, ApiMember>;

class MemberComparison {
  private readonly place: Place;
  private readonly old: Definition;
  private readonly next: Definition;

  constructor(place: Place, old: Definition, next: Definition) {
    this.place = place;
    this.old = old;
    this.next = next;
  }

  /** `implementable` is for the methods of an interface that other packages' types may implement. */
  compare(old: Members, next: Members, noun: 'field' | 'method', implementable = false): void {
    for (const [name, before] of old) {
      const place = this.place.at(name);
      const after = next.get(name);
      if (after) this.compareMember(place, before, after, noun);
      else if (isSure(place, before, this.next)) place.breaking(`${describe(before, noun)} removed`, 'removed');
    }
    for (const [name, after] of next) {
      if (old.has(name)) continue;
      const place = this.place.at(name);
      if (!isSure(place, after, this.old)) continue;
      if (implementable) place.breaking('method added to an interface that others may implement', 'added');
      else place.compatible(`${describe(after, noun)} added`, 'added');
    }
  }

  private compareMember(place: Place, old: ApiMember, next: ApiMember, noun: 'field' | 'method'): void {
    place.compareTyped(old, next);
    place.comparePlatforms(old.platforms, next.platforms, [this.old.platforms, this.next.platforms]);
    if (!old.pointer && next.pointer) place.breaking('now needs a pointer receiver');
    if (old.pointer && !next.pointer) place.compatible('no longer needs a pointer receiver');
    if (noun === 'field' && !old.promoted && next.promoted) place.breaking('now promoted, so a literal cannot set it');
  }
}

/** Whether the other version really lacks the member, as opposed to the model not telling. */
function isSure(place: Place, member: ApiMember, other: Definition): boolean {
  const unknown = other.incomplete && (member.promoted || !other.underlying);
  return !unknown && place.isCovered(member.platforms);
}

function describe(member: ApiMember, noun: string): string {
  return member.promoted ? `promoted ${noun}` : noun;
}
