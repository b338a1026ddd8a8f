import { isAbsolute, relative } from 'node:path';
import { analyseOptions, openModel, pathFrom } from '../../build/open.ts';
import { diffModels } from '../../diff/diff.ts';
import { formatMarkdown, formatText } from '../../diff/format.ts';
import { checkoutRef, type Checkout } from '../../load/git/checkout.ts';
import { repositoryTop, resolveRef } from '../../load/git/repository.ts';
import { existingTargets } from '../../load/load.ts';
import type { Changes } from '../../model/changes.ts';
import type { ModelView } from '../../model/view.ts';
import { InputError } from '../../support/errors.ts';
import { kindOfPath } from '../../support/files.ts';
import { isWithin } from '../../support/paths.ts';
import type { Context, Options } from '../context.ts';
import { harmless } from '../terminal.ts';

interface Version {
  kind: 'ref' | 'folder' | 'model';
  operand: string;
}

export async function run({ operands, flags, options, print }: Context): Promise<number> {
  const old = classify(operands[0], options);
  const next: Version = operands.length > 1 ? classify(operands[1], options) : { kind: 'folder', operand: '.' };
  const checkouts: Checkout[] = [];
  try {
    // A change of Go release or platform is no change of the API, so the side that is fixed sets them for the other.
    const [first, second] = old.kind === 'model' ? [old, next] : [next, old];
    const firstView = await open(first, options, checkouts);
    const { go, platforms } = firstView.outline;
    const secondView = await open(second, { go, platforms, ...options }, checkouts);
    const result = first === old ? diffModels(firstView, secondView) : diffModels(secondView, firstView);
    await print(format(result, flags.format));
    return result.step === 'major' ? 1 : 0;
  } finally {
    for (const checkout of checkouts) checkout.remove();
  }
}

function classify(operand: string, options: Options): Version {
  const kind = operand === '' ? undefined : kindOfPath(pathFrom(options, operand));
  const isRef = resolveRef(options.directory, operand) !== undefined;
  if (kind && isRef) {
    throw new InputError(`${operand} is both a ${kind} and a git ref: write ./${operand} or ${operand}~0`);
  }
  if (kind) return { kind: kind === 'file' ? 'model' : 'folder', operand };
  const looksLikePath = isAbsolute(operand) || /^\.|\.json$/.test(operand);
  if (!isRef && (looksLikePath || repositoryTop(options.directory) === undefined)) {
    throw new InputError(`${JSON.stringify(operand)} is no folder, saved model or git ref`);
  }
  return { kind: 'ref', operand };
}

async function open({ kind, operand }: Version, given: Options, checkouts: Checkout[]): Promise<ModelView> {
  if (kind === 'model') return openModel({ ...given, targets: [operand] });
  const { analyse } = await import('../../analysis/analyse.ts');
  // Hidden types can be part of the API, whatever the site shows.
  const options = analyseOptions({ ...given, internal: true, unexported: true, rationale: undefined });
  if (kind === 'folder') {
    const targets = options.targets.map((target) => fromFolder(target, given.directory));
    return analyse({ ...options, directory: pathFrom(given, operand), targets });
  }
  const checkout = checkoutRef(given.directory, operand);
  checkouts.push(checkout);
  const warn: typeof options.warn = (warning) => {
    if (!warning.file || !isWithin(checkout.root, warning.file)) return options.warn(warning);
    options.warn({ ...warning, file: checkout.original(warning.file), message: `${warning.message} (at ${operand})` });
  };
  const atRef = { ...options, directory: checkout.directory, checkout, warn };
  try {
    return await analyse({ ...atRef, targets: existingTargets(atRef) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.message.replaceAll(checkout.root, checkout.repository)} (at ${operand})`);
  }
}

/** The config's targets are absolute, and would lead back to the working folder. */
function fromFolder(target: string, directory: string): string {
  return isAbsolute(target) && isWithin(directory, target) ? `./${relative(directory, target)}` : target;
}

function format(result: Changes, name: string | undefined): string {
  if (name === 'json') return `${JSON.stringify(result, null, 2)}\n`;
  return harmless(name === 'markdown' ? formatMarkdown(result) : formatText(result));
}
