// What the steps that describe one package share.
import { parseComment } from '../../comment/parse.ts';
import type { Code, Span } from '../../model/code.ts';
import { makeId } from '../../model/id.ts';
import type { Block, Inline } from '../../model/prose.ts';
import type { ParsedFile } from '../../program/parsing.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { FileNames, Resolver } from '../context/resolver.ts';
import { withoutRationale } from '../rationale/comments.ts';
import { Occurrences } from './occurrences.ts';
import type { Scope } from './print/printer.ts';
import { DocLinks, Prose } from './prose.ts';

/** What the parts of one package's description share. */
export interface Describer {
  resolver: Resolver;
  occurrences: Occurrences;
  prose: Prose;
  linkerOf(file: ParsedFile): FileLinker;
  /** Whether functions and values are filed under a type of this name. */
  filesUnder(name: string): boolean;
}

export function createDescriber(resolver: Resolver): Describer {
  const links = new DocLinks(resolver);
  const occurrences = new Occurrences(resolver);
  const scopes = new Map(resolver.parsed.files.map((file) => [file, new FileLinker(resolver, file, links)]));
  // `len` is no constructor of `int`.
  const isBuiltin = resolver.parsed.folder.path === 'builtin';
  return {
    resolver,
    occurrences,
    prose: new Prose(resolver, links),
    linkerOf: (file) => scopes.get(file)!,
    filesUnder: (name) => !isBuiltin && occurrences.isType(name),
  };
}

/** Links the names of one file. All uses of a name share one span, which keeps large models small. */
class FileLinker implements Scope {
  readonly unexported: boolean;
  readonly names: FileNames;
  readonly #resolver: Resolver;
  readonly #file: ParsedFile;
  readonly #docLinks: DocLinks;
  readonly #spans = new Map<string, Span>();
  readonly #importedSpans = new Map<string, [Span, Span] | undefined>();

  constructor(resolver: Resolver, file: ParsedFile, docLinks: DocLinks) {
    this.unexported = resolver.context.unexported;
    this.names = resolver.namesIn(file);
    this.#resolver = resolver;
    this.#file = file;
    this.#docLinks = docLinks;
  }

  name(name: string): Span {
    let span = this.#spans.get(name);
    if (span === undefined) {
      const id = this.names.link(name);
      this.#spans.set(name, (span = id ? ['link', name, id] : name));
    }
    return span;
  }

  imported(qualifier: string, name: string): [Span, Span] | undefined {
    const key = `${qualifier}.${name}`;
    return getOrCreate(this.#importedSpans, key, () => this.#linkImported(qualifier, name));
  }

  isPredeclared(name: string): boolean {
    return this.names.link(name) === makeId('builtin', name);
  }

  comment(text: string): Code[] {
    const shown = withoutRationale(text).trimEnd();
    if (shown === '') return [];
    const links = this.#commentLinks(shown);
    return shown.split('\n').map((line) => linkLine(line, links));
  }

  #linkImported(qualifier: string, name: string): [Span, Span] | undefined {
    const path = this.names.importPath(qualifier);
    if (path === undefined) return undefined;
    const member: Span = this.#resolver.context.linkable(path, name) ? ['link', name, makeId(path, name)] : name;
    return [['package', qualifier, path], member];
  }

  /** The spans of a comment's doc links, by the text between their brackets. */
  #commentLinks(text: string): Map<string, Span> | undefined {
    if (!text.includes('[')) return undefined;
    const blocks = parseComment(text, (qualifier, name) => this.#docLinks.lookUp(this.#file, qualifier, name).target);
    const links = new Map<string, Span>();
    for (const inline of blocks.flatMap(inlinesOf)) {
      if (typeof inline === 'string' || inline.kind !== 'ref') continue;
      const { text: label, path, name } = inline;
      links.set(label, name ? ['link', label, makeId(path, name)] : ['package', label, path]);
    }
    return links;
  }
}

function inlinesOf(block: Block): Inline[] {
  if (block.kind === 'paragraph') return block.text;
  return block.kind === 'list' ? block.items.flatMap(({ paragraphs }) => paragraphs.flat()) : [];
}

/** Brackets that touch a word, as in `map[Key]`, are no link. */
const BRACKETED = /(?<![\p{L}\p{N}])\[([^[\]\s]+)\](?![\p{L}\p{N}])/u;

function linkLine(line: string, links: Map<string, Span> | undefined): Code {
  if (line === '') return [];
  if (!links?.size) return [line];
  return line.split(BRACKETED).map((part, index) => (index % 2 === 0 ? part : (links.get(part) ?? `[${part}]`)));
}
