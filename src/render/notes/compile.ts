// Renders the notes in `content/`. This runs when the package is built, so that no site pays for it.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parse as parseYaml } from 'yaml';
import { RULE_IDS } from '../../model/rules.ts';
import { parseMarkdown } from '../readme/render.ts';
import { RULE_LINK, type CompiledNote, type CompiledNotes } from './notes.ts';

const CONTENT = new URL('../../../content/', import.meta.url);
const FRONT_MATTER = /^---\n([^]*?)\n---\n+/;

export async function compileNotes(): Promise<CompiledNotes> {
  const rules = await Promise.all(RULE_IDS.map(async (id) => [id, await compileNote(`rules/${id}.md`)]));
  return { rules: Object.fromEntries(rules), help: await compileNote('help.md') };
}

async function compileNote(file: string): Promise<CompiledNote> {
  const source = readFileSync(new URL(file, CONTENT), 'utf8').replaceAll('\r\n', '\n');
  const [frontMatter = '', fields = '{}'] = FRONT_MATTER.exec(source) ?? [];
  const { title, summary } = parseYaml(fields);
  if (!title || !summary) throw new Error(`content/${file} needs front matter with a title and a summary`);

  const markdown = source.slice(frontMatter.length);
  const refuse = (path: string): never => {
    throw new Error(`content/${file} points to ${path}, which is not a rule's note`);
  };
  const document = parseMarkdown(
    { file, text: markdown },
    {
      idPrefix: 'note-',
      topHeading: 2,
      imageUrl: refuse,
      linkToFile(path) {
        const id = RULE_IDS.find((candidate) => path === posix.join('rules', `${candidate}.md`)) ?? refuse(path);
        return { url: RULE_LINK + id, inSite: true };
      },
    },
  );
  const { headings } = document;
  return { title, summary, headings, html: await document.html(), proseHtml: document.proseHtml(), markdown };
}
