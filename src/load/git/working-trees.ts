// Asks git about the repositories that are checked out. Each answer costs a process, and a portal has hundreds of
// repositories, so no question is asked twice in one load.
import { getOrCreate } from '../../support/collections.ts';
import { attempt } from '../../support/errors.ts';
import { configuredHost, remoteAddress } from './remote.ts';
import { checkedOutSubmodules, hasUncommittedCode, type History, readHistory, resolveRef } from './repository.ts';

/** Each method takes a repository's top folder. */
export class WorkingTrees {
  readonly #isForge: (address: string) => boolean;
  readonly #hosts = new Map<string, string>();
  readonly #addresses = new Map<string, string | undefined>();
  readonly #commits = new Map<string, string | undefined>();
  readonly #submodules = new Map<string, string[]>();
  readonly #edited = new Map<string, boolean>();

  /** `isForge` picks among the web addresses that one remote may stand for. */
  constructor(isForge: (address: string) => boolean) {
    this.#isForge = isForge;
  }

  /** The web address of its remote. */
  address(top: string): string | undefined {
    const resolveAlias = (alias: string): string => getOrCreate(this.#hosts, alias, () => configuredHost(alias));
    return getOrCreate(this.#addresses, top, () => remoteAddress(top, this.#isForge, resolveAlias));
  }

  /** The commit that is checked out. */
  commit(top: string): string | undefined {
    return getOrCreate(this.#commits, top, () => resolveRef(top, 'HEAD'));
  }

  /** Reads its history, which answers `commit` too. The history itself is not kept. */
  history(top: string): History | undefined {
    const history = readHistory(top);
    this.#commits.set(top, history?.commit);
    return history;
  }

  submodules(top: string): string[] {
    return getOrCreate(this.#submodules, top, () => checkedOutSubmodules(top));
  }

  hasUncommittedCode(top: string): boolean {
    // A status that git cannot give vouches for nothing.
    return getOrCreate(this.#edited, top, () => attempt(() => hasUncommittedCode(top)) ?? true);
  }
}
