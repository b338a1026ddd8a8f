// Plans the page of what changed since the version before.
import type { Change, Changes, Verdict } from '../../model/changes.ts';
import { cutByWeight } from '../../support/collections.ts';

/** Spreads the changes over pages of at most `limit` estimated bytes, the breaking ones first. */
export function changeRuns({ changes }: Changes, limit: number): Change[][] {
  const ordered = changes.toSorted((a, b) => Number(b.breaking) - Number(a.breaking));
  const weigh = ({ message, package: path, symbol = '' }: Change): number =>
    150 + 2 * (message.length + path.length + symbol.length);
  return cutByWeight(ordered, weigh, limit);
}

/** The version that a module's changes call for, as in `a minor version, v1.3.0`. Below v1, a break needs only a minor one. */
export function neededVersion({ step, next }: Verdict): string {
  const needed = step === 'major' && next?.startsWith('v0.') ? 'minor' : step;
  return `a ${needed} version${next ? `, ${next}` : ''}`;
}
