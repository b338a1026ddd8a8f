// The options of gosurface: their types, and the table that says how each is given and what it affects.
// An option is a key of gosurface.json, an option of the library and perhaps a flag. Help, flag parsing and the cache
// keys read the table. `npm run generate` writes the config's schema, which validates options, and the manual's tables.
import type { RuleId } from '../model/rules.ts';
import type { CheckSettings } from '../model/severity.ts';
import type { Warning } from '../support/errors.ts';

/** Which packages are documented, and how they are read. */
export interface SourceOptions {
  /** Folders, Go patterns, import paths of dependencies, `std`, or one saved model. The default is `.`. */
  targets?: string[];
  /** The platforms to cover, as `GOOS/GOARCH`. The default is linux/amd64, windows/amd64, darwin/arm64 and js/wasm. */
  platforms?: string[];
  /** Build tags to set. */
  tags?: string[];
  /** The Go release whose build tags and standard library are used, such as `1.26`. */
  go?: string;
  /** Patterns of packages to leave out. */
  exclude?: string[];
  /** Whether internal packages are documented. They are by default. */
  internal?: boolean;
  /** Whether unexported names are documented too. */
  unexported?: boolean;
  /** Whether function bodies are read too, to find where names are used, and which exports nobody needs. */
  uses?: boolean;
  /** The folder of rationale notes. The default is `docs/rationale` in each module. */
  rationale?: string;
  /** The URL of a source line, with `{file}`, `{line}`, `{commit}` and `{repository}` to fill in. The default comes from git. */
  sourceUrl?: string;
  /** Whether source that cannot be read is a failure, not a warning. */
  strict?: boolean;
}

/** What a site looks like. */
export interface SiteOptions {
  /** The name in the header. The default is the module's path. */
  title?: string;
  /** An SVG, PNG, JPEG, GIF, WebP, AVIF or ICO file for the header. */
  logo?: string;
  /** A CSS colour for links and highlights: a name, hex digits, or a function such as `rgb()`. */
  accent?: string;
  /** A `.css` file that is loaded after the site's own. */
  css?: string;
  /** Links for the header, each with a `text` and a `url`. */
  headerLinks?: { text: string; url: string }[];
  /** A folder of Markdown guides. */
  guides?: string;
  /** Files and folders of the guides folder, in the order of the menu. Those that are not named follow them. */
  guideOrder?: string[];
  /** Which of gosurface's own pages to leave out. Links to them become text. */
  hidePages?: ('surface' | 'changes' | 'rationale' | 'rules' | 'help')[];
  /** Where the site will be served. It adds canonical links, a sitemap and a 404 page. */
  siteUrl?: string;
  /** The path that the site is served under, such as `/docs/`. Only a host that strips a folder's closing slash needs it. */
  basePath?: string;
  /** An import path to drop from the start of page paths. A package at that very path is the site's root. */
  home?: string;
  /** Whether pages carry `go-import` and `go-source` tags, so that the site can serve a vanity import path. */
  goImport?: boolean;
  /** Whether images on other hosts are loaded (the default) or become links. */
  remoteImages?: 'load' | 'link';
  /** Where packages outside the site are documented: URLs with `{path}` and `{version}`, by import prefix. */
  externalDocs?: Record<string, string>;
  /** Whether the site holds highlighted source pages. */
  source?: boolean;
  /** Whether prose is indexed for search. It is by default; names always are. */
  search?: boolean;
  /** The badges that no page shows, by their rules' ids. `gosurface check` still reports their findings. */
  hideBadges?: RuleId[];
}

/** What a build writes. */
export interface OutputOptions {
  /** The folder that the site is written to. The default is `_site`. */
  out?: string;
  /** A site (the default), or only Markdown with front matter. */
  format?: 'html' | 'markdown';
  /** Git tags to document too: a list with commas, a pattern such as `v1.*`, or `"3"` for the latest three. */
  versions?: string;
  /** With `versions`, what the site's root shows: the working tree (the default), or the latest release. */
  defaultVersion?: 'working-tree' | 'latest';
}

/** The contents of gosurface.json. Its paths start at its own folder, and flags win over it. */
export interface Config extends SourceOptions, SiteOptions, OutputOptions {
  /** Where editors find this schema. */
  $schema?: string;
  /** The severities of findings, and those to ignore. */
  check?: CheckSettings;
}

/** What the library takes to make a model. */
export interface ModelOptions extends SourceOptions {
  /** Where relative paths start. The default is the working folder. */
  directory?: string;
  /** Where work is kept between runs. Without it, nothing is kept. */
  cacheDirectory?: string;
  /**
   * Whether the installed `go` is run to download the modules that are missing. It is no key of the config, which may
   * come with a stranger's repository and must not start programs or use the network.
   */
  download?: boolean;
  /** The most threads to use. */
  workers?: number;
  /** Is called for each problem in the input that does not stop the run. */
  onWarning?(warning: Warning): void;
  onProgress?(stage: string, done: number, total: number): void;
}

/** What the library takes to build a site. */
export interface BuildOptions extends ModelOptions, SiteOptions, OutputOptions {
  /** The severities of findings, and those to ignore. A finding that is off or ignored is no badge. */
  check?: CheckSettings;
}

export type CommandName = 'build' | 'serve' | 'model' | 'why' | 'check' | 'diff';

/** A flag of the command line. */
export interface Flag {
  /** What help calls its value. A flag without one is a switch, which `--no-` turns off. */
  value?: string;
  choices?: readonly string[];
  /** The range of a whole number. */
  range?: readonly [least: number, most: number];
  /** It may be repeated, and takes a list with commas. */
  list?: true;
  /** A switch that is on by default, so that help shows its `--no-` form. */
  on?: true;
  help: string;
}

/** A row of the option table. */
export interface Option {
  /**
   * - `analysis`: it is passed to the analysis, and is part of the key of the incremental state.
   * - `site`: it is passed to the pages in `SiteSettings`, which are part of the key of each cached page.
   * - `driver`: the build or a command reads it, and no cached result may depend on it unseen.
   */
  affects: 'analysis' | 'site' | 'driver';
  /** Set where it names a file or folder to read or to write, or packages. In a config, these start at its folder. */
  path?: 'input' | 'output' | 'patterns';
  /** Its flag. Without `commands`, every command has it. */
  flag?: Flag & { name: string; commands?: readonly CommandName[] };
}

export type OptionKey = Exclude<keyof Config, '$schema'>;

const TABLE = {
  targets: { affects: 'analysis', path: 'patterns' },
  platforms: {
    affects: 'analysis',
    flag: {
      name: 'platform',
      value: 'GOOS/GOARCH',
      list: true,
      help: 'cover this platform; repeatable (default: four common ones)',
    },
  },
  tags: { affects: 'analysis', flag: { name: 'tags', value: 'A,B', list: true, help: 'set these build tags' } },
  go: {
    affects: 'analysis',
    flag: { name: 'go', value: 'RELEASE', help: "use this Go release's tags and standard library, such as 1.26" },
  },
  exclude: {
    affects: 'analysis',
    path: 'patterns',
    flag: { name: 'exclude', value: 'PATTERN', list: true, help: 'leave out these packages; repeatable' },
  },
  internal: { affects: 'analysis', flag: { name: 'internal', on: true, help: 'leave out internal packages' } },
  unexported: { affects: 'analysis', flag: { name: 'unexported', help: 'include unexported names' } },
  uses: {
    affects: 'analysis',
    flag: {
      name: 'uses',
      commands: ['build', 'serve', 'model', 'why', 'check', 'diff'],
      help: 'read function bodies too, to find where names are used',
    },
  },
  rationale: { affects: 'driver', path: 'input' },
  out: {
    affects: 'driver',
    path: 'output',
    flag: { name: 'out', commands: ['build'], value: 'DIR', help: 'write to DIR (default _site)' },
  },
  format: {
    affects: 'driver',
    flag: {
      name: 'format',
      commands: ['build'],
      value: 'FORMAT',
      choices: ['html', 'markdown'],
      help: 'html (default), or markdown with front matter',
    },
  },
  title: {
    affects: 'site',
    flag: { name: 'title', commands: ['build', 'serve'], value: 'TEXT', help: 'name the site' },
  },
  logo: { affects: 'site', path: 'input' },
  accent: { affects: 'site' },
  css: { affects: 'site', path: 'input' },
  headerLinks: { affects: 'site' },
  guides: { affects: 'site', path: 'input' },
  guideOrder: { affects: 'driver' },
  hidePages: { affects: 'site' },
  basePath: { affects: 'site' },
  siteUrl: {
    affects: 'site',
    flag: {
      name: 'site-url',
      commands: ['build'],
      value: 'URL',
      help: 'add canonical links, a sitemap and a 404 page for this address',
    },
  },
  home: {
    affects: 'site',
    flag: {
      name: 'home',
      commands: ['build', 'serve'],
      value: 'PREFIX',
      help: 'drop this import path from the start of page paths',
    },
  },
  goImport: { affects: 'site' },
  hideBadges: { affects: 'site' },
  remoteImages: { affects: 'site' },
  externalDocs: { affects: 'site' },
  source: { affects: 'site', flag: { name: 'source', commands: ['build'], help: 'include highlighted source pages' } },
  sourceUrl: {
    affects: 'driver',
    flag: {
      name: 'source-url',
      commands: ['build', 'model'],
      value: 'TEMPLATE',
      help: 'link to source at this URL, with {file} and {line} filled in',
    },
  },
  search: {
    affects: 'site',
    flag: {
      name: 'search',
      commands: ['build', 'serve'],
      on: true,
      help: 'skip the full-text index; names can still be searched',
    },
  },
  versions: {
    affects: 'driver',
    flag: {
      name: 'versions',
      commands: ['build'],
      value: 'TAGS',
      help: "add git tags: v1.0.0,v1.1.0, or 'v1.*', or 3 for the latest three",
    },
  },
  defaultVersion: {
    affects: 'driver',
    flag: {
      name: 'default-version',
      commands: ['build'],
      value: 'WHICH',
      choices: ['working-tree', 'latest'],
      help: 'with --versions, what the root shows: working-tree (default) or latest',
    },
  },
  strict: {
    affects: 'driver',
    flag: {
      name: 'strict',
      commands: ['build', 'model', 'check', 'diff'],
      help: 'exit 1 if some source cannot be read, and keep any old output',
    },
  },
  check: { affects: 'site' },
} as const satisfies Record<OptionKey, Option>;

/** The rows of the option table, in the order of help and of the manual. */
export const OPTIONS = Object.entries(TABLE) as [OptionKey, Option][];

type KeysThatAffect<Stage> = {
  [Key in OptionKey]: (typeof TABLE)[Key]['affects'] extends Stage ? Key : never;
}[OptionKey];

/** Picks the options that are set and that affect a stage. */
export function optionsThatAffect<Stage extends Option['affects']>(
  stage: Stage,
  options: Config,
): Pick<Config, KeysThatAffect<Stage>> {
  const rows = OPTIONS.filter(([key, { affects }]) => affects === stage && options[key] !== undefined);
  return Object.fromEntries(rows.map(([key]) => [key, options[key]])) as Pick<Config, KeysThatAffect<Stage>>;
}

/** The flags of a command that set options, or those that every command has, with their options' keys. */
export function optionFlags(command: CommandName | 'shared'): [OptionKey, NonNullable<Option['flag']>][] {
  return OPTIONS.flatMap(([key, { flag }]) => {
    const commands: readonly string[] = flag?.commands ?? ['shared'];
    return flag && commands.includes(command) ? [[key, flag]] : [];
  });
}
