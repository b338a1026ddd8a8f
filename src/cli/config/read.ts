import { dirname } from 'node:path';
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import type { Config } from '../../build/options.ts';
import { explainViolation, violationInConfig } from '../../build/validate.ts';
import { InputError } from '../../support/errors.ts';
import { readWholeText } from '../../support/files.ts';
import type { Violation } from '../../support/json-schema.ts';
import { shortPath } from '../../support/paths.ts';
import { violationInPaths, withResolvedPaths } from './paths.ts';

/**
 * Reads gosurface.json, whose paths must stay within the folder `tree`. They come back absolute, and its patterns start
 * at `workingFolder`.
 */
export function readConfig(path: string, tree: string, workingFolder = process.cwd()): Config {
  const name = shortPath(path);
  const text = readWholeText(path, name);
  const refuse = (offset: number, message: string): InputError => {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    return new InputError(`${name}:${lines.length}:${lines.at(-1)!.length + 1}: ${message}`);
  };

  const errors: ParseError[] = [];
  const root = parse(text, errors, name);
  if (errors.length > 0) throw refuse(errors[0].offset, `this is not valid JSON: ${syntaxErrorText(errors[0])}`);
  if (!root) return {};
  const repeated = repeatedKey(root);
  if (repeated) throw refuse(repeated.offset, `${repeated.value} is set twice`);

  const config: Config = getNodeValue(root);
  const violation = violationInConfig(config) ?? violationInPaths(config, dirname(path), tree);
  if (violation) throw refuse(offsetOf(violation, root), explainViolation(violation));
  return withResolvedPaths(config, dirname(path), workingFolder);
}

function parse(text: string, errors: ParseError[], name: string): Node | undefined {
  try {
    return parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch (error) {
    throw error instanceof RangeError ? new InputError(`${name} is nested too deeply`) : error;
  }
}

/** `CommaExpected` becomes `comma expected`. */
function syntaxErrorText({ error }: ParseError): string {
  return printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
}

/** JSON lets the later of two equal keys win, which would drop the earlier in silence. */
function repeatedKey(object: Node): Node | undefined {
  if (object.type !== 'object') return undefined;
  const seen = new Set<string>();
  for (const [key, value] of object.children!.map((property) => property.children!)) {
    const repeated = seen.has(key.value) ? key : repeatedKey(value);
    if (repeated) return repeated;
    seen.add(key.value);
  }
  return undefined;
}

/** The offset of the value's key, or of the object that lacks it. */
function offsetOf({ path }: Violation, root: Node): number {
  const node = findNodeAtLocation(root, path) ?? findNodeAtLocation(root, path.slice(0, -1)) ?? root;
  return node.parent?.type === 'property' ? node.parent.offset : node.offset;
}
