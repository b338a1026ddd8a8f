// Compares the values of two constants whose types may be the same.
import type { ApiObject } from './api.ts';
import type { ChangeReporter } from './reporter.ts';
import { valuesFromTo } from './wording.ts';

const NUMBER_OR_BOOLEAN = /^(?:-?[\d.]+(?:e[+-]\d+)?|true|false)$/;
const SEMANTIC_VERSION = /^v?\d+\.\d+\.\d+(-[\w.-]+)?(\+[\w.-]+)?$/;

export function compareValues(reporter: ChangeReporter, old: ApiObject, next: ApiObject): void {
  const lacking = [old, next].find(({ value, exactValue }) => value === undefined && exactValue === undefined);
  if (lacking) return reporter.unknown(lacking.whyUnknown());
  const isString =
    hasStringType(reporter, old) ?? ![old, next].every(({ value }) => NUMBER_OR_BOOLEAN.test(value ?? '0'));

  const early = [reporter.state.old.side, reporter.state.next.side].find((side) => side.early);
  if (early && (old.value === undefined || next.value === undefined)) return reporter.unknown(early.notRecorded());
  const isSame = early
    ? old.value === next.value || (!isString && isSameFloat(old.value!, next.value!))
    : old.value === next.value && old.exactValue === next.exactValue;
  if (isSame) return;

  const [from, to] = [old, next].map(({ value, exactValue }) => exactValue ?? value!);
  const isTelling = old.value !== undefined && next.value !== undefined && old.value !== next.value;
  const words = isTelling ? valuesFromTo(old.value!, next.value!, isString) : valuesFromTo(from, to, false);
  const isVersion = SEMANTIC_VERSION.test(from) && SEMANTIC_VERSION.test(to);
  if (isVersion) reporter.compatible('version', `version changed ${words}`, { from, to });
  else reporter.breaking('value', `value changed ${words}`, { from, to });
}

/** Returns undefined where the constant's underlying type is not in the model. */
function hasStringType({ state: { old } }: ChangeReporter, { type }: ApiObject): boolean | undefined {
  const underlying = type.kind === 'named' ? old.object(type.label)?.definition?.type : type;
  return underlying && !old.side.isUnknown(underlying) ? underlying.label.endsWith('string') : undefined;
}

/** Compares as an early model allows, which rounds all but whole numbers to a float64. */
function isSameFloat(a: string, b: string): boolean {
  return /[.e]/.test(a + b) && Number(a) === Number(b);
}
