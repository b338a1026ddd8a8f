import type { Subject } from '../subject.ts';
import { didYouMean } from './nearest.ts';

interface UnresolvedLink {
  /** What stands between the brackets, without a star. */
  written: string;
  missing: { path: string; name: string };
  comment: string;
}

/** Nothing where the brackets were probably never meant as a link. */
export function brokenLinkMessage({ parsed, names }: Subject, link: UnresolvedLink): string | undefined {
  const { written, missing } = link;
  if (!/\p{Ll}/u.test(written)) return undefined;
  const hint = missing.path === parsed.folder.path ? didYouMean(parsed, missing.name) : '';
  return `[${written}] links to nothing: package ${names.packageName(missing.path)} has no ${missing.name}${hint}`;
}
