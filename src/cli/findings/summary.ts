// What `check` says after its findings: how to deal with each kind, and the totals.
import { ADVICE, FINDING_IDS, type FindingId, type Severity } from '../../model/rules.ts';
import { count } from '../terminal.ts';
import type { Reported } from './collect.ts';

/** Returns one line for each kind of finding, which says how to fix it or silence it. */
export function adviceLines(findings: Reported[]): string[] {
  return FINDING_IDS.flatMap((id) => {
    const ofKind = findings.filter((finding) => finding.id === id && !finding.informational);
    if (ofKind.length === 0) return [];
    const causes = new Set(ofKind.flatMap((finding) => finding.causes ?? []));
    const shared = causes.size > 0 && causes.size < ofKind.length ? `, from ${count(causes.size, 'cause')}` : '';
    return `${id} (${count(ofKind.length, 'finding')}${shared}): ${ADVICE[id].fix} ${howToSilence(id, ofKind)}`;
  });
}

/** A directive stands on a declaration, so it can silence only the findings of symbols. */
function howToSilence(id: FindingId, findings: Reported[]): string {
  const inSource = `with //gosurface:ignore ${id}`;
  const inConfig = 'under check.ignore in gosurface.json';
  const ways = new Set(findings.map(({ symbol }) => (symbol === undefined ? inConfig : inSource)));
  return `Or silence it ${[...ways].join(', or ')}.`;
}

export function totals(findings: Reported[], listsInfo: boolean): string {
  const total = (wanted: Severity): number => findings.filter(({ severity }) => severity === wanted).length;
  const counts = `${count(total('error'), 'error')}, ${count(total('warning'), 'warning')}`;
  if (total('info') === 0) return `${counts}.`;
  return `${counts}, ${count(total('info'), 'informational finding')}${listsInfo ? '' : ' (see them with --info)'}.`;
}
