import { analyse } from '../../analysis/analyse.ts';
import { whyName } from '../../analysis/why/name.ts';
import { whyPair } from '../../analysis/why/pair.ts';
import type { Answer } from '../../analysis/why/question.ts';
import { analyseOptions, isSavedModel } from '../../build/open.ts';
import type { Program } from '../../program/program.ts';
import { InputError } from '../../support/errors.ts';
import { LimitError } from '../../types/limits.ts';
import type { Context } from '../context.ts';
import { harmless } from '../terminal.ts';

export async function run({ operands, options, print }: Context): Promise<number> {
  if (isSavedModel(options)) throw new InputError('why needs Go source, and cannot work from a saved model');
  // A question about the standard library needs no code of the user's.
  const { program } = await analyse({ ...analyseOptions(options), allowEmpty: true });
  const { yes, lines } = answer(program, operands, options.uses ?? false);
  const [verdict, ...details] = lines.map(harmless);
  await print(`${[verdict, ...details.map((line) => `  ${line}`)].join('\n')}\n`);
  return yes ? 0 : 1;
}

function answer(program: Program, [name, target]: string[], withUsers: boolean): Answer {
  try {
    return target === undefined ? whyName(program, name, withUsers) : whyPair(program, name, target);
  } catch (error) {
    throw error instanceof LimitError ? new InputError(`${name} is not resolved: ${error.message}`) : error;
  }
}
