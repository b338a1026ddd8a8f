// Compares our parser with go/parser on every Go file below some folders. Too slow to be a test:
//   GOTOOLCHAIN=go1.27.3 node tests/syntax/compare-with-go.ts FOLDER...
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createParser } from '../../src/syntax/parser.ts';
import { buildOracle, difference } from './oracle.ts';

const BATCH = 100;

const paths = process.argv
  .slice(2)
  .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
  .filter((entry) => entry.isFile() && entry.name.endsWith('.go'))
  .map((entry) => join(entry.parentPath, entry.name));
const oracle = buildOracle(process.env.GOTOOLCHAIN);
const parser = await createParser();
const counts = { same: 0, different: 0, invalid: 0 };

for (let first = 0; first < paths.length; first += BATCH) {
  const jobs = paths
    .slice(first, first + BATCH)
    .map((path) => ({ path, text: readFileSync(path, 'utf8'), test: path.endsWith('_test.go') }));
  for (const [index, theirs] of oracle(jobs).entries()) {
    const job = jobs[index];
    const ours = parser.parse(job.text, job);
    const found = theirs && difference(ours, theirs);
    if (found) console.log(job.path, ours.errors?.[0] ?? found);
    if (theirs) counts[found ? 'different' : 'same']++;
    else counts.invalid++;
  }
}
console.log(counts);
process.exitCode = counts.different > 0 ? 1 : 0;
