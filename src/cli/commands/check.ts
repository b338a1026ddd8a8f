import { openModel } from '../../build/open.ts';
import { watchLosses } from '../../build/strict.ts';
import type { Warning } from '../../support/errors.ts';
import type { Context } from '../context.ts';
import { collectFindings, type Reported } from '../findings/collect.ts';
import { asAnnotations, asJson, asText } from '../findings/formats.ts';
import { count } from '../terminal.ts';

export async function run({ options: asked, flags, reporter, print }: Context): Promise<number> {
  const warnings: Warning[] = [];
  const { options, enforce } = watchLosses({ ...asked, onWarning: (warning) => void warnings.push(warning) });
  const severities = { ...options.check?.severities };
  if (flags['missing-docs'] !== undefined) severities['missing-doc'] = flags['missing-docs'] ? 'error' : 'off';
  const all = collectFindings(await openModel(options), { ...options.check, severities }, reporter.warn);
  const findings = all.filter(({ severity }) => severity !== 'off');

  // A stale note is a warning to every command. Here the finding speaks for it, or is silent.
  const covered = new Set(all.map(({ message }) => message));
  for (const warning of warnings) if (!covered.has(warning.message)) reporter.warn(warning);

  const listsInfo = flags.info ?? flags.format === 'json';
  const listed = findings.filter(({ severity }) => listsInfo || severity !== 'info');
  const format = { text: asText, json: asJson, github: asAnnotations }[flags.format ?? 'text']!;
  await print(format(listed));
  reporter.note(summary(findings, listsInfo));
  enforce();
  return findings.some(({ severity }) => severity === 'error') ? 1 : 0;
}

function summary(findings: Reported[], listsInfo: boolean): string {
  const total = (wanted: string): number => findings.filter(({ severity }) => severity === wanted).length;
  const counts = `${count(total('error'), 'error')}, ${count(total('warning'), 'warning')}`;
  if (total('info') === 0) return `${counts}.`;
  return `${counts}, ${count(total('info'), 'informational finding')}${listsInfo ? '' : ' (see them with --info)'}.`;
}
