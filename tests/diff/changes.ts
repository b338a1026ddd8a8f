import { analyseSource } from '../../src/build/open.ts';
import { diffModels } from '../../src/diff/diff.ts';
import type { Change, Changes, Uncompared } from '../../src/model/changes.ts';
import { type ModelView, viewOf, wholeModel } from '../../src/model/view.ts';
import { temporaryModule } from '../support/files.ts';

/** A module's files, or the declarations of its one package. */
export type Version = string | Record<string, string>;

export function modelOf(version: Version, options = {}) {
  const files = typeof version === 'string' ? { 'm.go': `package m\n${version}\n` } : version;
  return analyseSource({ directory: temporaryModule(files), platforms: ['linux/amd64'], unexported: true, ...options });
}

/** One line for each change, which starts with `!` if it is breaking, and one with `?` for what is unknown. */
export function linesOf({ changes, unknown }: Changes): string[] {
  const place = ({ package: path, symbol }: Change | Uncompared) =>
    [path.replace(/^example\.com\/m(\/v2)?\/?/, ''), symbol].filter(Boolean).join(' ');
  return [
    ...changes.map((change) => `${change.breaking ? '!' : '+'} ${place(change)}: ${change.message}`),
    ...unknown.map((gap) => `? ${place(gap)}`.trim()),
  ];
}

export async function changesBetween(old: Version, next: Version, options = {}): Promise<string[]> {
  return linesOf(diffModels(await modelOf(old, options), await modelOf(next, options)));
}

const LATER_FIELDS = [
  'revision',
  'unknown',
  'variants',
  'exactValue',
  'unexportedMethods',
  'hiddenInterfaces',
  'identifiers',
];

/** A model as gosurface saved it before models had a `revision`. */
export function asEarlyModel(view: ModelView): ModelView {
  const text = JSON.stringify(wholeModel(view), (key, value) => (LATER_FIELDS.includes(key) ? undefined : value));
  return viewOf(JSON.parse(text));
}
