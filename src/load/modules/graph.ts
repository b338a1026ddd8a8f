// Minimal version selection over the module graph, pruned as https://go.dev/ref/mod#graph-pruning describes.
import { versionText, type ModFile, type ModuleVersion } from './mod-file.ts';
import { compareVersions, minorOf } from './semver.ts';

/** From this release on, go.mod lists every module that provides a package to the build. */
const PRUNING_MINOR = 17;
export const isPruned = (file: ModFile): boolean => (minorOf(file.go) ?? 0) >= PRUNING_MINOR;

export interface SelectedVersions {
  /** The selected version of each module in the graph but the main ones. */
  versions: Map<string, string>;
  /** The versions whose go.mod is not at hand. They may require modules or versions that `versions` lacks. */
  unread: ModuleVersion[];
}

/** Gives a version's go.mod, after `replace`. */
type ReadModFile = (module: ModuleVersion) => ModFile | undefined;

/**
 * How far a module's requirements are followed: `pruned` stops at a go.mod that lists all it needs, `unpruned` never
 * stops, and `workspace` follows them as if the module were a main one.
 */
type Pruning = 'pruned' | 'unpruned' | 'workspace';

/** Selects versions for one main module, or for the modules of a workspace. */
export function selectVersions(mains: ModFile[], isWorkspace: boolean, read: ReadModFile): SelectedVersions {
  if (isWorkspace) return selectInWorkspace(mains, read);
  const [main] = mains;
  // If go.mod lists a lower version than is selected, the go command raises it and reads the graph again.
  for (let roots: ModuleVersion[] = main.require; ;) {
    const graph = new ModuleGraph(mains, read);
    const required = graph.require(roots);
    graph.load(required, isPruned(main) ? 'pruned' : 'unpruned');
    if (!isPruned(main) || graph.raised(required).length === 0) return graph.selection();
    roots = required.map((root) => graph.selected(root));
  }
}

function selectInWorkspace(mains: ModFile[], read: ReadModFile): SelectedVersions {
  const graph = new ModuleGraph(mains, read);
  for (const main of mains) graph.load(graph.require(main.require), isPruned(main) ? 'pruned' : 'unpruned');
  // Where one module raises another's requirement, the higher version may need what neither go.mod lists.
  const followed = new Map<string, ModuleVersion>();
  for (;;) {
    const modules = [...followed.values()];
    const current = modules.filter((module) => graph.raised([module]).length === 0);
    const files = [...mains, ...current.flatMap((module) => read(module) ?? [])];
    const raised = graph.raised([...modules, ...files.flatMap((file) => graph.require(file.require))]);
    const fresh = raised.filter((module) => !followed.has(versionText(module)));
    if (fresh.length === 0) return graph.selection();
    for (const module of fresh) followed.set(versionText(module), module);
    graph.load(fresh, 'workspace');
  }
}

class ModuleGraph {
  readonly #read: ReadModFile;
  readonly #mainPaths: Set<string | undefined>;
  readonly #excluded: Set<string>;
  readonly #versions = new Map<string, string>();
  readonly #unread = new Map<string, ModuleVersion>();
  readonly #loaded = new Set<string>();

  constructor(mains: ModFile[], read: ReadModFile) {
    this.#read = read;
    this.#mainPaths = new Set(mains.map(({ module }) => module));
    this.#excluded = new Set(mains.flatMap(({ exclude }) => exclude).map(versionText));
  }

  /** Adds requirements to the graph, and returns those that are not excluded. */
  require(modules: ModuleVersion[]): ModuleVersion[] {
    const kept = this.#excluded.size > 0 ? modules.filter((it) => !this.#excluded.has(versionText(it))) : modules;
    for (const { path, version } of kept) {
      const highest = this.#versions.get(path);
      if (highest === version || this.#mainPaths.has(path)) continue;
      if (highest === undefined || compareVersions(version, highest) > 0) this.#versions.set(path, version);
    }
    return kept;
  }

  /** Reads the go.mod files of some modules, and of as many of their requirements as pruning leaves. */
  load(modules: ModuleVersion[], start: Pruning): void {
    const queue = modules.map((module) => ({ module, pruning: start }));
    for (const { module, pruning } of queue) {
      const key = `${versionText(module)} ${pruning}`;
      if (this.#loaded.has(key)) continue;
      this.#loaded.add(key);
      const file = this.#read(module);
      if (!file) {
        this.#unread.set(versionText(module), module);
        continue;
      }
      const required = this.require(file.require);
      if (pruning === 'pruned' && isPruned(file)) continue;
      const next = pruning !== 'unpruned' && isPruned(file) ? 'pruned' : 'unpruned';
      for (const requirement of required) queue.push({ module: requirement, pruning: next });
    }
  }

  selected({ path, version }: ModuleVersion): ModuleVersion {
    return { path, version: this.#versions.get(path) ?? version };
  }

  /** Returns the selected versions of those modules for which a higher one is selected. */
  raised(modules: ModuleVersion[]): ModuleVersion[] {
    return modules.filter((it) => this.selected(it).version !== it.version).map((it) => this.selected(it));
  }

  selection(): SelectedVersions {
    return { versions: this.#versions, unread: [...this.#unread.values()] };
  }
}
