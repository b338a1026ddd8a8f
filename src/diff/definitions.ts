// Compares two versions of a defined type: its underlying type, fields and methods.
import { isExported, splitId } from '../model/id.ts';
import type { TypeTree } from '../model/type-text.ts';
import type { Api, ApiMember, Definition } from './api.ts';
import type { ChangeReporter } from './reporter.ts';

/** Numeric types by width. Each holds every value of those before it, whether `int` has 32 bits or 64. */
const WIDENINGS = [
  ['int8', 'int16', 'int32', 'int', 'int64'],
  ['uint8', 'uint16', 'uint32', 'uint', 'uint64'],
  ['float32', 'float64'],
  ['complex64', 'complex128'],
];

/** A `key:"value"` pair of a conventional struct tag. */
const TAG_PAIR = /[^\s:"]+:"(?:[^"\\]|\\.)*"/g;

export class DefinitionComparison {
  private readonly reporter: ChangeReporter;
  private readonly old: Definition;
  private readonly next: Definition;
  private readonly varies: boolean;

  /** `varies` says that one of the models has other facts for the type on some platforms. */
  constructor(reporter: ChangeReporter, old: Definition, next: Definition, varies: boolean) {
    this.reporter = reporter.about(old, next, varies);
    this.old = old;
    this.next = next;
    this.varies = varies;
  }

  run(): void {
    const { reporter, old, next } = this;
    reporter.compareTypeParameters(old, next);
    const compatible = this.compareUnderlying();
    const [wasInterface, isInterface] = [old, next].map(({ type }) => type.kind === 'interface');
    if (wasInterface !== isInterface) return;
    if (compatible) {
      this.compareComparability();
      this.compareMembers(old.fields, next.fields, 'field');
      this.compareTags();
    }
    if (old.obtainable || isInterface) this.compareMembers(old.methods, next.methods, 'method');
    const incomplete = [old, next].find((definition) => definition.incomplete);
    if (incomplete) reporter.unknown(incomplete.whyUnknown());
  }

  /** Reports a change of underlying type, and returns whether it may be compatible, ignoring members. */
  private compareUnderlying(): boolean {
    const { reporter, old, next } = this;
    const [before, after] = [old.type, next.type];
    const differ = (a: TypeTree, b: TypeTree): boolean =>
      reporter.differs(reporter.state.types.compare(a, b), old, next);
    if (before.kind === 'struct' && after.kind === 'struct') return true;
    if (before.kind === 'interface' && after.kind === 'interface') return this.compareInterfaces();
    if (!differ(before, after)) return true;
    const widened = WIDENINGS.some(
      (row) => row.includes(before.label) && row.indexOf(after.label) > row.indexOf(before.label),
    );
    const elements =
      before.kind === 'chan' && after.label === 'chan'
        ? reporter.state.types.compare(before.parts[0], after.parts[0])
        : 'different';
    if (typeof elements === 'object') return !reporter.differs(elements, old, next);
    const [from, to] = [abbreviate(before), abbreviate(after)];
    const breaking = !widened && elements === 'different';
    reporter.record({
      breaking,
      kind: 'changed',
      message: `changed ${reporter.fromTo(from, to)}`,
      aspect: 'type',
      from,
      to,
    });
    return !breaking;
  }

  private compareInterfaces(): boolean {
    const { reporter, old, next } = this;
    const [wasSealed, isSealed] = [hasUnexportedMethod(old.type), hasUnexportedMethod(next.type)];
    if (!wasSealed && isSealed && !old.incomplete) {
      reporter.breaking('sealed', 'gained an unexported method, so others cannot implement it');
    }
    if (wasSealed && !isSealed && !next.incomplete) reporter.compatible('sealed', 'no longer sealed');
    const [before, after] = [typeSet(old.type), typeSet(next.type)];
    if (!reporter.differs(reporter.state.types.compare(before, after), old, next)) return true;
    const [from, to] = [before.text, after.text];
    reporter.breaking('typeSet', `type set changed ${reporter.fromTo(from, to)}`, { from, to });
    return false;
  }

  private compareComparability(): void {
    const { reporter, old, next } = this;
    const undecided = [old, next].find(({ comparable }) => comparable === undefined);
    if (undecided) return reporter.unknown(undecided.whyUnknown());
    if (old.comparable === next.comparable) return;
    const [{ side }, { id }] = old.comparable ? [reporter.state.old, old] : [reporter.state.next, next];
    if (side.early?.mayBeIncomparable(id)) reporter.unknown(side.notRecorded());
    else if (old.comparable) reporter.breaking('comparable', 'no longer comparable');
    else reporter.compatible('comparable', 'now comparable');
  }

  private compareMembers(old: Map<string, ApiMember>, next: Map<string, ApiMember>, noun: 'field' | 'method'): void {
    const { old: oldApi, next: newApi } = this.reporter.state;
    for (const [name, before] of old) {
      const after = next.get(name);
      const reporter = this.reporter.at(name);
      if (after) this.compareMember(reporter.about(before, after, this.varies), name, before, after, noun);
      // Whether a struct's own field is gone or has become promoted, a literal can no longer set it.
      else if (this.isKnownAbsent(name, before, newApi, this.next, noun === 'field' && !before.promoted)) {
        reporter.removed(describe(before, noun), newApi.hasMemberAnywhere(this.next.id, name));
      }
    }
    const isImplementable = this.old.type.kind === 'interface' && !hasUnexportedMethod(this.old.type);
    for (const [name, after] of next) {
      if (old.has(name) || !this.isKnownAbsent(name, after, oldApi, this.old, false)) continue;
      const reporter = this.reporter.at(name);
      const message = 'method added to an interface that others may implement';
      if (isImplementable) reporter.record({ breaking: true, kind: 'added', message, to: after.type.text });
      else reporter.added(describe(after, noun), oldApi.hasMemberAnywhere(this.old.id, name));
    }
  }

  /** Whether a definition is known to lack a member that the other has. `mustBeOwn` disregards a promoted one. */
  private isKnownAbsent(name: string, member: ApiMember, api: Api, lacking: Definition, mustBeOwn: boolean): boolean {
    if (lacking.incomplete && !(mustBeOwn && lacking.type.kind === 'struct')) {
      // The type itself is reported as unknown, which speaks for the many members that it may get by embedding.
      if (!member.promoted) this.reporter.at(name).unknown(lacking.whyUnknown());
      return false;
    }
    // A syntax error takes a whole declaration, so a type that was read has all of its own fields and interface methods.
    const isInLiteral = mustBeOwn || lacking.type.kind === 'interface';
    const reason =
      !isInLiteral && api.side.whyUnreadMember(splitId(lacking.id).path, name, member.promoted || lacking.isAlias);
    if (reason) this.reporter.at(name).unknown(reason);
    return !reason;
  }

  private compareMember(reporter: ChangeReporter, name: string, old: ApiMember, next: ApiMember, noun: string): void {
    if (noun === 'method' && old.promoted !== next.promoted) {
      // A method with a syntax error lets the one that it hides show through.
      const [{ side }, { id }] = old.promoted ? [reporter.state.old, this.old] : [reporter.state.next, this.next];
      const reason = side.whyUnread(splitId(id).path, name);
      if (reason) return reporter.unknown(reason);
    }
    reporter.compareTyped(old, next);
    if (!old.pointer && next.pointer) reporter.breaking('receiver', 'now needs a pointer receiver');
    if (old.pointer && !next.pointer) reporter.compatible('receiver', 'no longer needs a pointer receiver');
    if (noun === 'field' && !old.promoted && next.promoted) {
      reporter.breaking('promoted', 'now promoted, so a literal cannot set it');
    }
    if (!old.promoted && !this.old.isAlias) reporter.compareDeprecation(old, next);
  }

  /** Reports changed tags, which the compiler ignores and encoders do not. */
  private compareTags(): void {
    const [before, after] = [tagsOf(this.old.type), tagsOf(this.next.type)];
    for (const [name, oldPairs] of before) {
      const newPairs = after.get(name);
      if (!newPairs) continue;
      const from = oldPairs.filter((pair) => !newPairs.includes(pair)).join(' ');
      const to = newPairs.filter((pair) => !oldPairs.includes(pair)).join(' ');
      const message = `tag changed from ${from || 'none'} to ${to || 'none'}`;
      if (from || to) this.reporter.at(name).compatible('tag', message, { from, to });
    }
  }
}

function tagsOf({ kind, parts }: TypeTree): Map<string, string[]> {
  return new Map(kind === 'struct' ? parts.map(({ name, tag }) => [name!, tag?.match(TAG_PAIR) ?? []]) : []);
}

function abbreviate({ kind, text, parts }: TypeTree): string {
  return (kind === 'struct' || kind === 'interface') && parts.length > 0 ? `${kind}{…}` : text;
}

function hasUnexportedMethod({ parts }: TypeTree): boolean {
  return parts.some(({ name }) => name !== undefined && !isExported(name));
}

function typeSet(type: TypeTree): TypeTree {
  const parts = type.parts.filter(({ kind }) => kind === 'union');
  return { ...type, parts, text: parts.map(({ text }) => text).join('; ') || 'any' };
}

function describe(member: ApiMember, noun: string): string {
  return member.promoted ? `promoted ${noun}` : noun;
}
