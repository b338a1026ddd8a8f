// Reads a type in a question, such as `*bytes.Buffer` or `set.Set[net/url.URL]`. Go's parser reads it, once each name
// with an import path has been replaced by a placeholder. It is resolved in a made-up file that imports what it names.
import type { GoPackage } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { InputError } from '../../support/errors.ts';
import type { Expr } from '../../syntax/tree.ts';
import { isComparable } from '../../types/comparable.ts';
import { isPredeclared } from '../../types/predeclared.ts';
import { resolveType, typeParametersOf } from '../../types/resolve.ts';
import { substitute } from '../../types/substitute.ts';
import { constraintSet, isMethodSet } from '../../types/type-set.ts';
import { type Alias, type Named, type Type, partsOf } from '../../types/type.ts';
import { isInterface } from '../../types/underlying.ts';
import type { PackageSource } from '../../types/universe.ts';
import { type Found, NotKnown, lookUp, show } from './question.ts';
import { judge } from './judgement.ts';

export interface WrittenType {
  /** The platforms that have everything it names. */
  platforms: string[];
  on(platform: string): Type;
}

/** A string literal, or words that are joined by the punctuation of an import path. */
const STRING_OR_PATH = /"(?:[^"\\]|\\.)*"|`[^`]*`|[\p{L}\p{N}_]+(?:(?:\.|[/+~-]+)[\p{L}\p{N}_]+)*/gu;
/** What Go cannot read as `pkg.Name`: it has a slash or a hyphen, or a dot in the package as `yaml.v3.Node` does. */
const NEEDS_PLACEHOLDER = /^[^"`]*(?:[/+~-]|\..*\.)/;
/** The rest of an array's length, and the start of its element type. */
const REST_OF_LENGTH = /^[^[\]]*\]\s*[\p{L}_*[(<]/u;
/** The start of a placeholder: a letter that no real name is likely to have. */
const PLACEHOLDER = 'ǂ';

export function readType(program: Program, text: string): WrittenType {
  const names = new Names(program);
  const syntax = program.parsing.parseText(`package why\ntype _ = ${names.withPlaceholders(text)}\n`);
  const [declaration, ...more] = syntax.declarations;
  if (syntax.errors || more.length > 0 || declaration?.kind !== 'type') {
    throw new InputError(`${text} is not a type${syntax.errors ? `: ${syntax.errors[0].message}` : ''}`);
  }
  const expr = names.qualify(declaration.specs[0].type);
  const { platforms, packages } = names;
  const imports = packages.map((_, index) => ({ line: 0, column: 0, name: `p${index}`, path: String(index) }));
  const question: PackageSource = {
    path: '',
    name: '',
    files: [{ name: '', platforms, syntax: { packageName: '', imports, declarations: [] } }],
    resolveImport: (index) => packages[Number(index)],
  };
  return {
    platforms,
    on(platform) {
      const [file] = program.universe(platform).scopeOf(question).files;
      const type = resolveType(expr, { file });
      // A generic type may stand alone, or behind a pointer, for all its instances.
      if (!isGeneric(type.kind === 'pointer' ? type.element : type)) validate(type, text);
      return type;
    },
  };
}

/** Looks up the names in one written type. */
class Names {
  /** The packages that the made-up file imports, as `p0`, `p1` and so on. */
  readonly packages: GoPackage[] = [];
  platforms: string[];
  readonly #program: Program;
  readonly #placeholders = new Map<string, string>();

  constructor(program: Program) {
    this.#program = program;
    this.platforms = program.workspace.platforms;
  }

  withPlaceholders(text: string): string {
    return text.replaceAll(STRING_OR_PATH, (word: string, offset: number) => {
      if (!NEEDS_PLACEHOLDER.test(word)) return word;
      // In an array's length, `m.N/2` is a division unless it names something.
      if (REST_OF_LENGTH.test(text.slice(offset + word.length)) && !this.#exists(word)) return word;
      const placeholder = PLACEHOLDER + this.#placeholders.size;
      this.#placeholders.set(placeholder, word);
      return placeholder;
    });
  }

  /** Copies a tree, with each name that it refers to written as the made-up file has it. */
  qualify<Node>(node: Node, isLength = false): Node {
    if (typeof node !== 'object' || node === null) return node;
    if (Array.isArray(node)) return node.map((part) => this.qualify(part, isLength)) as Node;
    const expr = node as unknown as Expr;
    const name = this.#nameIn(expr);
    if (name !== undefined) return (isPredeclared(name) ? expr : this.#reference(name, isLength)) as Node;
    if (expr.kind === 'index' && !isLength) this.#checkCount(expr.operand, expr.indices.length);
    const parts = Object.entries(node).map(([key, part]) => [key, this.qualify(part, isLength || key === 'length')]);
    return Object.fromEntries(parts);
  }

  /** The text of a name, with its qualifier. */
  #nameIn(expr: Expr): string | undefined {
    if (expr.kind === 'name') return this.#placeholders.get(expr.name) ?? expr.name;
    return expr.kind === 'selector' && expr.operand.kind === 'name' ? `${expr.operand.name}.${expr.name}` : undefined;
  }

  #reference(name: string, isLength: boolean): Expr {
    const { pkg, object, member } = lookUp(this.#program, name);
    if (!object || member || (object.kind !== 'type' && !isLength)) throw new InputError(`${name} is not a type`);
    this.platforms = this.platforms.filter((platform) => this.#program.scope(pkg, platform).objects.has(object.name));
    return { kind: 'selector', operand: { kind: 'name', name: `p${this.packages.push(pkg) - 1}` }, name: object.name };
  }

  #checkCount(generic: Expr, count: number): void {
    const name = this.#nameIn(generic);
    if (name === undefined) return;
    const found: Partial<Found> = isPredeclared(name) ? {} : lookUp(this.#program, name);
    const wanted = found.object?.kind === 'type' ? typeParametersOf(found.object).length : 0;
    if (wanted === 0) throw new InputError(`${name} is not a generic type`);
    if (count === wanted) return;
    const problem = count < wanted ? 'not enough' : 'too many';
    throw new InputError(`${problem} type arguments for ${name}: have ${count}, want ${wanted}`);
  }

  #exists(name: string): boolean {
    try {
      return lookUp(this.#program, name).object !== undefined;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }
}

function isGeneric(type: Type): boolean {
  return (type.kind === 'named' || type.kind === 'alias') && type === type.object.type && type.arguments.length > 0;
}

/** Throws for a type that Go refuses. `text` is the whole type as it was written. */
function validate(type: Type, text: string): void {
  if (type.kind === 'invalid') throw new InputError(`${text} is not a type`);
  if (isGeneric(type)) throw new InputError(`${show(type)} needs type arguments in ${text}`);
  for (const part of partsOf(type)) {
    validate(part, text);
    if (type.kind !== 'interface' && type.kind !== 'union' && isInterface(part) && !isMethodSet(constraintSet(part))) {
      throw new InputError(`${show(part)} can only be used as a constraint, and not in ${text}`);
    }
  }
  if (type.kind === 'map' && isComparable(type.key) === false) {
    throw new InputError(`invalid map key type ${show(type.key)} in ${text}`);
  }
  const refusal = (type.kind === 'named' || type.kind === 'alias') && refusedArgument(type);
  if (refusal) throw refusal.isCertain ? new InputError(`${refusal.text}, in ${text}`) : new NotKnown(refusal.text);
}

/** Says which of an instance's type arguments fails its constraint, or else which is not known to satisfy it. */
export function refusedArgument(instance: Named | Alias): { text: string; isCertain: boolean } | undefined {
  if (instance === instance.object.type) return undefined;
  const parameters = typeParametersOf(instance.object);
  const bindings = new Map(parameters.map((parameter, index) => [parameter, instance.arguments[index]]));
  const refusals = [...bindings].flatMap(([{ name, constraint }, argument]) => {
    const { holds } = judge(argument, substitute(constraint, bindings));
    const verb = holds === false ? 'does not' : 'is not known to';
    const text = `${show(argument)} ${verb} satisfy ${show(constraint)}, the constraint of ${name}`;
    return holds ? [] : { text, isCertain: holds === false };
  });
  return refusals.find(({ isCertain }) => isCertain) ?? refusals[0];
}
