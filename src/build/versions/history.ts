// Works out which version added each package and symbol.
import { makeId } from '../../model/id.ts';
import type { Package } from '../../model/model.ts';
import type { ModelView } from '../../model/view.ts';

export class History {
  /** Every package and symbol of the last version seen. Those of the first have no version. */
  #since: Map<string, string | undefined> | undefined;

  /** Takes the versions oldest first, and gives each one's `addedIn`. `label` names it for a module. */
  advance(view: ModelView, label: (module: string) => string): Record<string, string> {
    const before = this.#since;
    const since = new Map<string, string | undefined>();
    for (const { path, module } of view.outline.packages) {
      const record = (key: string, version: string | undefined): void =>
        void since.set(key, before?.has(key) ? before.get(key) : version);
      record(path, before && label(module));
      // A new package's own label speaks for all that it came with.
      const version = before?.has(path) ? label(module) : undefined;
      for (const name of namesIn(view.package(path))) record(makeId(path, name), version);
    }
    this.#since = since;
    return Object.fromEntries([...since].filter((entry): entry is [string, string] => entry[1] !== undefined));
  }
}

/** Promoted members count, so that a method is not called new for moving out of an embedded type. */
function namesIn({ symbols = [] }: Package): string[] {
  return symbols.flatMap(({ name, methodSet = [], promotedFields = [] }) => [
    name,
    ...[...methodSet, ...promotedFields].map((member) => `${name}.${member.name}`),
  ]);
}
