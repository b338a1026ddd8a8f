import type { SymbolKind } from '../../model/symbol.ts';

/** The heading for each kind of symbol, in the order in which kinds are listed. */
export const KIND_LABELS: Record<SymbolKind, string> = {
  type: 'Types',
  func: 'Functions',
  method: 'Methods',
  field: 'Fields',
  const: 'Constants',
  var: 'Variables',
};
