// Finds the names that a file's broken declarations may declare. Such a name may hide a promoted member or a predeclared
// name, so the types stage has to know. What those declarations mention is in program/lost-source.ts.
import { detach } from '../lexer/compact.ts';
import type { Declaration } from '../tree.ts';

const HEAD = /^(?:func|type|var|const)\b[^{]*/;
/** A method whose receiver is intact. The groups are the receiver's type and the method's name. */
const METHOD = /^func\s*\(\s*(?:\w+\s+)?\*?(\w+)(?:\[[^\]]*\])?\s*\)\s*([\p{L}\p{Nd}_]+)/u;
/** The word after the keyword, the word after a receiver, and any word before a list of parameters. */
const DECLARED_NAME = /(?<=^\w+\s+|^func\s*\([^)]*\)\s*)[\p{L}_][\p{L}\p{Nd}_]*|[\p{L}_][\p{L}\p{Nd}_]*(?=\()/gu;
/** How much of a line is searched, which bounds the time that the pattern can take. */
const LONGEST_HEAD = 300;

/** Lists the names on the lines that start a declaration, but gave none. It may list more than were declared. */
export function lostNames(text: string, declarations: Declaration[]): string[] {
  const read = new Set(declarations.map(({ line }) => line));
  const names = text.split('\n').flatMap((line, index) => {
    const head = read.has(index + 1) ? undefined : HEAD.exec(line.slice(0, LONGEST_HEAD))?.[0];
    const method = head && METHOD.exec(head);
    if (method) return `${method[1]}.${method[2]}`;
    return head?.match(DECLARED_NAME) ?? [];
  });
  return [...new Set(names)].map(detach);
}
