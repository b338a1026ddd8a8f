/** A doc comment, parsed. The set of kinds is closed. */
export type Block =
  | { kind: 'paragraph'; text: Inline[] }
  /** `id` is the anchor, such as `hdr-Getting_started`. */
  | { kind: 'heading'; text: string; id: string }
  | { kind: 'code'; text: string }
  | { kind: 'list'; items: ListItem[] };

export interface ListItem {
  /** Left out for a bullet. */
  number?: string;
  paragraphs: Inline[][];
}

export type Inline =
  | string
  | { kind: 'code'; text: string }
  | { kind: 'url'; text: string; url: string }
  /** A link to a package, or to the symbol `name` in it. */
  | { kind: 'ref'; text: string; path: string; name?: string };

export interface Documented {
  /** go/ast's text of the comment above it, else after it on its line, else its group's. */
  doc?: string;
  /** `doc`, parsed, without `Rationale:` paragraphs. Left out when it is plain paragraphs. */
  docBlocks?: Block[];
  /** The text of its `Deprecated:` paragraph. */
  deprecated?: string;
}

/** Markdown as its author wrote it, which is not yet safe to show. */
export interface MarkdownFile {
  /** Relative to the module's root, with forward slashes. */
  file: string;
  text: string;
  /** The images that it shows from its own repository. */
  images?: EmbeddedImage[];
}

export interface EmbeddedImage {
  /** The destination as the Markdown spells it. */
  reference: string;
  /** Such as `image/png`. */
  mediaType: string;
  base64: string;
}

export function blocksOf({ doc, docBlocks }: Documented): Block[] {
  if (docBlocks) return docBlocks;
  const trimmed = doc?.trim();
  if (!trimmed) return [];
  const paragraphs = trimmed.includes('\n\n') ? trimmed.split(/\n{2,}/) : [trimmed];
  return paragraphs.map((text) => ({ kind: 'paragraph', text: [text] }));
}

export function inlineText(text: Inline[]): string {
  return text.map((part) => (typeof part === 'string' ? part : part.text)).join('');
}
