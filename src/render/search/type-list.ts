// Just enough of Go's type syntax to take a function type apart, for the index and for queries.

export interface Signature {
  parameters: string[];
  results: string[];
}

/** The first `wanted` character, from `start` on, that stands outside every bracket opened since; else the end. */
function findOutside(text: string, wanted: string, start: number): number {
  let depth = 0;
  for (let i = start; i < text.length; i++) {
    const character = text[i];
    if (depth === 0 && character === wanted) return i;
    if (character === '(' || character === '[' || character === '{') depth++;
    else if (character === ')' || character === ']' || character === '}') depth--;
  }
  return text.length;
}

/** Splits `A, B` or `(A, B)`. */
export function splitTypes(list: string): string[] {
  let text = list.trim();
  if (text.startsWith('(')) text = text.slice(1, findOutside(text, ')', 1));
  const types: string[] = [];
  for (let start = 0; start < text.length;) {
    const end = findOutside(text, ',', start);
    types.push(text.slice(start, end).trim());
    start = end + 1;
  }
  return types.filter(Boolean);
}

/** Splits `func(A, B) (C, D)`. */
export function splitSignature(type: string): Signature {
  const start = type.indexOf('(') + 1;
  const end = findOutside(type, ')', start);
  return { parameters: splitTypes(type.slice(start, end)), results: splitTypes(type.slice(end + 1)) };
}
