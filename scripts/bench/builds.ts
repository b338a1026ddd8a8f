// Cold builds beside doc2go, rebuilds, and start-up.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pagefindBinary } from '../../src/build/pagefind/process.ts';
import { INPUTS, prepare, scratchFolder } from './inputs.ts';
import { type Sample, alternate, folderSize, measure, median } from './measure.ts';
import { NODE, findPeer, gosurface } from './programs.ts';

type Built = Sample & { out: string };

export async function buildOnce(
  cwd: string,
  pattern: string,
  out = scratchFolder(),
  cache = scratchFolder(),
): Promise<Built> {
  return { ...(await measure(gosurface(['build', pattern, '--out', out, '--timings'], cwd, cache))), out };
}

export async function benchBuild(name: string, rounds: number): Promise<void> {
  const { cwd, pattern } = prepare(name);
  const trials: Record<string, () => Promise<Built>> = { gosurface: () => buildOnce(cwd, pattern) };
  const doc2go = findPeer('doc2go');
  if (doc2go) {
    trials['doc2go with Pagefind'] = async () => {
      const out = scratchFolder();
      const args = ['-internal', '-out', out, `-pagefind=${pagefindBinary()}`, pattern];
      return { ...(await measure({ program: doc2go, args, cwd })), out };
    };
  }
  printBuilds(name, await alternate(rounds, trials));
}

/** Prints the figures of each program's builds of one input. */
export function printBuilds(name: string, results: Record<string, Built[]>): void {
  const ours = secondsOf(results.gosurface);
  for (const [program, samples] of Object.entries(results)) {
    const { megabytes, largestPage } = folderSize(samples[0].out);
    const memory = median(samples.map((sample) => sample.megabytes));
    const ratio = program === 'gosurface' ? '' : `; ours takes ${(ours / secondsOf(samples)).toFixed(2)} of that`;
    console.log(
      `${name}, ${program}: ${secondsOf(samples).toFixed(2)} s, ${memory.toFixed(0)} MB of memory, ` +
        `${megabytes.toFixed(1)} MB written, largest page ${largestPage.toFixed(2)} MB${ratio}`,
    );
  }
  console.log(`  ${stagesOf(results.gosurface)}`);
}

let edits = 0;

/** Adds an exported function to a file while `work` runs, and tells it the name. */
export async function withEdit<T>(file: string, work: (name: string) => Promise<T>): Promise<T> {
  const before = readFileSync(file);
  const name = `BenchmarkEdit${++edits}`;
  appendFileSync(file, `\n// ${name} is new.\nfunc ${name}() {}\n`);
  return work(name).finally(() => writeFileSync(file, before));
}

export async function benchRebuild(name: string, rounds: number): Promise<void> {
  const { cwd, pattern } = prepare(name);
  let [out, cache] = ['', ''];
  const { cold, warm } = await alternate(rounds, {
    cold: () => buildOnce(cwd, pattern, (out = scratchFolder()), (cache = scratchFolder())),
    warm: () => withEdit(join(cwd, INPUTS[name].edited!.file), () => buildOnce(cwd, pattern, out, cache)),
  });
  const ratio = (secondsOf(warm) / secondsOf(cold)).toFixed(2);
  console.log(
    `${name}, after one edit: ${secondsOf(warm).toFixed(2)} s, ${ratio} of a cold ${secondsOf(cold).toFixed(2)} s`,
  );
  console.log(`  ${stagesOf(warm)}`);
}

export async function benchStartUp(rounds: number): Promise<void> {
  const { ours, bare } = await alternate(rounds * 4, {
    ours: () => measure(gosurface(['--help'], tmpdir(), scratchFolder())),
    bare: () => measure({ program: NODE, args: ['-e', '0'], cwd: tmpdir() }),
  });
  const ratio = (secondsOf(ours) / secondsOf(bare)).toFixed(2);
  console.log(`--help: ${(secondsOf(ours) * 1000).toFixed(0)} ms, ${ratio} times \`node -e 0\``);
}

export function secondsOf(samples: Sample[]): number {
  return median(samples.map(({ seconds }) => seconds));
}

function stagesOf(samples: Sample[]): string {
  const all: Record<string, number>[] = samples.map(
    ({ stderr }) => JSON.parse(/^\{"timings".*/m.exec(stderr)![0]).timings,
  );
  const stages = Object.keys(all[0]).map((stage) => `${stage} ${median(all.map((it) => it[stage] ?? 0)).toFixed(0)}`);
  return `ms by stage: ${stages.join(', ')}`;
}
