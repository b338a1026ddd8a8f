import { isAbsolute, sep } from 'node:path';
import { slashPath } from '../../support/paths.ts';
import { harmless, oneLine } from '../terminal.ts';
import type { Reported } from './collect.ts';

function routeFrom(folder: string, file: string): string {
  return isAbsolute(file) ? slashPath(folder, file) : file.replaceAll(sep, '/');
}

export function asText(findings: Reported[]): string {
  const lines = findings.map(({ file, line, column, severity, message, id }) => {
    const label = severity === 'error' ? '' : `${severity}: `;
    return `${oneLine(`${routeFrom('.', file)}:${line}:${column}: ${label}${message} (${id})`)}\n`;
  });
  return lines.join('');
}

export function asJson(findings: Reported[]): string {
  const listed = findings.map((finding) => ({ ...finding, file: routeFrom('.', finding.file) }));
  return `${JSON.stringify({ findings: listed }, null, 2)}\n`;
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
