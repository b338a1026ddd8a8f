// Compiles tree-sitter's tree for a shape into a template.
import { GoSyntaxError, MAX_DEPTH, tooDeep } from '../error.ts';
import { ELLIPSIS, NAME, RECEIVE_CHAN, SEND_CHAN, STRUCT } from '../lexer/kinds.ts';
import type { Expr, FuncType, Literal, Parameter, InterfaceType, Name, StructType } from '../tree.ts';
import { LONG_CHAIN, chainOperands, joinChain, applyCall, applyIndex, underPrefixes } from './corrections.ts';
import type { GrammarNode } from './tree-sitter.ts';

const DIRECTIONS: Record<string, 'send' | 'receive'> = { [SEND_CHAN]: 'send', [RECEIVE_CHAN]: 'receive' };

/** The empty result list that all signatures without results share. */
const NO_PARAMETERS: Parameter[] = [];

/** Compiles the nodes of one shape. In the syntax errors that it throws, `offset` is a token's index. */
export class Compiler {
  /** The depth of the trees that its templates build, not counting the contents of blocks. */
  height = 0;

  private readonly shape: string;
  private depth = 0;

  constructor(shape: string) {
    this.shape = shape;
  }

  expression(node: GrammarNode): Template<Expr> {
    this.height = Math.max(this.height, ++this.depth);
    if (this.depth > MAX_DEPTH) throw tooDeep(node.from);
    const template = this.operand(node) ?? this.operation(node) ?? this.typeLiteral(node);
    this.depth--;
    return template;
  }

  expressions(nodes: GrammarNode[]): Template<Expr>[] {
    return nodes.map((node) => this.expression(node));
  }

  parameters(list: GrammarNode): Template<Parameter[]> {
    return compileParameters(list, (type) => this.expression(type));
  }

  signature(parameterList: GrammarNode, result: GrammarNode | undefined): Template<FuncType> {
    const parameters = this.parameters(parameterList);
    const results = this.results(result);
    return (tokens) => ({ kind: 'func', parameters: parameters(tokens), results: results(tokens) });
  }

  private results(node: GrammarNode | undefined): Template<Parameter[]> {
    if (!node) return () => NO_PARAMETERS;
    if (node.type === 'parameter_list') return this.parameters(node);
    const type = this.expression(node);
    return (tokens) => [{ type: type(tokens) }];
  }

  private operand({ type, from, to, children }: GrammarNode): Template<Expr> | undefined {
    switch (type) {
      case 'identifier':
      case 'type_identifier':
      case 'package_identifier':
        return (tokens) => tokens.reference(from);
      case 'int_literal':
        return (tokens) => number(tokens.text(from));
      case 'interpreted_string_literal':
        return (tokens) => ({ kind: 'string', text: tokens.text(from) });
      case 'literal_value':
        return (tokens) => tokens.composite(from, undefined);
      case 'composite_literal': {
        if (children[0].type === 'type_identifier' && this.shape[from] !== NAME) return this.members(from);
        const literalType = this.expression(children[0]);
        return (tokens) => tokens.composite(to - 1, literalType(tokens));
      }
      case 'func_literal': {
        const signature = this.signature(children[0], children.length > 2 ? children[1] : undefined);
        return (tokens) => tokens.closure(to - 1, signature(tokens));
      }
      case 'parenthesized_expression':
      case 'parenthesized_type': {
        const operand = this.expression(children[0]);
        return (tokens) => ({ kind: 'paren', operand: operand(tokens) });
      }
      case 'keyed_element': {
        const [key, value] = this.expressions(children);
        return (tokens) => ({ kind: 'keyed', key: key(tokens), value: value(tokens) });
      }
      case 'literal_element':
      case 'variadic_argument':
        return this.expression(children[0]);
      default:
        return undefined;
    }
  }

  private operation(node: GrammarNode): Template<Expr> | undefined {
    const { type, from, to, children } = node;
    switch (type) {
      case 'qualified_type':
      case 'selector_expression': {
        const base = this.expression(children[0]);
        return (tokens) => underPrefixes(base(tokens), (operand) => tokens.selector(to - 1, operand));
      }
      case 'pointer_type':
      case 'negated_type':
      case 'unary_expression': {
        const operand = this.expression(children[0]);
        return (tokens) => ({ kind: 'unary', operator: tokens.text(from), operand: operand(tokens) });
      }
      case 'binary_expression':
        return this.chain(chainOperands(node));
      case 'type_elem':
      case 'type_constraint':
        return this.chain(children);
      case 'type_assertion_expression': {
        const [base, asserted] = this.expressions(children);
        return (tokens) =>
          underPrefixes(base(tokens), (operand) => ({ kind: 'assertion', operand, type: asserted(tokens) }));
      }
      case 'generic_type':
        return this.index(this.expression(children[0]), children[1].children);
      case 'index_expression':
      case 'type_instantiation_expression':
        return this.index(this.expression(children[0]), children.slice(1));
      case 'slice_expression':
        return this.slicing(node);
      case 'type_conversion_expression':
        return this.call(this.expression(children[0]), [children[1]]);
      case 'call_expression': {
        const callee = this.expression(children[0]);
        const instance = children.length > 2 ? this.index(callee, children[1].children) : callee;
        return this.call(instance, children.at(-1)!.children);
      }
      default:
        return undefined;
    }
  }

  private typeLiteral({ type, from, children }: GrammarNode): Template<Expr> {
    if (type === 'struct_type' || type === 'interface_type') return this.members(from);
    if (type === 'function_type') return this.signature(children[0], children[1]);
    const [first, second] = this.expressions(children);
    switch (type) {
      case 'array_type':
        return (tokens) => ({ kind: 'array', length: first(tokens), element: second(tokens) });
      case 'implicit_length_array_type':
        return (tokens) => ({ kind: 'array', element: first(tokens) });
      case 'slice_type':
        return (tokens) => ({ kind: 'slice', element: first(tokens) });
      case 'map_type':
        return (tokens) => ({ kind: 'map', key: first(tokens), element: second(tokens) });
      case 'channel_type': {
        const direction = DIRECTIONS[this.shape[from]] ?? 'both';
        return (tokens) => ({ kind: 'chan', direction, element: first(tokens) });
      }
      default:
        throw new GoSyntaxError(from, 'expected a type or an expression');
    }
  }

  private members(keyword: number): Template<Expr> {
    const kind = this.shape[keyword] === STRUCT ? 'struct' : 'interface';
    return (tokens) => tokens.members(keyword + 1, kind);
  }

  /** Compiles a left-associative chain. An operator token follows each operand but the last. */
  private chain(nodes: GrammarNode[]): Template<Expr> {
    const levels = Math.min(nodes.length - 1, LONG_CHAIN);
    this.depth += levels;
    const operands = this.expressions(nodes);
    this.depth -= levels;
    if (operands.length === 1) return operands[0];
    const operatorIndices = nodes.slice(0, -1).map((node) => node.to);
    return (tokens) => {
      const operators = operatorIndices.map((index) => tokens.text(index));
      return joinChain(fillAll(operands, tokens), operators) ?? tokens.refuseDepth(operatorIndices[0]);
    };
  }

  private index(base: Template<Expr>, nodes: GrammarNode[]): Template<Expr> {
    const indices = this.expressions(nodes);
    return (tokens) => applyIndex(base(tokens), fillAll(indices, tokens));
  }

  private call(base: Template<Expr>, nodes: GrammarNode[]): Template<Expr> {
    const values = this.expressions(nodes);
    const spread = nodes.length > 0 && this.shape[nodes.at(-1)!.to - 1] === ELLIPSIS;
    return (tokens) => applyCall(base(tokens), fillAll(values, tokens), spread);
  }

  private slicing({ children: [first, ...nodes], to }: GrammarNode): Template<Expr> {
    const base = this.expression(first);
    const bounds: Template<Expr | null>[] = [];
    for (let index = first.to + 1; index < to; index++) {
      const node = nodes.find(({ from }) => from === index);
      bounds.push(node ? this.expression(node) : () => null);
      index = node?.to ?? index;
    }
    return (tokens) =>
      underPrefixes(base(tokens), (operand) => ({ kind: 'slicing', operand, bounds: fillAll(bounds, tokens) }));
  }
}

function number(text: string): Literal {
  if (text[0] === "'") return { kind: 'rune', text };
  if (text.endsWith('i')) return { kind: 'imaginary', text };
  return { kind: /^0x.*p|^(?!0x).*[.e]/i.test(text) ? 'float' : 'int', text };
}

/**
 * Compiles parameters, results or type parameters. The grammar may read `a, b int` as the type `a` and then `b int`. In
 * Go, if any entry has a name, then every lone identifier is a name too.
 */
function compileParameters(
  list: GrammarNode,
  compileType: (type: GrammarNode) => Template<Expr>,
): Template<Parameter[]> {
  const named = list.children.some(({ children }) => children.length > 1);
  const templates: Template<Parameter>[] = [];
  let names: number[] = [];
  for (const entry of list.children) {
    const type = entry.children.at(-1)!;
    const variadic = entry.type === 'variadic_parameter_declaration';
    if (named && entry.children.length === 1) {
      if (type.type !== 'type_identifier' || variadic || entry === list.children.at(-1)) {
        throw new GoSyntaxError(type.from, 'parameters with and without names are mixed');
      }
      names.push(type.from);
      continue;
    }
    for (const name of entry.children.slice(0, -1)) names.push(name.from);
    templates.push(parameter(names, compileType(type), variadic));
    names = [];
  }
  return (tokens) => fillAll(templates, tokens);
}

function parameter(names: number[], type: Template<Expr>, variadic: boolean): Template<Parameter> {
  return (tokens) => {
    const result: Parameter =
      names.length > 0 ? { names: names.map((name) => tokens.text(name)), type: type(tokens) } : { type: type(tokens) };
    if (variadic) result.variadic = true;
    return result;
  };
}

/** The real tokens that fill a template, by their index in the shape. */
export interface Tokens {
  text(index: number): string;
  name(index: number): Name;
  /** The expression that is just this name. It may be shared, so it must not be changed. */
  reference(index: number): Expr;
  /** The expression that selects the name at `index` from `operand`. */
  selector(index: number, operand: Expr): Expr;
  /** The function literal whose body is at `index`. */
  closure(index: number, signature: FuncType): Expr;
  /** Reads the fields or methods in the block at `index`. */
  members(index: number, kind: 'struct' | 'interface'): StructType | InterfaceType;
  /** Reads the composite literal whose block is at `index`, possibly dropping its elements. */
  composite(index: number, type: Expr | undefined): Expr;
  /** Throws the error for a declaration that nests too deep at `index`. */
  refuseDepth(index: number): never;
}

/** A compiled shape: a function that builds the tree for any tokens of that shape. */
export type Template<T> = (tokens: Tokens) => T;

export function fillAll<T>(templates: Template<T>[], tokens: Tokens): T[] {
  return templates.map((template) => template(tokens));
}
