// Times whole processes, and watches their memory.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface Command {
  program: string;
  args: string[];
  cwd: string;
  env?: Record<string, string>;
}

export interface Sample {
  seconds: number;
  /** The most that the process and its children held at once. Zero where there is no `/proc` to ask. */
  megabytes: number;
  stderr: string;
}

/** Each look at memory takes time from a program that uses every core, so a long run is looked at less often. */
const POLL = { first: 40, shareOfRun: 1 / 40, longest: 1000 };

export function launch({ program, args, cwd, env }: Command): ChildProcess {
  return spawn(program, args, { cwd, env: { ...process.env, ...env }, stdio: ['ignore', 'ignore', 'pipe'] });
}

export async function measure(command: Command): Promise<Sample> {
  const start = performance.now();
  const child = launch(command);
  let stderr = '';
  let kilobytes = 0;
  child.stderr!.on('data', (chunk) => (stderr += chunk));
  function look(): void {
    kilobytes = Math.max(kilobytes, residentKilobytes(child.pid!));
    poll = setTimeout(look, Math.min(POLL.first + (performance.now() - start) * POLL.shareOfRun, POLL.longest));
  }
  let poll = setTimeout(look, POLL.first);
  const [status] = await once(child, 'close').finally(() => clearTimeout(poll));
  if (status !== 0) throw new Error(`${command.program} ${command.args.join(' ')} exited ${status}:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: kilobytes / 1024, stderr };
}

function residentKilobytes(pid: number): number {
  try {
    const own = /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0;
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + residentKilobytes(Number(child)), Number(own));
  } catch {
    // The process has just ended.
    return 0;
  }
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs each trial in turn, round after round, so that a change in the machine's speed falls on all alike. */
export async function alternate<T>(
  rounds: number,
  trials: Record<string, () => Promise<T>>,
): Promise<Record<string, T[]>> {
  const results = Object.fromEntries(Object.keys(trials).map((name) => [name, [] as T[]]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, trial] of Object.entries(trials)) results[name].push(await trial());
  }
  return results;
}

export function folderSize(folder: string): { megabytes: number; largestPage: number } {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => ({ name, stats: statSync(join(folder, name)) }))
    .filter(({ stats }) => stats.isFile());
  const pages = files.filter(({ name }) => name.endsWith('.html'));
  return {
    megabytes: files.reduce((sum, { stats }) => sum + stats.size, 0) / 1e6,
    largestPage: pages.reduce((most, { stats }) => Math.max(most, stats.size), 0) / 1e6,
  };
}
