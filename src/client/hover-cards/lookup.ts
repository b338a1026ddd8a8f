import { type Preview, type PreviewShard, shardFile, shardOf } from '../../render/hover-cards/format.ts';
import { loadScript } from '../../render/search/data-script.ts';
import { siteRoot } from '../search/page.ts';

const shards = new Map<string, Promise<PreviewShard | undefined>>();

function loadShard(folderUrl: string, shard: number): Promise<PreviewShard | undefined> {
  const url = siteRoot + shardFile(folderUrl, shard);
  // A preview is an extra: when it cannot be had, the link still works, and the next try asks again.
  if (!shards.has(url))
    shards.set(
      url,
      loadScript<PreviewShard>(url).catch(() => void shards.delete(url)),
    );
  return shards.get(url)!;
}

/** In the browser: the preview of a name in the package whose URL-encoded folder is `folderUrl`. */
export async function lookUpPreview(folderUrl: string, name: string): Promise<Preview | undefined> {
  const first = await loadShard(folderUrl, 0);
  const shard = first && (await loadShard(folderUrl, shardOf(name, first.count)));
  return shard?.previews.find((preview) => preview[0] === name);
}
