// Functions, types and their members.
import { deprecation } from '../../comment/parse.ts';
import { isExported } from '../../model/id.ts';
import type { ApiSymbol, SymbolVisibility } from '../../model/symbol.ts';
import { compareText } from '../../support/collections.ts';
import type { Context } from './context.ts';
import { formsOf } from './forms.ts';
import { docOf, positionOf, withLater, type Occurrence } from './occurrences.ts';
import { limitPlatforms, setForms } from './platforms.ts';
import { withoutParens } from './print/expression.ts';
import { funcUnder } from './under.ts';

/** Adds functions and then types by name. After each type come its literal's members, then its methods by name. */
export function addFuncsAndTypes(context: Context, symbols: ApiSymbol[]): void {
  const { subject, occurrences } = context;
  const topLevel = [...occurrences.topLevel.values()];
  for (const kind of ['func', 'type']) {
    for (const first of topLevel.filter((each) => each.kind === kind).sort(byName)) {
      symbols.push(describeDeclared(context, first, subject.visibility(first.name)!));
      if (kind === 'type') addMembers(context, first.name, symbols);
    }
  }
}

/** What every symbol has, its doc aside. */
export function startSymbol({ subject }: Context, first: Occurrence, visibility: SymbolVisibility): ApiSymbol {
  const symbol: ApiSymbol = {
    name: first.name,
    kind: first.kind,
    visibility,
    position: positionOf(first.file, first.at),
  };
  const { platforms } = subject.parsed;
  if (first.platforms.length < platforms.length) {
    limitPlatforms(
      symbol,
      withLater(first).flatMap((each) => each.platforms),
      platforms,
    );
  }
  return symbol;
}

export function documentSymbol({ prose }: Context, symbol: ApiSymbol, first: Occurrence): void {
  const { syntax } = first;
  const doc = syntax.form === 'func' ? syntax.node.doc : docOf(syntax.node, syntax.group);
  prose.document(symbol, doc, first);
  const rationale = prose.rationale(doc, first);
  if (rationale) symbol.rationale = rationale;
  // A notice counts in a comment that is not the symbol's doc, too.
  const deprecated =
    symbol.deprecated ?? deprecation(syntax.node.comment ?? '') ?? deprecation(syntax.group?.doc ?? '');
  if (deprecated !== undefined) symbol.deprecated = deprecated;
}

function addMembers(context: Context, type: string, symbols: ApiSymbol[]): void {
  const members = [...(context.occurrences.members.get(type)?.values() ?? [])];
  const inLiteral = members.filter(({ syntax }) => syntax.form === 'member');
  const methods = members.filter(({ syntax }) => syntax.form === 'func').sort(byName);
  for (const first of inLiteral.concat(methods)) {
    const visibility = isExported(first.name.slice(type.length + 1)) ? 'exported' : 'unexported';
    symbols.push(describeDeclared(context, first, visibility));
  }
}

function describeDeclared(context: Context, first: Occurrence, visibility: SymbolVisibility): ApiSymbol {
  const symbol = startSymbol(context, first, visibility);
  const forms = first.next ? withLater(first).flatMap((each) => formsOf(context, each)) : formsOf(context, first);
  symbol.declaration = forms[0].declaration;
  setForms(symbol, forms, context.subject.parsed.platforms);
  documentSymbol(context, symbol, first);

  const { syntax } = first;
  if (syntax.form === 'member' && !syntax.node.names) symbol.embedded = true;
  if (syntax.form === 'member' && symbol.kind === 'method') symbol.interfaceMethod = true;
  if (syntax.form !== 'func') return symbol;
  const { receiver } = syntax.node;
  if (receiver && withoutParens(receiver.type).kind === 'unary') symbol.pointerReceiver = true;
  const under = receiver ? undefined : funcUnder(syntax.node, context.filesUnder);
  if (under) symbol.under = under;
  return symbol;
}

function byName(a: Occurrence, b: Occurrence): number {
  return compareText(a.name, b.name);
}
