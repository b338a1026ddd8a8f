// Completes a package's findings: import cycles, missing docs and its README's links. It also applies the
// `//gosurface:ignore id[,id]` directives.
import type { Finding, Package } from '../../model/model.ts';
import { baseName, literalOf } from '../../program/declared-names.ts';
import type { ParsedFile, ParsedPackage } from '../../program/parsing.ts';
import { compareText } from '../../support/collections.ts';
import type { Commented, Declaration, Field, Located } from '../../syntax/tree.ts';
import type { Resolver } from '../context/resolver.ts';
import { makeFinding, fileFromModuleRoot } from './finding.ts';
import { brokenMarkdownLinks } from './markdown-links.ts';
import { missingDocs } from './missing-docs.ts';

/** The last step for a package: adds the remaining findings, drops those that its source silences, and sorts the rest. */
export function finishFindings(pkg: Package, resolver: Resolver): void {
  const { context, parsed } = resolver;
  const inReadme = pkg.readme ? brokenMarkdownLinks(context, pkg.readme, parsed.folder.root) : [];
  const found = (pkg.findings ?? []).concat(missingDocs(pkg, context), inReadme);
  if (found.length === 0) return;
  const isSilenced = silencer(resolver);
  const sorted = found.filter((finding) => !isSilenced(finding)).sort(byPosition);
  // Names that share a comment get the same findings, which are reported once.
  pkg.findings = sorted.filter((finding, index) => index === 0 || !isSame(finding, sorted[index - 1]));
  if (pkg.findings.length === 0) delete pkg.findings;
}

function byPosition(a: Finding, b: Finding): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column || compareText(a.id, b.id);
}

function isSame(a: Finding, b: Finding): boolean {
  return a.message === b.message && byPosition(a, b) === 0;
}

/** Matches the directive. Anything after the ids is the author's reason. */
const IGNORE = /^gosurface:ignore\s+([\w-]+(?:\s*,\s*[\w-]+)*)/;

/** Syntax with a directive, and the symbols that it declares. */
interface Marked {
  directives: string[];
  line: number;
  symbols: string[];
}

/** Returns a test for silenced findings. A directive covers its symbols and, for hidden fields, its line. */
function silencer(resolver: Resolver): (finding: Finding) => boolean {
  const silenced = new Set<string>();
  for (const file of resolver.parsed.files) {
    for (const { directives, line, symbols } of markedIn(resolver, file)) {
      for (const id of directives.flatMap((directive) => IGNORE.exec(directive)?.[1].split(/\s*,\s*/) ?? [])) {
        silenced.add(`${id} ${fileFromModuleRoot(resolver.parsed, file.name)}:${line}`);
        for (const symbol of symbols) silenced.add(`${id} ${symbol}`);
      }
    }
  }
  return ({ id, symbol, file, line }) =>
    silenced.has(`${id} ${file}:${line}`) || (symbol !== undefined && silenced.has(`${id} ${symbol}`));
}

function markedIn(resolver: Resolver, file: ParsedFile): Marked[] {
  const marked: Marked[] = [];
  const mark = ({ directives }: Commented, { line }: Located, symbols: () => string[]): void => {
    if (directives) marked.push({ directives, line, symbols: symbols() });
  };
  for (const declaration of file.syntax.declarations) {
    mark(declaration, declaration, () => symbolsOf(resolver, file, declaration));
    if (declaration.kind === 'type') {
      for (const spec of declaration.specs) {
        mark(spec, spec, () => [spec.name]);
        for (const field of literalOf(spec)?.fields ?? []) mark(field, field, () => symbolsOfField(spec.name, field));
      }
    } else if (declaration.kind !== 'func') {
      for (const spec of declaration.specs) mark(spec, spec.names[0], () => spec.names.map(({ name }) => name));
    }
  }
  return marked;
}

function symbolsOf(resolver: Resolver, file: ParsedFile, declaration: Declaration): string[] {
  if (declaration.kind === 'type') return declaration.specs.map(({ name }) => name);
  if (declaration.kind !== 'func') return declaration.specs.flatMap(({ names }) => names.map(({ name }) => name));
  return [
    declaration.receiver ? `${resolver.namesIn(file).receiver(declaration)}.${declaration.name}` : declaration.name,
  ];
}

function symbolsOfField(owner: string, { names, type }: Field): string[] {
  return names ? names.map(({ name }) => `${owner}.${name}`) : [`${owner}.${baseName(type)}`];
}

export function addCycleFinding(parsed: ParsedPackage, pkg: Package): void {
  if (!pkg.importCycle) return;
  const chain = [pkg.path, ...pkg.importCycle.map(({ to }) => to)].join(' imports ');
  const [{ to, position }] = pkg.importCycle;
  (pkg.findings ??= []).push(makeFinding(parsed, 'import-cycle', chain, position, { causes: [to] }));
}
