import { setTimeout as sleep } from 'node:timers/promises';
import { previewLoader } from '../../serve/loader.ts';
import { serveSite } from '../../serve/server.ts';
import type { PreviewSource } from '../../serve/snapshot.ts';
import { runWhenIdle } from '../../support/idle-work.ts';
import type { Context } from '../context.ts';
import { entriesOf, keyOf } from '../findings/baseline.ts';
import { findingLine } from '../findings/formats.ts';
import { NewFindings } from '../findings/preview.ts';

/** The search for findings waits this long after a load, so that the page that was waiting for it is sent first. */
const SEARCH_AFTER_MS = { first: 1000, later: 200 };

export async function run(context: Context): Promise<number> {
  const { flags, configPath, readOptions, reporter, print } = context;
  const findingsIn = findingsReporter(context);
  const loadPreview = previewLoader(readOptions);
  const server = await serveSite({
    host: flags.host,
    port: flags.port,
    warn: reporter.warn,
    async load(signal) {
      const preview = await loadPreview(signal).finally(reporter.clear);
      return { ...preview, watch: [...preview.watch, configPath], findings: () => findingsIn(preview, signal) };
    },
  });
  try {
    await server.ready;
    await print(`Serving on ${server.url}\n`);
    await interrupted();
  } finally {
    await server.close();
  }
  return 0;
}

/** Returns a function that lists a load's new findings for the page, and prints those that the last load lacked. */
function findingsReporter({
  readOptions,
  print,
}: Context): (source: PreviewSource, signal: AbortSignal) => Promise<string[]> {
  const findings = new NewFindings();
  let printed = new Set<string>();
  let wait = SEARCH_AFTER_MS.first;
  return async ({ view, warnings }, signal) => {
    const steps = findings.search(view, (await readOptions()).check ?? {});
    const waiting = sleep(wait, undefined, { signal, ref: false });
    wait = SEARCH_AFTER_MS.later;
    await waiting;
    await runWhenIdle(steps, signal);
    signal.throwIfAborted();
    const byKey = new Map(findings.latest.map((finding) => [entriesOf(finding).map(keyOf).join(), finding]));
    // A stale note has been printed as a warning.
    const warned = new Set(warnings.map(({ message }) => message));
    const fresh = [...byKey].filter(([key, { message }]) => !printed.has(key) && !warned.has(message));
    printed = new Set(byKey.keys());
    for (const [, finding] of fresh) await print(`${findingLine(finding)}\n`);
    return findings.latest.map(findingLine);
  };
}

function interrupted(): Promise<unknown> {
  return new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
}
