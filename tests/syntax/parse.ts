import { createParser } from '../../src/syntax/parser.ts';

export const parser = await createParser();

/** Parses declarations, which start on line 2. */
export function parse(declarations: string, options?) {
  return parser.parse(`package p\n${declarations}`, options);
}

export function declaredNames(file): string[] {
  return file.declarations.flatMap((declaration) =>
    (declaration.specs ?? [declaration]).flatMap((spec) => (spec.names ?? [spec]).map(({ name }) => name)),
  );
}
