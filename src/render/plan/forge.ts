// Reads the URLs of git forges: which repository a source link is in, and where a file's own bytes are.
import type { Module } from '../../model/model.ts';
import { safeUrl } from './urls.ts';

/** A file's page, in the layouts of GitLab, GitHub, Gitea, Bitbucket and sourcehut. */
const FILE_PAGE =
  /^(https?:\/\/[^/]+(?:\/[^/]+){2,}?)\/(?:-\/blob|blob|src\/(?:commit|tag|branch)|src|tree)\/([^/]+)\//;
const COMMIT = /^[\da-f]{7,64}$/;

export interface Repository {
  url: string;
  /** The address without its scheme. */
  name: string;
  commit?: string;
}

/** The repository that a module's source links lead into, if they have the layout of a known forge. */
export function repositoryOf({ sourceUrl = '' }: Module): Repository | undefined {
  const [, url, revision] = FILE_PAGE.exec(sourceUrl) ?? [];
  if (!url || url.includes('{') || !safeUrl(url)) return undefined;
  return { url, name: url.replace(/^https?:\/\//, ''), commit: COMMIT.test(revision) ? revision : undefined };
}

/** Whether a source link's `{file}` starts at the top of its repository. */
export function startsAtTop(sourceUrl: string): boolean {
  return /^(item\/)?\{file\}/.test(sourceUrl.replace(FILE_PAGE, ''));
}

/** For each forge's host, the part of a file page's path to replace. A self-hosted forge is known by its name. */
const RAW_PATHS: [host: RegExp, page: RegExp, raw: string][] = [
  [/gitlab/, /^((?:\/[^/]+){2,}?)(?:\/-)?\/blob\//, '$1/-/raw/'],
  [/^(www\.)?github\.(?!io$)/, /^((?:\/[^/]+){2})\/blob\//, '$1/raw/'],
  [/gitea|forgejo|^codeberg\.org$|^bitbucket\.org$/, /^((?:\/[^/]+){2})\/src\//, '$1/raw/'],
  [/^git\.sr\.ht$/, /^((?:\/[^/]+){2})\/tree\/(.+?)\/item\//, '$1/blob/$2/'],
];

/** The URL of a file's bytes, if `page` is the forge's page about that file. */
export function rawFileUrl(page: URL): string | undefined {
  const layout = RAW_PATHS.find(([host, path]) => host.test(page.hostname) && path.test(page.pathname));
  return layout && `https://${page.host}${page.pathname.replace(layout[1], layout[2])}`;
}
