// Cuts a package down to the declarations that its exported ones rest on.
import { isExported } from '../../src/model/id.ts';
import { baseName } from '../../src/program/declared-names.ts';
import type { ParsedPackage } from '../../src/program/parsing.ts';
import { getOrCreate } from '../../src/support/collections.ts';
import type { IndexedFile } from '../../src/syntax/standard/index-file.ts';
import type { Declaration, Expr, SourceFile } from '../../src/syntax/tree.ts';

/** Prose, layout and the elements of literals have no bearing on types. */
const DROPPED_KEYS = new Set(['doc', 'comment', 'directives', 'line', 'column', 'spaced', 'multiline', 'elements']);

export function prunedFiles({ folder, files }: ParsedPackage): IndexedFile[] {
  const trees = files.map(({ syntax: { packageName, imports, declarations } }) =>
    stripped<SourceFile>({ packageName, imports, declarations }),
  );
  const needed = neededDeclarations(trees.flatMap(({ declarations }) => declarations));
  return files.flatMap(({ name }, index) => {
    const declarations = trees[index].declarations.filter((declaration) => needed.has(declaration));
    if (declarations.length === 0) return [];
    const usesCgo = trees[index].imports.some(({ path }) => path === 'C');
    const own = folder.files.find((file) => file.name === name)!.constraint;
    const constraint = usesCgo ? `cgo && (${own ?? 'cgo'})` : own;
    return { name, constraint, syntax: { ...trees[index], declarations } };
  });
}

function stripped<T>(value: T): T {
  return JSON.parse(JSON.stringify(value, (key, part) => (DROPPED_KEYS.has(key) ? undefined : withExtent(part))));
}

/** Counts the elements of a `[...]T` literal, since its length depends on them. */
function withExtent(node: unknown): unknown {
  const expr = node as Expr | null | undefined;
  if (expr?.kind !== 'composite' || !expr.elements || expr.type?.kind !== 'array' || expr.type.length) return node;
  return { ...expr, extent: expr.elements.map((it) => ({ key: it.kind === 'keyed' ? it.key : undefined, count: 1 })) };
}

function neededDeclarations(all: Declaration[]): Set<Declaration> {
  const byName = new Map<string, Declaration[]>();
  for (const declaration of all) {
    for (const name of namesOf(declaration)) getOrCreate(byName, name, () => []).push(declaration);
  }
  const names = new Set([...byName.keys()].filter(isExported));
  const needed = new Set<Declaration>();
  for (const name of names) {
    for (const declaration of byName.get(name) ?? []) {
      if (!needed.has(declaration)) addMentionedNames(declaration, names);
      needed.add(declaration);
    }
  }
  return needed;
}

/** A method goes with its receiver. */
function namesOf(declaration: Declaration): string[] {
  if (declaration.kind === 'func') {
    return [(declaration.receiver && baseName(declaration.receiver.type)) ?? declaration.name];
  }
  if (declaration.kind === 'type') return declaration.specs.map(({ name }) => name);
  return declaration.specs.flatMap(({ names }) => names.map(({ name }) => name));
}

function addMentionedNames(node: unknown, names: Set<string>): void {
  if (typeof node !== 'object' || node === null) return;
  if ('kind' in node && node.kind === 'name' && 'name' in node) names.add(String(node.name));
  for (const part of Object.values(node)) addMentionedNames(part, names);
}
