import { Fault } from '../fault.ts';
import type { Expr, Parameter } from '../tree.ts';
import type { Node } from './node.ts';
import { fillAll, type Template } from './template.ts';

/**
 * Parameters, results or type parameters. The grammar may read `a, b int` as the type `a` and then `b int`; in Go, one
 * name in a list makes names of all that stand alone.
 */
export function compileParameters(list: Node, compileType: (type: Node) => Template<Expr>): Template<Parameter[]> {
  const named = list.children.some(({ children }) => children.length > 1);
  const templates: Template<Parameter>[] = [];
  let names: number[] = [];
  for (const entry of list.children) {
    const type = entry.children.at(-1)!;
    const variadic = entry.type === 'variadic_parameter_declaration';
    if (named && entry.children.length === 1) {
      if (type.type !== 'type_identifier' || variadic || entry === list.children.at(-1)) {
        throw new Fault(type.from, 'parameters with and without names are mixed');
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
