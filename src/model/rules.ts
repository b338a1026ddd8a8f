// The rule table: every rule that a page or `gosurface check` can show. The ids are public, since they stand in models,
// URLs and configuration. The id types, default severities, schemas and the manual's tables all follow from this table.

/** How much a finding counts. Only errors fail `gosurface check`. */
export type Severity = 'error' | 'warning' | 'info' | 'off';

/** The groups in which rules are listed, in order, with their headings. */
export const TOPICS = {
  visibility: 'Visibility',
  shape: 'Shape of a type',
  leaks: 'Leaks',
  nearMisses: 'Near misses',
} as const;

export type Topic = keyof typeof TOPICS;

export interface Rule {
  /** Set for a rule about Go itself, which has a note in `content/rules/`. The others are about the module's docs. */
  topic?: Topic;
  /** It goes into a symbol's `badges`, in the order of this table. A function in `analysis/rules/` detects it. */
  badge?: true;
  /** It can be the reason for a near miss. */
  nearMiss?: true;
  /** Set for a rule that `gosurface check` reports. The config can change it. */
  severity?: Severity;
}

const RULES = {
  // The model records these in fields of their own: `visibility`, `via` and `importCycle`.
  exported: { topic: 'visibility' },
  unexported: { topic: 'visibility' },
  reachable: { topic: 'visibility' },
  internal: { topic: 'visibility' },
  command: { topic: 'visibility' },
  promoted: { topic: 'shape' },
  'import-cycle': { topic: 'leaks', severity: 'error' },

  // This one is only ever a finding.
  'unused-export': { topic: 'visibility', severity: 'warning' },

  uncased: { topic: 'visibility', badge: true },
  'file-local': { topic: 'visibility', badge: true },
  'foreign-export': { topic: 'visibility', badge: true },
  opaque: { topic: 'shape', badge: true },
  'hidden-fields': { topic: 'shape', badge: true },
  sealed: { topic: 'shape', badge: true },
  marker: { topic: 'shape', badge: true },
  alias: { topic: 'shape', badge: true },
  'defined-from': { topic: 'shape', badge: true, nearMiss: true },
  'closed-set': { topic: 'shape', badge: true },
  constraint: { topic: 'shape', badge: true },
  twin: { topic: 'shape', badge: true },
  'cgo-type': { topic: 'leaks', badge: true, severity: 'error' },
  'leaks-internal': { topic: 'leaks', badge: true, severity: 'error' },
  'needs-unexported': { topic: 'leaks', badge: true, severity: 'error' },
  'hidden-tag': { topic: 'leaks', badge: true, severity: 'error' },
  'exposes-dependency': { topic: 'leaks', badge: true, severity: 'info' },

  'result-type': { topic: 'nearMisses', nearMiss: true },
  'parameter-type': { topic: 'nearMisses', nearMiss: true },
  'twin-interface': { topic: 'nearMisses', nearMiss: true },
  'unexported-method': { topic: 'nearMisses', nearMiss: true },
  'ambiguous-method': { topic: 'nearMisses', nearMiss: true },
  'generic-method': { topic: 'nearMisses', nearMiss: true },

  'broken-doc-link': { severity: 'warning' },
  'stale-rationale': { severity: 'warning' },
  'stray-example': { severity: 'warning' },
  'missing-doc': { severity: 'off' },
} as const satisfies Record<string, Rule>;

type Table = typeof RULES;
// The ids of the rules that set a column of the table.
type IdsWith<Column extends keyof Rule> = {
  [Id in keyof Table]: Column extends keyof Table[Id] ? Id : never;
}[keyof Table];

// A rule that has a note.
export type RuleId = IdsWith<'topic'>;
export type BadgeId = IdsWith<'badge'>;
export type NearMissReason = IdsWith<'nearMiss'>;
export type FindingId = IdsWith<'severity'>;

export function ruleOf(id: keyof Table): Rule {
  return RULES[id];
}

function idsWith<Column extends keyof Rule>(column: Column): IdsWith<Column>[] {
  return (Object.keys(RULES) as (keyof Table)[]).filter((id) => column in RULES[id]) as IdsWith<Column>[];
}

export const RULE_IDS = idsWith('topic');
export const BADGE_IDS = idsWith('badge');
export const FINDING_IDS = idsWith('severity');

export function defaultSeverity(id: FindingId): Severity {
  return RULES[id].severity;
}

export function isFindingId(id: string): id is FindingId {
  return (FINDING_IDS as string[]).includes(id);
}
