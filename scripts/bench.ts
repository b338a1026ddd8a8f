// Measures gosurface beside the peers on PATH: `npm run bench -- [--rounds N] [NAME...]`. It needs Go.
// gosurface runs under this script's own Node, or under the program that GOSURFACE_BENCH_NODE names.
import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { benchBuild, benchRebuild, benchStartUp } from './bench/builds.ts';
import { clearScratch } from './bench/inputs.ts';
import { benchPortal } from './bench/portal.ts';
import { benchPreview } from './bench/preview.ts';
import { NODE } from './bench/programs.ts';
import { benchScaling } from './bench/scaling.ts';
import { benchSearch } from './bench/search.ts';

const BENCHMARKS: Record<string, (rounds: number) => Promise<void>> = {
  help: benchStartUp,
  cobra: (rounds) => benchBuild('cobra', rounds),
  zap: (rounds) => benchBuild('zap', rounds),
  grpc: (rounds) => benchBuild('grpc', rounds),
  std: (rounds) => benchBuild('std', rounds),
  'client-go': (rounds) => benchBuild('client-go', rounds),
  rebuild: (rounds) => benchRebuild('client-go', rounds),
  'serve-cobra': (rounds) => benchPreview('cobra', rounds),
  'serve-client-go': (rounds) => benchPreview('client-go', rounds),
  portal: benchPortal,
  scaling: benchScaling,
  aws: (rounds) => benchBuild('aws', rounds),
  'aws-search': benchSearch,
};

/** The peer needs minutes and gigabytes for aws-sdk-go, so that runs only when it is named. */
const USUAL = Object.keys(BENCHMARKS).filter((name) => !name.startsWith('aws'));

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) throw new Error(`there is no benchmark ${unknown}; there are ${Object.keys(BENCHMARKS).join(', ')}`);

const version = (program: string, flag: string): string => execFileSync(program, [flag], { encoding: 'utf8' }).trim();
const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${memory}, Node ${version(NODE, '--version')}, ${version('go', 'version')}`,
);

for (const name of positionals.length > 0 ? positionals : USUAL) {
  await BENCHMARKS[name](Number(values.rounds)).finally(clearScratch);
}
