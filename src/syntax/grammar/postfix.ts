import type { Expr } from '../tree.ts';

/**
 * Applies a call or an index to an operand. Where the operand could be a type, the grammar lets a prefix bind tighter
 * than Go does: it reads `*[]T(x)` as `(*[]T)(x)`, `~G[T]` as `(~G)[T]`, and `<-chan T(x)` as `(<-chan T)(x)`.
 */
export function applyPostfix(operand: Expr, apply: (operand: Expr) => Expr): Expr {
  if (operand.kind === 'unary') return { ...operand, operand: applyPostfix(operand.operand, apply) };
  if (operand.kind === 'chan' && operand.direction === 'receive') {
    return { kind: 'unary', operator: '<-', operand: apply({ ...operand, direction: 'both' }) };
  }
  return apply(operand);
}
