// Answers whether a type implements an interface, in the compiler's words and with the fix.
import { codeText } from '../../model/code.ts';
import { inlineText } from '../../model/prose.ts';
import type { Program } from '../../program/program.ts';
import { InputError } from '../../support/errors.ts';
import { type CodeStyle, typeCode } from '../../types/code.ts';
import { isComparable } from '../../types/comparable.ts';
import { instanceFor, satisfies, unsatisfiedParameter, withinTerms } from '../../types/implements.ts';
import { membersOf } from '../../types/members.ts';
import { type MethodMismatch, type MismatchReason, type TypeAndInterface, mismatchOf } from '../../types/mismatch.ts';
import { constraintSet, isMethodSet } from '../../types/type-set.ts';
import { type Type, isUnknown } from '../../types/type.ts';
import { isInterface, unalias, underlying, withoutPointer } from '../../types/underlying.ts';
import { explainMismatch } from '../rules/near-misses.ts';
import { type Answer, no, readType, yes } from './question.ts';

const STYLE: CodeStyle = { from: '', linkable: () => false };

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

function show(type: Type): string {
  return codeText(typeCode(type, STYLE));
}

export function whyPair(program: Program, typeText: string, interfaceText: string): Answer {
  const [type, target] = [readType(program, typeText), readType(program, interfaceText)];
  const platforms = type.platforms.filter((platform) => target.platforms.includes(platform));
  if (platforms.length === 0) throw new InputError(`no platform has both ${typeText} and ${interfaceText}`);
  const answers = platforms.map((platform) => answerOn(type.on(platform), target.on(platform)));
  const [first] = answers;
  const others = platforms.filter((_, index) => answers[index].yes !== first.yes);
  if (others.length > 0)
    first.lines.push(`That is for ${platforms[0]}. On ${others.join(', ')} it ${first.yes ? 'does not' : 'does'}.`);
  return first;
}

function answerOn(type: Type, written: Type): Answer {
  if (!isInterface(written)) {
    const reason = isUnknown(underlying(written)) ? 'could not be resolved' : 'is not an interface';
    throw new InputError(`${show(written)} ${reason}`);
  }
  const base = withoutPointer(type);
  const members = membersOf(base);
  const target = withInferredArguments(written, members);
  const set = constraintSet(target);
  const verb = isMethodSet(set) ? ['implements', 'implement'] : ['satisfies', 'satisfy'];
  const broken = brokenConstraint(target);
  if (!broken && satisfies(type, set)) return yes(`${show(type)} ${verb[0]} ${show(target)}.`);

  const isPointer = unalias(type).kind === 'pointer';
  const pair: TypeAndInterface = { type: base, members, target, set };
  const reasons = broken ? [broken] : reasonsAgainst(type, isPointer, pair);
  if (members.incomplete || set.unknown.length > 0) {
    const gap = 'Part of one of them is in a package that could not be found. Run `go mod download`.';
    return no(`${show(type)} is not known to ${verb[1]} ${show(target)}.`, gap, ...reasons);
  }
  return no(`${show(type)} does not ${verb[1]} ${show(target)}.`, ...reasons);
}

/** A generic interface that was named without type arguments gets those that the type's methods suggest. */
function withInferredArguments(written: Type, members: TypeAndInterface['members']): Type {
  const generic = unalias(written);
  if (generic.kind !== 'named' || generic !== generic.object.type || generic.arguments.length === 0) return written;
  const instance = instanceFor(members, generic.object);
  return instance ? { kind: 'named', object: generic.object, arguments: instance.typeArguments } : written;
}

function brokenConstraint(target: Type): string | undefined {
  const instance = unalias(target);
  if (instance.kind !== 'named' || instance === instance.object.type) return undefined;
  const parameter = unsatisfiedParameter(instance.object, instance.arguments);
  if (!parameter) return undefined;
  const argument = show(instance.arguments[parameter.index]);
  return `${argument} does not satisfy ${show(parameter.constraint)}, the constraint of ${parameter.name}`;
}

function reasonsAgainst(type: Type, isPointer: boolean, pair: TypeAndInterface): string[] {
  const { set, members } = pair;
  if (isPointer && isInterface(pair.type) && set.methods.size > 0) {
    return [
      `type ${show(type)} is pointer to interface, not interface`,
      `  fix: Use ${show(pair.type)}, without the pointer.`,
    ];
  }
  const mismatches = [...set.methods].flatMap(([key, want]) => mismatchOf(pair, key, want) ?? []);
  const lines = mismatches.flatMap((mismatch) => mismatchLines(mismatch, pair));
  const onPointer = isPointer
    ? []
    : [...set.methods.keys()].flatMap((key) => members.found.get(key) ?? []).filter((it) => it.pointer);
  for (const { name } of onPointer) lines.push(`method ${name} has pointer receiver`);
  if (onPointer.length > 0 && mismatches.length === 0) {
    lines.push(
      `  fix: Only *${show(type)} does. Use a pointer, or give the ${onPointer.length === 1 ? 'method' : 'methods'} a value receiver.`,
    );
  }
  if (set.comparable && !isComparable(type)) lines.push(`${show(type)} is not comparable`);
  if (!withinTerms(type, set))
    lines.push(`${show(type)} is missing in ${show({ kind: 'union', terms: set.terms! }) || 'the empty type set'}`);
  return lines;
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
