// Analyses a scratch module, and looks its facts up by short names: `a.T` for `example.com/m/a#T`.
import assert from 'node:assert/strict';
import { analyseSource } from '../../src/build/open.ts';
import { inlineText } from '../../src/model/prose.ts';
import { wholeModel } from '../../src/model/view.ts';
import { temporaryModule } from '../support/files.ts';

export const shortId = (id) => id.replace('example.com/m/', '').replace('#', '.');

/** A key without `.` is a package: its text goes into one file, after a package clause. */
export function filesOf(sources) {
  const files = Object.entries(sources).map(([key, text]) =>
    key.includes('.') ? [key, text] : [`${key}/code.go`, `package ${key.split('/').at(-1)}\n${text}\n`],
  );
  return Object.fromEntries(files);
}

export const moduleOf = (sources) => temporaryModule(filesOf(sources));

export async function analysed(sources, options = {}) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const analysis = await analyseSource({
    directory: moduleOf(sources),
    platforms: ['linux/amd64'],
    onWarning,
    ...options,
  });
  const model = wholeModel(analysis);
  const symbols = new Map(
    model.packages.flatMap(({ path, symbols = [] }) => symbols.map((it) => [shortId(`${path}#${it.name}`), it])),
  );
  const symbol = (name) => symbols.get(name) ?? assert.fail(`the model has no ${name}`);
  const withBadge = (badge) => [...symbols].filter(([, it]) => it.badges?.includes(badge)).map(([name]) => name);
  return {
    program: analysis.program,
    model,
    warnings,
    symbols,
    symbol,
    /** Every symbol with the badge, so that a near case which wrongly has it fails too. */
    badged: (badge) => withBadge(badge).sort(),
    explanation: (name, rule) => inlineText(symbol(name).explanations.find((it) => it.rule === rule).text),
    findings: (id) => model.packages.flatMap(({ findings = [] }) => findings).filter((it) => it.id === id),
    /** `*io.Reader` where only the pointer implements it, and `a.Set[int]` with type arguments. */
    implemented: (name, list = 'implements') =>
      (symbol(name)[list] ?? []).map(
        ({ id, pointer, typeArguments }) =>
          `${pointer ? '*' : ''}${shortId(id)}${typeArguments ? `[${typeArguments.join(', ')}]` : ''}`,
      ),
    misses: () =>
      [...symbols].flatMap(([name, it]) =>
        (it.nearMisses ?? []).map(({ id, reason }) => `${name} ${shortId(id)} ${reason}`),
      ),
  };
}
