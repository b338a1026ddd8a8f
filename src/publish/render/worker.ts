// The entry of a rendering thread.
import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../model/errors.ts';
import type { Package } from '../../model/model.ts';
import { Stager } from '../output/stager.ts';
import { Renderer } from './renderer.ts';
import type { Job, Reply, ThreadSetup } from './thread.ts';

const { setup, staging } = workerData as ThreadSetup;
const renderer = new Renderer(setup, new Stager(staging));

async function answer({ json, sources }: Job): Promise<Reply> {
  try {
    return { rendered: await renderer.package(JSON.parse(json) as Package, json, sources) };
  } catch (error) {
    // An error loses its class on the way to the main thread.
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

for await (const [job] of on(parentPort!, 'message')) parentPort!.postMessage(await answer(job as Job));
