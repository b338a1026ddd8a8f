// The grammar lets any type be indexed or called, so a prefix may end up binding tighter than it does in Go.
import type { Expr } from '../tree.ts';

/** `~G[T]` is not `(~G)[T]`, and `[]G[T]` is not `([]G)[T]`. */
export function applyIndex(operand: Expr, indices: Expr[]): Expr {
  switch (operand.kind) {
    case 'unary':
      return { ...operand, operand: applyIndex(operand.operand, indices) };
    case 'array':
    case 'slice':
    case 'map':
    case 'chan':
      return { ...operand, element: applyIndex(operand.element, indices) };
    case 'func':
      return { ...operand, results: operand.results.map(({ type }) => ({ type: applyIndex(type, indices) })) };
    default:
      return { kind: 'index', operand, indices };
  }
}

/** `*[]T(x)` is not `(*[]T)(x)`, and `<-chan T(x)` is not `(<-chan T)(x)`. */
export function applyCall(base: Expr, values: Expr[], spread: boolean): Expr {
  return underPrefixes(base, (callee) => {
    if (callee.kind === 'chan' && callee.direction === 'receive') {
      return { kind: 'unary', operator: '<-', operand: applyCall({ ...callee, direction: 'both' }, values, spread) };
    }
    return spread ? { kind: 'call', callee, arguments: values, spread } : { kind: 'call', callee, arguments: values };
  });
}

export function underPrefixes(base: Expr, apply: (operand: Expr) => Expr): Expr {
  return base.kind === 'unary' ? { ...base, operand: underPrefixes(base.operand, apply) } : apply(base);
}
