import type { Package, Finding } from '../../model/model.ts';
import { compareText } from '../../support/collections.ts';
import type { Subject } from '../subject.ts';
import { missingDocs } from './missing-docs.ts';
import { silencer } from './silence.ts';

/** The last step for a package: adds missing docs, drops the findings that its source silences, and sorts the rest. */
export function finishFindings(pkg: Package, subject: Subject): void {
  const found = (pkg.findings ?? []).concat(missingDocs(pkg, subject.parsed));
  if (found.length === 0) return;
  const isSilenced = silencer(subject);
  const sorted = found.filter((finding) => !isSilenced(finding)).sort(byPosition);
  // Names that share a comment share its faults.
  pkg.findings = sorted.filter((finding, index) => index === 0 || !isSame(finding, sorted[index - 1]));
  if (pkg.findings.length === 0) delete pkg.findings;
}

function byPosition(a: Finding, b: Finding): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column || compareText(a.id, b.id);
}

function isSame(a: Finding, b: Finding): boolean {
  return a.message === b.message && byPosition(a, b) === 0;
}
