// Describes a package from its syntax: its doc, files, symbols, examples and notes.
import { deprecation, packageSynopsis } from '../../comment/parse.ts';
import type { Note, Package, PackageFile, PackageSummary, Problem } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { declaredNames } from '../../program/declared-names.ts';
import type { ParsedFile, ParsedPackage } from '../../program/parsing.ts';
import { setList } from '../../support/collections.ts';
import type { Resolver } from '../context/resolver.ts';
import { RATIONALE_MARKER, withoutRationale } from '../rationale/comments.ts';
import { type Describer, createDescriber } from './describer.ts';
import { describeExamples } from './examples.ts';
import { type Occurrence, positionOf, withLater } from './occurrences.ts';
import { addFuncsAndTypes, limitPlatforms } from './symbols.ts';
import { addValues } from './values.ts';

/** Describes a package from its syntax. Spans and blocks are shared, so they must not be changed. */
export function describePackage(resolver: Resolver, summary: PackageSummary): Package {
  const { parsed } = resolver;
  const describer = createDescriber(resolver);
  const pkg: Package = { ...summary, doc: packageDoc(parsed) };
  // The overview goes first, so that its headings get the plain ids.
  addOverview(describer, pkg);

  const symbols: ApiSymbol[] = [];
  const valueGroups = addValues(describer, symbols);
  addFuncsAndTypes(describer, symbols);
  const { examples, strays } = describeExamples(describer);

  setList(pkg, 'files', filesOf(parsed));
  setList(pkg, 'omittedFiles', parsed.folder.omittedFiles);
  setList(pkg, 'symbols', symbols);
  setList(pkg, 'valueGroups', valueGroups);
  setList(pkg, 'examples', examples);
  addNotes(describer, pkg);
  setList(pkg, 'problems', problemsOf(parsed));
  setList(pkg, 'findings', describer.prose.findings.concat(strays));
  return pkg;
}

function addOverview({ resolver, prose }: Describer, pkg: Package): void {
  const [file] = filesWithDoc(resolver.parsed);
  if (!file) return;
  const site = { file, at: { line: 1, column: 1 } };
  const blocks = prose.docBlocks(pkg.doc, site);
  if (blocks) pkg.docBlocks = blocks;
  setList(pkg, 'rationale', prose.rationale(pkg.doc, site) ?? []);
}

function filesOf({ files, platforms }: ParsedPackage): PackageFile[] {
  return files.map((file) => {
    const documented: PackageFile = { name: file.name };
    limitPlatforms(documented, file.platforms, platforms);
    return documented;
  });
}

function problemsOf({ files, testFiles }: ParsedPackage): Problem[] {
  return files
    .concat(testFiles)
    .flatMap((file) =>
      (file.syntax.errors ?? []).map((error) => ({ position: positionOf(file, error), message: error.message })),
    );
}

/** Returns a package's synopsis and deprecation notice. */
export function overviewOf(parsed: ParsedPackage): { synopsis: string; deprecated?: string } {
  const doc = packageDoc(parsed);
  const synopsis = packageSynopsis(withoutRationale(doc), (qualifier, name) =>
    looksLikeLink(parsed, qualifier, name) ? { path: qualifier ?? parsed.folder.path, name } : undefined,
  );
  return { synopsis, deprecated: deprecation(doc) };
}

function packageDoc(parsed: ParsedPackage): string {
  return filesWithDoc(parsed)
    .map(({ syntax }) => syntax.doc)
    .join('\n');
}

/** The files with a package comment, on the first platform that has one. */
function filesWithDoc({ files, platforms }: ParsedPackage): ParsedFile[] {
  const documented = files.filter(({ syntax }) => syntax.doc);
  const first = platforms.find((platform) => documented.some((file) => file.platforms.includes(platform)));
  return documented.filter((file) => first !== undefined && file.platforms.includes(first));
}

/** Guesses whether brackets are a link. A synopsis only drops them, so it need not read other packages. */
function looksLikeLink(parsed: ParsedPackage, qualifier: string | undefined, name: string | undefined): boolean {
  if (qualifier === undefined) return name !== undefined && declaredNames(parsed).has(name);
  if (name !== undefined || qualifier.includes('/') || qualifier === parsed.name) return true;
  return parsed.files.some(({ syntax }) => syntax.imports.some(({ path }) => path.split('/').at(-1) === qualifier));
}

/** Lists `BUG(who):` and similar notes, and gives each `RATIONALE(who):` to its symbol or else to the package. */
function addNotes(describer: Describer, pkg: Package): void {
  const notes: Note[] = [];
  const given = new Set<string>();
  let owners: Map<string, ApiSymbol> | undefined;
  for (const file of describer.resolver.parsed.files) {
    for (const note of file.syntax.notes ?? []) {
      const { marker, author, ownerLine } = note;
      if (marker !== RATIONALE_MARKER) {
        const body = describer.prose.noteBlocks(note.body, file);
        notes.push({ marker, author, body, position: positionOf(file, note) });
        continue;
      }
      owners ??= symbolsByLine(describer, pkg.symbols ?? []);
      const symbol = owners.get(`${file.name}:${ownerLine}`);
      // Each platform's file may repeat a note.
      const key = `${symbol?.name} ${author} ${note.body}`;
      if (given.has(key)) continue;
      given.add(key);
      const body = describer.prose.blocks(note.body, { file, at: note, name: symbol?.name });
      ((symbol ?? pkg).rationale ??= []).push({ author, body });
    }
  }
  setList(pkg, 'notes', notes);
}

/** Indexes the symbols by `file:line` of their names, and of the groups in which they come first. */
function symbolsByLine({ occurrences }: Describer, symbols: ApiSymbol[]): Map<string, ApiSymbol> {
  const byName = new Map(symbols.map((symbol) => [symbol.name, symbol]));
  const members = [...occurrences.members.values()].flatMap((ofType) => [...ofType.values()]);
  const owners = new Map<string, ApiSymbol>();
  const claim = ({ file, name }: Occurrence, line: number): void => {
    const symbol = byName.get(name);
    if (symbol && !owners.has(`${file.name}:${line}`)) owners.set(`${file.name}:${line}`, symbol);
  };
  for (const occurrence of [...occurrences.topLevel.values(), ...members].flatMap(withLater)) {
    claim(occurrence, occurrence.at.line);
    if (occurrence.syntax.group) claim(occurrence, occurrence.syntax.group.line);
  }
  return owners;
}
