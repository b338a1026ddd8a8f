// The server's side of reloading in place. The browser's is client/live/live.entry.ts.
import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { builtFile } from '../support/dist.ts';
import { contentTypeOf, send } from './respond.ts';

export interface Status {
  /** Differs after each load. A page made from another version reloads. */
  version: string;
  /** For the banner. */
  problems: string[];
  /** The findings that are new since the server started. They follow in a second status, once they are known. */
  findings?: string[];
}

export class LiveChannel {
  readonly #listeners = new Set<ServerResponse>();

  /** Answers a request for one of the channel's own paths, and returns whether it was one. */
  answer(path: string, response: ServerResponse, status: Status): boolean {
    if (path === '-/live.js' || path === '-/live.css') {
      send(response, 200, contentTypeOf(path), readFileSync(builtFile(`assets/${path.slice(2)}`)));
      return true;
    }
    // Astro with `trailingSlash: 'always'` passes on only the path that has an extension.
    if (path !== '-/live' && path !== '-/live.events') return false;
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    response.write(`retry: 1000\n${eventFor(status)}`);
    this.#listeners.add(response);
    response.on('close', () => this.#listeners.delete(response));
    return true;
  }

  broadcast(status: Status): void {
    for (const listener of this.#listeners) listener.write(eventFor(status));
  }

  close(): void {
    for (const listener of this.#listeners) listener.end();
    this.#listeners.clear();
  }
}

/** Adds the script that reloads a page. `base` is the site's root as a URL path. */
export function withLiveScript(page: string | Uint8Array, base: string, { version }: Status): string {
  const script = `<script defer src="${encodeURI(base)}-/live.js" data-version="${version}"></script>`;
  return Buffer.from(page)
    .toString()
    .replace('</head>', () => `${script}</head>`);
}

function eventFor(status: Status): string {
  return `data: ${JSON.stringify(status)}\n\n`;
}
