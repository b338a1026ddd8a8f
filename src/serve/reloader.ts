// Keeps a snapshot of the site in step with its source.
import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { loadPrinter } from '../build/workers/renderer.ts';
import { type Warn, warningText } from '../support/errors.ts';
import { packageInputs } from './inputs.ts';
import type { Status } from './live.ts';
import { type PreviewSource, Snapshot } from './snapshot.ts';
import { Watcher } from './watcher.ts';

export interface ReloadOptions {
  /** Reads the source and the settings anew. The signal ends its background work, at the next load or the close. */
  load(signal: AbortSignal): Promise<PreviewSource>;
  warn: Warn;
}

/** How long to wait after a change, since a save is often several writes. */
const DEBOUNCE_MS = 25;

export class Reloader {
  /** Settles with the first load. */
  readonly ready: Promise<void>;
  readonly #options: ReloadOptions;
  readonly #onStatus: (status: Status) => void;
  readonly #watcher: Watcher;
  #snapshot: Snapshot | undefined;
  #status: Status = { version: '', problems: [] };
  #loading: Promise<void> | undefined;
  #background = new AbortController();
  #changed = false;
  #closed = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(options: ReloadOptions, onStatus: (status: Status) => void) {
    this.#options = options;
    this.#onStatus = onStatus;
    this.#watcher = new Watcher(() => this.#noteChange(), options.warn);
    // A turn later, so that the caller can first say where the server listens.
    this.ready = nextTurn().then(() => this.#load());
    this.#track(this.ready);
  }

  get status(): Status {
    return this.#status;
  }

  /** Returns the site with every change so far. If the source cannot be loaded, the last site that could. */
  async current(): Promise<Snapshot | undefined> {
    // News of an edit may be in the same batch of events as the request that follows it.
    await nextTurn();
    this.#watcher.poll();
    while (!this.#closed && (this.#loading || this.#changed)) {
      if (!this.#loading) this.#track(this.#load());
      await this.#loading;
    }
    return this.#snapshot;
  }

  close(): void {
    this.#closed = true;
    this.#background.abort();
    clearTimeout(this.#timer);
    this.#watcher.close();
    this.#snapshot?.close();
  }

  #noteChange(): void {
    this.#changed = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.current(), DEBOUNCE_MS);
  }

  #track(load: Promise<void>): void {
    this.#loading = load
      .catch((error: Error) => {
        // The first load's failure is the caller's to report.
        if (this.#snapshot) this.#options.warn({ message: `cannot reload: ${error.message}` });
        this.#announce({ version: this.#status.version, problems: [`Cannot reload: ${error.message}`] });
      })
      .finally(() => (this.#loading = undefined));
  }

  async #load(): Promise<void> {
    this.#changed = false;
    this.#background.abort();
    const { signal } = (this.#background = new AbortController());
    const started = Date.now();
    const [{ createSite }, source] = await Promise.all([loadPrinter('html'), this.#options.load(signal)]);
    if (this.#closed) return;
    const watch = (paths: string[]): void => {
      if (!this.#closed && this.#watcher.cover(paths).some((path) => changedSince(path, started))) this.#noteChange();
    };
    watch(source.watch);
    const settings = { fullText: true, ...source.settings };
    const site = createSite({
      outline: source.view.outline,
      settings,
      readSource: source.readSource?.bind(source),
      references: source.references,
    });
    const snapshot = new Snapshot(source, site, this.#options.warn, (pkg) => watch(packageInputs(source.view, pkg)));
    this.#snapshot?.close();
    this.#snapshot = snapshot;
    const problems = source.warnings
      .filter(({ lossy }) => lossy)
      .map((warning) => warningText(warning, (file) => relative('.', file)));
    this.#announce({ version: `${started}-${performance.now()}`, problems });
    // A failure here comes again, and is reported, when a page needs that part.
    source.findings?.().then(
      (findings) => {
        if (findings.length > 0 && !signal.aborted) this.#announce({ ...this.#status, findings });
      },
      () => {},
    );
  }

  #announce(status: Status): void {
    this.#status = status;
    this.#onStatus(status);
  }
}

/** Whether a file has changed since a time. It finds an edit made after a file was read, but before it was watched. */
function changedSince(path: string, time: number): boolean {
  try {
    return statSync(path).ctimeMs >= time;
  } catch {
    return false;
  }
}
