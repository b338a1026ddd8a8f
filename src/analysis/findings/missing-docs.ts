import { isExported } from '../../model/id.ts';
import type { Package, Finding } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { ParsedPackage } from '../subject.ts';
import { makeFinding } from './finding.ts';

/** A public package's own doc, and those of its exported names and methods. Fields may speak for themselves. */
export function missingDocs(pkg: Package, parsed: ParsedPackage): Finding[] {
  if (pkg.visibility !== 'public') return [];
  // A generated file cannot be given comments.
  const generated = new Set(parsed.folder.files.filter(({ isGenerated }) => isGenerated).map(({ name }) => name));
  const findings = (pkg.symbols ?? [])
    .filter((symbol) => lacksDoc(symbol) && !generated.has(symbol.position.file))
    .map(({ kind, name, position }) =>
      makeFinding(parsed, 'missing-doc', `${kind} ${name} has no doc comment`, position, name),
    );
  if (pkg.doc !== '' || parsed.files.length === 0) return findings;
  const file = parsed.files.find(({ name }) => name === 'doc.go') ?? parsed.files[0];
  const position = { file: file.name, line: 1, column: 1 };
  return [makeFinding(parsed, 'missing-doc', `package ${pkg.name} has no doc comment`, position), ...findings];
}

function lacksDoc({ doc, borrowedDoc, kind, name }: ApiSymbol): boolean {
  return !doc && !borrowedDoc && kind !== 'field' && name.split('.').every(isExported);
}
