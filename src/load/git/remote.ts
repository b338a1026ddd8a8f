// Finds the web address of a repository from its remote.
import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findProgram, isFile } from '../../support/paths.ts';
import { tryGit } from './run.ts';

/** The public forges. Each serves SSH from subdomains too, and users make up more of them for their accounts. */
const PUBLIC_FORGE = /^(?:[\w-]+\.)?(github\.com|gitlab\.com|bitbucket\.org|codeberg\.org)$/;
/** A domain name, and the ending that makes an SSH alias of it, as in `github.com-work`. */
const DOMAIN = /^((?:[a-z\d-]+\.)+[a-z]{2,})(?:[-_][\w-]*)?$/;

/**
 * Returns the web address of `origin`, or else of the first remote. One that `isForge` accepts comes first, and then the
 * URL as it is written comes before what `insteadOf` makes of it, which is often a mirror.
 */
export function remoteAddress(
  directory: string,
  isForge: (address: string) => boolean,
  resolveAlias = configuredHost,
): string | undefined {
  const keys = String.raw`^(remote\..*\.url|url\..*\.insteadof)$`;
  const lines = tryGit(directory, ['config', '--get-regexp', keys])?.split('\n') ?? [];
  const remotes = lines.filter((candidate) => candidate.startsWith('remote.'));
  const line = remotes.find((candidate) => candidate.startsWith('remote.origin.url ')) ?? remotes.at(0);
  if (line === undefined) return undefined;
  const addressesOf = (url: string): string[] =>
    [webAddress(url, resolveAlias), webAddress(url)].filter((address) => address !== undefined);
  const written = line.slice(line.indexOf(' ') + 1);
  const addresses = addressesOf(written);
  // With `--get-url`, git only prints the URL that it would use.
  if (!addresses.some(isForge) && lines.length > remotes.length)
    addresses.push(...addressesOf(tryGit(directory, ['ls-remote', '--get-url', '--', written]) ?? ''));
  return addresses.find(isForge) ?? addresses.at(0);
}

/** A remote's web address. It is built from the host and path alone, so no user, password or token survives. */
export function webAddress(remote: string, resolveAlias = (alias: string): string => alias): string | undefined {
  const url = remote.includes('://') ? remote : remote.replace(/^([^/]{2,}?):\/?/, 'ssh://$1/');
  if (!URL.canParse(url)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(url);
  const path = pathname.replace(/\/$/, '').replace(/\.git$/, '');
  // An unescaped slash in a password pushes the rest of it into the path.
  if (!hostname || !/^(\/[\w.~%+-]+)+$/.test(path)) return undefined;
  if (protocol === 'http:' || protocol === 'https:') return `${protocol}//${host}${path}`;
  const domain = DOMAIN.exec(resolveAlias(hostname).toLowerCase())?.[1];
  // Forges serve SSH over port 443 from an `ssh.` or `altssh.` subdomain.
  return domain && `https://${PUBLIC_FORGE.exec(domain)?.[1] ?? domain.replace(/^(alt)?ssh\./, '')}${path}`;
}

/** Returns the host that the user's SSH settings give for an alias. `ssh -G` prints them, and makes no connection. */
export function configuredHost(alias: string): string {
  const settings = join(homedir(), '.ssh', 'config');
  const mayBeAlias = /^\w[\w.-]*$/.test(alias) && !PUBLIC_FORGE.test(alias) && isFile(settings);
  const program = mayBeAlias && findProgram('ssh', process.env);
  if (!program) return alias;
  const args = ['-G', '-F', settings, '-o', 'CanonicalizeHostname=no', alias];
  const { stdout } = spawnSync(program, args, { encoding: 'utf8', timeout: 10_000 });
  return /^hostname (\S+)/m.exec(stdout ?? '')?.[1] ?? alias;
}
