/** The file name of each part of a split package, with the anchors that it has. */
export type PartTable = [fileName: string, anchors: string[]][];

/** The part that has an anchor, on the first page of a split package. */
export function partWith(anchor: string): string | undefined {
  const table = (window as { gosurfaceParts?: PartTable }).gosurfaceParts;
  const find = (name: string): string | undefined => table?.find(([, anchors]) => anchors.includes(name))?.[0];
  return find(anchor) ?? find(anchor.split('.')[0]);
}
