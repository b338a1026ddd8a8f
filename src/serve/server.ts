import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6, isIP } from 'node:net';
import { hostname } from 'node:os';
import { errorCode, InputError } from '../support/errors.ts';
import { Preview, type PreviewOptions } from './preview.ts';
import { sendText } from './respond.ts';

export type { PreviewSource } from './snapshot.ts';

export interface ServeOptions extends Omit<PreviewOptions, 'base' | 'refusesSlash'> {
  /** Loopback by default. */
  host?: string;
  /** By default 6060, or any free port if that is taken. */
  port?: number;
}

export interface PreviewServer {
  url: string;
  /** Settles with the first load. Requests that come earlier wait for it. */
  ready: Promise<void>;
  close(): Promise<void>;
}

const DEFAULT_PORT = 6060;

/** Serves a site that is rendered on demand, and follows its source as that changes. */
export async function serveSite({ host = '127.0.0.1', port, ...options }: ServeOptions): Promise<PreviewServer> {
  const server = createServer();
  await listen(server, host, port);
  const bound = server.address() as AddressInfo;
  const preview = new Preview({ ...options, base: '/' });
  server.on('request', (request, response) => {
    if (isAllowedHost(request.headers.host, host, bound.address)) void preview.answer(request, response);
    else sendText(response, 403, 'This preview does not answer to that host name. Start it with --host to add one.');
  });
  const name = ['0.0.0.0', '::'].includes(bound.address) ? 'localhost' : host;
  return {
    url: `http://${isIPv6(name) ? `[${name}]` : name}:${bound.port}/`,
    ready: preview.ready,
    async close(): Promise<void> {
      preview.close();
      const closed = once(server, 'close');
      // Before Node 20.12, `close` does not return the server.
      server.close();
      server.closeAllConnections();
      await closed;
    },
  };
}

async function listen(server: Server, host: string, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, host), 'listening');
  } catch (error) {
    const taken = errorCode(error) === 'EADDRINUSE';
    if (taken && port === undefined) return listen(server, host, 0);
    const cause = taken ? 'the port is in use' : (error as Error).message;
    throw new InputError(`cannot listen on ${host} port ${port ?? DEFAULT_PORT}: ${cause}`);
  }
}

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
