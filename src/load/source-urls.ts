// Builds the URL templates that link to a line of source. A module in a working tree gets its template from git or from
// the user. A published version gets it from its module path or from the module cache, with no network request.
import { join } from 'node:path';
import type { Module, Submodule } from '../model/model.ts';
import { compareText } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { isWithin, realPath, slashPath } from '../support/paths.ts';
import { webAddress } from './git/remote.ts';
import { repositoryTop } from './git/repository.ts';
import type { WorkingTrees } from './git/working-trees.ts';
import { cachedOrigin } from './modules/cache.ts';
import type { ModuleVersion } from './modules/mod-file.ts';
import { commitOfPseudoVersion } from './modules/semver.ts';
import type { LoadOptions } from './workspace.ts';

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

function layoutOf(repository: string): ForgeLayout | undefined {
  if (!URL.canParse(repository)) return undefined;
  const { hostname } = new URL(repository);
  return LAYOUTS.find(([host]) => host.test(hostname))?.[1];
}

export const isForge = (repository: string): boolean => layoutOf(repository) !== undefined;

const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** Prefixes the `{file}` placeholder with a module's folder in its repository. */
const fileIn = (folder: string): string => (folder ? `${encodePath(folder)}/{file}` : '{file}');

/** A template with `{file}` and `{line}`, if the repository's web address is that of a known forge. */
function forgeTemplate(repository: string, revision: Revision, folder: string): string | undefined {
  const layout = layoutOf(repository);
  return layout && `${repository}/${layout({ ...revision, name: encodePath(revision.name) }, fileIn(folder))}`;
}

/** A repository in the working tree or in a ref's copy. */
interface Repository {
  /** Its top folder among the files that are read. */
  top: string;
  /** The folder in which git is asked about it. */
  home: string;
  /** Set for a copy. Otherwise it is the commit that is checked out. */
  commit?: string;
}

/** Returns a function that gives the templates for a local module. */
export function localSourceUrls(
  options: LoadOptions,
  trees: WorkingTrees,
): (directory: string) => Pick<Module, 'sourceUrl' | 'submodules'> {
  const { checkout, sourceUrl } = options;
  if (sourceUrl !== undefined && !/^https?:\/\/.*\{file\}/i.test(sourceUrl)) {
    throw new InputError('a source URL must start with https:// or http:// and hold {file}');
  }
  const forEveryFile = sourceUrl?.includes('{repository}') ? undefined : sourceUrl;

  /** Returns the repository around a folder, then its submodules. */
  function repositoriesAt(directory: string): Repository[] {
    if (checkout && isWithin(checkout.root, directory))
      return checkout.sources.map(({ folder, repository, commit }) => ({
        top: join(checkout.root, folder),
        home: repository,
        commit,
      }));
    const top = repositoryTop(directory);
    if (top === undefined) return [];
    return [top, ...trees.submodules(top)].map((it) => ({ top: it, home: it }));
  }

  function templateIn({ top, home, commit: copied }: Repository, directory: string): string | undefined {
    const commitOf = (): string | undefined => copied ?? trees.commit(home);
    const folder = slashPath(top, directory);
    if (forEveryFile) return fill(forEveryFile, commitOf() ?? 'HEAD', folder);
    const address = trees.address(home);
    if (address === undefined) return undefined;
    const own = sourceUrl && withRepository(sourceUrl, address);
    if (own) return fill(own, commitOf() ?? 'HEAD', folder);
    const commit = isForge(address) ? commitOf() : undefined;
    return commit && forgeTemplate(address, { kind: 'commit', name: commit }, folder);
  }

  return (given) => {
    const directory = realPath(given) ?? given;
    const repositories = repositoriesAt(directory);
    const around = repositories.findLast(({ top }) => isWithin(top, directory));
    if (!around) {
      const folder = isWithin(options.directory, given) ? slashPath(options.directory, given) : '';
      return { sourceUrl: forEveryFile && fill(forEveryFile, 'HEAD', folder) };
    }
    const inner = forEveryFile ? [] : repositories.filter((it) => it !== around && isWithin(directory, it.top));
    const submodules = inner.map((it): Submodule => {
      const template = templateIn(it, it.top);
      return { directory: slashPath(directory, it.top), ...(template !== undefined && { sourceUrl: template }) };
    });
    submodules.sort((a, b) => compareText(a.directory, b.directory));
    return { sourceUrl: templateIn(around, directory), submodules: submodules.length > 0 ? submodules : undefined };
  };
}

/** Fills a remote's path into the user's template, unless the remote is on a known forge other than the template's host. */
function withRepository(template: string, address: string): string | undefined {
  const { hostname, pathname } = new URL(address);
  if (isForge(address) && hostname !== /^https?:\/\/([^/:]*)/.exec(template.toLowerCase())?.[1]) return undefined;
  return template.replaceAll('{repository}', pathname.slice(1));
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
  [/^k8s\.io\/([^/]+)/, 'github.com/kubernetes/$1'],
  [/^sigs\.k8s\.io\/([^/]+)/, 'github.com/kubernetes-sigs/$1'],
];

/** Returns the template for a published version, if its path or the module cache names its repository. */
export function publishedSourceUrl(module: ModuleVersion, cache?: string): string | undefined {
  const inCache = (): string | undefined => {
    const origin = cache === undefined ? undefined : cachedOrigin(cache, module);
    const address = origin && webAddress(origin.url);
    return address && forgeTemplate(address, revisionOf(module.version, origin.folder), origin.folder);
  };
  // The path gives the same link on every machine, but on GitLab it does not say where a nested module starts.
  return module.path.startsWith('gitlab.com/')
    ? (inCache() ?? templateOfPath(module))
    : (templateOfPath(module) ?? inCache());
}

function templateOfPath({ path, version }: ModuleVersion): string | undefined {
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
  const commit = commitOfPseudoVersion(plain);
  return commit ? { kind: 'commit', name: commit } : { kind: 'tag', name: folder ? `${folder}/${plain}` : plain };
}

/** Returns the template for Go's own source. `version` is like `go1.26.3`; `folder` is `src` or `src/cmd`. */
export function goSourceUrl(version: string, folder: string): string | undefined {
  const tag = /^go1\.\d+(\.\d+|[a-z]+\d+)/.exec(version)?.[0];
  return tag && forgeTemplate('https://github.com/golang/go', { kind: 'tag', name: tag }, folder);
}
