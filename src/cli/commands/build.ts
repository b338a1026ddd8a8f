import { build } from '../../build/build.ts';
import { isSavedModel, pathFrom } from '../../build/open.ts';
import { whyUnreadable } from '../../load/git/repository.ts';
import { isDirectory, shortPath } from '../../support/paths.ts';
import type { Context, Options } from '../context.ts';
import { count } from '../terminal.ts';

export async function run({ options, reporter }: Context): Promise<number> {
  const { out, outline, files, written, timings } = await build(options);
  reporter.record(timings);
  const hasSourceLinks = options.source || outline.modules.some(({ sourceUrl }) => sourceUrl);
  if (!hasSourceLinks && options.format !== 'markdown' && !isSavedModel(options)) {
    reporter.note(explainNoSourceLinks(options));
  }
  const changed = written < files ? ` (${written} changed)` : '';
  const seconds = (performance.now() / 1000).toFixed(1);
  const packages = count(outline.packages.length, 'package');
  reporter.note(`Documented ${packages} in ${shortPath(out)}: ${count(files, 'file')}${changed}, ${seconds} s.`);
  return 0;
}

function explainNoSourceLinks(options: Options): string {
  const folders = options.targets.map((target) => pathFrom(options, target.replace(/\.\.\.$/, ''))).filter(isDirectory);
  const complaint = folders.map(whyUnreadable).find(Boolean);
  if (complaint) return `The site has no source links. ${complaint}`;
  return 'The site has no source links, as no forge is known. Add --source, or --source-url TEMPLATE.';
}
