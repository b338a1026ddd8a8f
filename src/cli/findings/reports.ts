// The reports that forges read: SARIF 2.1.0 for code scanning, and GitLab's Code Quality.
import { isAbsolute } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import { readText } from '../../load/text.ts';
import { ADVICE, FINDING_IDS, type Severity, defaultSeverity } from '../../model/rules.ts';
import { getOrCreate } from '../../support/collections.ts';
import { hexHashOf } from '../../support/hash.ts';
import { findUpwards, statOf } from '../../support/paths.ts';
import { entriesOf, keyOf } from './baseline.ts';
import type { Reported } from './collect.ts';
import { routeFrom } from './formats.ts';

const SARIF_LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note', off: 'none' };
const GITLAB_SEVERITIES: Record<Severity, string> = { error: 'major', warning: 'minor', info: 'info', off: 'info' };

export function asSarif(findings: Reported[], checkout = checkoutOf(process.env.GITHUB_WORKSPACE)): string {
  const rules = FINDING_IDS.map((id) => ({
    id,
    shortDescription: { text: ADVICE[id].meaning },
    fullDescription: { text: `${ADVICE[id].meaning} ${ADVICE[id].fix}` },
    help: { text: ADVICE[id].fix },
    defaultConfiguration: { level: SARIF_LEVELS[defaultSeverity(id)] },
  }));
  const fingerprintOf = fingerprinter();
  const columnOf = columnConverter();
  const results = findings.map((finding) => {
    const uri = routeFrom(checkout, finding.file).split('/').map(encodeURIComponent).join('/');
    const region = { startLine: finding.line, startColumn: columnOf(finding) };
    return {
      ruleId: finding.id,
      ruleIndex: FINDING_IDS.indexOf(finding.id),
      level: SARIF_LEVELS[finding.severity],
      message: { text: finding.message },
      locations: [{ physicalLocation: { artifactLocation: { uri, uriBaseId: '%SRCROOT%' }, region } }],
      partialFingerprints: { 'gosurface/v1': fingerprintOf(finding) },
    };
  });
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'gosurface', version: manifest.version, rules } },
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}

/** SARIF counts UTF-16 units where Go counts bytes. A saved model has no source, so its columns stay as they are. */
function columnConverter(): (finding: Reported) => number {
  const files = new Map<string, string[]>();
  const linesOf = (file: string): string[] => {
    const read = isAbsolute(file) ? readText(file) : undefined;
    return read && 'text' in read ? read.text.split('\n') : [];
  };
  return ({ file, line, column }) => {
    const text = getOrCreate(files, file, () => linesOf(file))[line - 1];
    return text === undefined ? column : Buffer.from(text).toString('utf8', 0, column - 1).length + 1;
  };
}

export function asCodeQuality(findings: Reported[], checkout = checkoutOf(process.env.CI_PROJECT_DIR)): string {
  const fingerprintOf = fingerprinter();
  const issues = findings.map((finding) => ({
    description: finding.message,
    check_name: finding.id,
    fingerprint: fingerprintOf(finding),
    severity: GITLAB_SEVERITIES[finding.severity],
    location: { path: routeFrom(checkout, finding.file), lines: { begin: finding.line } },
  }));
  return `${JSON.stringify(issues, null, 2)}\n`;
}

/** A forge wants paths from the top of the repository: the one that CI names, else the one around the working folder. */
function checkoutOf(named: string | undefined): string {
  return named || (findUpwards(process.cwd(), '.git', (path) => statOf(path) !== undefined) ?? '.');
}

/** Hashes what the baseline records of a finding. Repeats are numbered, since a forge shows one for each fingerprint. */
function fingerprinter(): (finding: Reported) => string {
  const uses = new Map<string, number>();
  return (finding) => {
    const key = entriesOf(finding).map(keyOf).sort().join('\n');
    uses.set(key, (uses.get(key) ?? 0) + 1);
    return hexHashOf(`${key}\n${uses.get(key)}`);
  };
}
