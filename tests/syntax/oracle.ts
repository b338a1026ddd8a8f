// Compares our parser with go/parser, by way of the program in oracle/.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { LONG_CHAIN } from '../../src/syntax/grammar/corrections.ts';
import { temporaryDirectory } from '../support/files.ts';
import { go } from '../support/go.ts';

/** Builds the program. The function that it gives has null for each file that Go rejects. */
export function buildOracle(toolchain?: string) {
  const program = join(temporaryDirectory(), 'oracle.exe');
  go(['build', '-buildvcs=false', '-o', program, '.'], { cwd: join(import.meta.dirname, 'oracle'), toolchain });
  return (jobs: { text: string; test?: boolean }[]) =>
    execFileSync(program, { input: JSON.stringify(jobs), encoding: 'utf8', maxBuffer: Infinity })
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
}

/** Says where our file first differs from Go's, if it does. */
export function difference(ours, theirs): string | undefined {
  const optional = new Set(theirs.notes?.filter((note) => note.optional).map(place));
  const notes = (file) =>
    file.notes?.filter((note) => !optional.has(place(note))).sort((a, b) => a.line - b.line || a.column - b.column);
  const examples = ours.examples
    ?.map(({ name, doc, output, unordered, code }) => {
      return { name, doc, output, unordered, emptyOutput: output === '', wholeFile: code.startsWith('package ') };
    })
    .sort((a, b) => Buffer.compare(Buffer.from(a.name), Buffer.from(b.name)));
  return compare({ ...ours, examples, notes: notes(ours) }, { ...theirs, notes: notes(theirs) }, '');
}

const place = ({ line, column }) => `${line}:${column}`;

/** Go has no word for these. */
const OURS_ALONE = new Set(['spaced', 'directives', 'ownerLine', 'extent']);

const isAbsent = (value) => !value || value.length === 0;

function compare(ours, theirs, path: string): string | undefined {
  if (ours === theirs || (isAbsent(ours) && isAbsent(theirs))) return undefined;
  if (!ours || !theirs || typeof ours !== 'object' || typeof theirs !== 'object') {
    return `${path}: ${JSON.stringify(ours)?.slice(0, 200)}, but Go has ${JSON.stringify(theirs)?.slice(0, 200)}`;
  }
  if (ours.kind === 'binary') {
    // Our long chains are balanced, so only their order can be compared.
    const long = theirs.parts?.length > 2 * LONG_CHAIN;
    if (long) return compare(inOrder(ours), inOrder(theirs), path);
    return compare({ kind: 'chain', parts: leftSide(ours) }, theirs, path);
  }
  // go/parser gives `~int` in an interface no doc, though it prints the comment. We need it to print.
  for (const [index, field] of ours.kind === 'interface' ? ours.fields.entries() : []) {
    if (!field.names && !startsWithName(field.type) && theirs.fields?.[index]) theirs.fields[index].doc = field.doc;
  }
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    if (OURS_ALONE.has(key) || (key === 'elements' && !ours.elements)) continue;
    const found = compare(ours[key], theirs[key], `${path}.${key}${ours[key]?.line ? `@${ours[key].line}` : ''}`);
    if (found) return found;
  }
  return undefined;
}

function startsWithName(type): boolean {
  if (type.kind === 'binary') return startsWithName(type.left);
  return ['name', 'selector', 'index'].includes(type.kind);
}

function leftSide(node) {
  return node.kind === 'binary' ? [...leftSide(node.left), node.operator, node.right] : [node];
}

function inOrder(node) {
  if (node.kind === 'chain') return node.parts.flatMap(inOrder);
  return node.kind === 'binary' ? [...inOrder(node.left), node.operator, ...inOrder(node.right)] : [node];
}
