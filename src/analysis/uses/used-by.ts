// Turns uses around: for each exported name of a documented package, the other packages that use it, and some calls.
import { type Id, isExported, splitId } from '../../model/id.ts';
import type { CallSite, Usage } from '../../model/references.ts';
import type { Program } from '../../program/program.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import type { Use } from './file-uses.ts';
import type { LineAt } from './source-links.ts';

const MOST_LINES = 3;
const MOST_CALLS = 3;
/** The most lines and characters that a call site may take. */
const LONGEST_CALL = { lines: 5, characters: 300 };

/** Matches a bracket, or a literal or comment, whose brackets do not count. An unclosed one takes the rest. */
const BRACKETS = /[()[\]]|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|`[^`]*`?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

/** Returns the usage of each name, by package path and then by name. */
export function usageByPackage(
  program: Program,
  usesOf: (packagePath: string, fileName: string) => Use[],
  lineAt: LineAt,
): Map<string, Map<string, Usage>> {
  const byPackage = new Map<string, Map<string, Usage>>();
  /** The calls of each name, by the text of their arguments. A package adds no more than can be shown. */
  const calls = new Map<Usage, Map<string, CallSite>>();
  for (const pkg of program.documented) {
    const usages = new Map<Id, Usage | undefined>();
    const callCounts = new Map<Usage, number>();
    const enter = (id: Id): Usage | undefined => {
      const { path, name } = splitId(id);
      if (path === pkg.path || !program.known(path)?.documented || !isExported(name.split('.').at(-1)!)) return;
      const names = getOrCreate(byPackage, path, () => new Map<string, Usage>());
      const usage = getOrCreate(names, name, () => ({ users: [], calls: [] }));
      usage.users.push({ path: pkg.path, count: 0, lines: [] });
      return usage;
    };
    for (const { name: file } of pkg.files) {
      const text = pkg.textOf(file) ?? '';
      const lastLines = new Map<Usage, number>();
      for (const use of usesOf(pkg.path, file)) {
        const usage = getOrCreate(usages, use.id, () => enter(use.id));
        if (!usage || lastLines.get(usage) === use.line) continue;
        lastLines.set(usage, use.line);
        const user = usage.users.at(-1)!;
        if (user.count++ < MOST_LINES) user.lines.push(lineAt(pkg.path, file, use.line));

        const count = callCounts.get(usage) ?? 0;
        const call = count < MOST_CALLS && callAt(text, use);
        if (!call) continue;
        const known = getOrCreate(calls, usage, () => new Map<string, CallSite>());
        if (known.has(call.operands)) continue;
        known.set(call.operands, { ...lineAt(pkg.path, file, use.line), code: call.code });
        callCounts.set(usage, count + 1);
      }
    }
  }
  for (const [usage, known] of calls) usage.calls = spreadOverPackages([...known.values()]);
  return byPackage;
}

/** Picks each package's first call before any package's second. */
function spreadOverPackages(calls: CallSite[]): CallSite[] {
  return [...groupBy(calls, ({ path }) => path).values()]
    .flatMap((own) => own.map((call, rank) => ({ call, rank })))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_CALLS)
    .map(({ call }) => call);
}

/** Returns the lines of the call that a use begins, if it begins one and they are short. */
function callAt(text: string, { offset, length, column }: Use): { code: string; operands: string } | undefined {
  if (column > LONGEST_CALL.characters) return undefined;
  const after = offset + length;
  const operands = operandsAt(text.slice(after, after + LONGEST_CALL.characters));
  if (!operands) return undefined;
  const [start, end] = [text.lastIndexOf('\n', offset) + 1, after + operands.length];
  const [rest] = text.slice(end, end + LONGEST_CALL.characters).split('\n', 1);
  const whole = text.slice(start, end) + rest;
  const lines = whole.split('\n');
  if (whole.length > LONGEST_CALL.characters || lines.length > LONGEST_CALL.lines) return undefined;
  // The lines of a raw string keep their indent, which is part of its value.
  const indent = /^\s*/.exec(lines[0])![0];
  const isIndented = (line: string, index: number): boolean =>
    line.startsWith(indent) && (index === 0 || !operands.includes('`'));
  const code = lines.map((line, index) => (isIndented(line, index) ? line.slice(indent.length) : line)).join('\n');
  // Calls without arguments can differ only in what is around them.
  return { code, operands: (operands === '()' ? code : operands).replace(/\s+/g, '') };
}

/** Returns the `(arguments)` or `[types](arguments)` that a text starts with. */
function operandsAt(text: string): string | undefined {
  if (text[0] !== '(' && text[0] !== '[') return undefined;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(BRACKETS)) {
    if (token === '(' || token === '[') depth++;
    else if ((token === ')' || token === ']') && --depth === 0) {
      if (token === ')') return text.slice(0, index + 1);
      if (text[index + 1] !== '(') return undefined;
    }
  }
  return undefined;
}
