// The versions that one site will hold, each with its source at hand.
import { checkoutRef, type Checkout } from '../../load/git/checkout.ts';
import { hasUncommittedCode, requireRepository, type GitTag } from '../../load/git/repository.ts';
import { existingTargets, loadWorkspace } from '../../load/load.ts';
import type { LoadOptions, ModuleRoot, Workspace } from '../../load/workspace.ts';
import { InputError, type Warn } from '../../support/errors.ts';
import { isWithin, realPath, slashPath } from '../../support/paths.ts';
import { freeBase, UNRELEASED } from './latest.ts';
import { TagChooser, type ChosenTag } from './select.ts';

export interface PlannedVersion {
  name: string;
  /** Its folder in the site. */
  base: string;
  packages: string[];
  /** By module path, the release that each module is at. */
  releases: Map<string, string>;
  /** Set if its tag is a retracted version: the authors' reason, which may be empty. */
  retracted?: string;
  /** How to load a tag. The working tree has none. */
  copy?: LoadOptions & { checkout: Checkout };
}

export class VersionPlan {
  /** Oldest first. */
  readonly versions: PlannedVersion[] = [];
  readonly #checkouts: Checkout[] = [];
  readonly #options: LoadOptions;
  readonly #workspace: Workspace;
  readonly #top: string;
  readonly #chooser: TagChooser;

  /** `workspace` is that of the working tree. */
  constructor(workspace: Workspace, options: LoadOptions) {
    this.#workspace = workspace;
    // One release of Go for all, so that it causes no differences between them.
    this.#options = { ...options, go: workspace.go };
    this.#top = requireRepository(workspace.modules[0].directory);
    const outsider = workspace.modules.find(({ directory }) => !isWithin(this.#top, realPath(directory) ?? directory));
    if (outsider)
      throw new InputError(`--versions needs one repository, and ${outsider.module.path} is outside ${this.#top}`);
    this.#chooser = new TagChooser(this.#top, workspace.modules);
  }

  add(selection: string): void {
    const chosen = this.#chooser.choose(selection, this.#options.warn);
    const own = this.#tagOfWorkingTree(chosen);
    const others = chosen.filter(({ name }) => name !== own?.name);
    for (const tag of this.#chooser.oldestFirst(own ? [...others, own] : others)) {
      if (tag === own) this.#addWorkingTree(own);
      else this.#addTag(tag);
    }
    if (!own) this.#addWorkingTree(undefined);
  }

  /** The name of the repository's latest release, which need not be among `versions`. */
  get latest(): string | undefined {
    return this.#chooser.latestRelease()?.name;
  }

  /** Deletes the copies of the tags. */
  close(): void {
    for (const checkout of this.#checkouts) checkout.remove();
  }

  #tagOfWorkingTree(chosen: ChosenTag[]): ChosenTag | undefined {
    const tag = this.#chooser.tagOfHead(chosen);
    if (!tag || this.#workspace.modules.some(({ directory }) => hasUncommittedCode(directory))) return undefined;
    return { ...tag, named: false };
  }

  #addWorkingTree(tag: GitTag | undefined): void {
    const { packages, modules } = this.#workspace;
    const releases = this.#releasesAt(tag, modules);
    this.versions.push({
      name: tag?.name ?? UNRELEASED,
      base: '',
      packages: packages.map(({ path }) => path),
      releases,
      retracted: tag && this.#chooser.retractionOf(tag),
    });
  }

  #addTag(tag: ChosenTag): void {
    const { warn, directory } = this.#options;
    const checkout = checkoutRef(this.#top, tag.commit);
    this.#checkouts.push(checkout);
    const all = { ...this.#options, directory: checkout.copied(directory), checkout, warn: () => {} };
    try {
      const targets = existingTargets(all);
      const workspace = loadWorkspace({ ...all, targets });
      const originals = workspace.modules.map((root) => ({ ...root, directory: checkout.original(root.directory) }));
      this.versions.push({
        name: tag.name,
        base: freeBase(tag.name, this.versions),
        packages: workspace.packages.map(({ path }) => path),
        releases: this.#releasesAt(tag, originals),
        retracted: this.#chooser.retractionOf(tag),
        copy: { ...all, targets, warn: warnAbout(tag, checkout, warn) },
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const reason = error.message.replaceAll(checkout.root, this.#top);
      if (tag.named) throw new InputError(`${tag.name}: ${reason}`);
      warn({ message: `${tag.name} is left out: ${reason}` });
    }
  }

  #releasesAt(tag: GitTag | undefined, modules: ModuleRoot[]): Map<string, string> {
    return new Map(
      modules.flatMap((root) => {
        const version = tag && this.#chooser.versionAt(tag, root);
        return version ? [[root.module.path, version] as const] : [];
      }),
    );
  }
}

/** Names the tag in its warnings. A tag cannot be fixed, so they never fail a strict build. */
function warnAbout(tag: GitTag, checkout: Checkout, warn: Warn): Warn {
  return ({ message, file, line }) => {
    const name = file && isWithin(checkout.root, file) ? slashPath(checkout.root, file) : file;
    const place = name ? `${name}${line ? `:${line}` : ''}: ` : '';
    warn({ message: `in ${tag.name}: ${place}${message.replaceAll(checkout.root, checkout.repository)}` });
  };
}
