// What `check` says after its findings: how to deal with each kind, and the totals.
import { FINDING_IDS, type FindingId, type Severity } from '../../model/rules.ts';
import { count } from '../terminal.ts';
import type { Reported } from './collect.ts';

/** What each finding means, and how to fix it. */
export const ADVICE: Record<FindingId, { meaning: string; fix: string }> = {
  'import-cycle': {
    meaning: 'Packages import each other.',
    fix: 'Move what the packages share into a package of its own.',
  },
  'unused-export': {
    meaning: 'No other package needs an exported name of an internal package or a command.',
    fix: 'Unexport the name, or delete it if nothing uses it.',
  },
  'cgo-type': {
    meaning: 'An exported declaration names a C type.',
    fix: 'Use a Go type in the API, and convert inside.',
  },
  'leaks-internal': {
    meaning: 'A public declaration names an internal type.',
    fix: 'Offer the type under a public alias, or take it out of the declaration.',
  },
  'needs-unexported': {
    meaning: 'A function takes an unexported type that callers cannot get a value of.',
    fix: 'Export the type or a way to make one, or unexport what takes it.',
  },
  'hidden-tag': {
    meaning: 'An unexported field has an encoding tag.',
    fix: 'Export the field, or remove its tag.',
  },
  'exposes-dependency': {
    meaning: "An exported declaration names a dependency's type.",
    fix: "Wrap the type, if the dependency's major versions should not be yours.",
  },
  'broken-doc-link': {
    meaning: 'A doc link leads nowhere.',
    fix: 'Correct the name, with its type or package, or remove the brackets.',
  },
  'stale-rationale': {
    meaning: 'A rationale note names something that is gone.',
    fix: "Correct the name in the note's front matter, or delete the note.",
  },
  'stray-example': {
    meaning: 'An example is shown nowhere.',
    fix: 'Name the example after a symbol of its package, and give it no parameters or results.',
  },
  'missing-doc': {
    meaning: 'A public package or name has no doc comment.',
    fix: 'Write a comment above the declaration.',
  },
};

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
