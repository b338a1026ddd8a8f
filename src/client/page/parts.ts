/** The file name of each part of a split package, with the anchors that it has. */
export type PartTable = [fileName: string, anchors: string[]][];

/** Returns the file name of the part that has an anchor. Only a split package's first page has the table. */
export function partWith(anchor: string): string | undefined {
  const table = (window as { gosurfaceParts?: PartTable }).gosurfaceParts;
  const find = (name: string): string | undefined => table?.find(([, anchors]) => anchors.includes(name))?.[0];
  return find(anchor) ?? find(anchor.split('.')[0]);
}
