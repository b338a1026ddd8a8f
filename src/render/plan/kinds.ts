import type { SymbolKind } from '../../model/symbol.ts';

/** In the order in which they are listed. */
export const KIND_LABELS: Record<SymbolKind, string> = {
  type: 'Types',
  func: 'Functions',
  method: 'Methods',
  field: 'Fields',
  const: 'Constants',
  var: 'Variables',
};
