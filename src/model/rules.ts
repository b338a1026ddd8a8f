// These ids are public: they stand in models, URLs and configuration. Each has a note in `content/rules/`.

export const BADGE_IDS = [
  'uncased',
  'file-local',
  'foreign-export',
  'opaque',
  'hidden-fields',
  'sealed',
  'marker',
  'alias',
  'defined-from',
  'closed-set',
  'constraint',
  'twin',
  'cgo-type',
  'leaks-internal',
  'needs-unexported',
  'hidden-tag',
  'exposes-dependency',
] as const;

/** Rules that the model records in fields other than `badges`. */
export const FIELD_RULE_IDS = [
  'exported',
  'unexported',
  'reachable',
  'internal',
  'command',
  'promoted',
  'import-cycle',
] as const;

export const NEAR_MISS_REASONS = [
  'result-type',
  'parameter-type',
  'twin-interface',
  'unexported-method',
  'ambiguous-method',
  'defined-from',
  'generic-method',
] as const;

export type BadgeId = (typeof BADGE_IDS)[number];
export type NearMissReason = (typeof NEAR_MISS_REASONS)[number];
export type RuleId = BadgeId | NearMissReason | (typeof FIELD_RULE_IDS)[number];
