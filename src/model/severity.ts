// Applies the `check` settings to a finding. The command and the pages both ask here, so that they agree.
import { makeId } from './id.ts';
import { type FindingId, type Severity, defaultSeverity } from './rules.ts';

/** The `check` key of the config. */
export interface SeveritySettings {
  severities?: { [id in FindingId]?: Severity };
  ignore?: Record<string, FindingId[]>;
}

/** Returns how much a finding counts. `path` is its package, or its module if it has none. An ignored one is `off`. */
export function severityOf(
  { id, symbol, informational }: { id: FindingId; symbol?: string; informational?: true },
  path: string,
  { severities, ignore = {} }: SeveritySettings = {},
): Severity {
  const subjects = symbol ? [path, makeId(path, symbol), makeId(path, symbol.split('.')[0])] : [path];
  if (subjects.some((subject) => Object.hasOwn(ignore, subject) && ignore[subject].includes(id))) return 'off';
  const severity = severities?.[id] ?? defaultSeverity(id);
  return informational && severity !== 'off' ? 'info' : severity;
}
