import { type HoverCard, type HoverCardShard, shardFile, shardOf } from '../../render/hover-cards/format.ts';
import { loadScript, siteRoot } from '../dom.ts';

const shards = new Map<string, Promise<HoverCardShard | undefined>>();

function loadShard(folderUrl: string, shard: number): Promise<HoverCardShard | undefined> {
  const url = siteRoot + shardFile(folderUrl, shard);
  // A failure is not reported, since the link works without its card. The next look-up tries again.
  if (!shards.has(url))
    shards.set(
      url,
      loadScript<HoverCardShard>(url).catch(() => void shards.delete(url)),
    );
  return shards.get(url)!;
}

/** Loads the hover card of a name in the package whose URL-encoded folder is `folderUrl`. */
export async function lookUpHoverCard(folderUrl: string, name: string): Promise<HoverCard | undefined> {
  const first = await loadShard(folderUrl, 0);
  const shard = first && (await loadShard(folderUrl, shardOf(name, first.count)));
  return shard?.previews.find((card) => card[0] === name);
}
