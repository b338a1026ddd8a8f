// The syntax that go.mod and go.work share: one directive a line, or a block of them in parentheses.

export interface Directive {
  verb: string;
  /** The arguments, unquoted. */
  words: string[];
  line: number;
  /** The comment lines right above it, without their `//`. */
  above: string[];
  /** The comment at the end of its line. */
  comment?: string;
}

export interface LineError {
  line: number;
  message: string;
}

/** Splits a file into directives. A malformed line is reported and skipped. */
export function parseDirectives(text: string): { directives: Directive[]; errors: LineError[] } {
  const directives: Directive[] = [];
  const errors: LineError[] = [];
  let block: Directive | undefined;
  let above: string[] = [];

  for (const [index, source] of text.split('\n').entries()) {
    const line = index + 1;
    const { tokens, comment } = splitLine(source);
    if (tokens.length === 0 && comment !== undefined) {
      above.push(comment);
      continue;
    }
    // A blank line detaches a comment from what follows, except inside a block.
    if (tokens.length === 0 && block) continue;
    const words = tokens.map(unquote);
    if (!words.every((word) => word !== undefined)) errors.push({ line, message: 'malformed quoted string' });
    else if (block && tokens[0] === ')') block = undefined;
    else if (block) {
      const inherited = above.length === 0 && comment === undefined ? block.above : above;
      directives.push({ verb: block.verb, words, line, above: inherited, comment });
    } else if (words.length > 0) {
      const directive = { verb: words[0], words: words.slice(1), line, above, comment };
      if (tokens.length === 2 && tokens[1] === '(') block = directive;
      else if (tokens.slice(1).join(' ') !== '( )') directives.push(directive);
    }
    above = [];
  }
  if (block) errors.push({ line: block.line, message: `this ${block.verb} block is never closed` });
  return { directives, errors };
}

function splitLine(source: string): { tokens: string[]; comment?: string } {
  const tokens: string[] = [];
  for (let at = 0; at < source.length;) {
    if (source.startsWith('//', at)) return { tokens, comment: source.slice(at + 2).trim() };
    const end = endOfToken(source, at);
    if (/\S/.test(source[at])) tokens.push(source.slice(at, end));
    at = end;
  }
  return { tokens };
}

const SEPARATOR = /[\s()[\]{},]/;

function endOfToken(source: string, start: number): number {
  const first = source[start];
  let at = start + 1;
  if (SEPARATOR.test(first)) return at;
  if (first === '"' || first === '`') {
    while (at < source.length && source[at] !== first) at += first === '"' && source[at] === '\\' ? 2 : 1;
    return at + 1;
  }
  while (at < source.length && !SEPARATOR.test(source[at]) && !source.startsWith('//', at)) at++;
  return at;
}

function unquote(token: string): string | undefined {
  if (token.startsWith('`')) return token.length > 1 && token.endsWith('`') ? token.slice(1, -1) : undefined;
  if (!token.startsWith('"')) return token;
  try {
    // JSON has the same escapes as Go, except for the hexadecimal and octal ones.
    const json = token.replace(/\\(?:x(\w\w)|([0-3][0-7]{2})|.)/g, (escape, hex?: string, octal?: string) => {
      const byte = hex ?? (octal && parseInt(octal, 8).toString(16));
      return byte ? `\\u${byte.padStart(4, '0')}` : escape;
    });
    return JSON.parse(json.replaceAll('\t', '\\t')) as string;
  } catch {
    return undefined;
  }
}
