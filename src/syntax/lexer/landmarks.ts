// Lines that are telling even where the code around them is broken.

const MERGE_MARKER = /(?:<{7}|={7}|>{7}|\|{7})(?=[ \r\n]|$)/y;
const FUNCTION_HEAD = /func +[\p{L}_]|func +\([^()\n]*\) +(?!func\(|chan\()[\p{L}_][\p{L}\p{Nd}_]*\(/uy;
const DECLARATION_KEYWORD = /(?:func|type|var|const|import)[ \t(]/y;

function startsLine(pattern: RegExp, text: string, offset: number): boolean {
  if (offset > 0 && text[offset - 1] !== '\n') return false;
  pattern.lastIndex = offset;
  return pattern.test(text);
}

export const MERGE_MESSAGE = 'merge conflict marker';

export function isMergeMarker(text: string, offset: number): boolean {
  return startsLine(MERGE_MARKER, text, offset);
}

/** A named function or a method. Unlike other declarations, it cannot stand inside a body. */
export function isFunctionHead(text: string, offset: number): boolean {
  return startsLine(FUNCTION_HEAD, text, offset);
}

/** In formatted code, only a top-level declaration has its keyword in the first column. */
export function isDeclarationStart(text: string, offset: number): boolean {
  return startsLine(DECLARATION_KEYWORD, text, offset);
}
