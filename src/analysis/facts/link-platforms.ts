// Finds the outside names that a package links to and that linux lacks. pkg.go.dev shows those only when asked for
// another system.
import { type Id, makeId, splitId } from '../../model/id.ts';
import type { Package } from '../../model/model.ts';
import type { Inline } from '../../model/prose.ts';
import type { PackageContext } from '../context/package-context.ts';

const DEFAULT_PLATFORM = 'linux/amd64';
/** The fields of the model that hold an id, or a list of them. */
const ID_FIELDS = new Set(['id', 'origin', 'from', 'target', 'satisfies', 'sameMethodsAs']);

/** Sets `linkPlatforms` on a package whose symbols are complete. */
export function addLinkPlatforms(context: PackageContext, pkg: Package): void {
  // Code that linux builds names only what linux has, but a comment may link to anything.
  const isAllOnDefault = context.pkg.files.every(({ platforms }) => platforms.includes(DEFAULT_PLATFORM));
  const documented = [pkg, ...(pkg.symbols ?? []), ...(pkg.valueGroups ?? [])];
  const ids = new Set<Id>();
  collectIds(isAllOnDefault ? documented.flatMap(({ docBlocks }) => docBlocks ?? []) : pkg, ids);
  const testFiles = new Map(context.pkg.parsed.testFiles.map(({ name, platforms }) => [name, platforms]));
  for (const { position, links = [] } of pkg.examples ?? []) {
    if (!testFiles.get(position.file)!.includes(DEFAULT_PLATFORM)) for (const [, , id] of links) ids.add(id);
  }
  for (const id of [...ids].sort()) {
    const { path, name } = splitId(id);
    if (!name || path === pkg.path || path === 'builtin') continue;
    const platforms = context.platformsUnlessLinux(path, name);
    if (platforms?.length) (pkg.linkPlatforms ??= {})[id] = platforms;
  }
}

/** Adds the targets of the links in a part of the model: in code, in prose and in lists of related symbols. */
function collectIds(part: unknown, ids: Set<Id>, field = ''): void {
  if (typeof part === 'string' && ID_FIELDS.has(field) && part.includes('#')) ids.add(part as Id);
  if (typeof part !== 'object' || part === null) return;
  if (Array.isArray(part)) {
    if (part[0] === 'link' && part.length === 3) collectIds(part[2], ids, 'id');
    for (const item of part) collectIds(item, ids, field);
    return;
  }
  const inline = part as Exclude<Inline, string>;
  if (inline.kind === 'ref' && inline.name) ids.add(makeId(inline.path, inline.name));
  for (const key in part) collectIds(part[key as keyof object], ids, key);
}
