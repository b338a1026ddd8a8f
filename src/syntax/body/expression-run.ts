// Finds where a statement's list of expressions ends.
import { takesBlock } from '../file/specs.ts';
import * as Kind from '../lexer/kinds.ts';
import type { Scanner } from '../lexer/scanner.ts';
import { TokenRun } from '../lexer/token-run.ts';

const ENDS_LIST = new Set([';', '}', '=', ':', Kind.STATEMENT, Kind.LAST_OF_STATEMENT]);
const ENDS_OPERAND = new Set([Kind.NAME, Kind.NUMBER, Kind.STRING, Kind.BLOCK, ')', ']']);
const RECEIVE_CHAN = /<-\s*chan\b/y;

/**
 * Reads the tokens up to the next keyword or operator of the statement. In the header of an `if`, `for` or `switch`, it
 * also stops at the body: the first block that does not belong to a literal such as `[]int{1}` or `func() {}`.
 */
export function readExpressionRun(scanner: Scanner, inHeader: boolean): TokenRun {
  const run = new TokenRun(scanner);
  let depth = 0;
  let awaitsBlock: 'composite' | 'closure' | undefined;
  for (; scanner.kind !== Kind.END; scanner.next()) {
    const { kind } = scanner;
    if (depth === 0) {
      const previous = run.kinds.at(-1) ?? '';
      const followsOperand = ENDS_OPERAND.has(previous);
      if (ENDS_LIST.has(kind) || (kind === Kind.ARROW && followsOperand && !startsChannelType(scanner))) break;
      if (kind === Kind.BLOCK && !takesBlock(previous)) {
        if (inHeader && !awaitsBlock) break;
        awaitsBlock = undefined;
      } else if (kind === Kind.FUNC) {
        awaitsBlock = 'closure';
      } else if (kind === Kind.MAP || kind === Kind.STRUCT || (kind === '[' && !followsOperand)) {
        awaitsBlock ??= 'composite';
      } else if (kind === '(' && awaitsBlock === 'composite') {
        // It was the type of a conversion.
        awaitsBlock = undefined;
      }
    }
    if (kind === '(' || kind === '[') depth++;
    else if (kind === ')' || kind === ']') depth--;
    run.add(kind, scanner.start, scanner.end);
  }
  run.limit = scanner.start;
  return run;
}

function startsChannelType({ text, start }: Scanner): boolean {
  RECEIVE_CHAN.lastIndex = start;
  return RECEIVE_CHAN.test(text);
}
