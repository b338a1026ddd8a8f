// No page may be over 2 MB, so a large package goes on several, and a large entry is cut into several.
import type { Code, Span } from '../../model/code.ts';
import { getOrCreate, cutByWeight, groupBy, sum } from '../../support/collections.ts';
import { emptyEntry, type Entry, type Piece } from './entries.ts';
import { codeWeight, entryWeight, exampleWeight, memberWeight, offeredWeight, spanWeight } from './weight.ts';

const SINGLE_PAGE_LIMIT = 1_800_000;
const PART_LIMIT = 1_200_000;
const PIECE_LIMIT = 400_000;
const LONGEST_SPAN = 50_000;

/** The entries of each part, or nothing where they all fit on the package's page beside its overview. */
export function splitEntries(entries: Entry[], overviewWeight: number): Entry[][] | undefined {
  const weights = new Map<Entry, number>();
  const weightOf = (entry: Entry): number => getOrCreate(weights, entry, () => entryWeight(entry));
  if (overviewWeight + sum(entries, weightOf) <= SINGLE_PAGE_LIMIT) return undefined;
  const weigh = (unit: Entry[]): number => sum(unit, weightOf);
  const fitting = entries.flatMap((entry) => (weightOf(entry) <= PART_LIMIT ? entry : cutEntry(entry)));
  // A type stays together with its methods, unless they would take much of a part.
  const units = [...groupBy(fitting, (entry) => entry.type ?? entry).values()].flatMap((unit) =>
    weigh(unit) <= PIECE_LIMIT ? [unit] : unit.map((entry) => [entry]),
  );
  return cutByWeight(units, weigh, PART_LIMIT).map((part) => part.flat());
}

function cutEntry(entry: Entry): Entry[] {
  const next = (content: Partial<Entry>): Entry => ({ ...emptyEntry(entry.section, entry.type), ...content });
  const runs = <Item>(items: Item[], weigh: (item: Item) => number): Item[][] =>
    items.length === 0 ? [] : cutByWeight(items, weigh, PIECE_LIMIT);

  const unplaced = new Map(entry.inCode.map((symbol) => [symbol.name, symbol]));
  const [head = next({}), ...rest] = entry.pieces.flatMap(cutPiece).map((piece) => {
    const inCode = declaredNames(piece.code).flatMap((name) => unplaced.get(name) ?? []);
    for (const { name } of inCode) unplaced.delete(name);
    return next({ pieces: [piece], inCode });
  });
  return [
    { ...head, symbol: entry.symbol, group: entry.group, inCode: [...head.inCode, ...unplaced.values()] },
    ...rest,
    ...runs(entry.members, memberWeight).map((members) => next({ members })),
    ...runs(entry.examples, exampleWeight).map((examples) => next({ examples })),
    ...runs(entry.offered, offeredWeight).map((offered) => next({ offered })),
  ];
}

function declaredNames(code: Code): string[] {
  return code.flatMap((span) => (typeof span !== 'string' && span[0] === 'name' ? [span[2]] : []));
}

function cutPiece({ code, form }: Piece): Piece[] {
  const lines = linesOf(code.map(shortenedSpan)).flatMap((line) => cutByWeight(line, spanWeight, PIECE_LIMIT));
  return cutByWeight(lines, codeWeight, PIECE_LIMIT).map((run) => ({ code: run.flat(), form }));
}

function shortenedSpan(span: Span): Span {
  const text = typeof span === 'string' ? span : span[1];
  if (text.length <= LONGEST_SPAN) return span;
  const start = `${text.slice(0, LONGEST_SPAN)} …`;
  return typeof span === 'string' ? start : (span.with(1, start) as Span);
}

function linesOf(code: Code): Code[] {
  const lines: Code[] = [[]];
  for (const span of code) {
    const end = typeof span === 'string' ? span.lastIndexOf('\n') + 1 : 0;
    lines.at(-1)!.push(end ? (span.slice(0, end) as string) : span);
    if (end) lines.push([span.slice(end) as string]);
  }
  return lines;
}
