import { Fault, MAX_DEPTH, tooDeep } from '../fault.ts';
import { ELLIPSIS, NAME, RECEIVE_CHAN, SEND_CHAN, STRUCT } from '../lexer/kinds.ts';
import type { Expr, FuncType, Literal, Parameter } from '../tree.ts';
import { LONG_CHAIN, chainOperands, joinChain } from './chain.ts';
import { applyCall, applyIndex, underPrefixes } from './postfix.ts';
import type { Node } from './node.ts';
import { compileParameters } from './parameters.ts';
import { fillAll, type Template } from './template.ts';

const DIRECTIONS: Record<string, 'send' | 'receive'> = { [SEND_CHAN]: 'send', [RECEIVE_CHAN]: 'receive' };

/** Shared, like much in a tree. */
const NO_PARAMETERS: Parameter[] = [];

/** Turns the grammar's nodes for one shape into templates. The offset of a Fault that it throws is a token's index. */
export class Compiler {
  /** How deep the trees that its templates build are, without what their blocks hold. */
  height = 0;

  private readonly shape: string;
  private depth = 0;

  constructor(shape: string) {
    this.shape = shape;
  }

  expression(node: Node): Template<Expr> {
    this.height = Math.max(this.height, ++this.depth);
    if (this.depth > MAX_DEPTH) throw tooDeep(node.from);
    const template = this.operand(node) ?? this.operation(node) ?? this.typeLiteral(node);
    this.depth--;
    return template;
  }

  expressions(nodes: Node[]): Template<Expr>[] {
    return nodes.map((node) => this.expression(node));
  }

  parameters(list: Node): Template<Parameter[]> {
    return compileParameters(list, (type) => this.expression(type));
  }

  signature(parameterList: Node, result: Node | undefined): Template<FuncType> {
    const parameters = this.parameters(parameterList);
    const results = this.results(result);
    return (tokens) => ({ kind: 'func', parameters: parameters(tokens), results: results(tokens) });
  }

  private results(node: Node | undefined): Template<Parameter[]> {
    if (!node) return () => NO_PARAMETERS;
    if (node.type === 'parameter_list') return this.parameters(node);
    const type = this.expression(node);
    return (tokens) => [{ type: type(tokens) }];
  }

  private operand({ type, from, to, children }: Node): Template<Expr> | undefined {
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
        return (tokens) => ({ kind: 'closure', signature: signature(tokens) });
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

  private operation(node: Node): Template<Expr> | undefined {
    const { type, from, to, children } = node;
    switch (type) {
      case 'qualified_type':
      case 'selector_expression': {
        const base = this.expression(children[0]);
        return (tokens) =>
          underPrefixes(base(tokens), (operand) => ({ kind: 'selector', operand, name: tokens.text(to - 1) }));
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

  private typeLiteral({ type, from, children }: Node): Template<Expr> {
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
        throw new Fault(from, 'expected a type or an expression');
    }
  }

  private members(keyword: number): Template<Expr> {
    const kind = this.shape[keyword] === STRUCT ? 'struct' : 'interface';
    return (tokens) => tokens.members(keyword + 1, kind);
  }

  /** Operands that are joined from the left. The operator stands just after each but the last. */
  private chain(nodes: Node[]): Template<Expr> {
    const levels = Math.min(nodes.length - 1, LONG_CHAIN);
    this.depth += levels;
    const operands = this.expressions(nodes);
    this.depth -= levels;
    if (operands.length === 1) return operands[0];
    const places = nodes.slice(0, -1).map((node) => node.to);
    return (tokens) => {
      const operators = places.map((place) => tokens.text(place));
      return joinChain(fillAll(operands, tokens), operators) ?? tokens.refuseDepth(places[0]);
    };
  }

  private index(base: Template<Expr>, nodes: Node[]): Template<Expr> {
    const indices = this.expressions(nodes);
    return (tokens) => applyIndex(base(tokens), fillAll(indices, tokens));
  }

  private call(base: Template<Expr>, nodes: Node[]): Template<Expr> {
    const values = this.expressions(nodes);
    const spread = nodes.length > 0 && this.shape[nodes.at(-1)!.to - 1] === ELLIPSIS;
    return (tokens) => applyCall(base(tokens), fillAll(values, tokens), spread);
  }

  private slicing({ children: [first, ...nodes], to }: Node): Template<Expr> {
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
