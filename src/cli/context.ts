// What a command is given: its flags laid over gosurface.json.
import { dirname, join, resolve } from 'node:path';
import { type BuildOptions, type CommandName, optionFlags } from '../build/options.ts';
import { validOptions } from '../build/validate.ts';
import { explainFileError } from '../support/files.ts';
import { isFile, isWithin } from '../support/paths.ts';
import type { Invocation } from './arguments.ts';
import { usableCacheDirectory } from './cache.ts';
import { createReporter, type Reporter } from './reporter.ts';
import { print } from './terminal.ts';
import { COMMANDS, type Flags } from './usage.ts';

const CONFIG_NAME = 'gosurface.json';

export type Options = BuildOptions & { directory: string; targets: string[] };

export interface Context {
  operands: string[];
  flags: Flags;
  options: Options;
  /** The config file in use, or where one would be looked for. */
  configPath: string;
  /** Reads the options again, after the config has changed. */
  readOptions(): Promise<Options>;
  reporter: Reporter;
  /** Writes to standard output. False means that nobody is reading. */
  print(text: string): Promise<boolean>;
}

export async function createContext({ command, operands, flags }: Invocation): Promise<Context> {
  if (flags.C) enter(flags.C);
  const reporter = createReporter(flags);
  const named = 'target' in COMMANDS[command].flags ? flags.target : operands;
  const targets = named?.length ? named : undefined;
  const configPath = resolve(flags.config ?? findConfig(targets));

  async function readOptions(): Promise<Options> {
    const hasConfig = flags.config !== undefined || isFile(configPath);
    const tree = flags.config && isWithin('.', configPath) ? resolve('.') : dirname(configPath);
    const config = hasConfig ? (await import('./config/read.ts')).readConfig(configPath, tree) : {};
    return validOptions({
      ...config,
      ...optionsFromFlags(flags, command),
      directory: process.cwd(),
      targets: targets ?? (config.targets?.length ? config.targets : ['.']),
      onWarning: reporter.warn,
      onProgress: reporter.progress,
    });
  }

  function printResult(text: string): Promise<boolean> {
    if (process.stdout.isTTY) reporter.clear();
    return print(text);
  }

  return { operands, flags, options: await readOptions(), configPath, readOptions, reporter, print: printResult };
}

function enter(directory: string): void {
  try {
    process.chdir(directory);
  } catch (error) {
    throw explainFileError(error, `enter ${directory}`);
  }
}

/** Finds the config: in the only target, if that is a folder that has one, else in the working folder. */
function findConfig(targets: string[] | undefined): string {
  const own = targets?.length === 1 && join(targets[0].replace(/[\\/]\.\.\.$/, ''), CONFIG_NAME);
  return own && isFile(own) ? own : CONFIG_NAME;
}

function optionsFromFlags(flags: Flags, command: CommandName): BuildOptions {
  const given = [...optionFlags('shared'), ...optionFlags(command)].filter(([, { name }]) => name in flags);
  return {
    ...Object.fromEntries(given.map(([key, { name }]) => [key, flags[name]])),
    download: flags.download,
    workers: flags.workers,
    cacheDirectory: flags.cache === false ? undefined : usableCacheDirectory(),
  };
}
