import { parseArgs } from 'node:util';
import type { CommandName, Flag } from '../build/options.ts';
import { InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import { COMMANDS, SHARED_FLAGS, spelling, type Command, type Flags } from './usage.ts';

export interface Invocation {
  command: CommandName;
  operands: string[];
  flags: Flags;
}

type Request = { kind: 'help'; command?: CommandName } | { kind: 'version' } | ({ kind: 'run' } & Invocation);

/** A flag as it was typed, with the word after it where it takes one. */
interface TypedFlag {
  name: string;
  typed: string;
  value: string | undefined;
  /** The value was joined to it, so it is meant even if it looks like a flag. */
  joined: boolean;
}

export function parseArguments(args: string[]): Request {
  const { words, typedFlags } = tokenize(args);
  const has = (...spellings: string[]): boolean => typedFlags.some(({ typed }) => spellings.includes(typed));
  if (words[0] === 'help') return { kind: 'help', command: words[1] ? commandNamed(words[1]) : undefined };
  if (words[0] === 'version' || (words.length === 0 && has('--version', '-version', '-v'))) return { kind: 'version' };
  const wantsHelp = args.length === 0 || has('--help', '-help', '-h');
  if (wantsHelp) return { kind: 'help', command: words[0] ? commandNamed(words[0]) : undefined };
  if (words.length === 0) throw new InputError(`no command was given. ${LIST_OF_COMMANDS}`);

  const [first, ...operands] = words;
  const command = commandNamed(first);
  const flags = readFlags(typedFlags, command);
  const [least, most] = COMMANDS[command].operandCount;
  if (operands.length < least || operands.length > most) {
    throw new InputError(`usage: gosurface ${command} ${COMMANDS[command].operands}`);
  }
  return { kind: 'run', command, operands, flags };
}

const LIST_OF_COMMANDS = `The commands are ${Object.keys(COMMANDS).join(', ')}.`;

function commandNamed(word: string): CommandName {
  if (Object.hasOwn(COMMANDS, word)) return word as CommandName;
  throw new InputError(`unknown command ${word}.${didYouMean(word, Object.keys(COMMANDS)) || ` ${LIST_OF_COMMANDS}`}`);
}

/** Flags may come before the command, so this goes by the flags of all commands. */
function tokenize(args: string[]): { words: string[]; typedFlags: TypedFlag[] } {
  const tables = [SHARED_FLAGS, ...Object.values<Command>(COMMANDS).map(({ flags }) => flags)];
  const withValue = tables.flatMap((table) => Object.keys(table).filter((name) => table[name].value));
  const options = Object.fromEntries(withValue.map((name) => [name, { type: 'string' as const }]));
  const { positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const typedFlags = tokens
    .filter((token) => token.kind === 'option')
    .map(({ name, index, value, inlineValue }) => ({
      name,
      typed: name === 'C' && args[index].startsWith('-C') ? '-C' : args[index].split('=')[0],
      // Go's tools take -C=DIR.
      value: args[index].startsWith('-C=') ? value?.slice(1) : value,
      joined: inlineValue ?? false,
    }));
  return { words: positionals, typedFlags };
}

function readFlags(typedFlags: TypedFlag[], command: CommandName): Flags {
  const known = new Map(Object.entries<Flag>({ ...SHARED_FLAGS, ...COMMANDS[command].flags }));
  const flags: Record<string, unknown> = {};
  for (const given of typedFlags) {
    const name = given.name.replace(/^no-/, '');
    const flag = known.get(name);
    const isOff = name !== given.name;
    if (!flag || (isOff && flag.value)) throw unknownFlag(given.typed, command, known);
    if (!flag.value && given.value !== undefined) throw new InputError(`${given.typed} takes no value`);
    flags[name] = flag.value ? readValue(given, flag, flags[name]) : !isOff;
  }
  return flags;
}

function readValue({ typed, value, joined }: TypedFlag, flag: Flag, earlier: unknown): unknown {
  const isMissing = value === undefined || (!joined && value.startsWith('--')) || (value === '' && !flag.list);
  if (isMissing) throw new InputError(`${typed} needs a value: ${typed} ${flag.value}`);
  if (flag.choices && !flag.choices.includes(value)) {
    throw new InputError(
      `${typed} takes ${flag.choices.join(' or ')}, not ${value}.${didYouMean(value, flag.choices)}`,
    );
  }
  if (flag.list) {
    const items = value.split(',').map((item) => item.trim());
    return [...((earlier as string[] | undefined) ?? []), ...items.filter(Boolean)];
  }
  if (!flag.range) return value;
  const [least, most] = flag.range;
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw new InputError(`${typed} takes a whole number from ${least} to ${most}, not ${value}`);
}

function unknownFlag(typed: string, command: CommandName, known: Map<string, Flag>): InputError {
  const bare = typed.replace(/^-+(no-)?/, '');
  const owners = Object.keys(COMMANDS).filter((name) => Object.hasOwn(COMMANDS[name as CommandName].flags, bare));
  if (owners.length > 0 && !known.has(bare)) {
    return new InputError(`${command} has no flag ${typed}, which belongs to ${owners.join(' and ')}`);
  }
  const spellings = [...known].flatMap(([name, flag]) =>
    flag.on ? [`--no-${name}`, `--${name}`] : spelling(name, flag),
  );
  const hint = didYouMean(typed, [...spellings, '--help']) || ` See gosurface ${command} --help.`;
  return new InputError(`unknown flag ${typed}.${hint}`);
}
