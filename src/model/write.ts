import type { Package } from './model.ts';
import { passingBytes } from './utf8.ts';
import type { ModelView } from './view.ts';

/** A model as JSON, in pieces: a large one is longer than a string can be. Each package is one line. */
export function* writeModel(view: ModelView): Generator<string> {
  const { packages, ...header } = view.outline;
  yield `${JSON.stringify(header).slice(0, -1)},"packages":[`;
  for (const [index, { path }] of packages.entries()) {
    yield `${index === 0 ? '' : ','}\n${JSON.stringify(view.package(path))}`;
  }
  yield '\n]}\n';
}

const ITEMS_PER_PIECE = 50;

/**
 * The UTF-8 of `JSON.stringify(pkg)`. It is made in small pieces, because one wide character makes a whole string twice
 * as large and several times as slow to encode.
 */
export function packageJson(pkg: Package): Uint8Array<ArrayBuffer> {
  const pieces: string[] = [];
  for (const [key, value] of Object.entries(pkg)) {
    if (value === undefined) continue;
    pieces.push(`${pieces.length === 0 ? '{' : ','}${JSON.stringify(key)}:`);
    if (!Array.isArray(value) || value.length <= ITEMS_PER_PIECE) {
      pieces.push(JSON.stringify(value));
      continue;
    }
    for (let start = 0; start < value.length; start += ITEMS_PER_PIECE) {
      pieces.push(start === 0 ? '[' : ',', JSON.stringify(value.slice(start, start + ITEMS_PER_PIECE)).slice(1, -1));
    }
    pieces.push(']');
  }
  pieces.push('}');
  return passingBytes(pieces).slice();
}
