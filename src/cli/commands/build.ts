import { build } from '../../build/build.ts';
import { isSavedModel } from '../../build/open.ts';
import { shortPath } from '../../support/paths.ts';
import type { Context } from '../context.ts';
import { count } from '../terminal.ts';

export async function run({ options, reporter }: Context): Promise<number> {
  const { out, outline, files, written, timings } = await build(options);
  reporter.record(timings);
  const hasSourceLinks = options.source || outline.modules.some(({ sourceUrl }) => sourceUrl);
  if (!hasSourceLinks && options.format !== 'markdown' && !isSavedModel(options)) {
    reporter.note('The site has no source links, as no forge is known. Add --source, or --source-url TEMPLATE.');
  }
  const changed = written < files ? ` (${written} changed)` : '';
  const seconds = (performance.now() / 1000).toFixed(1);
  const packages = count(outline.packages.length, 'package');
  reporter.note(`Documented ${packages} in ${shortPath(out)}: ${count(files, 'file')}${changed}, ${seconds} s.`);
  return 0;
}
