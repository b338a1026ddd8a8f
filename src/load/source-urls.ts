// Builds the URL templates that link to a line of source. A module in a working tree gets its template from git or from
// the user. A published version gets it from its module path, with no network request.

interface Revision {
  kind: 'commit' | 'tag';
  name: string;
}

type ForgeLayout = (revision: Revision, file: string) => string;

const github: ForgeLayout = ({ name }, file) => `blob/${name}/${file}#L{line}`;
const gitlab: ForgeLayout = ({ name }, file) => `-/blob/${name}/${file}#L{line}`;
const bitbucket: ForgeLayout = ({ name }, file) => `src/${name}/${file}#lines-{line}`;
const gitea: ForgeLayout = ({ kind, name }, file) => `src/${kind}/${name}/${file}#L{line}`;
const sourcehut: ForgeLayout = ({ name }, file) => `tree/${name}/item/${file}#L{line}`;

/** The URL layout for each host. A self-hosted forge is recognised by its name, as in gitlab.example.com. */
const LAYOUTS: [RegExp, ForgeLayout][] = [
  [/github/, github],
  [/gitlab/, gitlab],
  [/^bitbucket\.org$/, bitbucket],
  [/gitea|forgejo|^codeberg\.org$/, gitea],
  [/^git\.sr\.ht$/, sourcehut],
];

const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** Prefixes the `{file}` placeholder with a module's folder in its repository. */
const fileIn = (folder: string): string => (folder ? `${encodePath(folder)}/{file}` : '{file}');

/** A template with `{file}` and `{line}`, if the repository's web address is that of a known forge. */
function forgeTemplate(repository: string, revision: Revision, folder: string): string | undefined {
  if (!URL.canParse(repository)) return undefined;
  const { hostname } = new URL(repository);
  const layout = LAYOUTS.find(([host]) => host.test(hostname))?.[1];
  return layout && `${repository}/${layout({ ...revision, name: encodePath(revision.name) }, fileIn(folder))}`;
}

/** A remote's web address. It is built from the host and path alone, so no user, password or token survives. */
export function webAddress(remote: string): string | undefined {
  const url = remote.includes('://') ? remote : remote.replace(/^([^/]{2,}?):\/?/, 'ssh://$1/');
  if (!URL.canParse(url)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(url);
  const path = pathname.replace(/\/$/, '').replace(/\.git$/, '');
  // An unescaped slash in a password pushes the rest of it into the path.
  if (!hostname || !/^(\/[\w.~%+-]+)+$/.test(path)) return undefined;
  if (protocol === 'http:' || protocol === 'https:') return `${protocol}//${host}${path}`;
  // Forges serve SSH over port 443 from an `ssh.` or `altssh.` subdomain.
  return `https://${hostname.toLowerCase().replace(/^(alt)?ssh\./, '')}${path}`;
}

import { getOrCreate } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { isWithin, realPath, slashPath } from '../support/paths.ts';
import { remoteUrl, repositoryTop, resolveRef } from './git/repository.ts';
import type { ModuleVersion } from './modules/mod-file.ts';
import type { LoadOptions } from './workspace.ts';

/** Returns a function that gives the template for a local module. It asks git once for each repository. */
export function localSourceUrls(options: LoadOptions): (directory: string) => string | undefined {
  const { checkout, sourceUrl } = options;
  if (sourceUrl !== undefined && !/^https?:\/\/.*\{file\}/i.test(sourceUrl)) {
    throw new InputError('a source URL must start with https:// or http:// and hold {file}');
  }
  const known = new Map<string, { commit?: string; address?: string }>();

  function inspect(top: string, isCopy: boolean): { commit?: string; address?: string } {
    const remote = sourceUrl === undefined ? remoteUrl(top) : undefined;
    const address = remote && webAddress(remote);
    if (isCopy) return { address, commit: checkout?.commit };
    return { address, commit: address || sourceUrl ? resolveRef(top, 'HEAD') : undefined };
  }

  return (directory) => {
    const isCopy = checkout !== undefined && isWithin(checkout.root, directory);
    const realDirectory = isCopy ? checkout.original(directory) : (realPath(directory) ?? directory);
    const top = isCopy ? checkout.repository : repositoryTop(realDirectory);
    if (top === undefined) {
      const folder = isWithin(options.directory, directory) ? slashPath(options.directory, directory) : '';
      return sourceUrl && fill(sourceUrl, 'HEAD', folder);
    }
    const { commit, address } = getOrCreate(known, top, () => inspect(top, isCopy));
    const folder = slashPath(top, realDirectory);
    if (sourceUrl) return fill(sourceUrl, commit ?? 'HEAD', folder);
    return address && commit ? forgeTemplate(address, { kind: 'commit', name: commit }, folder) : undefined;
  };
}

const fill = (template: string, commit: string, folder: string): string =>
  template.replaceAll('{commit}', commit).replaceAll('{file}', fileIn(folder));

/** Maps the start of a module path to its repository. The rest of the path is a folder in it. */
const REPOSITORIES: [RegExp, string][] = [
  [/^((?:github\.com|bitbucket\.org|codeberg\.org|gitea\.com|git\.sr\.ht)\/[^/]+\/[^/]+)/, '$1'],
  // GitLab nests groups, so only `.git` can say where a repository's name ends.
  [/^(gitlab\.com\/.+?)(?:\.git(?=\/|$)|(?=\/v\d+$)|$)/, '$1'],
  [/^golang\.org\/x\/([^/]+)/, 'github.com/golang/$1'],
  [/^gopkg\.in\/([^/.]+)\.v\d+/, 'github.com/go-$1/$1'],
  [/^gopkg\.in\/([^/]+\/[^/]+)\.v\d+/, 'github.com/$1'],
  // Vanity hosts whose redirects have not changed in years.
  [/^google\.golang\.org\/grpc(?=\/|$)/, 'github.com/grpc/grpc-go'],
  [/^google\.golang\.org\/protobuf(?=\/|$)/, 'github.com/protocolbuffers/protobuf-go'],
  [/^go\.uber\.org\/([^/]+)/, 'github.com/uber-go/$1'],
  [/^k8s\.io\/([^/]+)/, 'github.com/kubernetes/$1'],
  [/^sigs\.k8s\.io\/([^/]+)/, 'github.com/kubernetes-sigs/$1'],
];

const PSEUDO_VERSION = /[-.]\d{14}-([\da-f]{12})$/;

export function publishedSourceUrl({ path, version }: ModuleVersion): string | undefined {
  for (const [pattern, replacement] of REPOSITORIES) {
    const start = pattern.exec(path)?.[0];
    if (start === undefined) continue;
    // A major version is taken to live on a branch, as most do, and not in a folder of that name.
    const folder = path
      .slice(start.length)
      .replace(/\/v([2-9]|[1-9]\d+)$/, '')
      .slice(1);
    return forgeTemplate(`https://${start.replace(pattern, replacement)}`, revisionOf(version, folder), folder);
  }
  return undefined;
}

function revisionOf(version: string, folder: string): Revision {
  const plain = version.replace(/\+incompatible$/, '');
  const commit = PSEUDO_VERSION.exec(plain)?.[1];
  return commit ? { kind: 'commit', name: commit } : { kind: 'tag', name: folder ? `${folder}/${plain}` : plain };
}

/** Returns the template for Go's own source. `version` is like `go1.26.3`; `folder` is `src` or `src/cmd`. */
export function goSourceUrl(version: string, folder: string): string | undefined {
  const tag = /^go1\.\d+(\.\d+|[a-z]+\d+)/.exec(version)?.[0];
  return tag && forgeTemplate('https://github.com/golang/go', { kind: 'tag', name: tag }, folder);
}
