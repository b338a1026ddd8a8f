// `//gosurface:ignore id[,id]` on a declaration, a spec or a member.
import type { Finding } from '../../model/model.ts';
import type { Commented, Declaration, Field, Located } from '../../syntax/tree.ts';
import { literalOf } from '../declarations/print/declarations.ts';
import { baseName } from '../declarations/print/members.ts';
import type { ParsedFile, Subject } from '../subject.ts';
import { pathInModule } from './finding.ts';

/** Anything after the ids is the author's reason. */
const IGNORE = /^gosurface:ignore\s+([\w-]+(?:\s*,\s*[\w-]+)*)/;

/** Syntax with a directive, and the symbols that it declares. */
interface Marked {
  directives: string[];
  line: number;
  symbols: string[];
}

/** A directive silences the findings about its symbols, and those on its line, since a hidden field is no symbol. */
export function silencer(subject: Subject): (finding: Finding) => boolean {
  const silenced = new Set<string>();
  for (const file of subject.parsed.files) {
    for (const { directives, line, symbols } of markedIn(subject, file)) {
      for (const id of directives.flatMap((directive) => IGNORE.exec(directive)?.[1].split(/\s*,\s*/) ?? [])) {
        silenced.add(`${id} ${pathInModule(subject.parsed, file.name)}:${line}`);
        for (const symbol of symbols) silenced.add(`${id} ${symbol}`);
      }
    }
  }
  return ({ id, symbol, file, line }) =>
    silenced.has(`${id} ${file}:${line}`) || (symbol !== undefined && silenced.has(`${id} ${symbol}`));
}

function markedIn(subject: Subject, file: ParsedFile): Marked[] {
  const marked: Marked[] = [];
  const mark = ({ directives }: Commented, { line }: Located, symbols: () => string[]): void => {
    if (directives) marked.push({ directives, line, symbols: symbols() });
  };
  for (const declaration of file.syntax.declarations) {
    mark(declaration, declaration, () => symbolsOf(subject, file, declaration));
    if (declaration.kind === 'type') {
      for (const spec of declaration.specs) {
        mark(spec, spec, () => [spec.name]);
        for (const field of literalOf(spec)?.fields ?? []) mark(field, field, () => membersOf(spec.name, field));
      }
    } else if (declaration.kind !== 'func') {
      for (const spec of declaration.specs) mark(spec, spec.names[0], () => spec.names.map(({ name }) => name));
    }
  }
  return marked;
}

function symbolsOf(subject: Subject, file: ParsedFile, declaration: Declaration): string[] {
  if (declaration.kind === 'type') return declaration.specs.map(({ name }) => name);
  if (declaration.kind !== 'func') return declaration.specs.flatMap(({ names }) => names.map(({ name }) => name));
  return [
    declaration.receiver ? `${subject.namesIn(file).receiver(declaration)}.${declaration.name}` : declaration.name,
  ];
}

function membersOf(owner: string, { names, type }: Field): string[] {
  return names ? names.map(({ name }) => `${owner}.${name}`) : [`${owner}.${baseName(type)}`];
}
