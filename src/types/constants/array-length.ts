import { makeId } from '../../model/id.ts';
import type { ArrayType } from '../type.ts';
import { wholeValue } from './constant.ts';
import { evaluate } from './evaluate.ts';

/** An array's length in decimal. A constant without a known value stands for it by its id, as it equals itself. */
export function arrayLength({ length: { expr, file } }: ArrayType): string | undefined {
  const value = wholeValue(evaluate(expr, file));
  if (value !== undefined) return String(value);
  const object = file.objectOf(expr);
  if (object) return makeId(object.file.package.path, object.name);
  if (expr.kind !== 'selector' || expr.operand.kind !== 'name') return undefined;
  const path = file.imported(expr.operand.name)?.path;
  return path && (path === 'C' ? makeId(file.package.path, `C.${expr.name}`) : makeId(path, expr.name));
}
