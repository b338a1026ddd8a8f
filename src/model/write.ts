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
