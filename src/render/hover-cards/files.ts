// Writes the data of hover cards. A package goes in, and data scripts come out with a short declaration and a first
// sentence for each of its anchors. The cards are sharded by a hash of the name, so that one costs a small request.
// Shard 0 always exists, and tells the browser how many there are.
import type { Code } from '../../model/code.ts';
import type { Package, ValueGroup } from '../../model/model.ts';
import { type Documented, inlineText } from '../../model/prose.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { once } from '../../support/collections.ts';
import type { SiteFile } from '../contract.ts';
import { dataScript } from '../data-script.ts';
import { inheritedMembers } from '../plan/members.ts';
import type { SiteUrls } from '../plan/urls.ts';
import { type HoverCard, type HoverCardShard, shardFile, shardOf } from './format.ts';

const SYMBOLS_PER_SHARD = 500;
const MAX_LINES = 8;
const MAX_DECLARATION = 400;
const MAX_SYNOPSIS = 240;
/** Matches the end of a sentence. As in go/doc, a full stop after a lone capital belongs to an initial. */
const SENTENCE_END = /(?<!(?:^|\P{Lu})\p{Lu})\.(?=\s)|[。．]/u;

export function hoverCardFiles(pkg: Package, urls: SiteUrls): SiteFile[] {
  const folder = urls.folder(pkg.path);
  if (folder === undefined) return [];
  const count = Math.ceil((pkg.symbols?.length || 1) / SYMBOLS_PER_SHARD);
  const shards = once(() => makeShards(pkg, count));
  return Array.from({ length: count }, (_, shard) => ({
    path: shardFile(folder, shard),
    render: async () => dataScript(shards()[shard]),
  }));
}

/** Returns the folder of the package that a shard's path belongs to. Undefined for any other path. */
export function hoverCardOwnerFolder(filePath: string): string | undefined {
  return /^-\/preview\/(.*)@\d+\.js$/s.exec(filePath)?.[1];
}

function makeShards({ symbols = [], valueGroups = [] }: Package, count: number): HoverCardShard[] {
  const shards = Array.from({ length: count }, (): HoverCardShard => ({ count, previews: [] }));
  const add = (card: HoverCard): number => shards[shardOf(card[0], count)].previews.push(card);
  const values = new Map(valueGroups.flatMap((group) => [...valueLines(group)]));
  const runs = new Set(symbols.flatMap(({ sharesDocOf }) => sharesDocOf ?? []));
  const sharedDocs = new Map(symbols.filter(({ name }) => runs.has(name)).map((first) => [first.name, first]));
  for (const symbol of symbols) {
    const declaration = withValue(values.get(symbol.name), symbol) ?? shortDeclaration(symbol.declaration);
    add([
      symbol.name,
      declaration,
      cardSynopsis(sharedDocs.get(symbol.sharesDocOf ?? '') ?? symbol.borrowedDoc ?? symbol),
    ]);
  }
  for (const symbol of symbols) {
    for (const { member } of inheritedMembers(symbol)) {
      const synopsis = member.synopsis ?? cardSynopsis(member);
      add([`${symbol.name}.${member.name}`, shortDeclaration(member.declaration), synopsis]);
    }
  }
  return shards;
}

/** Adds a number's value to a constant that has no expression of its own: `const B` becomes `const B = 1`. */
function withValue(line: string | undefined, { value, type }: ApiSymbol): string | undefined {
  const isNumber = value !== undefined && !type?.includes('string') && /^-?[\d.]{1,40}$/.test(value);
  return line && isNumber && !line.includes('=') ? `${line} = ${value}` : line;
}

function truncate(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…` : text;
}

export function cardSynopsis({ doc = '', docBlocks }: Documented): string {
  let paragraph = doc;
  if (docBlocks) paragraph = docBlocks[0]?.kind === 'paragraph' ? inlineText(docBlocks[0].text) : '';
  paragraph = paragraph.slice(0, MAX_SYNOPSIS + 1).split('\n\n', 1)[0];
  const end = paragraph.search(SENTENCE_END);
  const sentence = end < 0 ? paragraph : paragraph.slice(0, end + 1);
  return truncate(sentence.replaceAll('\n', ' ').trim(), MAX_SYNOPSIS);
}

export function shortDeclaration(code: Code = []): string {
  let text = '';
  for (const span of code) {
    if (typeof span === 'string') text += span;
    else if (span[0] !== 'comment') text += span[1];
    if (text.length > 2 * MAX_DECLARATION) break;
  }
  if (!text.includes('\n')) return truncate(text.trimEnd(), MAX_DECLARATION);
  const lines = text
    .split('\n')
    .map((line) => line.trimEnd())
    .filter(Boolean);
  if (lines.length > MAX_LINES) lines.splice(MAX_LINES - 1, Infinity, '\t…', '}');
  return truncate(lines.join('\n').replace(/\{\n\}$/, '{ … }'), MAX_DECLARATION);
}

/** Maps each name of a `const` or `var` declaration to the line that declares it. */
function valueLines({ kind, declaration }: ValueGroup): Map<string, string> {
  const lines = new Map<string, string>();
  let names: string[] = [];
  let line = '';
  const endLine = (): void => {
    const text = truncate(line, MAX_DECLARATION).trim().replace(/\s+/g, ' ').replace(/[{(]$/, '$&…');
    for (const name of names) lines.set(name, text.startsWith(`${kind} `) ? text : `${kind} ${text}`);
    names = [];
  };
  for (const span of declaration) {
    if (typeof span !== 'string' && span[0] === 'comment') continue;
    if (typeof span !== 'string' && span[0] === 'name') names.push(span[2]);
    const [first, ...rest] = (typeof span === 'string' ? span : span[1]).split('\n');
    line += first;
    if (rest.length === 0) continue;
    endLine();
    line = rest[rest.length - 1];
  }
  endLine();
  return lines;
}
