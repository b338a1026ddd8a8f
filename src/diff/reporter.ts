// Records what the comparison on one platform finds, and has the checks that all kinds of symbol share.
import type { Aspect, Change, Uncompared } from '../model/changes.ts';
import type { Id } from '../model/id.ts';
import type { TypeTree } from '../model/type-text.ts';
import type { Api, Typed } from './api.ts';
import type { Correspondence, Doubt, Outcome } from './correspondence.ts';
import { fromTo, shortText, typeParameterText } from './wording.ts';

/** The state that all reporters of one platform share. */
export interface DiffState {
  old: Api;
  next: Api;
  types: Correspondence;
  changes: Change[];
  unknown: Uncompared[];
}

/** Where a reporter's findings go. */
interface Subject {
  paths: [old: string, next: string];
  symbol?: string;
  /** Set if one side's facts may not hold on this platform. A difference is then unknown, for this reason. */
  caveat?: string;
}

type Details = Pick<Change, 'from' | 'to'>;

/** Reports the changes of one package or symbol. */
export class ChangeReporter {
  readonly state: DiffState;
  private readonly subject: Subject;

  constructor(state: DiffState, subject: Subject) {
    this.state = state;
    this.subject = subject;
  }

  at(name: string): ChangeReporter {
    const { symbol } = this.subject;
    return new ChangeReporter(this.state, { ...this.subject, symbol: symbol ? `${symbol}.${name}` : name });
  }

  /**
   * Returns a reporter for comparing two declarations. An early model has the facts of one platform, which stand for
   * this one only if the other model's are from there too and do not vary.
   */
  about(old: Typed, next: Typed, varies: boolean): ChangeReporter {
    const { old: before, next: after } = this.state;
    const isSuspect = ({ side, platform }: Api, { source }: Typed): boolean =>
      side.early !== undefined && source !== platform && (varies || old.source !== next.source);
    const suspect = [isSuspect(before, old) && before, isSuspect(after, next) && after].find((api) => api !== false);
    const caveat = suspect?.side.notRecorded();
    return caveat === this.subject.caveat ? this : new ChangeReporter(this.state, { ...this.subject, caveat });
  }

  /** Reports an addition. `isElsewhere` says that other platforms had it already. */
  added(noun: string, isElsewhere: boolean): void {
    if (isElsewhere) this.compatible('platforms', 'now also');
    else this.record({ breaking: false, kind: 'added', message: `${noun} added` });
  }

  /** Reports a removal. `isElsewhere` says that other platforms still have it. */
  removed(noun: string, isElsewhere: boolean): void {
    if (isElsewhere) this.breaking('platforms', 'no longer');
    else this.record({ breaking: true, kind: 'removed', message: `${noun} removed` });
  }

  breaking(aspect: Aspect, message: string, details?: Details): void {
    this.record({ breaking: true, kind: 'changed', message, aspect, ...details });
  }

  compatible(aspect: Aspect, message: string, details?: Details): void {
    this.record({ breaking: false, kind: 'changed', message, aspect, ...details });
  }

  record({ breaking, kind, ...rest }: Omit<Change, 'package' | 'symbol'>): void {
    const { caveat } = this.subject;
    if (caveat) this.unknown(caveat);
    else this.state.changes.push({ breaking, kind, ...this.place(), ...rest });
  }

  unknown(reason: string): void {
    this.state.unknown.push({ ...this.place(), reason });
  }

  fromTo(old: string, next: string): string {
    return fromTo(old, next, this.subject.paths);
  }

  nameOf(type: Id): string {
    return shortText(type, this.subject.paths);
  }

  /** Reports a comparison that is in doubt as unknown, and returns whether the types are known to differ. */
  differs(outcome: Outcome, old: Typed, next: Typed): boolean {
    if (typeof outcome === 'object') this.doubted(outcome, old, next);
    return outcome === 'different';
  }

  /** Reports changes to a type and its type parameters, and returns whether the type may be unchanged. */
  compareTyped(old: Typed, next: Typed): boolean {
    this.compareTypeParameters(old, next);
    if (!this.differs(this.state.types.compare(old.type, next.type), old, next)) return true;
    const [from, to] = [old.type.text, next.type.text];
    this.breaking('type', `changed ${this.fromTo(from, to)}`, { from, to });
    return false;
  }

  compareTypeParameters(old: Typed, next: Typed): void {
    const [before, after] = [old.typeParameters, next.typeParameters];
    if (!before || !after || before.length + after.length === 0) return;
    const compare = (constraint: TypeTree, index: number): Outcome | 'wider' =>
      this.state.types.compareConstraint(constraint, after[index]);
    const outcomes = before.length === after.length ? before.map(compare) : ['different' as const];
    const doubt = outcomes.find((outcome) => typeof outcome === 'object');
    const breaking = outcomes.includes('different');
    if (doubt && !breaking) return this.doubted(doubt, old, next);
    if (!breaking && !outcomes.includes('wider')) return;
    const [from, to] = [typeParameterText(before), typeParameterText(after)];
    const message = `type parameters changed ${this.fromTo(from, to)}`;
    this.record({ breaking, kind: 'changed', message, aspect: 'typeParameters', from, to });
  }

  compareDeprecation(old: { deprecated?: string }, next: { deprecated?: string }): void {
    if (old.deprecated !== undefined || next.deprecated === undefined) return;
    const text = next.deprecated.replace(/\s+/g, ' ').trim();
    this.compatible('deprecated', text ? `deprecated: ${text}` : 'deprecated', { to: text });
  }

  private doubted({ side, reason }: Doubt, old: Typed, next: Typed): void {
    this.unknown(reason ?? (side === this.state.old.side ? old : next).whyUnknown());
  }

  private place(): Pick<Change, 'package' | 'symbol'> {
    const { paths, symbol } = this.subject;
    return { package: paths[1], ...(symbol && { symbol }) };
  }
}
