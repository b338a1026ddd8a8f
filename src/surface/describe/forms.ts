// A declaration as each platform has it.
import type { Span } from '../../model/code.ts';
import { makeId } from '../../model/id.ts';
import type { Form } from '../../model/symbol.ts';
import type { Name, ValueDeclaration } from '../../syntax/tree.ts';
import { printFunc, printType, printTypeMember } from '../print/declarations.ts';
import { printValues } from '../print/values.ts';
import type { Context } from './context.ts';
import { positionOf, type Occurrence } from './occurrences.ts';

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
    case 'value': {
      const listed = syntax.node.names.filter((each) => each === at).map((each) => [each, occurrence] as const);
      return valueForms(context, syntax.group, new Map(listed), () => true);
    }
  }
}

/**
 * One form for each set of platforms that agree on the constants' values.
 * A listed name whose anchor is in another group links there.
 */
export function valueForms(
  context: Context,
  group: ValueDeclaration,
  listed: Map<Name, Occurrence>,
  isAnchoredHere: (name: string) => boolean,
): Form[] {
  const [{ file }] = listed.values();
  const scope = context.scopeOf(file);
  const { path } = context.subject.parsed.folder;
  const span = (at: Name): Span | undefined => {
    if (!listed.has(at)) return undefined;
    return isAnchoredHere(at.name) ? ['name', at.name, at.name] : ['link', at.name, makeId(path, at.name)];
  };

  const constants = new Map<string, { platform: string; literal: string }[]>();
  if (group.kind === 'const') for (const { name } of listed.keys()) constants.set(name, scope.names.constant(name));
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
      span,
      constant: (name) => valueOn(platforms[0], name),
      variableType: (name) => scope.names.variableType(name),
    }),
    position: positionOf(file, group),
  }));
}
