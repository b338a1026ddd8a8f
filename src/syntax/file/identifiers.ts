import { isExported } from '../../model/id.ts';
import { NAME } from '../lexer/kinds.ts';
import { eachLexeme } from '../lexer/lexemes.ts';
import { detach } from '../lexer/strings.ts';
import { wordKind } from '../lexer/words.ts';

export function unexportedIdentifiers(text: string): string[] {
  const words = new Set<string>();
  eachLexeme(text, 0, text.length, (lexeme, start, end) => {
    if (lexeme === 'word') words.add(text.slice(start, end));
  });
  return [...words].filter((word) => !isExported(word) && wordKind(word, 0, word.length) === NAME).map(detach);
}
