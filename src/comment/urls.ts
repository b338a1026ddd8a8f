// Finds where URLs begin and end in running text.

/** The schemes that Go recognises in a comment. */
export const SCHEME = '(?:https?|ftp|mailto|file|gopher|nntp)://';

const SAFE_SCHEME = /^(?:https?|ftp|mailto):/;
const SCHEME_AND_HOST = new RegExp(String.raw`${SCHEME}[\w@[\]-][\w@[\].:-]*`, 'g');
const INSIDE_WORD = /(?<=[\p{L}_]\d*)/uy;
const PATH_CHARACTER = /[\w#$%&'*+/=@~-]/;
/** Punctuation that is allowed inside a URL, but at its end belongs to the sentence. */
const SENTENCE_MARKS = '.,:;?!';
const CLOSER_OF: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const BRACKET_OR_BREAK = /[^\w#$%&'*+/=@~.,:;?!-]/g;

/** Whether a page may link to a URL. The other schemes would open local files or external programs. */
export function isSafeUrl(url: string): boolean {
  return SAFE_SCHEME.test(url);
}

export function findUrls(text: string): { start: number; end: number }[] {
  if (!text.includes('://')) return [];
  const urls = [];
  const closers = pairBrackets(text);
  SCHEME_AND_HOST.lastIndex = 0;
  for (let match; (match = SCHEME_AND_HOST.exec(text));) {
    INSIDE_WORD.lastIndex = match.index;
    if (INSIDE_WORD.test(text)) {
      SCHEME_AND_HOST.lastIndex = match.index + 1;
      continue;
    }
    const end = endOfUrl(text, match.index + match[0].length, closers);
    urls.push({ start: match.index, end });
    SCHEME_AND_HOST.lastIndex = end;
  }
  return urls;
}

function endOfUrl(text: string, hostEnd: number, closers: Map<number, number>): number {
  let end = hostEnd;
  while (end < text.length) {
    const closer = closers.get(end);
    if (closer !== undefined) end = closer + 1;
    else if (PATH_CHARACTER.test(text[end]) || SENTENCE_MARKS.includes(text[end])) end++;
    else break;
  }
  while (SENTENCE_MARKS.includes(text[end - 1])) end--;
  return end;
}

/** Where each bracket closes, if all between could be part of a URL. Pairing them once keeps the search linear. */
function pairBrackets(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: character, index } of text.matchAll(BRACKET_OR_BREAK)) {
    if (character in CLOSER_OF) open.push(index);
    else if (open.length > 0 && CLOSER_OF[text[open.at(-1)!]] === character) closers.set(open.pop()!, index);
    else open.length = 0;
  }
  return closers;
}
