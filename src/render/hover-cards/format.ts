// The format of hover cards, as the build writes them and the browser reads them.

export type HoverCard = [name: string, declaration: string, synopsis: string];

export interface HoverCardShard {
  /** How many shards the package has. */
  count: number;
  /** The cards. Published sites know them by this key, as they do the folder `-/preview`. */
  previews: HoverCard[];
}

/** Returns a shard's path. No import path has an `@`, so it cannot collide with a package's folder. */
export function shardFile(folder: string, shard: number): string {
  return `-/preview/${folder}@${shard}.js`;
}

export function shardOf(name: string, count: number): number {
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = (hash * 31 + name.charCodeAt(i)) % 1_000_003;
  return hash % count;
}
