// Pages are rendered without other packages' symbols, so a guide's `[pkg.Name]` links are checked beforehand.
import { makeId, type Id } from '../model/id.ts';
import type { Package } from '../model/model.ts';
import type { ModelView } from '../model/view.ts';
import type { Guide } from '../render/contract.ts';
import { documentedPackage } from '../render/readme/package-named.ts';
import { readMarkdown } from '../render/readme/read.ts';
import { getOrCreate } from '../support/collections.ts';
import { nearest } from '../support/suggest.ts';

const MOST_EDITS = 2;

type Report = (guide: Guide, message: string) => void;

/** The guides, each with the names that it links to and that this view lacks. */
export function markMissingNames(guides: Guide[], view: ModelView, report?: Report): Guide[] {
  const namesByPackage = new Map<string, Set<string>>();
  return guides.map((guide) => {
    const missing = new Set<Id>();
    readMarkdown(guide.markdown.text, (qualifier, name) => {
      const path = documentedPackage(view.outline.packages, qualifier);
      if (!path || !name || missing.has(makeId(path, name))) return undefined;
      const names = getOrCreate(namesByPackage, path, () => anchoredNames(view.package(path)));
      if (names.has(name)) return undefined;
      missing.add(makeId(path, name));
      const guess = nearest(name, names, MOST_EDITS);
      report?.(guide, `[${qualifier}.${name}] names nothing in ${path}${guess ? `; did you mean ${guess}?` : ''}`);
      return undefined;
    });
    return { ...guide, missing: [...missing] };
  });
}

function anchoredNames({ symbols = [] }: Package): Set<string> {
  const names = new Set<string>();
  for (const { name, methodSet, promotedFields, alias } of symbols) {
    names.add(name);
    for (const members of [methodSet, promotedFields, alias?.methods, alias?.fields]) {
      for (const member of members ?? []) names.add(`${name}.${member.name}`);
    }
  }
  return names;
}
