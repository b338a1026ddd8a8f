// Tells which constants are platform-independent, so that they are evaluated once rather than on every platform.
import type { Expr } from '../../syntax/tree.ts';
import type { FileScope } from '../file-scope.ts';
import { withDepthLimit } from '../limits.ts';
import type { GoObject } from '../objects.ts';
import { wordBitsOf } from '../universe.ts';

/** Whether a constant may be platform-specific: it depends on a declaration that some of the platforms lack. */
export function mayBePlatformSpecific(constant: GoObject, platforms: string[]): boolean {
  if (platforms.some((platform) => wordBitsOf(platform) !== wordBitsOf(platforms[0]))) return true;
  const key = platforms.join();

  function objectVaries(object: GoObject): boolean {
    if (memoized.get(object)?.key === key) return memoized.get(object)!.varies;
    memoized.set(object, { key, varies: true });
    const varies = !platforms.every((it) => isOn(object.file, it)) || withDepthLimit(() => definitionVaries(object));
    memoized.set(object, { key, varies });
    return varies;
  }

  function definitionVaries(object: GoObject): boolean {
    if (object.kind === 'type') return exprVaries(object.syntax.type, object.file);
    if (object.kind !== 'const') return true;
    return [object.typeExpr, object.valueExpr].some((expr) => expr && exprVaries(expr, object.file));
  }

  function exprVaries(expr: Expr, file: FileScope): boolean {
    switch (expr.kind) {
      case 'name':
      case 'selector': {
        const object = file.objectOf(expr);
        return object ? objectVaries(object) : expr.kind === 'selector';
      }
      case 'paren':
      case 'unary':
        return exprVaries(expr.operand, file);
      case 'binary':
        return exprVaries(expr.left, file) || exprVaries(expr.right, file);
      case 'call':
        return [expr.callee, ...expr.arguments].some((part) => exprVaries(part, file));
      default:
        return !('text' in expr);
    }
  }

  return objectVaries(constant);
}

const memoized = new WeakMap<GoObject, { key: string; varies: boolean }>();

function isOn(file: FileScope, platform: string): boolean {
  return file.source.platforms.includes(platform);
}
