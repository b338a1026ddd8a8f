// Describes functions, types and their members. A form is a declaration as some of the platforms have it.
import { deprecation } from '../../comment/parse.ts';
import { sharedComments } from '../../comment/shared.ts';
import { codeText } from '../../model/code.ts';
import { isExported } from '../../model/id.ts';
import type { ApiSymbol, Declared, Form, SymbolVisibility } from '../../model/symbol.ts';
import { literalOf, withoutParens } from '../../program/declared-names.ts';
import { compareText, groupBy } from '../../support/collections.ts';
import type { ValueDeclaration } from '../../syntax/tree.ts';
import type { Describer } from './describer.ts';
import { type Occurrence, docOf, positionOf, withLater } from './occurrences.ts';
import { printFunc, printType, printTypeMember } from './print/declarations.ts';
import { printValues } from './print/values.ts';
import { funcUnder } from './under.ts';

/** Adds functions and then types by name. After each type come its literal's members, then its methods by name. */
export function addFuncsAndTypes(describer: Describer, symbols: ApiSymbol[]): void {
  const { resolver, occurrences } = describer;
  const topLevel = [...occurrences.topLevel.values()];
  for (const kind of ['func', 'type']) {
    for (const first of topLevel.filter((each) => each.kind === kind).sort(byName)) {
      symbols.push(describeDeclared(describer, first, resolver.context.visibility(first.name)!));
      if (kind === 'type') addMembers(describer, first.name, symbols);
    }
  }
}

/** Makes a symbol with the fields that every symbol has, except for its doc. */
export function startSymbol({ resolver }: Describer, first: Occurrence, visibility: SymbolVisibility): ApiSymbol {
  const symbol: ApiSymbol = {
    name: first.name,
    kind: first.kind,
    visibility,
    position: positionOf(first.file, first.at),
  };
  const { platforms } = resolver.parsed;
  if (first.platforms.length < platforms.length) {
    const existsOn = withLater(first).flatMap((each) => each.platforms);
    limitPlatforms(symbol, existsOn, platforms);
  }
  return symbol;
}

export function documentSymbol({ prose }: Describer, symbol: ApiSymbol, first: Occurrence): void {
  const { syntax } = first;
  const doc = syntax.form === 'func' ? syntax.node.doc : docOf(syntax.node, syntax.group);
  prose.document(symbol, doc, first);
  const rationale = prose.rationale(doc, first);
  if (rationale) symbol.rationale = rationale;
  // A deprecation notice also counts in a line comment or in the group's doc.
  const deprecated =
    symbol.deprecated ?? deprecation(syntax.node.comment ?? '') ?? deprecation(syntax.group?.doc ?? '');
  if (deprecated !== undefined) symbol.deprecated = deprecated;
}

function addMembers(describer: Describer, type: string, symbols: ApiSymbol[]): void {
  const members = [...(describer.occurrences.members.get(type)?.values() ?? [])];
  const inLiteral = members.filter(({ syntax }) => syntax.form === 'member');
  const methods = members.filter(({ syntax }) => syntax.form === 'func').sort(byName);
  const sharesDocOf = runsIn(inLiteral);
  for (const first of inLiteral.concat(methods)) {
    const visibility = isExported(first.name.slice(type.length + 1)) ? 'exported' : 'unexported';
    const symbol = describeDeclared(describer, first, visibility);
    if (sharesDocOf.has(first)) symbol.sharesDocOf = sharesDocOf.get(first);
    symbols.push(symbol);
  }
}

/** Maps each of a literal's members that a comment over a run covers to the name of the member that has the comment. */
function runsIn(members: Occurrence[]): Map<Occurrence, string> {
  const runs = new Map<Occurrence, string>();
  if (members.length < 2) return runs;
  const owners = new Set(members.flatMap(({ syntax }) => (syntax.form === 'member' ? syntax.owner : [])));
  const covered = [...owners].flatMap((owner) => [...sharedComments(literalOf(owner)!.fields)]);
  if (covered.length === 0) return runs;
  const byNode = groupBy(members, ({ syntax }): object => syntax.node);
  for (const [field, first] of covered) {
    const documented = byNode.get(first)?.at(-1);
    if (documented) for (const member of byNode.get(field) ?? []) runs.set(member, documented.name);
  }
  return runs;
}

function describeDeclared(describer: Describer, first: Occurrence, visibility: SymbolVisibility): ApiSymbol {
  const symbol = startSymbol(describer, first, visibility);
  const forms = first.next ? withLater(first).flatMap((each) => formsOf(describer, each)) : formsOf(describer, first);
  symbol.declaration = forms[0].declaration;
  setForms(symbol, forms, describer.resolver.parsed.platforms);
  documentSymbol(describer, symbol, first);

  const { syntax } = first;
  if (syntax.form === 'member' && !syntax.node.names) symbol.embedded = true;
  if (syntax.form === 'member' && symbol.kind === 'method') symbol.interfaceMethod = true;
  if (syntax.form !== 'func') return symbol;
  const { receiver } = syntax.node;
  if (receiver && withoutParens(receiver.type).kind === 'unary') symbol.pointerReceiver = true;
  const under = receiver ? undefined : funcUnder(syntax.node, describer.filesUnder);
  if (under) symbol.under = under;
  return symbol;
}

function byName(a: Occurrence, b: Occurrence): number {
  return compareText(a.name, b.name);
}

export function formsOf(describer: Describer, occurrence: Occurrence): Form[] {
  const { syntax, file, at, platforms, name } = occurrence;
  const scope = describer.linkerOf(file);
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
      return valueForms(describer, syntax.group, [occurrence]);
  }
}

/** Shows the `documented` names of a declaration, in one form for each set of platforms that agree on their values. */
export function valueForms(describer: Describer, group: ValueDeclaration, documented: Occurrence[]): Form[] {
  const [{ file }] = documented;
  const scope = describer.linkerOf(file);
  const shown = new Set(documented.map(({ at }) => at));

  const constants = new Map<string, { platform: string; literal: string }[]>();
  if (group.kind === 'const') for (const { name } of documented) constants.set(name, scope.names.constant(name));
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
      isDocumented: (name) => shown.has(name),
      constant: (name) => valueOn(platforms[0], name),
      variableType: (name) => scope.names.variableType(name),
    }),
    position: positionOf(file, group),
  }));
}

/** Sets `platforms` on something that exists on only some of its package's. */
export function limitPlatforms(target: Pick<Declared, 'platforms'>, existsOn: string[], all: string[]): void {
  const some = all.filter((platform) => existsOn.includes(platform));
  if (some.length < all.length) target.platforms = some;
}

/** Joins the forms that read the same, and sets `forms` if several are left. */
export function setForms(target: Declared, forms: Form[], all: string[]): void {
  if (forms.length < 2) return;
  const byText = new Map<string, Form>();
  for (const form of forms) {
    const text = codeText(form.declaration);
    const same = byText.get(text) ?? form;
    const platforms = all.filter((platform) => same.platforms.includes(platform) || form.platforms.includes(platform));
    byText.set(text, { ...same, platforms });
  }
  if (byText.size > 1) target.forms = [...byText.values()];
}
