// A worker thread's entry. It answers each list of jobs with the encoded files, in order.
import { parentPort } from 'node:worker_threads';
import { encodeFiles } from './batch/encoding.ts';
import type { ParseJob } from './batch/pack.ts';
import { createParser } from './parser.ts';

const port = parentPort!;
const parser = await createParser();

port.on('message', (jobs: ParseJob[]) => {
  const encoded = encodeFiles(jobs.map((job) => parser.parse(job.source.text, job)));
  port.postMessage(encoded, [encoded.buffer]);
});
