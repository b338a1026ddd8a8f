import { encodePieces, jsonPieces } from '../support/utf8.ts';

const ITEMS_PER_PIECE = 20;

/**
 * Returns a classic script that leaves `value` on its own element, because browsers refuse fetch() and modules from
 * file://. `value` must have no keys of a user's choosing, such as `__proto__`.
 */
export function dataScript(value: object): Uint8Array {
  return encodePieces(['document.currentScript.payload=', ...jsonPieces(value, ITEMS_PER_PIECE), '\n']);
}
