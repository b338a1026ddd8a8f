export type Severity = 'error' | 'warning' | 'info' | 'off';

export const DEFAULT_SEVERITIES = {
  'cgo-type': 'error',
  'leaks-internal': 'error',
  'needs-unexported': 'error',
  'hidden-tag': 'error',
  'exposes-dependency': 'info',
  'import-cycle': 'error',
  'broken-doc-link': 'warning',
  'stale-rationale': 'warning',
  'stray-example': 'warning',
  'missing-doc': 'off',
} as const satisfies Record<string, Severity>;

export type FindingId = keyof typeof DEFAULT_SEVERITIES;

/** Something for a module's authors to look at. */
export interface Finding {
  id: FindingId;
  message: string;
  /** The path of the module that `file` is in. */
  module: string;
  /** Relative to the module's root, with forward slashes. */
  file: string;
  line: number;
  column: number;
  /** The symbol that it is about, within the package that lists it. */
  symbol?: string;
}
