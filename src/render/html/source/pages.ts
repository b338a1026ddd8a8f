import type { SiteFile } from '../../contract.ts';
import { escapeHtml } from '../../highlight/escape.ts';
import { highlightLines } from '../../highlight/highlight.ts';
import type { PackagePlan } from '../../plan/package.ts';
import { figure } from '../markup/words.ts';
import { Page, type NavLink } from '../page.ts';
import { pageFile } from '../render.ts';
import { LONGEST_LINE, type SourceChunk, sourceLines } from './sources.ts';

export interface SourceProps {
  page: Page;
  fileName: string;
  forgeUrl: string | undefined;
  parts: NavLink[];
  html: string;
}

/** Dense tables can grow tenfold when they are coloured. */
const COLOURED_LIMIT = 1_700_000;

export function sourcePages({ site, pkg, sources }: PackagePlan): SiteFile[] {
  return [...sources.chunks].flatMap(([fileName, chunks]) =>
    chunks.map((chunk) =>
      pageFile(chunk.page, 'source', async (): Promise<SourceProps> => {
        const page = new Page(site, chunk.page, { packagePath: pkg.path, module: pkg.module });
        const parts = chunks.map((other) => ({
          text: `Lines ${figure(other.firstLine)}–${figure(other.lastLine)}`,
          url: other === chunk ? undefined : page.links.file(other.page),
        }));
        const html = await chunkHtml(sources.read(fileName) ?? '', chunk);
        return { page, fileName, forgeUrl: sources.forgeUrl(fileName), parts, html };
      }),
    ),
  );
}

async function chunkHtml(text: string, { firstLine, lastLine }: SourceChunk): Promise<string> {
  const lines = sourceLines(text)
    .slice(firstLine - 1, lastLine)
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)} …` : line));
  const numbered = (html: string[]): string =>
    lines
      .map((_, index) => `<span id="L${firstLine + index}"><i>${firstLine + index}</i>${html[index] ?? ''}\n</span>`)
      .join('');
  const coloured = numbered(await highlightLines(lines.join('\n')));
  return Buffer.byteLength(coloured) <= COLOURED_LIMIT ? coloured : numbered(lines.map(escapeHtml));
}
