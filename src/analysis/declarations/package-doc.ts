import { deprecation, packageSynopsis } from '../../comment/parse.ts';
import { declaredNames } from '../findings/nearest.ts';
import { withoutRationale } from '../rationale/comments.ts';
import type { ParsedFile, ParsedPackage } from '../subject.ts';

export function packageDoc(parsed: ParsedPackage): { doc: string; synopsis: string; deprecated?: string } {
  const doc = filesWithDoc(parsed)
    .map(({ syntax }) => syntax.doc)
    .join('\n');
  const summary = packageSynopsis(withoutRationale(doc), (qualifier, name) =>
    looksLikeLink(parsed, qualifier, name) ? { path: qualifier ?? parsed.folder.path, name } : undefined,
  );
  const deprecated = deprecation(doc);
  return deprecated === undefined ? { doc, synopsis: summary } : { doc, synopsis: summary, deprecated };
}

/** The files with a package comment, on the first platform that has one. */
export function filesWithDoc({ files, platforms }: ParsedPackage): ParsedFile[] {
  const documented = files.filter(({ syntax }) => syntax.doc);
  const first = platforms.find((platform) => documented.some((file) => file.platforms.includes(platform)));
  return documented.filter((file) => first !== undefined && file.platforms.includes(first));
}

/** A synopsis only drops a link's brackets, so it is made without reading other packages. */
function looksLikeLink(parsed: ParsedPackage, qualifier: string | undefined, name: string | undefined): boolean {
  if (qualifier === undefined) return name !== undefined && declaredNames(parsed).has(name);
  if (name !== undefined || qualifier.includes('/') || qualifier === parsed.name) return true;
  return parsed.files.some(({ syntax }) => syntax.imports.some(({ path }) => path.split('/').at(-1) === qualifier));
}
