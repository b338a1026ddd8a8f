// Runs a copy of gosurface under some Node, and looks at it only from outside.
import assert from 'node:assert/strict';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFolder } from './npm.ts';

export interface Result {
  /** The exit status, or the signal that ended the process. */
  status: number | string;
  stdout: string;
  stderr: string;
}

interface Started {
  child: ChildProcess;
  output(): Omit<Result, 'status'>;
  ended: Promise<Result>;
}

/** Turns a hang into a failure. */
const DEADLINE_MS = 300_000;

const logs = scratchFolder();
let runs = 0;

export class Command {
  readonly #words: string[];
  readonly #env: NodeJS.ProcessEnv;

  /** `words` start gosurface, and `env` is all of its environment. */
  constructor(words: string[], env: NodeJS.ProcessEnv) {
    this.#words = words;
    this.#env = env;
  }

  /** Runs to the end, and fails on any other exit status than the expected one. */
  async run(cwd: string, args: string[], expected = 0): Promise<Result> {
    const result = await this.#start(cwd, args).ended;
    assert.equal(result.status, expected, `gosurface ${args.join(' ')} ended with ${result.status}:\n${result.stderr}`);
    return result;
  }

  /** Runs `serve` during a visit to its address, and then stops it as Ctrl-C does. It must end without a word. */
  async serve(cwd: string, visit: (url: string) => Promise<void>): Promise<void> {
    const { child, output, ended } = this.#start(cwd, ['serve', '--port', '0']);
    const address = (): string | undefined => {
      assert.ok(child.exitCode === null && child.signalCode === null, `serve did not start:\n${output().stderr}`);
      return /^Serving on (\S+)\n/.exec(output().stdout)?.[1];
    };
    let before: string;
    try {
      await visit(await eventually('serve prints its address', address));
    } finally {
      before = output().stderr;
      child.kill('SIGINT');
      await ended;
    }
    const { status, stderr } = await ended;
    assert.ok(status === 0 && stderr === before, `serve ended with ${status} when it was stopped:\n${stderr}`);
  }

  /** Output goes to files, since Node under Wine cannot write to a pipe. */
  #start(cwd: string, args: string[]): Started {
    const [program, ...first] = this.#words;
    const name = join(logs, String(++runs));
    const files = [`${name}.out`, `${name}.err`];
    const descriptors = files.map((file) => openSync(file, 'w'));
    const child = spawn(program, [...first, ...args], {
      cwd,
      env: this.#env,
      stdio: ['ignore', ...descriptors],
      timeout: DEADLINE_MS,
      killSignal: 'SIGKILL',
    });
    for (const descriptor of descriptors) closeSync(descriptor);
    const output: Started['output'] = () => ({
      stdout: readFileSync(files[0], 'utf8'),
      stderr: readFileSync(files[1], 'utf8'),
    });
    const ended = once(child, 'exit').then(([status, signal]) => ({ status: status ?? signal, ...output() }));
    return { child, output, ended };
  }
}

/** Asks until the answer is truthy, and returns it. */
export async function eventually<T>(what: string, ask: () => T | undefined | Promise<T>): Promise<T> {
  for (const deadline = Date.now() + DEADLINE_MS / 5; Date.now() < deadline; await sleep(100)) {
    const answer = await ask();
    if (answer) return answer;
  }
  assert.fail(`Waited in vain until ${what}.`);
}

export async function textAt(url: string): Promise<string> {
  const response = await fetch(url);
  assert.equal(response.status, 200, url);
  return response.text();
}
