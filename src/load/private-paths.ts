// Matches import paths against GOPRIVATE, by the rules of https://go.dev/ref/mod#private-modules.
import { attempt } from '../support/errors.ts';

/** One term of a pattern of Go's `path.Match`: a wildcard, a class, or a character. Anything else is malformed. */
const TERM = /[*?]|\[(\^?)((?:(?:\\.|[^\\\]-])(?:-(?:\\.|[^\\\]-]))?)+)\]|\\.|[^[\\]/gsuy;

/** Returns a test for paths that start with a match of one of the comma-separated globs. */
export function privatePathTest(globs: string): (path: string) => boolean {
  const patterns = globs.split(',').flatMap((written) => {
    const glob = written.replace(/\/$/, '');
    const expression = glob && compileGlob(glob);
    return expression ? { expression, elements: glob.split('/').length } : [];
  });
  return (path) => patterns.some(({ expression, elements }) => expression.test(path.split('/', elements).join('/')));
}

/** Returns undefined for a malformed glob, which the go command passes over. */
function compileGlob(glob: string): RegExp | undefined {
  const terms = [...glob.matchAll(TERM)];
  if (terms.map(([text]) => text).join('') !== glob) return undefined;
  const parts = terms.map(([text, negation, members]) => {
    if (members) return `[${negation}${members.replace(/\\.|[^-]/gsu, literal)}]`;
    return { '*': '[^/]*', '?': '[^/]' }[text] ?? literal(text);
  });
  return attempt(() => new RegExp(`^${parts.join('')}$`, 'u'));
}

/** Writes a glob's character, which may have a backslash before it, for a regular expression. */
const literal = (text: string): string => `\\u{${[...text].at(-1)!.codePointAt(0)!.toString(16)}}`;
