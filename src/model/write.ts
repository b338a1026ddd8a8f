import type { Package } from './model.ts';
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

const ITEMS_PER_PIECE = 20;

/** A package as `JSON.stringify` writes it, in pieces of a few symbols each. */
export function* writePackage(pkg: Package): Generator<string> {
  let opening = '{';
  for (const [key, value] of Object.entries(pkg)) {
    if (value === undefined) continue;
    yield `${opening}${JSON.stringify(key)}:`;
    opening = ',';
    if (!Array.isArray(value) || value.length <= ITEMS_PER_PIECE) {
      yield JSON.stringify(value);
      continue;
    }
    for (let start = 0; start < value.length; start += ITEMS_PER_PIECE) {
      yield start === 0 ? '[' : ',';
      yield JSON.stringify(value.slice(start, start + ITEMS_PER_PIECE)).slice(1, -1);
    }
    yield ']';
  }
  yield '}';
}
