// For tests of what the model says about a few lines of Go.
import assert from 'node:assert/strict';
import { analyse } from '../../src/analysis/analyse.ts';
import { codeText } from '../../src/model/code.ts';
import { wholeModel } from '../../src/model/view.ts';
import { temporaryModule } from './files.ts';

/** Analyses a module `example.com/m`. A string is the body of its only file, in package `m`. */
export async function described(source, options = {}) {
  const directory = temporaryModule(typeof source === 'string' ? { 'm.go': `package m\n\n${source}\n` } : source);
  const warnings = [];
  const model = wholeModel(
    await analyse({
      directory,
      targets: ['.'],
      platforms: ['linux/amd64'],
      tags: [],
      go: '1.26',
      exclude: [],
      internal: true,
      unexported: false,
      warn: (warning) => warnings.push(warning),
      ...options,
    }),
  );
  const [pkg] = model.packages;
  const symbol = (name, from = pkg) =>
    from.symbols?.find((each) => each.name === name) ?? assert.fail(`no symbol ${name}`);
  const group = (name) => pkg.valueGroups?.find(({ names }) => names.includes(name));
  const code = (name) => (group(name) ?? symbol(name)).declaration;
  return {
    model,
    pkg,
    warnings,
    symbol,
    group,
    code,
    text: (name) => codeText(code(name)),
    names: pkg.symbols?.map(({ name }) => name) ?? [],
    findings: (id) =>
      [model, ...model.packages].flatMap(({ findings }) => findings ?? []).filter((finding) => finding.id === id),
  };
}
