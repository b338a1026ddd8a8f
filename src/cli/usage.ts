// Every command and flag. Parsing and help both come from these tables.

export interface Flag {
  /** What its value is called. A flag without one is a switch, which `--no-` turns off. */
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

export interface Command {
  summary: string;
  operands: string;
  operandCount: [least: number, most: number];
  description: string;
  flags: Record<string, Flag>;
  examples: string[];
}

export const SHARED_FLAGS: Record<string, Flag> = {
  C: { value: 'DIR', help: 'run as if started in DIR' },
  config: { value: 'FILE', help: 'read options from FILE (default gosurface.json)' },
  platform: { value: 'GOOS/GOARCH', list: true, help: 'cover this platform; repeatable (default: four common ones)' },
  tags: { value: 'A,B', list: true, help: 'set these build tags' },
  go: { value: 'RELEASE', help: "use this Go release's tags and standard library, such as 1.26" },
  exclude: { value: 'PATTERN', list: true, help: 'leave out these packages; repeatable' },
  internal: { on: true, help: 'leave out internal packages' },
  unexported: { help: 'include unexported names' },
  cache: { on: true, help: 'neither read nor write the cache' },
  workers: { value: 'N', range: [1, 256], help: 'use at most N threads' },
  quiet: { help: 'print no progress or hints, only warnings and errors' },
  timings: { help: 'print the time of each stage as JSON on standard error' },
};

const STRICT: Flag = { help: 'exit 1 if some source cannot be read, and keep the old output' };
const SOURCE_URL: Flag = { value: 'TEMPLATE', help: 'link to source at this URL, with {file} and {line} filled in' };
const TITLE: Flag = { value: 'TEXT', help: 'name the site' };
const SEARCH: Flag = { on: true, help: 'skip the full-text index; names can still be searched' };
const TARGET: Flag = { value: 'TARGET', list: true, help: 'look at these packages; repeatable (default .)' };
const ANY_TARGETS: Pick<Command, 'operands' | 'operandCount'> = {
  operands: '[target...]',
  operandCount: [0, Infinity],
};

export const COMMANDS = {
  build: {
    summary: 'write the site',
    ...ANY_TARGETS,
    description: 'Writes a static site. It replaces only files that it wrote itself.',
    flags: {
      out: { value: 'DIR', help: 'write to DIR (default _site)' },
      format: { value: 'FORMAT', choices: ['html', 'markdown'], help: 'html (default), or markdown with front matter' },
      title: TITLE,
      'site-url': { value: 'URL', help: 'add canonical links, a sitemap and a 404 page for this address' },
      source: { help: 'include highlighted source pages' },
      'source-url': SOURCE_URL,
      search: SEARCH,
      versions: { value: 'TAGS', help: "add git tags: v1.0.0,v1.1.0, or 'v1.*', or 3 for the latest three" },
      strict: STRICT,
    },
    examples: ['build', 'build ./pkg/... --out public --source', 'build std --platform linux/amd64'],
  },
  serve: {
    summary: 'preview the site, and reload it on change',
    ...ANY_TARGETS,
    description: 'Renders pages on demand, with source pages, and reloads the browser when a file changes.',
    flags: {
      port: { value: 'N', range: [0, 65535], help: 'listen on port N (default 6060, or else a free one)' },
      host: { value: 'HOST', help: 'listen on this address (default 127.0.0.1)' },
      title: TITLE,
      search: SEARCH,
    },
    examples: ['serve', 'serve github.com/spf13/cobra/... --port 8080'],
  },
  model: {
    summary: 'print the JSON model',
    ...ANY_TARGETS,
    description: 'Prints all that a site is made from, as JSON. Saved, it is a target of build, serve, check and diff.',
    flags: {
      out: { value: 'FILE', help: 'write to FILE (default: standard output)' },
      'source-url': SOURCE_URL,
      strict: STRICT,
    },
    examples: ['model --out api.json', "model | jq -r '.packages[].path'"],
  },
  why: {
    summary: "explain a name's visibility, or whether a type implements an interface",
    operands: 'NAME [INTERFACE]',
    operandCount: [1, 2],
    description:
      'Says whether and how another module can reach NAME, or whether that type implements INTERFACE.\nExits 0 for yes and 1 for no. Packages go by their name or their import path.',
    flags: { target: TARGET },
    examples: ['why store.cache', "why '*bytes.Buffer' io.Closer"],
  },
  check: {
    summary: 'list findings for CI',
    ...ANY_TARGETS,
    description: 'Lists leaks, import cycles, broken doc links, stale notes and stray examples. Exits 1 on an error.',
    flags: {
      format: {
        value: 'FORMAT',
        choices: ['text', 'json', 'github'],
        help: 'text (default), json, or github annotations',
      },
      'missing-docs': { help: 'also report exported names without a doc comment, as errors' },
      info: { help: 'list informational findings too, where they are otherwise counted' },
      strict: { help: 'exit 1 if some source cannot be read' },
    },
    examples: ['check', 'check ./... --missing-docs --format github'],
  },
  diff: {
    summary: 'compare two versions of an API',
    operands: 'OLD [NEW]',
    operandCount: [1, 2],
    description:
      'Sorts changes into breaking and compatible, and exits 1 on a breaking one.\nOLD and NEW are git refs, folders or saved models. NEW defaults to the working tree.',
    flags: {
      format: { value: 'FORMAT', choices: ['text', 'markdown', 'json'], help: 'text (default), markdown or json' },
      target: TARGET,
    },
    examples: ['diff v1.2.0', 'diff origin/main --format markdown', 'diff old.json new.json'],
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

/** The flags that were given, by name. */
export interface Flags {
  C?: string;
  config?: string;
  platform?: string[];
  tags?: string[];
  go?: string;
  exclude?: string[];
  internal?: boolean;
  unexported?: boolean;
  cache?: boolean;
  workers?: number;
  quiet?: boolean;
  timings?: boolean;
  out?: string;
  format?: string;
  title?: string;
  'site-url'?: string;
  source?: boolean;
  'source-url'?: string;
  search?: boolean;
  versions?: string;
  strict?: boolean;
  port?: number;
  host?: string;
  target?: string[];
  'missing-docs'?: boolean;
  info?: boolean;
}

/** A flag as help shows it: `-C`, `--out`, `--no-cache`. */
export function spelling(name: string, flag: Flag): string {
  if (name.length === 1) return `-${name}`;
  return flag.on ? `--no-${name}` : `--${name}`;
}
