import { dirname, join } from 'node:path';
import { isAnalysis, openModel } from '../../build/open.ts';
import { watchLosses } from '../../build/strict.ts';
import type { Warning } from '../../support/errors.ts';
import { isFile, shortPath } from '../../support/paths.ts';
import type { Context } from '../context.ts';
import {
  BASELINE_NAME,
  Baseline,
  type BaselineEntry,
  entriesOf,
  fixedEntries,
  readBaseline,
  writeBaseline,
} from '../findings/baseline.ts';
import { collectFindings, type Reported } from '../findings/collect.ts';
import { asAnnotations, asJson, asText } from '../findings/formats.ts';
import { asCodeQuality, asSarif } from '../findings/reports.ts';
import { adviceLines, totals } from '../findings/summary.ts';
import { count } from '../terminal.ts';

const FORMATS: Record<string, (findings: Reported[]) => string> = {
  text: asText,
  github: asAnnotations,
  gitlab: asCodeQuality,
  sarif: asSarif,
};

export async function run(context: Context): Promise<number> {
  const { flags, reporter, print } = context;
  const baselinePath = join(dirname(context.configPath), BASELINE_NAME);
  const usesBaseline = flags.baseline !== false && isFile(baselinePath);
  const baseline = usesBaseline ? readBaseline(baselinePath) : new Baseline();

  const warnings: Warning[] = [];
  const { options, enforce } = watchLosses({ ...context.options, onWarning: (warning) => void warnings.push(warning) });
  const severities = { ...options.check?.severities };
  if (flags['missing-docs'] !== undefined) severities['missing-doc'] = flags['missing-docs'] ? 'error' : 'off';
  const view = await openModel(options);
  const all = collectFindings(view, { ...options.check, severities }, reporter.warn);

  // A stale note is both a warning and a finding. Only the finding is shown here, so that its severity applies.
  const covered = new Set(all.map(({ message }) => message));
  for (const warning of warnings) if (!covered.has(warning.message)) reporter.warn(warning);

  // Source that could not be read hides findings, which is not the same as fixing them.
  const gone = warnings.some(({ lossy }) => lossy) ? [] : fixedEntries(baseline, all, view);
  // Unused exports are looked for only in source, and only on request.
  const fixed = gone.filter(({ id }) => id !== 'unused-export' || (options.uses && isAnalysis(view)));
  const active = all.filter(({ severity }) => severity !== 'off');
  if (flags['write-baseline']) {
    enforce();
    return record(context, baselinePath, baseline, active, fixed);
  }

  const known = new Set(active.filter((finding) => finding.severity !== 'info' && baseline.covers(finding)));
  const findings = active.filter((finding) => !known.has(finding));
  const listsInfo = flags.info ?? flags.format === 'json';
  const listed = findings.filter(({ severity }) => listsInfo || severity !== 'info');
  if (flags.format === 'json') await print(asJson(listed, usesBaseline ? { known: [...known], fixed } : undefined));
  else await print(FORMATS[flags.format ?? 'text'](listed));

  for (const line of [...adviceLines(listed), ...baselineLines(baselinePath, known.size, fixed)]) reporter.note(line);
  reporter.note(totals(findings, listsInfo));
  enforce();
  return findings.some(({ severity }) => severity === 'error') ? 1 : 0;
}

/** Writes the baseline. It keeps the entries that this run could not check, such as those of other targets. */
function record(
  { reporter }: Context,
  path: string,
  old: Baseline,
  findings: Reported[],
  fixed: BaselineEntry[],
): number {
  const dropped = new Set(fixed);
  const recorded = findings.filter(({ severity }) => severity !== 'info');
  const kept = old.entries.filter((entry) => !dropped.has(entry));
  writeBaseline(path, new Baseline([...recorded.flatMap(entriesOf), ...kept]));
  reporter.note(
    `Recorded ${count(recorded.length, 'finding')} in ${shortPath(path)}. Commit it, and only new ones will fail.`,
  );
  return 0;
}

function baselineLines(path: string, known: number, fixed: BaselineEntry[]): string[] {
  const lines = fixed.map(
    ({ subject, id, file, cause }) => `fixed: ${file ?? subject}${cause ? `: ${cause}` : ''} (${id})`,
  );
  if (fixed.length > 0)
    lines.push(`Run gosurface check --write-baseline to take what is fixed out of ${shortPath(path)}.`);
  if (known > 0)
    lines.push(`${shortPath(path)} covers ${count(known, 'known finding')} (see them with --no-baseline).`);
  return lines;
}
