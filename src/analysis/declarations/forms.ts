// A declaration as each platform has it.
import type { Form } from '../../model/symbol.ts';
import type { ValueDeclaration } from '../../syntax/tree.ts';
import type { Context } from './context.ts';
import { positionOf, type Occurrence } from './occurrences.ts';
import { printFunc, printType, printTypeMember } from './print/declarations.ts';
import { printValues } from './print/values.ts';

export function formsOf(context: Context, occurrence: Occurrence): Form[] {
  const { syntax, file, at, platforms, name } = occurrence;
  const scope = context.scopeOf(file);
  const position = positionOf(file, at);
  switch (syntax.form) {
    case 'func':
      return [{ platforms, declaration: printFunc(scope, syntax.node, name), position }];
    case 'type':
      return [{ platforms, declaration: printType(scope, syntax.node), position }];
    case 'member': {
      const { node, owner } = syntax;
      const alone = node.names && node.names.length > 1 ? { ...node, names: node.names.filter((n) => n === at) } : node;
      return [{ platforms, declaration: printTypeMember(scope, owner, alone), position }];
    }
    case 'value':
      return valueForms(context, syntax.group, [occurrence]);
  }
}

/** Shows the `listed` names of a declaration, in one form for each set of platforms that agree on their values. */
export function valueForms(context: Context, group: ValueDeclaration, listed: Occurrence[]): Form[] {
  const [{ file }] = listed;
  const scope = context.scopeOf(file);
  const shown = new Set(listed.map(({ at }) => at));

  const constants = new Map<string, { platform: string; literal: string }[]>();
  if (group.kind === 'const') for (const { name } of listed) constants.set(name, scope.names.constant(name));
  const valueOn = (platform: string, name: string): string | undefined =>
    constants.get(name)?.find((known) => known.platform === platform)?.literal;

  const agreeing: string[][] = [];
  const names = [...constants.keys()];
  for (const platform of file.platforms) {
    const peers = agreeing.find(([peer]) => names.every((name) => valueOn(peer, name) === valueOn(platform, name)));
    if (peers) peers.push(platform);
    else agreeing.push([platform]);
  }

  return agreeing.map((platforms) => ({
    platforms,
    declaration: printValues(scope, group, {
      isListed: (name) => shown.has(name),
      constant: (name) => valueOn(platforms[0], name),
      variableType: (name) => scope.names.variableType(name),
    }),
    position: positionOf(file, group),
  }));
}
