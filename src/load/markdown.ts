// READMEs, guides and notes: Markdown files with the images that they show.
import type { Dirent } from 'node:fs';
import { join } from 'node:path';
import type { YAMLError } from 'yaml';
import type { MarkdownFile } from '../model/prose.ts';
import type { Warn } from '../support/errors.ts';
import { isDirectory, listFolder, slashPath, whyOffLimits } from '../support/paths.ts';
import { type Bounds, embedImages } from './images.ts';
import { MEGABYTE, readLeniently } from './text.ts';
import type { ModuleRoot } from './workspace.ts';
import { loadYaml } from './yaml.cjs';

const MAX_MARKDOWN_LENGTH = 2 * MEGABYTE;
const MARKDOWN = /\.(md|markdown)$/i;
/** The file names of a README, in order of preference. */
const README_NAMES = [
  ...['md', 'markdown', 'mdown', 'mkdn', 'mkd'].map((extension) => `readme.${extension}`),
  'readme',
  ...'txt rst adoc asciidoc asc org textile rdoc creole mediawiki wiki pod'
    .split(' ')
    .map((markup) => `readme.${markup}`),
];
/** The READMEs that are Markdown. The others are shown as plain text. */
const MARKDOWN_README = /\.(md|markdown|mdown|mkdn?)$/i;
/** Where a forge looks for the README of a repository, in order. */
const README_FOLDERS = ['.github', '', 'docs'];

export interface MarkdownPage {
  markdown: MarkdownFile;
  frontMatter: Record<string, unknown>;
}

export function readmeAmong(entries: Dirent[]): string | undefined {
  const names = entries.filter((entry) => /^readme/i.test(entry.name) && !entry.isDirectory()).map(({ name }) => name);
  return README_NAMES.flatMap((wanted) => names.filter((candidate) => candidate.toLowerCase() === wanted))[0];
}

/** Reads a module's README. Below a repository's top, a forge shows only the one in the folder itself. */
export function readModuleReadme(root: ModuleRoot, warn: Warn): MarkdownFile | undefined {
  for (const folder of topOf(root) === root.directory ? README_FOLDERS : ['']) {
    const directory = join(root.directory, folder);
    const readme = readReadme(directory, readmeAmong(listFolder(directory)), root, warn);
    if (readme) return readme;
  }
  return undefined;
}

export function readReadme(
  directory: string,
  name: string | undefined,
  root: ModuleRoot,
  warn: Warn,
): MarkdownFile | undefined {
  if (!name) return undefined;
  const path = join(directory, name);
  const tree = root.tree ?? root.directory;
  const text = readShownText(path, tree, warn);
  if (!text?.trim()) return undefined;
  if (!MARKDOWN_README.test(name)) return { file: slashPath(root.directory, path), text: asCodeBlock(text) };
  return markdownFile(path, splitFrontMatter(text).body, root.directory, { tree, top: topOf(root) }, warn);
}

/** The folder that a path with a leading slash starts at: the top of the repository, or else of the documented tree. */
function topOf({ directory, module, tree = directory }: ModuleRoot): string {
  const names = module.repositoryFolder?.split('/');
  return names ? join(directory, ...names.map(() => '..')) : tree;
}

/**
 * Reads every Markdown file in and below a folder, in order of path. Each `file` is relative to `rootDirectory`. With
 * `root`, the module in that folder, an image path with a leading slash starts at its repository's top.
 */
export function readMarkdownFolder(
  directory: string,
  rootDirectory: string,
  warn: Warn,
  root?: ModuleRoot,
): MarkdownPage[] {
  if (!isDirectory(directory)) return [];
  // The user may name a folder that lies outside the module; a link to one is not followed.
  const isBeside = slashPath(rootDirectory, directory).split('/')[0] === '..';
  const tree = isBeside ? directory : rootDirectory;
  const bounds = { tree, top: root ? topOf(root) : tree };
  return markdownPaths(directory, warn).flatMap((path) => {
    const text = readShownText(path, tree, warn);
    if (text === undefined) return [];
    const { yaml, body } = splitFrontMatter(text);
    const frontMatter = yaml === undefined ? {} : parseFrontMatter(yaml, path, warn);
    return { markdown: markdownFile(path, body, rootDirectory, bounds, warn), frontMatter };
  });
}

function markdownPaths(directory: string, warn: Warn): string[] {
  return listFolder(directory, warn).flatMap((entry) => {
    const path = join(directory, entry.name);
    if (entry.name.startsWith('.')) return [];
    if (entry.isDirectory()) return markdownPaths(path, warn);
    return MARKDOWN.test(entry.name) ? path : [];
  });
}

/** Reads a file whose whole text goes into the site. It warns and gives up if the file is outside the tree. */
export function readShownText(path: string, tree: string, warn: Warn): string | undefined {
  const refusal = whyOffLimits(path, tree);
  const text = refusal ? undefined : readLeniently(path, warn);
  const reason = text && text.length > MAX_MARKDOWN_LENGTH ? 'it is longer than the limit of 2 MB' : refusal;
  // Normalise the end of the file, so that the model does not depend on the editor.
  if (!reason) return text && `${text.trimEnd()}\n`;
  warn({ file: path, message: `left out: ${reason}` });
  return undefined;
}

function markdownFile(path: string, text: string, rootDirectory: string, bounds: Bounds, warn: Warn): MarkdownFile {
  const images = embedImages(text, path, bounds, warn);
  return { file: slashPath(rootDirectory, path), text, ...(images.length > 0 && { images }) };
}

function asCodeBlock(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${text.trimEnd()}\n${fence}\n`;
}

function splitFrontMatter(text: string): { yaml?: string; body: string } {
  // Front matter starts with a key, a comment or its closing line. A rule followed by prose is not front matter.
  const found = /^---[ \t]*\n(?=\s*(?:["']?[\w-]+["']?[ \t]*:|#|---))([^]*?)^---[ \t]*$\n?/my.exec(text);
  return found ? { yaml: found[1], body: text.slice(found[0].length) } : { body: text };
}

function parseFrontMatter(yaml: string, file: string, warn: Warn): Record<string, unknown> {
  try {
    const value: unknown = loadYaml().parse(yaml, { logLevel: 'error' }) ?? {};
    if (typeof value === 'object' && !Array.isArray(value)) return value as Record<string, unknown>;
    warn({ file, line: 2, message: 'the front matter was ignored: it must be a list of `key: value` lines' });
  } catch (error) {
    const { message, linePos } = error as YAMLError;
    const cause = message.split('\n')[0].replace(/ at line \d+.*/, '');
    warn({ file, line: (linePos?.[0].line ?? 1) + 1, message: `the front matter was ignored: ${cause}` });
  }
  return {};
}
