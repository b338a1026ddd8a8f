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

/** What each finding means, and how to fix it. */
export const ADVICE: Record<FindingId, { meaning: string; fix: string }> = {
  'import-cycle': {
    meaning: 'Packages import each other.',
    fix: 'Move what the packages share into a package of its own.',
  },
  'unused-export': {
    meaning: 'No other package needs an exported name of an internal package or a command.',
    fix: 'Unexport the name, or delete it if nothing uses it.',
  },
  'cgo-type': {
    meaning: 'An exported declaration names a C type.',
    fix: 'Use a Go type in the API, and convert inside.',
  },
  'leaks-internal': {
    meaning: 'A public declaration names an internal type.',
    fix: 'Offer the type under a public alias, or take it out of the declaration.',
  },
  'needs-unexported': {
    meaning: 'A function takes an unexported type that callers cannot get a value of.',
    fix: 'Export the type or a way to make one, or unexport what takes it.',
  },
  'hidden-tag': {
    meaning: 'An unexported field has an encoding tag.',
    fix: 'Export the field, or remove its tag.',
  },
  'exposes-dependency': {
    meaning: "An exported declaration names a dependency's type.",
    fix: "Wrap the type, if the dependency's major versions should not be yours.",
  },
  'broken-doc-link': {
    meaning: 'A doc link leads nowhere.',
    fix: 'Correct the name, with its type or package, or remove the brackets.',
  },
  'stale-rationale': {
    meaning: 'A rationale note names something that is gone.',
    fix: "Correct the name in the note's front matter, or delete the note.",
  },
  'stray-example': {
    meaning: 'An example is shown nowhere.',
    fix: 'Name the example after a symbol of its package, and give it no parameters or results.',
  },
  'missing-doc': {
    meaning: 'A public package or name has no doc comment.',
    fix: 'Write a comment above the declaration.',
  },
};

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
