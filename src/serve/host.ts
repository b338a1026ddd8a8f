import { isIP } from 'node:net';
import { hostname } from 'node:os';

const HOST_HEADER = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/;

/**
 * Whether a request's Host header names this server. Any site can point a name of its own at this machine, and then
 * read the preview through a visitor's browser. The port is not checked, since a tunnel changes it.
 */
export function isAllowedHost(header: string | undefined, askedHost: string, boundAddress: string): boolean {
  const match = HOST_HEADER.exec(header?.toLowerCase() ?? '');
  if (!match) return false;
  const name = match[1] ?? match[2];
  if (name === askedHost.toLowerCase() || isLoopback(name)) return true;
  return !isLoopback(boundAddress) && (isIP(name) !== 0 || name === hostname().toLowerCase());
}

function isLoopback(name: string): boolean {
  if (isIP(name) !== 0) return name === '::1' || name.startsWith('127.');
  return name === 'localhost' || name.endsWith('.localhost');
}
