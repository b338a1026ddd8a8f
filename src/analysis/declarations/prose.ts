// Turns the comments of one package into the model's prose, and resolves their `[pkg.Name]` links.
import { type DocLinkTarget, deprecation, isPlain, parseComment } from '../../comment/parse.ts';
import { suffixedLinks } from '../../comment/suffixed.ts';
import { splitId } from '../../model/id.ts';
import type { Finding, Rationale } from '../../model/model.ts';
import { likelyPackageNames } from '../../model/package-name.ts';
import type { Block, Documented } from '../../model/prose.ts';
import type { ParsedFile } from '../../program/parsing.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { Resolver } from '../context/resolver.ts';
import { type CommentSite, type UnresolvedLink, brokenLink, linkWithSuffix } from '../findings/broken-links.ts';
import { rationaleParagraphs, withoutRationale } from '../rationale/comments.ts';

const MOST_FINDINGS_PER_COMMENT = 50;

export class Prose {
  /** The broken links met so far. */
  readonly findings: Finding[] = [];
  readonly #resolver: Resolver;
  readonly #links: DocLinks;
  /** How many headings on the page have each id. */
  readonly #headingUses = new Map<string, number>();

  constructor(resolver: Resolver, links: DocLinks) {
    this.#resolver = resolver;
    this.#links = links;
  }

  /** Sets `doc`, `docBlocks` and `deprecated`. */
  document(target: Documented, doc: string | undefined, site: CommentSite): void {
    if (!doc) return;
    target.doc = doc;
    const blocks = this.docBlocks(doc, site);
    if (blocks) target.docBlocks = blocks;
    const deprecated = deprecation(doc);
    if (deprecated !== undefined) target.deprecated = deprecated;
  }

  /** Parses a doc into blocks. Returns undefined for plain paragraphs, which need none. */
  docBlocks(doc: string, site: CommentSite): Block[] | undefined {
    const shown = withoutRationale(doc);
    if (shown !== doc) return this.blocks(shown, site);
    if (isPlain(doc)) return undefined;
    const blocks = this.blocks(doc, site);
    return blocks.every(isPlainParagraph) && blocks.length === paragraphCount(doc) ? undefined : blocks;
  }

  /** The `Rationale:` paragraphs of a doc. */
  rationale(doc: string | undefined, site: CommentSite): Rationale[] | undefined {
    if (!doc?.includes('Rationale:')) return undefined;
    const notes = rationaleParagraphs(doc).map((text) => ({ body: this.blocks(text, site) }));
    return notes.length > 0 ? notes : undefined;
  }

  blocks(text: string, site: CommentSite): Block[] {
    const unresolved = new Map<string, UnresolvedLink>();
    const blocks = parseComment(text, (qualifier, name) => {
      const { target, missing } = this.#links.lookUp(site.file, qualifier, name);
      if (missing && unresolved.size < MOST_FINDINGS_PER_COMMENT) {
        const written = [qualifier, name].filter(Boolean).join('.');
        unresolved.set(written, { ...missing, written });
      }
      return target;
    });
    const suffixed = suffixedLinks(
      text,
      blocks,
      (qualifier, name) => this.#links.lookUp(site.file, qualifier, name).target,
    );
    const findings = [
      ...[...unresolved.values()].map((link) => brokenLink(this.#resolver, link, text, site)),
      ...suffixed.slice(0, MOST_FINDINGS_PER_COMMENT).map((link) => linkWithSuffix(this.#resolver, link, site)),
    ];
    this.findings.push(...findings.filter((finding) => finding !== undefined));
    return this.#withUniqueIds(blocks);
  }

  /** Parses a note. It may repeat a doc comment or be about private code, so its broken links are not reported. */
  noteBlocks(text: string, file: ParsedFile): Block[] {
    return this.#withUniqueIds(
      parseComment(text, (qualifier, name) => this.#links.lookUp(file, qualifier, name).target),
    );
  }

  /** Numbers repeated heading ids. A heading's own id has no hyphen after `hdr-`, so a numbered one cannot clash. */
  #withUniqueIds(blocks: Block[]): Block[] {
    for (const block of blocks) {
      if (block.kind !== 'heading') continue;
      const uses = (this.#headingUses.get(block.id) ?? 0) + 1;
      this.#headingUses.set(block.id, uses);
      if (uses > 1) block.id += `-${uses}`;
    }
    return blocks;
  }
}

function isPlainParagraph(block: Block): boolean {
  return block.kind === 'paragraph' && block.text.every((part) => typeof part === 'string');
}

function paragraphCount(doc: string): number {
  return doc.trim().split(/\n{2,}/).length;
}

/** The target of a doc link, or else the name that is `missing` from a package that could be read. */
type Lookup =
  { target: DocLinkTarget; missing?: undefined } | { target?: undefined; missing?: Required<DocLinkTarget> };

/** A path with a host name, unlike `and/or`. */
const HOSTED_PATH = /^[^/]+\.[a-z]{2,}\//;

export class DocLinks {
  readonly #resolver: Resolver;
  /** The paths that each qualifier stands for in some file. */
  #imports: Map<string, Set<string>> | undefined;

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
  }

  lookUp(file: ParsedFile, qualifier: string | undefined, name: string | undefined): Lookup {
    if (qualifier === undefined) return name === undefined ? {} : this.#unqualified(file, name);
    const path = this.#packagePath(file, qualifier);
    if (path !== undefined) return name === undefined ? { target: { path } } : this.#qualified(qualifier, path, name);
    // A reachable type's name reads as a package's.
    if (this.#resolver.context.visibility(qualifier) !== 'reachable') return {};
    return this.#inPackage(this.#resolver.parsed.folder.path, name ? `${qualifier}.${name}` : qualifier);
  }

  /** Resolves `[errors.Is]`, in the standard library if the imported `errors` has no `Is`. */
  #qualified(qualifier: string, path: string, name: string): Lookup {
    const imported = this.#inPackage(path, name);
    if (!imported.missing || !this.#resolver.context.isStandard(qualifier)) return imported;
    const standard = this.#inPackage(qualifier, name);
    return standard.target ? standard : imported;
  }

  #unqualified(file: ParsedFile, name: string): Lookup {
    const own = this.#inPackage(this.#resolver.parsed.folder.path, name);
    if (!own.missing) return own;
    const dotImported = this.#resolver.namesIn(file).link(name.split('.')[0]);
    return dotImported ? this.#inPackage(splitId(dotImported).path, name) : own;
  }

  #inPackage(path: string, name: string): Lookup {
    const { context, parsed } = this.#resolver;
    if (context.declares(path, name) === false) return { missing: { path, name } };
    const lands = path === parsed.folder.path ? this.#resolver.isDocumented(name) : context.linkable(path, name);
    return lands ? { target: { path, name } } : {};
  }

  #packagePath(file: ParsedFile, qualifier: string): string | undefined {
    const { context, parsed } = this.#resolver;
    const imported = this.#importedBy(file, qualifier) ?? this.#importedByAnyFile(qualifier);
    if (imported !== undefined) return imported;
    if (qualifier === parsed.name || qualifier === parsed.folder.path) return parsed.folder.path;
    if (context.isStandard(qualifier) || HOSTED_PATH.test(qualifier)) return qualifier;
    return qualifier.startsWith(`${parsed.folder.root.module.path}/`) ? qualifier : undefined;
  }

  /** In code, an unknown qualifier can only be the file's one missing package. In a comment it can be anything. */
  #importedBy(file: ParsedFile, qualifier: string): string | undefined {
    const path = this.#resolver.namesIn(file).importPath(qualifier);
    if (path === undefined || this.#resolver.context.import(path)) return path;
    const isNamed = file.syntax.imports.some(({ name }) => name === qualifier);
    return isNamed || likelyPackageNames(path).includes(qualifier) ? path : undefined;
  }

  #importedByAnyFile(qualifier: string): string | undefined {
    this.#imports ??= this.#readImports();
    const paths = this.#imports.get(qualifier);
    return paths?.size === 1 ? [...paths][0] : undefined;
  }

  #readImports(): Map<string, Set<string>> {
    const imports = new Map<string, Set<string>>();
    const add = (qualifier: string, path: string): unknown =>
      getOrCreate(imports, qualifier, () => new Set()).add(path);
    for (const file of this.#resolver.parsed.files) {
      for (const { path, name } of file.syntax.imports) {
        if (path === 'C') continue;
        add(name && name !== '_' && name !== '.' ? name : this.#resolver.context.packageName(path), path);
        if (path.includes('/')) add(path, path);
      }
    }
    return imports;
  }
}
