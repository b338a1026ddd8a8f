import { isExported } from '../../model/id.ts';
import type { Example, Finding } from '../../model/model.ts';
import { compareText } from '../../support/collections.ts';
import type { SourceExample } from '../../syntax/tree.ts';
import { makeFinding } from '../findings/finding.ts';
import { didYouMean } from '../findings/nearest.ts';
import type { ParsedFile, Subject } from '../subject.ts';
import type { Context } from './context.ts';
import { isListed, positionOf } from './occurrences.ts';

/** What an example's name says. `symbol` is empty for the package. */
interface Reading {
  symbol: string;
  suffix: string;
}

const MOST_WORDS_IN_SYMBOL = 32;

/** Returns the examples by symbol and suffix, and a finding for each that names nothing. */
export function describeExamples(context: Context): { examples: Example[]; strays: Finding[] } {
  const { subject } = context;
  const examples = new Map<string, Example>();
  const strays: Finding[] = [];
  for (const file of subject.parsed.testFiles) {
    for (const source of file.syntax.examples ?? []) {
      const reading = readName(subject, source.name);
      if (!reading) strays.push(strayFinding(subject, file, source));
      else if (!examples.has(source.name) && (reading.symbol === '' || isListed(subject, reading.symbol))) {
        examples.set(source.name, describeExample(context, file, source, reading));
      }
    }
  }
  const bySubject = (a: Example, b: Example): number =>
    compareText(a.symbol ?? '', b.symbol ?? '') || compareText(a.suffix ?? '', b.suffix ?? '');
  return { examples: [...examples.values()].sort(bySubject), strays };
}

/** Names may hold underscores themselves, so the longest symbol that exists wins. */
function readName({ names, parsed }: Subject, functionName: string): Reading | undefined {
  const words = functionName.slice('Example'.length).split('_');
  for (let count = Math.min(words.length, MOST_WORDS_IN_SYMBOL); count > 0; count--) {
    const suffix = words.slice(count).join('_');
    if (count < words.length && !/^\p{Ll}/u.test(suffix)) continue;
    const symbol = symbolsSpelled(words.slice(0, count)).find(
      (name) => name === '' || (name.split('.').every(isExported) && names.declares(parsed.folder.path, name)),
    );
    if (symbol !== undefined) return { symbol, suffix };
  }
  return undefined;
}

/** `A_B` is the member `A.B`, or the name `A_B`. */
function symbolsSpelled(words: string[]): string[] {
  const members = words.slice(1).map((_, at) => `${words.slice(0, at + 1).join('_')}.${words.slice(at + 1).join('_')}`);
  return [...members, words.join('_')];
}

function describeExample({ prose }: Context, file: ParsedFile, source: SourceExample, reading: Reading): Example {
  const example: Example = { name: source.name, code: source.code, position: positionOf(file, source) };
  if (reading.symbol) example.symbol = reading.symbol;
  if (reading.suffix) example.suffix = reading.suffix;
  if (source.output !== undefined) example.output = source.output;
  if (source.unordered) example.unordered = true;
  prose.document(example, source.doc, { file, at: source, name: example.symbol });
  return example;
}

function strayFinding({ parsed }: Subject, file: ParsedFile, source: SourceExample): Finding {
  const [first, second] = source.name.slice('Example'.length).split('_');
  const named = second && isExported(second) ? `${first}.${second}` : first;
  const cause = first
    ? `package ${parsed.name} has no ${named}${didYouMean(parsed, named)}`
    : 'a suffix must start with a lower-case letter';
  return makeFinding(parsed, 'stray-example', `${source.name} is shown nowhere: ${cause}`, positionOf(file, source));
}
