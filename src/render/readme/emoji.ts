// Replaces GitHub's emoji shortcodes, such as `:rocket:`. The table loads only when a text seems to have one.
import { createRequire } from 'node:module';
import { once } from '../../support/collections.ts';
import type { Node } from './tree.ts';

const SHORTCODE = /(?<![\p{L}\d]):([a-z\d_+-]{1,60}):/gu;
const VERBATIM = new Set(['code', 'kbd', 'pre', 'samp']);

/** The package's build writes the table, from the gemoji library. */
const table = once(() => createRequire(import.meta.url)('#dist/emoji.json') as Record<string, string>);

export function withEmoji(text: string): string {
  return text.replace(SHORTCODE, (written, name: string) => (Object.hasOwn(table(), name) ? table()[name] : written));
}

/** Replaces the shortcodes of a tree in place, except in code and in a URL that is its own link's text. */
export function applyEmoji(nodes: Node[]): void {
  nodes.forEach((node, index) => {
    if (typeof node === 'string') nodes[index] = withEmoji(node);
    else if (!VERBATIM.has(node.tag) && node.children[0] !== node.destination) applyEmoji(node.children);
  });
}
