// Answers requests for a site from its current snapshot. No URL is ever read as a path on disk.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { LiveChannel, withLiveScript } from './live.ts';
import { Reloader, type ReloadOptions } from './reloader.ts';
import { contentTypeOf, redirectToFolder, send, sendText } from './respond.ts';
import type { Snapshot } from './snapshot.ts';

export interface PreviewOptions extends ReloadOptions {
  /** The site's root as a decoded URL path, with both slashes. */
  base: string;
  /** Whether a server in front of the preview refuses addresses that end with a slash. */
  refusesSlash?: boolean;
}

/** The work that search needs begins when no request has come for this long. */
const IDLE_MS = 500;

/** The paths that may name a file that needs every package. Every browser asks for favicon.ico, so that is none. */
const WHOLE_SITE_PATH = /^-\/|^(?!favicon\.ico$)[^/]+\.\w+$/;

export class Preview {
  readonly ready: Promise<void>;
  readonly #options: PreviewOptions;
  readonly #live = new LiveChannel();
  readonly #reloader: Reloader;
  #idle: NodeJS.Timeout | undefined;
  #activity = 0;
  #closed = false;

  constructor(options: PreviewOptions) {
    this.#options = options;
    this.#reloader = new Reloader(options, (status) => {
      this.#live.broadcast(status);
      this.#noteActivity();
    });
    this.ready = this.#reloader.ready;
  }

  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return sendText(response.setHeader('Allow', 'GET, HEAD'), 405, 'The preview can only be read.');
    }
    const path = this.#sitePath(request.url ?? '');
    if (path === undefined) return sendText(response, 400, 'That is not an address in this site.');
    try {
      this.#noteActivity();
      if (!this.#live.answer(path, response, this.#reloader.status)) await this.#answerFile(path, response);
    } catch (error) {
      this.#options.warn({ message: `cannot render ${path}: ${(error as Error).message}` });
      this.#sendNotice(response, 500, 'This page could not be rendered. The terminal says why.');
    }
    this.#noteActivity();
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#idle);
    this.#reloader.close();
    this.#live.close();
  }

  #sitePath(url: string): string | undefined {
    try {
      const path = decodeURIComponent(url.split('?')[0]);
      return path.startsWith(this.#options.base) ? path.slice(this.#options.base.length) : undefined;
    } catch {
      return undefined;
    }
  }

  async #answerFile(asked: string, response: ServerResponse): Promise<void> {
    const path = asked === '' || asked.endsWith('/') ? `${asked}index.html` : asked;
    const snapshot = await this.#reloader.current();
    if (!snapshot) return this.#sendNotice(response, 503, 'The source could not be loaded.');
    const { status } = this.#reloader;
    const toFolder = (): void => redirectToFolder(response, path, this.#options.refusesSlash ? 'index.html' : '');
    const file = snapshot.quickFile(path);
    if (!file && snapshot.quickFile(`${path}/index.html`)) return toFolder();
    const content = await (file ? file.render() : this.#wholeSiteFile(path));
    if (content === undefined) {
      if (await this.#wholeSiteFile(`${path}/index.html`)) return toFolder();
      return this.#sendNotice(response, 404, 'There is no such page.');
    }
    const isPage = path.endsWith('.html');
    send(response, 200, contentTypeOf(path), isPage ? withLiveScript(content, this.#options.base, status) : content);
  }

  async #wholeSiteFile(path: string): Promise<string | Uint8Array | undefined> {
    if (!WHOLE_SITE_PATH.test(path)) return undefined;
    return (await this.#summarized(() => true))?.wholeSiteFile(path);
  }

  /** Summarizes every package, one in each turn of the event loop, so that requests and edits can come between. */
  async #summarized(wanted: () => boolean): Promise<Snapshot | undefined> {
    for (;;) {
      const snapshot = await this.#reloader.current();
      if (!snapshot || this.#closed || !wanted()) return undefined;
      if (snapshot.isSummarized) return snapshot;
      snapshot.summarizeNextPackage();
    }
  }

  #noteActivity(): void {
    const activity = ++this.#activity;
    clearTimeout(this.#idle);
    // A failure here comes again, and is reported, when search asks.
    const prepareSearch = (): void => void this.#summarized(() => this.#activity === activity).catch(() => {});
    this.#idle = setTimeout(prepareSearch, IDLE_MS).unref();
  }

  /** Sends a page that says one thing, and reloads like any other. */
  #sendNotice(response: ServerResponse, status: number, text: string): void {
    const { base } = this.#options;
    const head = `<head><meta name="color-scheme" content="light dark"><title>${text}</title></head>`;
    const body = `<body><main><h1>${text}</h1><p><a href="${encodeURI(base)}index.html">All packages</a></p></main></body>`;
    const html = withLiveScript(`<!doctype html><html lang="en">${head}${body}</html>`, base, this.#reloader.status);
    send(response, status, contentTypeOf('notice.html'), html);
  }
}
