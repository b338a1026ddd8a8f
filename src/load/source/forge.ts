// The URL of a line of source on each kind of forge.

export interface Revision {
  kind: 'commit' | 'tag';
  name: string;
}

type Layout = (revision: Revision, file: string) => string;

const github: Layout = ({ name }, file) => `blob/${name}/${file}#L{line}`;
const gitlab: Layout = ({ name }, file) => `-/blob/${name}/${file}#L{line}`;
const bitbucket: Layout = ({ name }, file) => `src/${name}/${file}#lines-{line}`;
const gitea: Layout = ({ kind, name }, file) => `src/${kind}/${name}/${file}#L{line}`;
const sourcehut: Layout = ({ name }, file) => `tree/${name}/item/${file}#L{line}`;

/** A self-hosted forge is known by its host's name, as in gitlab.example.com. */
const LAYOUTS: [RegExp, Layout][] = [
  [/github/, github],
  [/gitlab/, gitlab],
  [/^bitbucket\.org$/, bitbucket],
  [/gitea|forgejo|^codeberg\.org$/, gitea],
  [/^git\.sr\.ht$/, sourcehut],
];

export const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** `{file}` as seen from a module's folder in its repository. */
export const fileIn = (folder: string): string => (folder ? `${encodePath(folder)}/{file}` : '{file}');

/** A template with `{file}` and `{line}`, if the repository's web address is that of a known forge. */
export function forgeTemplate(repository: string, revision: Revision, folder: string): string | undefined {
  if (!URL.canParse(repository)) return undefined;
  const { hostname } = new URL(repository);
  const layout = LAYOUTS.find(([host]) => host.test(hostname))?.[1];
  return layout && `${repository}/${layout({ ...revision, name: encodePath(revision.name) }, fileIn(folder))}`;
}

/** A remote's web address. It is built from the host and path alone, so no user, password or token survives. */
export function webAddress(remote: string): string | undefined {
  const spelled = remote.includes('://') ? remote : remote.replace(/^([^/]{2,}?):\/?/, 'ssh://$1/');
  if (!URL.canParse(spelled)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(spelled);
  const path = pathname.replace(/\/$/, '').replace(/\.git$/, '');
  // An unescaped slash in a password pushes the rest of it into the path.
  if (!hostname || !/^(\/[\w.~%+-]+)+$/.test(path)) return undefined;
  if (protocol === 'http:' || protocol === 'https:') return `${protocol}//${host}${path}`;
  // The forges' hosts for SSH over port 443.
  return `https://${hostname.toLowerCase().replace(/^(alt)?ssh\./, '')}${path}`;
}
