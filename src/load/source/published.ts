// Source links for a published version, worked out from the module's path with no request.
import type { ModuleVersion } from '../modules/mod-file.ts';
import { forgeTemplate, type Revision } from './forge.ts';

/** From the start of a module's path to its repository. What is left of the path is a folder in it. */
const REPOSITORIES: [RegExp, string][] = [
  [/^((?:github\.com|bitbucket\.org|codeberg\.org|gitea\.com|git\.sr\.ht)\/[^/]+\/[^/]+)/, '$1'],
  // GitLab nests groups, so only `.git` can say where a repository's name ends.
  [/^(gitlab\.com\/.+?)(?:\.git(?=\/|$)|(?=\/v\d+$)|$)/, '$1'],
  [/^golang\.org\/x\/([^/]+)/, 'github.com/golang/$1'],
  [/^gopkg\.in\/([^/.]+)\.v\d+/, 'github.com/go-$1/$1'],
  [/^gopkg\.in\/([^/]+\/[^/]+)\.v\d+/, 'github.com/$1'],
  // Hosts whose redirects are long settled.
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

/** `version` is as in `go1.26.3`; `folder` is `src`, or `src/cmd`. */
export function goSourceUrl(version: string, folder: string): string | undefined {
  const tag = /^go1\.\d+(\.\d+|[a-z]+\d+)/.exec(version)?.[0];
  return tag && forgeTemplate('https://github.com/golang/go', { kind: 'tag', name: tag }, folder);
}
