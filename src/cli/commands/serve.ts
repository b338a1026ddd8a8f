import { previewLoader } from '../../serve/loader.ts';
import { serveSite } from '../../serve/server.ts';
import type { Context } from '../context.ts';

export async function run({ flags, configPath, readOptions, reporter, print }: Context): Promise<number> {
  const loadPreview = previewLoader(readOptions);
  const server = await serveSite({
    host: flags.host,
    port: flags.port,
    warn: reporter.warn,
    async load(signal) {
      const preview = await loadPreview(signal).finally(reporter.clear);
      return { ...preview, watch: [...preview.watch, configPath] };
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

function interrupted(): Promise<unknown> {
  return new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
}
