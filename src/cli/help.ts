import type { CommandName, Flag } from '../build/options.ts';
import { COMMANDS, SHARED_FLAGS, spelling, type Command } from './usage.ts';

const TARGETS = `A target is a folder (default ., with every module below it), a Go pattern such as ./pkg/...,
std, the import path or pattern of a dependency, or a saved model.`;

function table(rows: string[][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}

function flagTable(flags: Record<string, Flag>): string {
  return table(Object.entries(flags).map(([name, flag]) => [`${spelling(name, flag)} ${flag.value ?? ''}`, flag.help]));
}

function overview(): string[] {
  const commands = Object.entries(COMMANDS).map(([name, { operands, summary }]) => [`${name} ${operands}`, summary]);
  return [
    'gosurface documents the public surface of Go modules. It needs no Go toolchain.',
    'Usage: gosurface COMMAND [options]',
    `Commands:\n${table(commands)}`,
    TARGETS,
    `Options of every command:\n${flagTable(SHARED_FLAGS)}`,
    'Exit status: 0 for success, 1 for findings or a "no", 2 for bad usage or input.',
    "Run gosurface COMMAND --help for a command's own options, and gosurface --version for the version.",
  ];
}

function commandHelp(name: CommandName): string[] {
  const command: Command = COMMANDS[name];
  return [
    `Usage: gosurface ${name} ${command.operands} [options]`,
    command.description,
    name === 'why' ? `${TARGETS}\nwhy needs Go source, and takes no saved model.` : TARGETS,
    `Options:\n${flagTable(command.flags)}`,
    `Options of every command:\n${flagTable(SHARED_FLAGS)}`,
    `Examples:\n${command.examples.map((example) => `  gosurface ${example}`).join('\n')}`,
  ];
}

export function helpText(command: CommandName | undefined): string {
  return `${(command ? commandHelp(command) : overview()).join('\n\n')}\n`;
}
