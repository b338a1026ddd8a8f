// A quick test for rationale in comments, which spares making a package's model only to find none.
import { withoutParens } from '../../program/declared-names.ts';
import type { Commented, Declaration, Expr, SourceFile } from '../../syntax/tree.ts';
import { RATIONALE_MARKER } from './comments.ts';

/** Whether a file may hold rationale. It is true of every file that does. */
export function mentionsRationale(file: SourceFile): boolean {
  if (file.notes?.some(({ marker }) => marker === RATIONALE_MARKER)) return true;
  return isMarked(file) || file.declarations.some(isMarkedDeclaration);
}

function isMarked({ doc, comment }: Commented): boolean {
  return Boolean(doc?.includes('Rationale:') || comment?.includes('Rationale:'));
}

function isMarkedDeclaration(declaration: Declaration): boolean {
  if (isMarked(declaration)) return true;
  return declaration.kind !== 'func' && declaration.specs.some((spec) => isMarked(spec) || hasMarkedMember(spec.type));
}

function hasMarkedMember(written: Expr | undefined): boolean {
  const type = written && withoutParens(written);
  if (type?.kind !== 'struct' && type?.kind !== 'interface') return false;
  return type.fields.some((field) => isMarked(field) || hasMarkedMember(field.type));
}
