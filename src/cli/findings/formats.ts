import { isAbsolute, sep } from 'node:path';
import { getOrCreate } from '../../support/collections.ts';
import { slashPath } from '../../support/paths.ts';
import { harmless, oneLine } from '../terminal.ts';
import type { BaselineEntry } from './baseline.ts';
import type { Reported } from './collect.ts';

export function routeFrom(folder: string, file: string): string {
  return isAbsolute(file) ? slashPath(folder, file) : file.replaceAll(sep, '/');
}

/** One line for each finding. Those of one cause follow the first of them. */
export function asText(findings: Reported[]): string {
  const byCause = new Map<string | Reported, Reported[]>();
  for (const finding of findings) {
    getOrCreate(byCause, finding.causes ? `${finding.id} ${finding.causes[0]}` : finding, () => []).push(finding);
  }
  return [...byCause.values()].flatMap((group) => group.map((finding) => `${findingLine(finding)}\n`)).join('');
}

export function findingLine({ file, line, column, severity, message, id }: Reported): string {
  const label = severity === 'error' ? '' : `${severity}: `;
  return oneLine(`${routeFrom('.', file)}:${line}:${column}: ${label}${message} (${id})`);
}

export function asJson(findings: Reported[], baseline?: { known: Reported[]; fixed: BaselineEntry[] }): string {
  const shown = ({ id, severity, message, file, line, column, package: path, symbol, causes }: Reported): object => {
    return { id, severity, message, file: routeFrom('.', file), line, column, package: path, symbol, causes };
  };
  const report = { findings: findings.map(shown), known: baseline?.known.map(shown), fixed: baseline?.fixed };
  return `${JSON.stringify(report, null, 2)}\n`;
}

/** Workflow commands, whose paths start at the checkout. */
export function asAnnotations(findings: Reported[], checkout = process.env.GITHUB_WORKSPACE || '.'): string {
  const lines = findings.map(({ file, line, column, severity, message, id }) => {
    const path = routeFrom(checkout, file).replace(/[%\r\n:,]/g, encodeURIComponent);
    const text = `${message} (${id})`.replace(/[%\r\n]/g, encodeURIComponent);
    const level = severity === 'info' ? 'notice' : severity;
    return harmless(`::${level} file=${path},line=${line},col=${column},title=gosurface::${text}\n`);
  });
  return lines.join('');
}
