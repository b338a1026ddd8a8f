// A package's previews are spread over a few scripts, so that showing one costs a small request.

export type Preview = [name: string, declaration: string, synopsis: string];

export interface PreviewShard {
  /** How many shards the package has. */
  count: number;
  previews: Preview[];
}

/** No import path holds an `@`, so these files cannot collide with a package's folder. */
export function shardFile(folder: string, shard: number): string {
  return `-/preview/${folder}@${shard}.js`;
}

export function shardOf(name: string, count: number): number {
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = (hash * 31 + name.charCodeAt(i)) % 1_000_003;
  return hash % count;
}
