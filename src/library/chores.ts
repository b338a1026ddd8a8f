import { setImmediate as nextTurn } from 'node:timers/promises';

/** Work that no result waits on, such as filling the cache. */
export class Chores {
  readonly #waiting: (() => void)[] = [];

  readonly defer = (chore: () => void): void => void this.#waiting.push(chore);

  /** One to a turn of the event loop, so that requests and child processes are heard between them. */
  async run(): Promise<void> {
    while (this.#waiting.length > 0) {
      await nextTurn();
      this.#waiting.shift()?.();
    }
  }
}
