import type { Package } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { once } from '../../support/collections.ts';
import type { SiteFile } from '../contract.ts';
import type { SiteUrls } from '../plan/urls.ts';
import { dataScript } from '../search/data-script.ts';
import { inheritedMembers } from '../search/members.ts';
import { type Preview, type PreviewShard, shardFile, shardOf } from './format.ts';
import { firstSentence, shortDeclaration, valueLines } from './summary.ts';

const SYMBOLS_PER_SHARD = 500;

export function hoverCardFiles(pkg: Package, urls: SiteUrls): SiteFile[] {
  const folder = urls.folder(pkg.path);
  if (!folder) return [];
  const count = Math.ceil((pkg.symbols?.length || 1) / SYMBOLS_PER_SHARD);
  const shards = once(() => makeShards(pkg, count));
  return Array.from({ length: count }, (_, shard) => ({
    path: shardFile(folder, shard),
    render: async () => dataScript(shards()[shard]),
  }));
}

/** The folder of the package whose previews a file would hold. */
export function hoverCardOwnerFolder(filePath: string): string | undefined {
  return /^-\/preview\/(.+)@\d+\.js$/s.exec(filePath)?.[1];
}

function makeShards({ symbols = [], valueGroups = [] }: Package, count: number): PreviewShard[] {
  const shards = Array.from({ length: count }, (): PreviewShard => ({ count, previews: [] }));
  const add = (preview: Preview): number => shards[shardOf(preview[0], count)].previews.push(preview);
  const values = new Map(valueGroups.flatMap((group) => [...valueLines(group)]));
  for (const symbol of symbols) {
    const declaration = withValue(values.get(symbol.name), symbol) ?? shortDeclaration(symbol.declaration);
    add([symbol.name, declaration, firstSentence(symbol.borrowedDoc ?? symbol)]);
  }
  for (const symbol of symbols) {
    for (const { member } of inheritedMembers(symbol)) {
      const synopsis = member.synopsis ?? firstSentence(member);
      add([`${symbol.name}.${member.name}`, shortDeclaration(member.declaration), synopsis]);
    }
  }
  return shards;
}

/** A constant that repeats the expression above it shows nothing of its own but its value. */
function withValue(line: string | undefined, { value, type }: ApiSymbol): string | undefined {
  const isNumber = value !== undefined && !type?.includes('string') && /^-?[\d.]{1,40}$/.test(value);
  return line && isNumber && !line.includes('=') ? `${line} = ${value}` : line;
}
