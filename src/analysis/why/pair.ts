// Answers whether a type implements an interface, in the compiler's words and with the fix.
import { codeText } from '../../model/code.ts';
import { inlineText } from '../../model/prose.ts';
import type { Program } from '../../program/program.ts';
import { InputError } from '../../support/errors.ts';
import { instanceFor } from '../../types/implements.ts';
import { type Selection, membersOf, methodSignature } from '../../types/members.ts';
import type { MethodMismatch, MismatchReason, TypeAndInterface } from '../../types/mismatch.ts';
import { isMethodSet } from '../../types/type-set.ts';
import { type Type, isUnknown, pointerTo } from '../../types/type.ts';
import { isInterface, unalias, underlying, withoutPointer } from '../../types/underlying.ts';
import { explainMismatch } from '../rules/near-misses.ts';
import { type Answer, STYLE, gapIn, no, notKnown, show, unlessNotKnown, yes } from './question.ts';
import { type Judgement, judge } from './judgement.ts';
import { readType, refusedArgument } from './written-type.ts';

/** How many methods with a pointer receiver are named. */
const MOST_NAMED = 3;

const HEADINGS: Record<MismatchReason, (method: string) => string> = {
  'missing-method': (method) => `missing method ${method}`,
  'defined-from': (method) => `missing method ${method}`,
  'unexported-method': (method) => `unexported method ${method}`,
  'ambiguous-method': (method) => `ambiguous selector ${method}`,
  'generic-method': (method) => `method ${method} has type parameters`,
  signature: wrongType,
  'result-type': wrongType,
  'parameter-type': wrongType,
  'twin-interface': wrongType,
};

function wrongType(method: string): string {
  return `wrong type for method ${method}`;
}

export function whyPair(program: Program, typeText: string, interfaceText: string): Answer {
  const answer = (): Answer => answerOnPlatforms(program, typeText, interfaceText);
  return unlessNotKnown(answer, `${typeText} is not known to implement ${interfaceText}.`);
}

function answerOnPlatforms(program: Program, typeText: string, interfaceText: string): Answer {
  const [type, target] = [readType(program, typeText), readType(program, interfaceText)];
  const platforms = type.platforms.filter((platform) => target.platforms.includes(platform));
  if (platforms.length === 0) throw new InputError(`no platform has both ${typeText} and ${interfaceText}`);
  const answers = platforms.map((platform) => answerOn(type.on(platform), target.on(platform)));
  const [first] = answers;
  const outcomes = [
    [true, 'does'],
    [false, 'does not'],
    [undefined, 'is not known to'],
  ] as const;
  const differences = outcomes.flatMap(([outcome, verb]) => {
    const others = platforms.filter((_, index) => answers[index].yes === outcome);
    return outcome !== first.yes && others.length > 0 ? `On ${others.join(', ')} it ${verb}.` : [];
  });
  if (differences.length > 0) first.lines.push(`That is for ${platforms[0]}. ${differences.join(' ')}`);
  return first;
}

function answerOn(type: Type, written: Type): Answer {
  if (isUnknown(underlying(written))) {
    return notKnown(`${show(type)} is not known to implement ${show(written)}.`, gapIn([written]));
  }
  if (!isInterface(written)) throw new InputError(`${show(written)} is not an interface`);
  const target = withInferredArguments(written, type);
  const judgement = judge(type, target);
  const [does, verb] = isMethodSet(judgement.pair.set) ? ['implements', 'implement'] : ['satisfies', 'satisfy'];
  const refusal = target !== written && target.kind === 'named' ? refusedArgument(target) : undefined;
  const denial = `${show(type)} does not ${verb} ${show(target)}`;
  if (refusal?.isCertain) return no(`${denial}.`, refusal.text);
  if (judgement.holds && !refusal) return yes(`${show(type)} ${does} ${show(target)}.`);
  if (judgement.holds !== false) {
    return notKnown(`${show(type)} is not known to ${verb} ${show(target)}.`, ...doubtLines(type, judgement));
  }
  if (judgement.onPointer.length === 0 || refusal || !judge(pointerTo(type), target).holds) {
    return no(`${denial}.`, ...reasonsAgainst(type, judgement));
  }
  const fix = `  fix: Use a pointer, or give the ${judgement.onPointer.length === 1 ? 'method' : 'methods'} a value receiver.`;
  return no(`${denial}: only *${show(type)} does.`, pointerLine(judgement.onPointer), fix);
}

/** A generic interface that was named without type arguments gets those that the type's methods suggest. */
function withInferredArguments(written: Type, type: Type): Type {
  const generic = unalias(written);
  if (generic.kind !== 'named' || generic !== generic.object.type || generic.arguments.length === 0) return written;
  const instance = instanceFor(membersOf(withoutPointer(type)), generic.object);
  return instance ? { kind: 'named', object: generic.object, arguments: instance.typeArguments } : written;
}

function reasonsAgainst(type: Type, judgement: Judgement): string[] {
  const { pair, mismatches, onPointer } = judgement;
  if (judgement.isPointerToInterface) {
    return [
      `type ${show(type)} is pointer to interface, not interface`,
      `  fix: Use ${show(pair.type)}, without the pointer.`,
    ];
  }
  const lines = mismatches.flatMap((mismatch) => mismatchLines(mismatch, pair));
  if (onPointer.length > 0) lines.push(pointerLine(onPointer));
  if (judgement.isIncomparable) lines.push(`${show(type)} is not comparable`);
  if (judgement.isOutsideTerms) {
    lines.push(
      `${show(type)} is missing in ${show({ kind: 'union', terms: pair.set.terms! }) || 'the empty type set'}`,
    );
  }
  return lines;
}

function pointerLine(methods: Selection[]): string {
  if (methods.length === 1) return `method ${methods[0].name} has pointer receiver`;
  const names = methods.slice(0, MOST_NAMED).map(({ name }) => name);
  const last = methods.length > MOST_NAMED ? `${methods.length - MOST_NAMED} more` : names.pop();
  return `methods ${names.join(', ')} and ${last} have pointer receivers`;
}

/** Says what is not known. It offers no fix, since nothing may be wrong. */
function doubtLines(type: Type, { pair, doubts }: Judgement): string[] {
  const signatures = doubts.flatMap(({ have, want }) => (have ? [methodSignature(have), want.type] : []));
  const lines = doubts.flatMap((doubt) => {
    const { have, want } = explainMismatch(doubt, show(type), STYLE);
    const heading = `method ${doubt.want.name} ${have ? 'may match' : 'may exist'}`;
    return [heading, ...(have ? [`  have ${codeText(have)}`] : []), `  want ${codeText(want)}`];
  });
  return [gapIn([type, pair.target, ...signatures]), ...lines];
}

function packageOf(written: Type): string {
  const type = unalias(written);
  return type.kind === 'named' ? type.object.file.package.path : '';
}

function mismatchLines(mismatch: MethodMismatch, { type, target }: TypeAndInterface): string[] {
  // Within one package, signatures read as its source has them.
  const from = packageOf(type) === packageOf(target) ? packageOf(type) : '';
  const { have, want, fix } = explainMismatch(mismatch, show(type), { ...STYLE, from });
  return [
    `${HEADINGS[mismatch.reason](mismatch.want.name)} (${mismatch.reason})`,
    ...(have ? [`  have ${codeText(have)}`] : []),
    `  want ${codeText(want)}`,
    `  fix: ${inlineText(fix)}`,
  ];
}
