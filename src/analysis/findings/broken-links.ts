import type { Finding } from '../../model/model.ts';
import type { Position } from '../../model/symbol.ts';
import type { Place } from '../declarations/prose.ts';
import type { Subject } from '../subject.ts';
import { makeFinding } from './finding.ts';
import { didYouMean } from './nearest.ts';

export interface UnresolvedLink {
  /** What stands between the brackets, without a star. */
  written: string;
  path: string;
  name: string;
}

/** Words that authors put in brackets as labels. */
const LABEL = /^(?:Optional|Required|Deprecated|Experimental|Alpha|Beta|Preview|Output|Note|Default)$/;
/** `[T]`, `[RFC1952]` and `[Knuth84]`. */
const ABBREVIATION_OR_CITATION = /^\P{Ll}+$|^\p{L}+\d{2,}$/u;
/** What follows a Markdown link's text, a placeholder in a row or a path, or a label before a sentence. */
const AFTER_NO_LINK = /^(?:[(/]| ?\[| \p{Lu}\p{Ll})/u;

/** Nothing where the brackets were probably never meant as a link. */
export function brokenLink(subject: Subject, link: UnresolvedLink, comment: string, place: Place): Finding | undefined {
  const { parsed, names } = subject;
  const { written, path, name } = link;
  if (LABEL.test(written) || ABBREVIATION_OR_CITATION.test(written)) return undefined;
  if (names.declaredElsewhere(path, name)) return undefined;
  const pattern = linkPattern(written);
  const after = pattern.exec(comment)?.groups?.after ?? '';
  if (!written.includes('.') && AFTER_NO_LINK.test(after)) return undefined;

  const hint = path === parsed.folder.path ? hintFor(subject, name, place) : '';
  const message = `[${written}] links to nothing: package ${names.packageName(path)} has no ${name}${hint}`;
  return makeFinding(parsed, 'broken-doc-link', message, positionOfLink(subject, pattern, place), place.name);
}

/** Matches the link, and not `m[Name]`. */
function linkPattern(written: string): RegExp {
  return new RegExp(`(?<!\\w)\\[\\*?${written.replace(/[.+]/g, '\\$&')}\\](?<after>.{0,3})`);
}

/** The commonest slip is to name a member of the same type without the type. */
function hintFor({ parsed, names }: Subject, name: string, place: Place): string {
  const sibling = `${place.name?.split('.')[0]}.${name}`;
  const isSibling = place.name !== undefined && !name.includes('.') && names.declares(parsed.folder.path, sibling);
  return isSibling ? `; did you mean ${sibling}?` : didYouMean(parsed, name);
}

/** The nearest mention at or above the symbol, or the first in a file for the package's doc. */
function positionOfLink(subject: Subject, pattern: RegExp, { file, at, name }: Place): Position {
  const lines = subject.linesOf(file);
  for (let index = at.line - 1; index >= 0 && index < lines.length; index += name === undefined ? 1 : -1) {
    const offset = lines[index].search(pattern);
    if (offset < 0) continue;
    return { file: file.name, line: index + 1, column: Buffer.byteLength(lines[index].slice(0, offset)) + 1 };
  }
  return { file: file.name, line: at.line, column: at.column };
}
