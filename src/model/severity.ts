// Applies the `check` settings to a finding. The command and the pages both ask here, so that they agree.
import { makeId } from './id.ts';
import { type FindingId, type Severity, defaultSeverity } from './rules.ts';

/** What `gosurface check` reports. */
export interface CheckSettings {
  /** How much each kind of finding counts. Only errors fail the check. */
  severities?: { [id in FindingId]?: Severity };
  /** The findings to silence for a symbol (`example.com/m/p#T.Method`) or a whole package (`example.com/m/p`). */
  ignore?: Record<string, FindingId[]>;
}

/** Returns how much a finding counts. `path` is its package, or its module if it has none. An ignored one is `off`. */
export function severityOf(
  { id, symbol, informational }: { id: FindingId; symbol?: string; informational?: true },
  path: string,
  { severities, ignore = {} }: CheckSettings = {},
): Severity {
  const subjects = symbol ? [path, makeId(path, symbol), makeId(path, symbol.split('.')[0])] : [path];
  if (subjects.some((subject) => Object.hasOwn(ignore, subject) && ignore[subject].includes(id))) return 'off';
  const severity = severities?.[id] ?? defaultSeverity(id);
  return informational && severity !== 'off' ? 'info' : severity;
}
