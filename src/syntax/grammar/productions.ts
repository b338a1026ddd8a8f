// The productions of Go's grammar that are parsed on their own, each with the least Go code that can surround it.
import type { Expr, Field, FuncType, Parameter } from '../tree.ts';
import { type Compiler, fillAll, type Template } from './compiler.ts';
import type { GrammarNode } from './tree-sitter.ts';

export interface Production<T> {
  /** The code before and after the production, with spaces between its tokens. */
  before: string;
  after: string;
  /** The node types that lead from the root to the production. */
  path: string[];
  compile(node: GrammarNode, compiler: Compiler): Template<T>;
}

export const TYPE: Production<Expr> = {
  before: 'var a',
  after: '= a',
  path: ['var_declaration', 'var_spec'],
  compile: ({ children }, compiler) => compiler.expression(children[1]),
};

export const VALUES: Production<Expr[]> = {
  before: 'var a =',
  after: '',
  path: ['var_declaration', 'var_spec', 'expression_list'],
  compile({ children }, compiler) {
    const values = compiler.expressions(children);
    return (tokens) => fillAll(values, tokens);
  },
};

/** One element of a composite literal. */
export const ELEMENT: Production<Expr> = {
  before: 'var a = a {',
  after: '}',
  path: ['var_declaration', 'var_spec', 'expression_list', 'composite_literal', 'literal_value'],
  compile: ({ children }, compiler) => compiler.expression(children[0]),
};

/** Parameters and results, or a receiver. */
export const SIGNATURE: Production<FuncType> = {
  before: 'func a',
  after: '{ }',
  path: ['function_declaration'],
  compile: ({ children }, compiler) => compiler.signature(children[1], children.length > 3 ? children[2] : undefined),
};

export const TYPE_PARAMETERS: Production<Parameter[]> = {
  before: 'func a',
  after: '( )',
  path: ['function_declaration', 'type_parameter_list'],
  compile: (list, compiler) => compiler.parameters(list),
};

type FieldParts = Pick<Field, 'names' | 'type' | 'tag'>;

export const FIELD: Production<FieldParts> = {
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
      const field: FieldParts =
        names.length > 0
          ? { names: names.map((name) => tokens.name(name.from)), type: type(tokens) }
          : { type: type(tokens) };
      if (tag) field.tag = tokens.text(tag.from);
      return field;
    };
  },
};

export const INTERFACE_ELEMENT: Production<FieldParts> = {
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
