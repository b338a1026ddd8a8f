// The entry of a rendering thread. It loads the printer at once, while the main thread may still be reading Go.
import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../support/errors.ts';
import { Stager } from '../output/stager.ts';
import { type Format, type Job, loadPrinter, Renderer } from './renderer.ts';
import type { Reply, ThreadSetup } from './thread.ts';

const messages = on(parentPort!, 'message');
await loadPrinter(workerData as Format);
const [{ setup, staging }] = (await messages.next()).value as [ThreadSetup];
const renderer = new Renderer(setup, new Stager(staging));

async function answer(job: Job): Promise<Reply> {
  try {
    return { files: await renderer.render(job, (metadata) => parentPort!.postMessage({ metadata } satisfies Reply)) };
  } catch (error) {
    // An error loses its class on the way to the main thread.
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

await renderer.load();
for await (const [job] of messages) parentPort!.postMessage(await answer(job as Job));
