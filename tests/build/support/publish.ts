import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Publisher } from '../../../src/build/publisher.ts';
import { Stopwatch } from '../../../src/support/stopwatch.ts';
import { hashOf } from '../../../src/support/hash.ts';
import { readFiles, temporaryDirectory } from '../../support/files.ts';
import { viewWith } from './model.ts';

/** Takes ready-made models through the second half of a build. */
export async function publishSite(sources, { beforeCommit, ...options }) {
  const publisher = new Publisher({ format: 'html', stopwatch: new Stopwatch(), ...options });
  let rendered = 0;
  try {
    for await (const source of sources) {
      const site = publisher.start(source);
      await site
        .renderPackages()
        .then(() => site.finish())
        .finally(() => site.stop());
      rendered += site.rendered;
    }
    beforeCommit?.();
    return { ...publisher.commit(), rendered };
  } finally {
    publisher.close();
  }
}

/** Builds the site of `viewWith(docs)`. Any warning fails the test, unless `warn` is given. */
export async function publish(docs, { out = temporaryDirectory(), settings = {}, readSource, ...options } = {}) {
  const warn = ({ message }) => assert.fail(message);
  const report = await publishSite([{ view: viewWith(docs), settings, readSource }], { out, warn, ...options });
  return { out, ...report };
}

/** A hash of each file's bytes, by path. */
export function fingerprint(out: string) {
  return Object.fromEntries(Object.keys(readFiles(out)).map((path) => [path, hashOf(readFileSync(join(out, path)))]));
}

/** Runs `action` with this program in Pagefind's place. */
export async function withPagefind(path: string, action) {
  process.env.PAGEFIND_BINARY_PATH = path;
  try {
    return await action();
  } finally {
    delete process.env.PAGEFIND_BINARY_PATH;
  }
}
