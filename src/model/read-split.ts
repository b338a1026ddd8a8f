// Cuts a model's JSON into its packages and the rest, so that each can be parsed by itself.

const [QUOTE, BACKSLASH, OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] = [...'"\\{}[]'].map((character) =>
  character.charCodeAt(0),
);
const PACKAGE_DEPTH = 2;
const PACKAGES_KEY = /[{,]\s*"packages"\s*:\s*$/;

/**
 * Hands the text of each object in the top-level `packages` list to `take`, and returns the rest of the text with
 * `{}` in its place. It only matches brackets: parsing the pieces finds every syntax error.
 */
export function splitPackages(chunks: Iterable<string>, take: (json: string) => void): string {
  let rest = '';
  /** The text that has been neither taken nor added to `rest`. */
  let pending = '';
  let depth = 0;
  let inString = false;
  let inList = false;
  let inPackage = false;
  let at = 0;

  for (const chunk of chunks) {
    let start = 0;
    const cut = (end: number): string => {
      const text = pending + chunk.slice(start, end);
      pending = '';
      start = end;
      return text;
    };

    for (; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      if (code === QUOTE) {
        inString = !inString;
      } else if (inString) {
        if (code === BACKSLASH) at++;
      } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
        if (depth === PACKAGE_DEPTH - 1) {
          const before = cut(at);
          rest += before;
          inList = code === OPEN_BRACKET && PACKAGES_KEY.test(before);
        } else if (depth === PACKAGE_DEPTH && inList && code === OPEN_BRACE) {
          rest += `${cut(at)}{}`;
          inPackage = true;
        }
        depth++;
      } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) {
        depth--;
        if (depth === PACKAGE_DEPTH && inPackage) {
          take(cut(at + 1));
          inPackage = false;
        }
      }
    }
    pending += chunk.slice(start);
    // An escape that straddles two chunks leaves this at one.
    at -= chunk.length;
  }
  return inPackage ? rest : rest + pending;
}
