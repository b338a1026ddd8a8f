// Finds the brackets that would be a doc link, but for an ending such as a plural's: `[Store]s`.
import type { Block, Inline } from '../model/prose.ts';
import { type DocLinkTarget, type ResolveLink, parseInline } from './inline.ts';

export interface SuffixedLink extends DocLinkTarget {
  /** What stands between the brackets. */
  label: string;
  suffix: string;
}

/** Only English endings count, since `[Size]byte` is an array type. */
const SUFFIXED = /(?<![^\p{P} \t\n])\[([^[\]\s]+)\](e?s|e?d|ing)(?![\p{L}\p{N}_])/gu;

/** `blocks` are the parsed `comment`, whose text rules out nearly all comments at once. */
export function suffixedLinks(comment: string, blocks: Block[], resolve: ResolveLink): SuffixedLink[] {
  if (!/\][a-z]/.test(comment)) return [];
  const texts = blocks.flatMap(inlinesOf).filter((inline) => typeof inline === 'string');
  const matches = new Map(texts.flatMap((text) => [...text.matchAll(SUFFIXED)]).map((match) => [match[0], match]));
  return [...matches.values()].flatMap(([, label, suffix]) => {
    const [link] = parseInline(`[${label}]`, { defined: new Map(), resolve });
    return typeof link !== 'string' && link.kind === 'ref' ? { label, suffix, path: link.path, name: link.name } : [];
  });
}

function inlinesOf(block: Block): Inline[] {
  if (block.kind === 'paragraph') return block.text;
  return block.kind === 'list' ? block.items.flatMap(({ paragraphs }) => paragraphs.flat()) : [];
}
