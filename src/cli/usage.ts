// The commands, and the flags that set no option. Parsing, help and the manual's tables come from here and from the
// option table.
import { type CommandName, type Flag, optionFlags } from '../build/options.ts';

export interface Command {
  summary: string;
  operands: string;
  operandCount: [least: number, most: number];
  description: string;
  /** Its own flags, beside those that every command has. */
  flags: Record<string, Flag>;
  examples: string[];
}

function flagsOfOptions(command: CommandName | 'shared'): Record<string, Flag> {
  return Object.fromEntries(optionFlags(command).map(([, flag]) => [flag.name, flag]));
}

export const SHARED_FLAGS: Record<string, Flag> = {
  C: { value: 'DIR', help: 'run as if started in DIR' },
  config: { value: 'FILE', help: 'read options from FILE (default gosurface.json)' },
  ...flagsOfOptions('shared'),
  download: { help: 'run the installed go to download the modules that are missing' },
  cache: { on: true, help: 'neither read nor write the cache' },
  workers: { value: 'N', range: [1, 256], help: 'render on at most N threads' },
  quiet: { help: 'print no progress or hints, only warnings and errors' },
  timings: { help: 'print the time of each stage as JSON on standard error' },
};

const TARGET: Flag = { value: 'TARGET', list: true, help: 'look at these packages; repeatable (default .)' };
const ANY_TARGETS: Pick<Command, 'operands' | 'operandCount'> = {
  operands: '[target...]',
  operandCount: [0, Infinity],
};

export const COMMANDS: Record<CommandName, Command> = {
  build: {
    summary: 'write the site',
    ...ANY_TARGETS,
    description: 'Writes a static site. It replaces only files that it wrote itself.',
    flags: flagsOfOptions('build'),
    examples: ['build', 'build ./pkg/... --out public --source', 'build std --platform linux/amd64'],
  },
  serve: {
    summary: 'preview the site, and reload it on change',
    ...ANY_TARGETS,
    description: 'Renders pages on demand, with source pages, and reloads the browser when a file changes.',
    flags: {
      port: { value: 'N', range: [0, 65535], help: 'listen on port N (default 6060, or else a free one)' },
      host: { value: 'HOST', help: 'listen on this address (default 127.0.0.1)' },
      ...flagsOfOptions('serve'),
    },
    examples: ['serve', 'serve github.com/spf13/cobra/... --port 8080'],
  },
  model: {
    summary: 'print the JSON model',
    ...ANY_TARGETS,
    description: 'Prints all that a site is made from, as JSON. Saved, it is a target of build, serve, check and diff.',
    flags: {
      out: { value: 'FILE', help: 'write to FILE (default: standard output)' },
      ...flagsOfOptions('model'),
    },
    examples: ['model --out api.json', "model | jq -r '.packages[].path'"],
  },
  why: {
    summary: "explain a name's visibility, or whether a type implements an interface",
    operands: 'NAME [INTERFACE]',
    operandCount: [1, 2],
    description:
      'Says whether and how another module can reach NAME, or whether that type implements INTERFACE.\nExits 0 for yes and 1 for no. Packages go by their name or their import path.',
    flags: { target: TARGET, ...flagsOfOptions('why') },
    examples: ['why store.cache', "why '*bytes.Buffer' io.Closer"],
  },
  check: {
    summary: 'list findings for CI',
    ...ANY_TARGETS,
    description: 'Lists leaks, import cycles, broken doc links, stale notes and stray examples. Exits 1 on an error.',
    flags: {
      format: {
        value: 'FORMAT',
        choices: ['text', 'json', 'github', 'gitlab', 'sarif'],
        help: 'text (default), json, github annotations, gitlab code quality, or sarif',
      },
      'missing-docs': { help: 'also report exported names without a doc comment, as errors' },
      info: { help: 'list informational findings too, where they are otherwise counted' },
      'write-baseline': { help: "record today's findings in gosurface-baseline.json, so that only new ones fail" },
      baseline: { on: true, help: 'report the findings that the baseline records too' },
      ...flagsOfOptions('check'),
    },
    examples: ['check', 'check --write-baseline', 'check ./... --missing-docs --format github'],
  },
  diff: {
    summary: 'compare two versions of an API',
    operands: '[OLD [NEW]]',
    operandCount: [0, 2],
    description:
      'Sorts changes into breaking and compatible, and exits 1 on a breaking one.\nOLD and NEW are git refs, folders or saved models. NEW defaults to the working tree, and OLD to the latest\nrelease of each module. A...B starts at the merge base of A and B.',
    flags: {
      format: { value: 'FORMAT', choices: ['text', 'markdown', 'json'], help: 'text (default), markdown or json' },
      accept: { value: 'REASON', help: 'record the present breaking changes as accepted, in a file to commit' },
      'stable-only': { help: 'do not fail for modules that are below v1 or were never released' },
      complete: { help: 'exit 1 if something could not be compared' },
      target: TARGET,
      ...flagsOfOptions('diff'),
    },
    examples: ['diff', 'diff v1.2.0', 'diff origin/main... --format markdown', 'diff old.json new.json'],
  },
};

/** The flags that were given, by name. Only those that set no option are spelled out. */
export interface Flags extends Record<string, unknown> {
  C?: string;
  config?: string;
  cache?: boolean;
  download?: boolean;
  workers?: number;
  quiet?: boolean;
  timings?: boolean;
  out?: string;
  format?: string;
  port?: number;
  host?: string;
  target?: string[];
  'missing-docs'?: boolean;
  info?: boolean;
  'write-baseline'?: boolean;
  baseline?: boolean;
  accept?: string;
  'stable-only'?: boolean;
  complete?: boolean;
}

/** A flag as help shows it: `-C`, `--out`, `--no-cache`. */
export function spelling(name: string, flag: Flag): string {
  if (name.length === 1) return `-${name}`;
  return flag.on ? `--no-${name}` : `--${name}`;
}
