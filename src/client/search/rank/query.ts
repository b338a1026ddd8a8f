import { type Signature, splitSignature, splitTypes } from '../../../render/search/type-list.ts';

export interface Query {
  /** What was typed, without its filters. */
  text: string;
  /** The kinds and badges asked for by `kind:func`, `badge:sealed` or `is:deprecated`. */
  traits: string[];
  /** Set for `A, B -> C` and `func(A, B) C`. */
  signature?: Signature;
}

const FILTER = /(?<=^|\s)(?:kind|badge|is):(\S*)/gi;
const ARROW = /->|→/;

export function parseQuery(typed: string): Query {
  const traits = [...typed.matchAll(FILTER)].map((filter) => filter[1].toLowerCase()).filter(Boolean);
  const text = typed.replace(FILTER, '').normalize('NFC').trim();
  if (ARROW.test(text)) {
    const [parameters, results] = text.split(ARROW);
    return { text, traits, signature: { parameters: splitTypes(parameters), results: splitTypes(results) } };
  }
  return text.startsWith('func(') ? { text, traits, signature: splitSignature(text) } : { text, traits };
}
