import type { Package, PackageFile, PackageSummary, Problem } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { setList } from '../../support/collections.ts';
import type { ParsedPackage, Subject } from '../subject.ts';
import { createContext, type Context } from './context.ts';
import { describeExamples } from './examples.ts';
import { addNotes } from './notes.ts';
import { positionOf } from './occurrences.ts';
import { filesWithDoc, packageDoc } from './package-doc.ts';
import { limitPlatforms } from './platforms.ts';
import { addFuncsAndTypes } from './symbols.ts';
import { addValues } from './values.ts';

export { packageDoc };

/** Everything about a package that its syntax tells. Spans and blocks are shared, so they must not be changed. */
export function describePackage(subject: Subject, summary: PackageSummary): Package {
  const { parsed } = subject;
  const context = createContext(subject);
  const pkg: Package = { ...summary, doc: packageDoc(parsed).doc };
  // The overview goes first, so that its headings get the plain ids.
  addOverview(context, pkg);

  const symbols: ApiSymbol[] = [];
  const valueGroups = addValues(context, symbols);
  addFuncsAndTypes(context, symbols);
  const { examples, strays } = describeExamples(context);

  setList(pkg, 'files', filesOf(parsed));
  setList(pkg, 'omittedFiles', parsed.folder.omittedFiles);
  setList(pkg, 'symbols', symbols);
  setList(pkg, 'valueGroups', valueGroups);
  setList(pkg, 'examples', examples);
  addNotes(context, pkg);
  setList(pkg, 'problems', problemsOf(parsed));
  setList(pkg, 'findings', context.prose.findings.concat(strays));
  return pkg;
}

function addOverview({ subject, prose }: Context, pkg: Package): void {
  const [file] = filesWithDoc(subject.parsed);
  if (!file) return;
  const place = { file, at: { line: 1, column: 1 } };
  const blocks = prose.docBlocks(pkg.doc, place);
  if (blocks) pkg.docBlocks = blocks;
  setList(pkg, 'rationale', prose.rationale(pkg.doc, place) ?? []);
}

function filesOf({ files, platforms }: ParsedPackage): PackageFile[] {
  return files.map((file) => {
    const listed: PackageFile = { name: file.name };
    limitPlatforms(listed, file.platforms, platforms);
    return listed;
  });
}

function problemsOf({ files, testFiles }: ParsedPackage): Problem[] {
  return files
    .concat(testFiles)
    .flatMap((file) =>
      (file.syntax.errors ?? []).map((error) => ({ position: positionOf(file, error), message: error.message })),
    );
}
