// Describes a package's examples: which symbol each is for, its links and its whole program.
import { isExported } from '../../model/id.ts';
import type { Example, Finding } from '../../model/model.ts';
import type { ParsedFile } from '../../program/parsing.ts';
import { compareText, once, setList } from '../../support/collections.ts';
import type { Name, SourceExample } from '../../syntax/tree.ts';
import type { PackageContext } from '../context/package-context.ts';
import type { Resolver } from '../context/resolver.ts';
import type { TestFiles } from '../context/test-files.ts';
import { mayExist } from '../findings/absence.ts';
import { nameHint, makeFinding } from '../findings/finding.ts';
import type { Describer } from './describer.ts';
import { ExampleNames } from './example-names.ts';
import { ExamplePrograms } from './example-program.ts';
import { positionOf } from './occurrences.ts';

/** What an example's name says. `symbol` is empty for the package. */
interface ExampleName {
  symbol: string;
  suffix: string;
}

const MOST_WORDS_IN_SYMBOL = 32;

/** Returns the examples by symbol and suffix, and a finding for each that can never be shown. */
export function describeExamples(describer: Describer): { examples: Example[]; strays: Finding[] } {
  const { resolver } = describer;
  const { context } = resolver;
  const { path } = resolver.parsed.folder;
  const examples = new Map<string, Example>();
  const strays: Finding[] = [];
  const tests = once(() => context.testFiles());
  for (const file of resolver.parsed.testFiles) {
    const addFromBody = once(() => bodyReader(context, tests(), file));
    for (const func of file.syntax.malformedExamples ?? []) {
      strays.push(strayFinding(resolver, file, func, 'an example has no parameters, results or type parameters'));
    }
    for (const source of file.syntax.examples ?? []) {
      const name = readName(source.name, (symbol) => context.declares(path, symbol) === true);
      if (!name) {
        if (!readName(source.name, (symbol) => mayExist(context, path, symbol)))
          strays.push(strayFinding(resolver, file, source, whyNameless(resolver, source)));
      } else if (!examples.has(source.name) && (name.symbol === '' || resolver.isDocumented(name.symbol))) {
        const example = describeExample(describer, file, source, name);
        addFromBody()(example, source);
        examples.set(source.name, example);
      }
    }
  }
  const bySubject = (a: Example, b: Example): number =>
    compareText(a.symbol ?? '', b.symbol ?? '') || compareText(a.suffix ?? '', b.suffix ?? '');
  return { examples: [...examples.values()].sort(bySubject), strays };
}

/** Splits an example's name into symbol and suffix. Names may hold underscores, so the longest existing symbol wins. */
function readName(functionName: string, exists: (symbol: string) => boolean): ExampleName | undefined {
  const words = functionName.slice('Example'.length).split('_');
  for (let count = Math.min(words.length, MOST_WORDS_IN_SYMBOL); count > 0; count--) {
    const suffix = words.slice(count).join('_');
    if (count < words.length && !/^\p{Ll}/u.test(suffix)) continue;
    const symbol = symbolsSpelled(words.slice(0, count)).find(
      (name) => name === '' || (name.split('.').every(isExported) && exists(name)),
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

function describeExample({ prose }: Describer, file: ParsedFile, source: SourceExample, name: ExampleName): Example {
  const example: Example = { name: source.name, code: source.code, position: positionOf(file, source) };
  if (name.symbol) example.symbol = name.symbol;
  if (name.suffix) example.suffix = name.suffix;
  if (source.output !== undefined) example.output = source.output;
  if (source.unordered) example.unordered = true;
  prose.document(example, source.doc, { file, at: source, name: example.symbol });
  return example;
}

type AddFromBody = (example: Example, source: SourceExample) => void;

/** Returns the function that gives each of a file's examples its links and its whole program. */
function bodyReader(context: PackageContext, tests: TestFiles, file: ParsedFile): AddFromBody {
  const names = new ExampleNames(context, tests, tests.open(file));
  const programs = new ExamplePrograms(names);
  const { parts } = names.file;
  const byPlace = new Map(parts.map((part) => [`${part.func?.line}:${part.func?.column}`, part]));
  return (example, source) => {
    const own = byPlace.get(`${source.line}:${source.column}`);
    if (!own) return;
    setList(example, 'links', names.linksIn(source, source.wholeFile ? parts : [own]));
    const program = programs.programOf(source, own);
    if (program) example.program = program;
  };
}

function whyNameless({ parsed }: Resolver, source: SourceExample): string {
  const [first, second] = source.name.slice('Example'.length).split('_');
  if (!first) return 'a suffix must start with a lower-case letter';
  const named = second && isExported(second) ? `${first}.${second}` : first;
  return `package ${parsed.name} has no ${named}${nameHint(parsed, named)}`;
}

function strayFinding({ parsed }: Resolver, file: ParsedFile, func: Name, reason: string): Finding {
  const message = `${func.name} is shown nowhere: ${reason}`;
  return makeFinding(parsed, 'stray-example', message, positionOf(file, func), { causes: [func.name] });
}
