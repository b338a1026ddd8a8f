import type { SuffixedLink } from '../../comment/suffixed.ts';
import { makeId } from '../../model/id.ts';
import type { Finding } from '../../model/model.ts';
import type { Position } from '../../model/symbol.ts';
import type { ParsedFile } from '../../program/parsing.ts';
import type { Located } from '../../syntax/tree.ts';
import type { Resolver } from '../context/resolver.ts';
import { mayBeImported } from './absence.ts';
import { nameHint, makeFinding } from './finding.ts';

/** What a comment is about. */
export interface CommentSite {
  file: ParsedFile;
  at: Located;
  /** The symbol; left out for the package. */
  name?: string;
}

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

/** Returns the finding for an unresolved link, unless the brackets were probably never meant as one. */
export function brokenLink(
  resolver: Resolver,
  link: UnresolvedLink,
  comment: string,
  site: CommentSite,
): Finding | undefined {
  const { context, parsed } = resolver;
  const { written, path, name } = link;
  if (LABEL.test(written) || ABBREVIATION_OR_CITATION.test(written)) return undefined;
  if (context.declaredElsewhere(path, name)) return undefined;
  const qualifier = written === name ? undefined : written.slice(0, -name.length - 1);
  // A qualifier that an import of this file explains is certain.
  const isImported = qualifier !== undefined && site.file.syntax.imports.some((it) => it.path === path);
  if (!isImported && mayBeImported(resolver, site.file, qualifier, name)) return undefined;
  const pattern = linkPattern(written);
  const after = pattern.exec(comment)?.groups?.after ?? '';
  if (!written.includes('.') && AFTER_NO_LINK.test(after)) return undefined;

  const hint = path === parsed.folder.path ? hintFor(resolver, name, site) : '';
  const message = `[${written}] links to nothing: package ${context.packageName(path)} has no ${name}${hint}`;
  return makeFinding(parsed, 'broken-doc-link', message, positionOfLink(resolver, pattern, site), {
    symbol: site.name,
    causes: [makeId(path, name)],
  });
}

/** Returns the finding for `[Name]s`, which Go shows with its brackets, if the name is known to exist. */
export function linkWithSuffix(resolver: Resolver, link: SuffixedLink, site: CommentSite): Finding | undefined {
  const { label, suffix, path, name } = link;
  if (name === undefined || !resolver.context.declares(path, name)) return undefined;
  const message = `[${label}]${suffix} is no link, since a letter follows the bracket; reword it to end at [${label}]`;
  const position = positionOfLink(resolver, new RegExp(`\\[${escaped(label)}\\]${suffix}`), site);
  return makeFinding(resolver.parsed, 'broken-doc-link', message, position, {
    symbol: site.name,
    causes: [makeId(path, name)],
  });
}

function escaped(label: string): string {
  return label.replace(/[.+*]/g, '\\$&');
}

/** Matches the link, and not `m[Name]`. */
function linkPattern(written: string): RegExp {
  return new RegExp(`(?<!\\w)\\[\\*?${escaped(written)}\\](?<after>.{0,3})`);
}

/** Suggests a name. The commonest mistake is to name a member of the same type without the type. */
function hintFor({ context, parsed }: Resolver, name: string, site: CommentSite): string {
  const sibling = `${site.name?.split('.')[0]}.${name}`;
  const isSibling = site.name !== undefined && !name.includes('.') && context.declares(parsed.folder.path, sibling);
  return isSibling ? `; did you mean ${sibling}?` : nameHint(parsed, name);
}

/** Finds the link in the source: the nearest one above the symbol, or the file's first for the package's doc. */
function positionOfLink(resolver: Resolver, pattern: RegExp, { file, at, name }: CommentSite): Position {
  const lines = resolver.linesOf(file);
  for (let index = at.line - 1; index >= 0 && index < lines.length; index += name === undefined ? 1 : -1) {
    const offset = lines[index].search(pattern);
    if (offset < 0) continue;
    return { file: file.name, line: index + 1, column: Buffer.byteLength(lines[index].slice(0, offset)) + 1 };
  }
  return { file: file.name, line: at.line, column: at.column };
}
