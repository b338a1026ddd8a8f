// Compares two versions of a defined type: its underlying type, fields and methods.
import { isExported } from '../model/id.ts';
import type { TypeTree } from '../model/type-text.ts';
import type { ApiMember, Definition } from './api.ts';
import type { Reporter } from './reporter.ts';

/** Numeric types by width. Each holds every value of those before it, whether `int` has 32 bits or 64. */
const WIDENINGS = [
  ['int8', 'int16', 'int32', 'int', 'int64'],
  ['uint8', 'uint16', 'uint32', 'uint', 'uint64'],
  ['float32', 'float64'],
  ['complex64', 'complex128'],
];

export function compareDefinitions(reporter: Reporter, old: Definition, next: Definition): void {
  reporter.compareTypeParameters(old.typeParameters, next.typeParameters);
  const [before, after] = [old.underlying, next.underlying];
  const compatible = !before || !after || compareUnderlying(reporter, before, after);
  const isInterface = before?.kind === 'interface' || after?.kind === 'interface';
  if (isInterface && !compatible && before?.kind !== after?.kind) return;
  if (compatible && !old.incomparable && next.incomparable && !old.incomplete)
    reporter.breaking('no longer comparable');
  if (compatible && old.incomparable && !next.incomparable && !next.incomplete) reporter.compatible('now comparable');

  const members = new MemberComparison(reporter, old, next);
  if (compatible && old.fields && next.fields) members.compare(old.fields, next.fields, 'field');
  const implementable = isInterface && before !== undefined && !isSealed(before);
  if (old.obtainable || isInterface) members.compare(old.methods, next.methods, 'method', implementable);
}

/** Reports a change of underlying type, and returns whether it is compatible, ignoring members. */
function compareUnderlying(reporter: Reporter, old: TypeTree, next: TypeTree): boolean {
  const { types } = reporter.state;
  if (old.kind === 'struct' && next.kind === 'struct') return true;
  if (old.kind === 'interface' && next.kind === 'interface') return compareInterfaces(reporter, old, next);
  if (types.corresponds(old, next)) return true;
  const widened = WIDENINGS.some((row) => row.includes(old.label) && row.indexOf(next.label) > row.indexOf(old.label));
  const opened = old.kind === 'chan' && next.label === 'chan' && types.corresponds(old.parts[0], next.parts[0]);
  const message = `changed ${reporter.fromTo(abbreviate(old), abbreviate(next))}`;
  if (widened || opened) reporter.compatible(message);
  else reporter.breaking(message);
  return widened || opened;
}

function abbreviate({ kind, text, parts }: TypeTree): string {
  return (kind === 'struct' || kind === 'interface') && parts.length > 0 ? `${kind}{…}` : text;
}

function compareInterfaces(reporter: Reporter, old: TypeTree, next: TypeTree): boolean {
  if (!isSealed(old) && isSealed(next)) reporter.breaking('gained an unexported method, so others cannot implement it');
  if (isSealed(old) && !isSealed(next)) reporter.compatible('no longer sealed');
  const [before, after] = [typeSet(old), typeSet(next)];
  if (reporter.state.types.corresponds(before, after)) return true;
  reporter.breaking(`type set changed ${reporter.fromTo(before.text, after.text)}`);
  return false;
}

function isSealed({ parts }: TypeTree): boolean {
  return parts.some(({ name }) => name !== undefined && !isExported(name));
}

function typeSet(type: TypeTree): TypeTree {
  const parts = type.parts.filter(({ kind }) => kind === 'union');
  return { ...type, parts, text: parts.map(({ text }) => text).join('; ') || 'any' };
}

type MembersByName = Map<string, ApiMember>;

class MemberComparison {
  private readonly reporter: Reporter;
  private readonly old: Definition;
  private readonly next: Definition;

  constructor(reporter: Reporter, old: Definition, next: Definition) {
    this.reporter = reporter;
    this.old = old;
    this.next = next;
  }

  /** Compares fields or methods. `implementable` marks an interface that other packages' types may implement. */
  compare(old: MembersByName, next: MembersByName, noun: 'field' | 'method', implementable = false): void {
    for (const [name, before] of old) {
      const reporter = this.reporter.at(name);
      const after = next.get(name);
      if (after) this.compareMember(reporter, before, after, noun);
      else if (isKnownAbsent(reporter, before, this.next))
        reporter.breaking(`${describe(before, noun)} removed`, 'removed');
    }
    for (const [name, after] of next) {
      if (old.has(name)) continue;
      const reporter = this.reporter.at(name);
      if (!isKnownAbsent(reporter, after, this.old)) continue;
      if (implementable) reporter.breaking('method added to an interface that others may implement', 'added');
      else reporter.compatible(`${describe(after, noun)} added`, 'added');
    }
  }

  private compareMember(reporter: Reporter, old: ApiMember, next: ApiMember, noun: 'field' | 'method'): void {
    reporter.compareTyped(old, next);
    reporter.comparePlatforms(old.platforms, next.platforms, [this.old.platforms, this.next.platforms]);
    if (!old.pointer && next.pointer) reporter.breaking('now needs a pointer receiver');
    if (old.pointer && !next.pointer) reporter.compatible('no longer needs a pointer receiver');
    if (noun === 'field' && !old.promoted && next.promoted)
      reporter.breaking('now promoted, so a literal cannot set it');
  }
}

/** Whether the other version is known to lack the member, rather than its model being incomplete. */
function isKnownAbsent(reporter: Reporter, member: ApiMember, other: Definition): boolean {
  const unknown = other.incomplete && (member.promoted || !other.underlying);
  return !unknown && reporter.isCovered(member.platforms);
}

function describe(member: ApiMember, noun: string): string {
  return member.promoted ? `promoted ${noun}` : noun;
}
