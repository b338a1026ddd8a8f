/** An import path, `#`, and a symbol's name: `io#Reader`, `io#Reader.Read`, `builtin#error`. */
export type Id = string;

export function makeId(path: string, name: string): Id {
  return `${path}#${name}`;
}

/** Splits at the last `#`, since a folder's name may hold one and a Go name may not. */
export function splitId(id: Id): { path: string; name: string } {
  const hash = id.lastIndexOf('#');
  return { path: id.slice(0, hash), name: id.slice(hash + 1) };
}

const UPPER_CASE_START = /^\p{Lu}/u;

/** Whether Go exports an identifier: its first letter is of Unicode class Lu. */
export function isExported(name: string): boolean {
  const first = name.charCodeAt(0);
  return first < 128 ? first >= 65 && first <= 90 : UPPER_CASE_START.test(name);
}
