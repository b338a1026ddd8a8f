// Reads rationale files: Markdown whose front matter names the symbols and packages that it explains.
import { join } from 'node:path';
import { type MarkdownPage, readMarkdownFolder } from '../../load/markdown.ts';
import { readText } from '../../load/text.ts';
import type { ModuleRoot, Workspace } from '../../load/workspace.ts';
import { makeId } from '../../model/id.ts';
import type { Finding, Package, Rationale } from '../../model/model.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { Warn } from '../../support/errors.ts';
import { isWithin } from '../../support/paths.ts';
import type { Resolver } from '../context/resolver.ts';
import { documentLinks } from '../findings/markdown-links.ts';
import { type Resolution, SubjectFinder } from './subjects.ts';

export interface RationaleOptions {
  workspace: Workspace;
  /** Absolute. By default, each module's `docs/rationale`. */
  directory?: string;
  /** Returns the resolver of a documented package. */
  resolverOf(path: string): Resolver;
  warn: Warn;
}

export interface RationaleFiles {
  /** The notes' broken links, and the stale notes that belong to no package. */
  findings: Finding[];
  /** Adds a package's notes to it and to its symbols, and its stale ones to its findings. */
  attach(pkg: Package): void;
  /** All that `attach` has for a package, as plain data. */
  about(path: string): unknown;
}

/** What the files have for one package. */
interface Attachments {
  notes: { name: string | undefined; rationale: Rationale }[];
  findings: Finding[];
}

/** A file that introduces its folder, and so needs no subject. */
const INDEX_FILE = /(?:^|\/)(?:readme|index)\.\w+$/i;

export function readRationaleFiles(options: RationaleOptions): RationaleFiles {
  const byPackage = new Map<string | undefined, Attachments>();
  const attachmentsOf = (path: string | undefined): Attachments =>
    getOrCreate(byPackage, path, () => ({ notes: [], findings: [] }));
  for (const { root, directory } of noteFolders(options)) {
    const pages = readMarkdownFolder(directory, root.directory, options.warn);
    if (pages.length === 0) continue;
    const finder = new SubjectFinder(root, options.workspace, options.resolverOf);
    for (const page of pages) fileNote(page, root, finder, options, attachmentsOf);
    const links = pages.flatMap(({ markdown }) => documentLinks(options, markdown, root));
    attachmentsOf(undefined).findings.push(...links);
  }
  return {
    findings: attachmentsOf(undefined).findings,
    attach: (pkg) => attach(pkg, byPackage.get(pkg.path)),
    about: (path) => byPackage.get(path),
  };
}

function noteFolders({ workspace, directory }: RationaleOptions): { root: ModuleRoot; directory: string }[] {
  const { modules } = workspace;
  if (directory === undefined)
    return modules.map((root) => ({ root, directory: join(root.directory, 'docs', 'rationale') }));
  const around = modules.filter((root) => isWithin(root.directory, directory));
  const root = around.sort((a, b) => b.directory.length - a.directory.length)[0] ?? modules[0];
  return root ? [{ root, directory }] : [];
}

function fileNote(
  { markdown, frontMatter }: MarkdownPage,
  root: ModuleRoot,
  finder: SubjectFinder,
  { resolverOf, warn }: RationaleOptions,
  attachmentsOf: (path: string | undefined) => Attachments,
): void {
  const file = join(root.directory, markdown.file);
  const resolved = resolveAll(frontMatter, finder, (message) => warn({ file, message }));
  if (resolved.length === 0 && !INDEX_FILE.test(markdown.file)) {
    warn({ file, message: 'the note is shown nowhere: its front matter names no `symbols` or `packages`' });
  }

  const { title } = frontMatter;
  const subjects: string[] = [];
  const rationale: Rationale = { markdown, subjects };
  if (typeof title === 'string' || typeof title === 'number') rationale.title = String(title);
  for (const [written, resolution] of resolved) {
    if (resolution.kind === 'stale') {
      const message = `the rationale note names ${written}: ${resolution.problem}`;
      const at = locate(file, written);
      warn({ file, ...at, message });
      const finding: Finding = { id: 'stale-rationale', message, module: root.module.path, file: markdown.file, ...at };
      attachmentsOf(resolution.path).findings.push({ ...finding, causes: [written] });
    } else if (resolution.kind === 'found') {
      const { path, name } = resolution;
      const id = name === undefined ? path : makeId(path, name);
      if (subjects.includes(id) || (name !== undefined && !resolverOf(path).isDocumented(name))) continue;
      subjects.push(id);
      attachmentsOf(path).notes.push({ name, rationale });
    }
  }
}

function resolveAll(
  frontMatter: Record<string, unknown>,
  finder: SubjectFinder,
  complain: (message: string) => void,
): [written: string, Resolution][] {
  const namesAt = (key: string): string[] => {
    const entries: unknown[] = [frontMatter[key] ?? []].flat();
    const texts = entries.filter((entry) => typeof entry === 'string');
    if (texts.length < entries.length) complain(`\`${key}\` must be a name or a list of names`);
    return texts.flatMap((text) => text.split(',').map((name) => name.trim())).filter(Boolean);
  };
  const packages = namesAt('packages').map((written): [string, Resolution] => [written, finder.package(written)]);
  const preferred = packages.flatMap(([, resolution]) => (resolution.kind === 'found' ? [resolution.path] : []));
  return packages.concat(namesAt('symbols').map((written) => [written, finder.symbol(written, preferred)]));
}

/** Where a file first has a name, as a word of its own. */
function locate(file: string, written: string): { line: number; column: number } {
  const content = readText(file);
  const lines = 'text' in content ? content.text.split('\n') : [];
  for (const [index, line] of lines.entries()) {
    if (line.startsWith('title:') || !line.split(/[\s,"'[\]]/).includes(written)) continue;
    return { line: index + 1, column: Buffer.byteLength(line.slice(0, line.lastIndexOf(written))) + 1 };
  }
  return { line: 1, column: 1 };
}

function attach(pkg: Package, attachments: Attachments | undefined): void {
  if (!attachments) return;
  const symbols = new Map(pkg.symbols?.map((symbol) => [symbol.name, symbol]));
  for (const { name, rationale } of attachments.notes) {
    // A promoted member is no symbol, so its note goes to the type.
    const owner = name === undefined ? pkg : (symbols.get(name) ?? symbols.get(name.split('.')[0]));
    if (owner && !owner.rationale?.includes(rationale)) owner.rationale = [...(owner.rationale ?? []), rationale];
  }
  if (attachments.findings.length > 0) pkg.findings = [...(pkg.findings ?? []), ...attachments.findings];
}
