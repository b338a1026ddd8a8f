import { requiredMethods } from '../../src/analysis/relations/candidates.ts';
import { type Evidence, claimsIn, countUses, levelOf } from '../../src/analysis/relations/evidence.ts';
import { type Id, isExported, makeId, splitId } from '../../src/model/id.ts';
import type { Program } from '../../src/program/program.ts';
import { groupBy, sum } from '../../src/support/collections.ts';
import type { Catalog } from '../../src/syntax/standard/index-file.ts';
import { membersOf } from '../../src/types/members.ts';
import type { TypeObject } from '../../src/types/objects.ts';
import { definitionOf, typeOfObject } from '../../src/types/resolve.ts';

/** A type is listed with the methods that it has on any platform, and an interface with those that it has on all. */
export function catalogOf(program: Program): Catalog {
  const catalog: Catalog = { interfaces: {}, types: {} };
  for (const pkg of program.documented) {
    if (pkg.visibility !== 'public' || pkg.path === 'builtin') continue;
    for (const platform of program.distinctPlatforms(pkg)) {
      for (const object of program.scope(pkg, platform).types) {
        if (isExported(object.name) && !object.syntax.alias) addType(catalog, object);
      }
    }
  }
  return { ...catalog, evidence: evidenceFor(program, Object.keys(catalog.types)) };
}

/**
 * Measures the evidence for each type. Few functions take a `fmt.Stringer` or an `io.Closer`, so two more things count
 * as uses here: a type that names it in a doc or an assertion, and each use of an interface that embeds it.
 */
function evidenceFor(program: Program, ids: Id[]): Record<Id, Evidence> {
  const claimed = program.documented
    .flatMap((pkg) => claimsIn(pkg))
    .flatMap(([, { asserted = [], mentioned = [] }]) => [...new Set([...asserted, ...mentioned])]);
  const claimCounts = groupBy(claimed, (id) => id);
  const types = [...groupBy(ids, (id) => splitId(id).path)].flatMap(([path, own]) => {
    const pkg = program.import(path)!;
    const [uses, claims] = [countUses(program, pkg), new Map(claimsIn(pkg))];
    const importers = levelOf(program.imports.importersOf(pkg).length);
    return own.map((id) => {
      const { name } = splitId(id);
      const spellings = [...new Set([id, makeId(pkg.name, name)])];
      const named = sum(spellings, (spelling) => claimCounts.get(spelling)?.length ?? 0);
      const embedded = embeddedIn(program.find(pkg, name) as TypeObject);
      return { id, uses: uses.get(name) ?? 0, named, embedded, importers, claims: claims.get(name) };
    });
  });
  const evidence: Record<Id, Evidence> = {};
  for (const { id, uses, named, importers, claims } of types) {
    const throughEmbedding = sum(types, (other) => (other.embedded.includes(id) ? other.uses : 0));
    evidence[id] = { uses: levelOf(uses + named + throughEmbedding), importers, ...claims };
  }
  return evidence;
}

function embeddedIn(object: TypeObject): Id[] {
  const definition = definitionOf(object);
  const embedded = definition.kind === 'interface' ? definition.embedded : [];
  return embedded.flatMap((type) => (type.kind === 'named' ? type.object.id : []));
}

function addType({ interfaces, types }: Catalog, object: TypeObject): void {
  const members = [...membersOf(typeOfObject(object)).found.values()];
  const names = members.filter(({ isMethod }) => isMethod).map(({ name }) => name);
  if (names.length === 0) return;
  types[object.id] = [...new Set([...(types[object.id] ?? []), ...names])];
  if (requiredMethods(object))
    interfaces[object.id] = (interfaces[object.id] ?? names).filter((it) => names.includes(it));
}
