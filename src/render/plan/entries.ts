// A package's symbols in the order of its page, as entries that can be dealt out to several pages.
import type { Code } from '../../model/code.ts';
import type { Example, Package, ValueGroup } from '../../model/model.ts';
import type { ApiSymbol, Declared, Member, Position } from '../../model/symbol.ts';
import { groupBy } from '../../support/collections.ts';

export type SectionName = 'constants' | 'variables' | 'functions' | 'types';

/** A declaration, one platform's form of it, or a stretch of a very long one. */
export interface Piece {
  code: Code;
  form?: { platforms: string[]; position: Position };
}

/** A member that has no symbol of its own: it is promoted, or belongs to an alias's target. */
export interface Offered {
  kind: 'field' | 'method';
  anchor: string;
  member: Member;
}

export interface Entry {
  section: SectionName;
  /** The type that it is, or that it is filed under. */
  type?: ApiSymbol;
  /** What it documents. One that carries on the entry before it has neither. */
  symbol?: ApiSymbol;
  group?: ValueGroup;
  pieces: Piece[];
  /** Constants, variables and undocumented members: their anchors are in the code. */
  inCode: ApiSymbol[];
  /** Fields and interface methods that have something to say. */
  members: ApiSymbol[];
  offered: Offered[];
  examples: Example[];
}

export interface Entries {
  entries: Entry[];
  /** The examples of the package as a whole, and those whose symbol is not listed. */
  examples: Example[];
}

export function emptyEntry(section: SectionName, type?: ApiSymbol): Entry {
  return { section, type, pieces: [], inCode: [], members: [], offered: [], examples: [] };
}

export function anchorsOf({ symbol, inCode, members, offered }: Entry): string[] {
  const names = [...inCode, ...members].map(({ name }) => name).concat(offered.map(({ anchor }) => anchor));
  return symbol ? [symbol.name, ...names] : names;
}

/** `M` of `T.M`. */
export function shortName(name: string): string {
  return name.slice(name.indexOf('.') + 1);
}

export function listEntries(pkg: Package): Entries {
  const symbols = pkg.symbols ?? [];
  const byName = new Map(symbols.map((symbol) => [symbol.name, symbol]));
  const typeNamed = (name: string | undefined): ApiSymbol | undefined => {
    const symbol = name === undefined ? undefined : byName.get(name);
    return symbol?.kind === 'type' ? symbol : undefined;
  };
  const ownerOf = ({ name, under }: ApiSymbol): ApiSymbol | undefined =>
    typeNamed(name.includes('.') ? name.slice(0, name.indexOf('.')) : under);
  const owned = groupBy(symbols.filter(isCallableOrField), ownerOf);
  const groups = groupBy(pkg.valueGroups ?? [], ({ under }) => typeNamed(under));

  const entries = [
    ...valueEntries(groups.get(undefined), byName),
    ...(owned.get(undefined) ?? []).map((symbol) => symbolEntry(symbol)),
    ...symbols
      .filter(({ kind }) => kind === 'type')
      .flatMap((type) => typeEntries(type, owned.get(type) ?? [], valueEntries(groups.get(type), byName, type))),
  ];
  return { entries, examples: attachExamples(entries, pkg.examples ?? []) };
}

function isCallableOrField({ kind }: ApiSymbol): boolean {
  return kind === 'func' || kind === 'method' || kind === 'field';
}

function piecesOf({ declaration, forms }: Declared): Piece[] {
  if (forms) return forms.map((form) => ({ code: form.declaration, form }));
  return declaration ? [{ code: declaration }] : [];
}

function symbolEntry(symbol: ApiSymbol, type?: ApiSymbol): Entry {
  const entry = emptyEntry(type ? 'types' : 'functions', type);
  entry.symbol = symbol;
  entry.pieces = piecesOf(symbol);
  return entry;
}

function valueEntries(groups: ValueGroup[] = [], byName: Map<string, ApiSymbol>, type?: ApiSymbol): Entry[] {
  const sections = { const: 'constants', var: 'variables' } as const;
  const ordered = groups.toSorted((a, b) => Number(a.kind === 'var') - Number(b.kind === 'var'));
  return ordered.map((group) => ({
    ...emptyEntry(type ? 'types' : sections[group.kind], type),
    group,
    pieces: piecesOf(group),
    inCode: group.names.flatMap((name) => byName.get(name) ?? []),
  }));
}

function typeEntries(type: ApiSymbol, owned: ApiSymbol[], values: Entry[]): Entry[] {
  const head = symbolEntry(type, type);
  const functions: Entry[] = [];
  const methods: Entry[] = [];
  for (const symbol of owned) {
    if (symbol.kind === 'func') functions.push(symbolEntry(symbol, type));
    else if (hasReceiver(symbol)) methods.push(symbolEntry(symbol, type));
    else (hasSomethingToSay(symbol) ? head.members : head.inCode).push(symbol);
  }
  head.offered = offeredMembers(type, new Set(owned.map(({ name }) => name)));
  return [head, ...values, ...functions, ...methods];
}

/** Tells a declared method from an interface's, whose declaration starts with its name. */
function hasReceiver({ kind, declaration }: ApiSymbol): boolean {
  const first = declaration?.[0];
  return kind === 'method' && !(Array.isArray(first) && first[0] === 'name');
}

function hasSomethingToSay(member: ApiSymbol): boolean {
  return Boolean(member.doc ?? member.badges ?? member.rationale ?? member.platforms ?? member.borrowedDoc);
}

function offeredMembers(type: ApiSymbol, taken: Set<string>): Offered[] {
  const offered: Offered[] = [];
  function offer(kind: Offered['kind'], members: Member[] = []): void {
    for (const member of members) {
      const anchor = `${type.name}.${member.name}`;
      if (!taken.has(anchor)) offered.push({ kind, anchor, member });
      taken.add(anchor);
    }
  }
  offer('field', type.alias?.fields);
  offer('field', type.promotedFields);
  offer('method', type.alias?.methods);
  offer('method', type.methodSet);
  return offered;
}

/** Returns the examples that belong to no entry. */
function attachExamples(entries: Entry[], examples: Example[]): Example[] {
  if (examples.length === 0) return [];
  const bySymbol = groupBy(examples, ({ symbol }) => symbol);
  for (const entry of entries) {
    for (const anchor of anchorsOf(entry)) {
      for (const example of bySymbol.get(anchor) ?? []) entry.examples.push(example);
      bySymbol.delete(anchor);
    }
  }
  return [...bySymbol.values()].flat();
}
