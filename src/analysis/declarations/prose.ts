// Turns the comments of one package into the model's prose.
import { deprecation, isPlain, parseComment } from '../../comment/parse.ts';
import type { Rationale, Finding } from '../../model/model.ts';
import type { Block, Documented } from '../../model/prose.ts';
import type { Located } from '../../syntax/tree.ts';
import { brokenLink, type UnresolvedLink } from '../findings/broken-links.ts';
import { rationaleParagraphs, withoutRationale } from '../rationale/comments.ts';
import type { ParsedFile, Subject } from '../subject.ts';
import type { DocLinks } from './doc-links.ts';

/** What a comment is about. */
export interface Place {
  file: ParsedFile;
  at: Located;
  /** The symbol; left out for the package. */
  name?: string;
}

const MOST_FINDINGS_PER_COMMENT = 50;

export class Prose {
  /** The broken links met so far. */
  readonly findings: Finding[] = [];
  readonly #subject: Subject;
  readonly #links: DocLinks;
  /** How many headings on the page have wanted each id. */
  readonly #headingUses = new Map<string, number>();

  constructor(subject: Subject, links: DocLinks) {
    this.#subject = subject;
    this.#links = links;
  }

  /** Sets `doc`, `docBlocks` and `deprecated`. */
  document(target: Documented, doc: string | undefined, place: Place): void {
    if (!doc) return;
    target.doc = doc;
    const blocks = this.docBlocks(doc, place);
    if (blocks) target.docBlocks = blocks;
    const deprecated = deprecation(doc);
    if (deprecated !== undefined) target.deprecated = deprecated;
  }

  /** Nothing for plain paragraphs. */
  docBlocks(doc: string, place: Place): Block[] | undefined {
    const shown = withoutRationale(doc);
    if (shown !== doc) return this.blocks(shown, place);
    if (isPlain(doc)) return undefined;
    const blocks = this.blocks(doc, place);
    return blocks.every(isPlainParagraph) && blocks.length === paragraphCount(doc) ? undefined : blocks;
  }

  /** The `Rationale:` paragraphs of a doc. */
  rationale(doc: string | undefined, place: Place): Rationale[] | undefined {
    if (!doc?.includes('Rationale:')) return undefined;
    const notes = rationaleParagraphs(doc).map((text) => ({ body: this.blocks(text, place) }));
    return notes.length > 0 ? notes : undefined;
  }

  blocks(text: string, place: Place): Block[] {
    const unresolved = new Map<string, UnresolvedLink>();
    const blocks = parseComment(text, (qualifier, name) => {
      const { target, missing } = this.#links.lookUp(place.file, qualifier, name);
      if (missing && unresolved.size < MOST_FINDINGS_PER_COMMENT) {
        const written = [qualifier, name].filter(Boolean).join('.');
        unresolved.set(written, { ...missing, written });
      }
      return target;
    });
    for (const link of unresolved.values()) {
      const finding = brokenLink(this.#subject, link, text, place);
      if (finding) this.findings.push(finding);
    }
    return this.#withUniqueIds(blocks);
  }

  /** A note may repeat a doc comment or stand among private code, so its broken links are not reported. */
  noteBlocks(text: string, file: ParsedFile): Block[] {
    return this.#withUniqueIds(
      parseComment(text, (qualifier, name) => this.#links.lookUp(file, qualifier, name).target),
    );
  }

  /** A heading's own id has no hyphen after `hdr-`, so a numbered one cannot clash with it. */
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
