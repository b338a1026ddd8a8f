// The pieces of a declaration that the grammar is asked about, each inside the least Go that gives it its meaning.
import type { Expr, FuncType, Parameter } from '../tree.ts';
import type { Compiler } from './compiler.ts';
import type { Node } from './node.ts';
import { fillAll, type Member, type Template } from './template.ts';

export interface Form<T> {
  /** Tokens are parted by spaces. */
  before: string;
  after: string;
  /** The node types that lead from the root to the piece. */
  path: string[];
  compile(node: Node, compiler: Compiler): Template<T>;
}

export const TYPE: Form<Expr> = {
  before: 'var a',
  after: '= a',
  path: ['var_declaration', 'var_spec'],
  compile: ({ children }, compiler) => compiler.expression(children[1]),
};

export const VALUES: Form<Expr[]> = {
  before: 'var a =',
  after: '',
  path: ['var_declaration', 'var_spec', 'expression_list'],
  compile({ children }, compiler) {
    const values = compiler.expressions(children);
    return (tokens) => fillAll(values, tokens);
  },
};

/** One element of a composite literal. */
export const ELEMENT: Form<Expr> = {
  before: 'var a = a {',
  after: '}',
  path: ['var_declaration', 'var_spec', 'expression_list', 'composite_literal', 'literal_value'],
  compile: ({ children }, compiler) => compiler.expression(children[0]),
};

/** Parameters and results, or a receiver. */
export const SIGNATURE: Form<FuncType> = {
  before: 'func a',
  after: '{ }',
  path: ['function_declaration'],
  compile: ({ children }, compiler) => compiler.signature(children[1], children.length > 3 ? children[2] : undefined),
};

export const TYPE_PARAMETERS: Form<Parameter[]> = {
  before: 'func a',
  after: '( )',
  path: ['function_declaration', 'type_parameter_list'],
  compile: (list, compiler) => compiler.parameters(list),
};

export const FIELD: Form<Member> = {
  before: 'type a struct {',
  after: '}',
  path: ['type_declaration', 'type_spec', 'struct_type', 'field_declaration_list', 'field_declaration'],
  compile({ children, from }, compiler) {
    const names = children.filter((child) => child.type === 'field_identifier');
    const [typeNode, tag] = children.slice(names.length);
    const starred = names.length === 0 && typeNode.from > from;
    const type = compiler.expression(
      starred ? { ...typeNode, type: 'pointer_type', from, children: [typeNode] } : typeNode,
    );
    return (tokens) => {
      const member: Member =
        names.length > 0
          ? { names: names.map((name) => tokens.name(name.from)), type: type(tokens) }
          : { type: type(tokens) };
      if (tag) member.tag = tokens.text(tag.from);
      return member;
    };
  },
};

export const INTERFACE_ELEMENT: Form<Member> = {
  before: 'type a interface {',
  after: '}',
  path: ['type_declaration', 'type_spec', 'interface_type'],
  compile({ children: [element] }, compiler) {
    if (element.type === 'type_elem') {
      const type = compiler.expression(element);
      return (tokens) => ({ type: type(tokens) });
    }
    const signature = compiler.signature(element.children[1], element.children[2]);
    return (tokens) => ({ names: [tokens.name(element.from)], type: signature(tokens) });
  },
};
