// Makes a whole program of an example, as go/doc does: `package main`, the imports that it uses, the declarations of its
// file that it needs, and the example as `main`. An example that needs a name from another file has none.
import { groupBy } from '../../support/collections.ts';
import type { FilePart } from '../../syntax/body/parts.ts';
import type { Import, SourceExample } from '../../syntax/tree.ts';
import type { ExampleNames } from './example-names.ts';

/** The most characters of source in a program. Each example repeats the declarations that it needs. */
const LONGEST_PROGRAM = 100_000;

export class ExamplePrograms {
  readonly #names: ExampleNames;
  /** The parts that declare each name. A type brings its methods. */
  readonly #byName: Map<string, { part: FilePart }[]>;

  constructor(names: ExampleNames) {
    this.#names = names;
    const { parts, scope } = names.file;
    const declared = parts.flatMap((part) => {
      const receiver = part.func?.receiver && scope.package.receiverOf(part.func)?.object.name;
      return (receiver ? [receiver] : part.names).map((name) => ({ name, part }));
    });
    this.#byName = groupBy(declared, ({ name }) => name);
  }

  /** `own` is the example's function. */
  programOf(example: SourceExample, own: FilePart): string | undefined {
    const { parts, scope, text } = this.#names.file;
    const { imports, errors } = scope.source.syntax;
    const needed = errors ? undefined : this.#withDependencies(example.wholeFile ? parts : [own]);
    if (!needed) return undefined;
    // The example's function gives up its name, and takes `main`.
    const isClashing = (part: FilePart): boolean =>
      part.names.includes('main') || this.#names.in(part).own.has(example.name);
    if (needed.some(isClashing)) return undefined;

    const used = new Set(needed.flatMap((part) => [...this.#names.in(part).imports]));
    const blocks = ['package main', ...importBlock(imports, (spec) => spec.name === '_' || used.has(spec))];
    for (const [first, ...others] of groupBy(needed, (part) => part.group ?? part).values()) {
      blocks.push(first === own ? example.main : declarationText(text, [first, ...others]));
    }
    return `${blocks.join('\n\n').replaceAll('\r', '')}\n`;
  }

  /** Returns some parts and all that they need, in source order, or undefined if those make no program. */
  #withDependencies(roots: FilePart[]): FilePart[] | undefined {
    const needed = new Set(roots);
    const groups = new Set<FilePart['group']>();
    let length = 0;
    for (const part of needed) {
      length += part.end - part.start;
      if (length > LONGEST_PROGRAM || !this.#names.in(part).isSelfContained) return undefined;
      for (const name of this.#names.in(part).own) for (const it of this.#byName.get(name) ?? []) needed.add(it.part);
      // A constant may take its value from its place in the group.
      if (part.kind !== 'const' || groups.has(part.group)) continue;
      groups.add(part.group);
      for (const other of part.group?.parts ?? []) needed.add(other);
    }
    return [...needed].sort((a, b) => a.start - b.start);
  }
}

/** Writes the imports that are kept, with a blank line between those that the file has in different groups. */
function importBlock(imports: Import[], isKept: (spec: Import) => boolean): string[] {
  const groups: string[][] = [];
  imports.forEach((spec, index) => {
    if (index === 0 || spec.line > imports[index - 1].line + 1) groups.push([]);
    if (isKept(spec)) groups.at(-1)!.push(`\t${spec.name ? `${spec.name} ` : ''}${JSON.stringify(spec.path)}\n`);
  });
  const lines = groups.flatMap((group) => group.join('') || []).join('\n');
  return lines ? [`import (\n${lines})`] : [];
}

/** Quotes a declaration, or some specs of a group. Specs that follow each other keep what stands between them. */
function declarationText(text: string, parts: FilePart[]): string {
  const [{ kind, start, end, group }] = parts;
  if (!group) return text.slice(start, end);
  const kept = new Set(parts);
  const specs = group.parts.map((part, index) => {
    if (!kept.has(part)) return '';
    const previous = group.parts[index - 1];
    return kept.has(previous) ? text.slice(previous.end, part.end) : `\n\t${text.slice(part.start, part.end)}`;
  });
  return `${text.slice(group.start, group.keyword)}${kind} (${specs.join('')}\n)`;
}
