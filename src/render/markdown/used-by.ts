// Prints who uses an entry's names, and its call sites.
import type { SourceLine, User } from '../../model/references.ts';
import type { Entry } from '../plan/entries.ts';
import { codeBlock, escapeText, inlineCode, link } from './escape.ts';
import type { LinkTo } from './prose.ts';

export type LinkToLine = (line: SourceLine) => string | undefined;

export function usedByMarkdown({ usedBy, callSites }: Entry, linkTo: LinkTo, linkToLine: LinkToLine): string[] {
  if (!usedBy) return [];
  const packageLink = (path: string): string => link(escapeText(path), linkTo(path));
  const lineLink = (place: SourceLine): string => link(escapeText(`${place.file}:${place.line}`), linkToLine(place));
  const userItem = ({ path, count, lines }: User): string => {
    const more = count > lines.length ? ` and ${count - lines.length} more` : '';
    return `- ${packageLink(path)}: ${lines.map(lineLink).join(', ')}${more}`;
  };
  return [
    ...usedBy.lists.flatMap(({ name, users, more }) => [
      name ? `${inlineCode(name)} is used by:` : 'Used by:',
      users.map(userItem).join('\n') + (more > 0 ? `\n- and ${more} more` : ''),
    ]),
    usedBy.moreNames > 0 ? `Other names that are used: ${usedBy.moreNames}.` : '',
    ...callSites.flatMap((call) => [
      `Called in ${packageLink(call.path)}, at ${lineLink(call)}:`,
      codeBlock(call.code, 'go'),
    ]),
  ];
}
