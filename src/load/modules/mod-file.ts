// Parses go.mod and go.work files.
import { compareText } from '../../support/collections.ts';
import type { Warn } from '../../support/errors.ts';
import { readLeniently } from '../text.ts';
import { parseDirectives, type Directive, type LineError } from './directives.ts';
import { canonicalVersion, compareVersions } from './semver.ts';

export interface ModuleVersion {
  path: string;
  version: string;
}

export const versionText = ({ path, version }: ModuleVersion): string => `${path}@${version}`;

export interface Replacement {
  /** The module that is replaced. Without a version, every version is. */
  old: { path: string; version?: string };
  /** The module that replaces it. Without a version, `path` is a folder. */
  new: { path: string; version?: string };
}

/** The versions from `low` to `high`, which their authors have withdrawn. */
export interface Retraction {
  low: string;
  high: string;
  reason: string;
}

export interface ModFile {
  module?: string;
  deprecated?: string;
  go?: string;
  require: (ModuleVersion & { indirect: boolean })[];
  exclude: ModuleVersion[];
  replace: Replacement[];
  retract: Retraction[];
  ignore: string[];
  use: string[];
  errors: LineError[];
}

/** Directives that do not affect which files make up a package. */
const IGNORED_DIRECTIVES = ['toolchain', 'godebug', 'tool'];

export function readModFile(path: string, warn: Warn): ModFile {
  const file = parseModFile(readLeniently(path, warn) ?? '');
  const [first, ...others] = file.errors;
  const more = others.length > 0 ? ` (and ${others.length} more faulty lines)` : '';
  if (first) warn({ file: path, line: first.line, message: first.message + more });
  return file;
}

export function parseModFile(text: string): ModFile {
  const { directives, errors } = parseDirectives(text);
  const file: ModFile = { require: [], exclude: [], replace: [], retract: [], ignore: [], use: [], errors };
  for (const directive of directives) {
    const message = apply(file, directive);
    if (message) errors.push({ line: directive.line, message });
  }
  errors.sort((a, b) => a.line - b.line);
  return file;
}

/** Returns what a file requires, by path. Of several lines for one module, that with the highest version counts. */
export function highestRequirements({ require }: ModFile): ModFile['require'] {
  const sorted = require.toSorted((a, b) => compareText(a.path, b.path) || compareVersions(a.version, b.version));
  return sorted.filter(({ path }, index) => path !== sorted[index + 1]?.path);
}

/** Adds a directive to `file`, and returns an error message if it is malformed. */
function apply(file: ModFile, directive: Directive): string | undefined {
  const { verb, words, comment } = directive;
  const [path, written = ''] = words;
  const version = canonicalVersion(written);
  switch (verb) {
    case 'module':
      if (words.length !== 1) return 'expected: module PATH';
      if (file.module !== undefined) return 'a second module line was ignored';
      file.module = path;
      file.deprecated = deprecationOf(directive);
      return undefined;
    case 'go':
      if (words.length !== 1 || !/^[1-9]\d*\.\d+(\.\d+)?([a-z]+\d+)?$/.test(words[0])) return 'expected: go 1.N';
      file.go ??= words[0];
      return undefined;
    case 'require':
    case 'exclude':
      if (words.length !== 2) return `expected: ${verb} PATH VERSION`;
      if (verb === 'exclude') file.exclude.push({ path, version });
      else file.require.push({ path, version, indirect: /^indirect(;\s|$)/.test(comment ?? '') });
      return undefined;
    case 'replace':
      return addReplacement(file, words);
    case 'retract':
      return addRetraction(file, directive);
    case 'ignore':
    case 'use':
      if (words.length !== 1) return `expected: ${verb} FOLDER`;
      file[verb].push(path);
      return undefined;
    default:
      return IGNORED_DIRECTIVES.includes(verb) ? undefined : `unknown directive ${JSON.stringify(verb.slice(0, 40))}`;
  }
}

function addReplacement(file: ModFile, words: string[]): string | undefined {
  const arrow = words.indexOf('=>');
  const sides = [words.slice(0, arrow), words.slice(arrow + 1)];
  if (arrow < 0 || sides.some(({ length }) => length < 1 || length > 2)) {
    return 'expected: replace PATH [VERSION] => FOLDER, or => PATH VERSION';
  }
  const [old, next] = sides.map(([path, version]) =>
    version ? { path, version: canonicalVersion(version) } : { path },
  );
  file.replace.push({ old, new: next });
  return undefined;
}

function addRetraction(file: ModFile, directive: Directive): string | undefined {
  const [, only, low = only, high = only] = /^(?:(\S+)|\[ (\S+) , (\S+) \])$/.exec(directive.words.join(' ')) ?? [];
  if (!low) return 'expected: retract VERSION, or retract [LOW, HIGH]';
  file.retract.push({ low: canonicalVersion(low), high: canonicalVersion(high), reason: commentOf(directive).trim() });
  return undefined;
}

function commentOf({ above, comment }: Directive): string {
  return [...above, ...(comment === undefined ? [] : [comment])].join('\n');
}

function deprecationOf(directive: Directive): string | undefined {
  const text = commentOf(directive);
  const start = /(^|\n\n)Deprecated:/.exec(text);
  if (!start) return undefined;
  const [paragraph] = text.slice(start.index + start[0].length).split('\n\n');
  return paragraph.trim() || undefined;
}
