import type { OutputOptions, SiteOptions, SourceOptions } from '../../build/options.ts';
import type { FindingId, Severity } from '../../model/rules.ts';

/** The contents of gosurface.json. Its paths start at its own folder, and flags win over it. */
export interface Config extends SourceOptions, SiteOptions, OutputOptions {
  /** Where editors find this schema. */
  $schema?: string;
  check?: CheckSettings;
}

/** What `gosurface check` reports. */
export interface CheckSettings {
  /** How much each kind of finding counts. Only errors fail the check. */
  severities?: { [id in FindingId]?: Severity };
  /** The findings to silence for a symbol (`example.com/m/p#T.Method`) or a whole package (`example.com/m/p`). */
  ignore?: Record<string, FindingId[]>;
}
