// A stand-in for a GitHub runner, with as much of one as the action's steps use.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { temporaryDirectory } from '../support/files.ts';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const withoutBash = process.platform === 'win32' && 'the recipes run on Linux';

export const load = (path) => parse(readFileSync(join(PROJECT, path), 'utf8'));
export const expand = (text, values) =>
  String(text).replace(/\$\{\{ (.*?) \}\}/g, (_, name) => values[name] ?? assert.fail(name));

export function bash(script, cwd, variables) {
  const env = { ...process.env, GOSURFACE_CACHE: temporaryDirectory(), ...variables };
  return spawnSync('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', script], { cwd, env, encoding: 'utf8' });
}

/** Evaluates a step's `if`: comparisons with text, joined by `&&`. */
function holds(condition, values) {
  return condition.split(' && ').every((comparison) => {
    const [, name, operator, text] = /^(\S+) (==|!=) '(.*)'$/.exec(comparison) ?? assert.fail(comparison);
    return ((values[name] ?? assert.fail(name)) === text) === (operator === '==');
  });
}

/** The two halves of actions/cache, over a map from keys to folders. Each gives its outputs. */
const CACHE_ACTIONS = {
  'actions/cache/restore'(cache, key, path) {
    if (cache.has(key)) cpSync(cache.get(key), path, { recursive: true, verbatimSymlinks: true });
    return { 'cache-hit': cache.has(key) ? 'true' : '' };
  },
  'actions/cache/save'(cache, key, path) {
    assert.ok(!cache.has(key), 'a key can be saved only once');
    cache.set(key, temporaryDirectory());
    cpSync(path, cache.get(key), { recursive: true, verbatimSymlinks: true });
    return {};
  },
};

/** Runs the action in a job. Gives the result of the step that failed, or else of the last one. */
export function runAction(given, job) {
  const { cwd, summary = '', actionPath = PROJECT, temp = temporaryDirectory(), cache = new Map(), variables } = job;
  const action = load('action.yml');
  for (const name of Object.keys(given)) assert.ok(name in action.inputs, `the action has no input ${name}`);
  const values = { 'runner.os': 'Linux', 'runner.arch': job.arch ?? 'X64', 'steps.restore.outputs.cache-hit': '' };
  for (const [name, input] of Object.entries(action.inputs)) values[`inputs.${name}`] = given[name] ?? input.default;
  const runner = {
    GITHUB_ACTION_PATH: actionPath,
    GITHUB_WORKSPACE: cwd,
    GITHUB_STEP_SUMMARY: summary,
    RUNNER_TEMP: temp,
    ...variables,
  };

  let result;
  for (const step of action.runs.steps) {
    if (step.if && !holds(step.if, values)) continue;
    let outputs;
    if (step.uses) {
      const use = CACHE_ACTIONS[step.uses.split('@')[0]];
      outputs = Object.entries(use(cache, expand(step.with.key, values), expand(step.with.path, values)));
    } else {
      assert.doesNotMatch(step.run, /\$\{\{/);
      const GITHUB_OUTPUT = join(temporaryDirectory({ output: '' }), 'output');
      const env = Object.entries(step.env ?? {}).map(([name, value]) => [name, expand(value, values)]);
      result = bash(step.run, cwd, { ...runner, GITHUB_OUTPUT, ...Object.fromEntries(env) });
      if (result.status !== 0) break;
      outputs = [...readFileSync(GITHUB_OUTPUT, 'utf8').matchAll(/^(.+?)=(.*)$/gm)].map((match) => match.slice(1));
    }
    for (const [name, value] of outputs) values[`steps.${step.id}.outputs.${name}`] = value;
  }
  return result;
}
