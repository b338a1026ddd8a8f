// Lists a package's symbols as entries, in the order of its page. The list is flat, so that it can be cut anywhere.
import type { Code } from '../../model/code.ts';
import type { Example, ValueGroup } from '../../model/model.ts';
import type { CallSite } from '../../model/references.ts';
import type { ApiSymbol, Member, Position } from '../../model/symbol.ts';
import { groupBy, sum } from '../../support/collections.ts';
import { isPackageBadge } from './badges.ts';
import { type NearMissList, nearMissesOf, optionsOf, type Relation, relationsOf } from './relations.ts';
import type { PackageInSite } from './site.ts';
import { groupTags, indirectMemberTags, type Remark, remarksOn, sharedBadges, symbolTags, type Tag } from './tags.ts';
import { callSitesOf, type UsedBy, usedByOf } from './used-by.ts';

/** The documentation of one function, method or type, or of one `const` or `var` declaration. */
export interface Entry {
  /** The title of its section. */
  heading: 'Constants' | 'Variables' | 'Functions' | 'Types';
  /** The type that it is, or that it is filed under. */
  type?: ApiSymbol;
  /** What it documents. An entry that continues the one before it has neither. */
  symbol?: ApiSymbol;
  group?: ValueGroup;
  tags: Tag[];
  declarations: Declaration[];
  /** Whether the doc stands above the declarations, which are so long that they would push it out of view. */
  isDocFirst: boolean;
  /** The symbols that only the declarations show: constants, variables and undocumented members. */
  inCode: ApiSymbol[];
  /** What is true of only some of those. */
  remarks: Remark[];
  /** The fields and interface methods that have a doc, a badge or the like. */
  members: DirectMember[];
  indirectMembers: IndirectMember[];
  relations: Relation[];
  nearMisses: NearMissList[];
  examples: Example[];
  usedBy?: UsedBy;
  callSites: CallSite[];
}

/** A declaration's code, or a stretch of a very long one. */
export interface Declaration {
  code: Code;
  lineCount: number;
  /** Set when platforms differ in the declaration, and this is one of its forms. */
  form?: { platforms: string; position: Position };
}

/** A field or an interface's method, with a row below its type's declaration. */
export interface DirectMember {
  symbol: ApiSymbol;
  tags: Tag[];
  /** What can be passed to it. */
  options: Relation[];
}

/** A member that has no symbol of its own: it is promoted, or belongs to the `B` of `type A B` or `type A = B`. */
export interface IndirectMember {
  /** The title of the list that it is in. */
  label: `Promoted ${'field' | 'method'}s` | 'Fields' | 'Methods';
  isPromoted: boolean;
  anchor: string;
  member: Member;
  tags: Tag[];
}

const MOST_LINES_ABOVE_DOC = 10;

/** Makes an entry, and works out its tags, remarks and relations from what it documents. */
export function createEntry(context: PackageInSite, content: Pick<Entry, 'heading'> & Partial<Entry>): Entry {
  const { heading, type, symbol, group, inCode = [], members = [], indirectMembers = [], examples = [] } = content;
  let tags: Tag[];
  if (symbol) tags = symbolTags(context, symbol);
  else tags = group ? groupTags(context, group, inCode) : sharedBadges(context, inCode);
  const declarations = content.declarations ?? declarationsOf(context, symbol ?? group);
  return {
    heading,
    type,
    symbol,
    group,
    tags,
    declarations,
    isDocFirst: sum(declarations, ({ lineCount }) => lineCount) > MOST_LINES_ABOVE_DOC,
    inCode,
    remarks: remarksOn(context, inCode, symbol ?? group),
    members,
    indirectMembers,
    relations: symbol ? relationsOf(context, symbol, type) : [],
    nearMisses: symbol ? nearMissesOf(context, symbol) : [],
    examples,
    usedBy: usedByOf(context, { symbol, inCode, members }),
    callSites: callSitesOf(context, symbol),
  };
}

export function createDeclaration(code: Code, form?: Declaration['form']): Declaration {
  return { code, lineCount: countLines(code), form };
}

function countLines(code: Code): number {
  let count = 1;
  for (const span of code) {
    const text = typeof span === 'string' ? span : span[1];
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  }
  return count;
}

/** The names that an entry documents. Each is an anchor. */
export function anchorsOf({ symbol, inCode, members, indirectMembers }: Entry): string[] {
  const names = symbol ? [symbol.name] : [];
  for (const { name } of inCode) names.push(name);
  for (const member of members) names.push(member.symbol.name);
  for (const { anchor } of indirectMembers) names.push(anchor);
  return names;
}

/** Groups the members that share one doc, which is the first's. Most runs have a single member. */
export function runsOf(members: DirectMember[]): DirectMember[][] {
  return [...groupBy(members, ({ symbol }) => symbol.sharesDocOf ?? symbol.name).values()];
}

/** The lists of options that a run's methods take, each once. */
export function optionsOfRun(run: DirectMember[]): Relation[] {
  return [...new Set(run.flatMap(({ options }) => options))];
}

/** `M` of `T.M`. */
export function shortName(name: string): string {
  return name.slice(name.indexOf('.') + 1);
}

/** What a symbol's heading has before its short name: `type`, `func` or `func (*T)`. */
export function headingPrefix({ kind, name, pointerReceiver }: ApiSymbol): string {
  return kind === 'method' ? `func (${pointerReceiver ? '*' : ''}${name.split('.')[0]})` : kind;
}

/** A package's entries, and the examples that belong to none: the package's own, and those of undocumented symbols. */
export function listEntries(context: PackageInSite): { entries: Entry[]; examples: Example[] } {
  const { symbols = [], valueGroups = [], examples = [] } = context.pkg;
  const byName = new Map(symbols.map((symbol) => [symbol.name, symbol]));
  const typeNamed = (name: string | undefined): ApiSymbol | undefined => {
    const symbol = name === undefined ? undefined : byName.get(name);
    return symbol?.kind === 'type' ? symbol : undefined;
  };
  const ownerOf = ({ name, under }: ApiSymbol): ApiSymbol | undefined =>
    typeNamed(name.includes('.') ? name.slice(0, name.indexOf('.')) : under);
  const owned = groupBy(symbols.filter(isCallableOrField), ownerOf);
  const groups = groupBy(valueGroups, ({ under }) => typeNamed(under));
  const valueEntries = (type?: ApiSymbol): Entry[] =>
    (groups.get(type) ?? [])
      .toSorted((a, b) => Number(a.kind === 'var') - Number(b.kind === 'var'))
      .map((group) => {
        const heading = group.kind === 'const' ? 'Constants' : 'Variables';
        const inCode = group.names.flatMap((name) => byName.get(name) ?? []);
        return createEntry(context, { heading: type ? 'Types' : heading, type, group, inCode });
      });

  const entries = [
    ...valueEntries(),
    ...(owned.get(undefined) ?? []).map((symbol) => createEntry(context, { heading: 'Functions', symbol })),
    ...symbols
      .filter(({ kind }) => kind === 'type')
      .flatMap((type) => typeEntries(context, type, owned.get(type) ?? [], valueEntries(type))),
  ];
  return { entries, examples: attachExamples(entries, examples) };
}

function isCallableOrField({ kind }: ApiSymbol): boolean {
  return kind === 'func' || kind === 'method' || kind === 'field';
}

function declarationsOf({ site }: PackageInSite, declared: ApiSymbol | ValueGroup | undefined): Declaration[] {
  if (!declared?.forms) return declared?.declaration ? [createDeclaration(declared.declaration)] : [];
  return declared.forms.map(({ declaration, platforms, position }) =>
    createDeclaration(declaration, { platforms: site.platformsText(platforms)!, position }),
  );
}

function typeEntries(context: PackageInSite, type: ApiSymbol, owned: ApiSymbol[], values: Entry[]): Entry[] {
  const functions: Entry[] = [];
  const methods: Entry[] = [];
  const members: Entry['members'] = [];
  const inCode: ApiSymbol[] = [];
  for (const symbol of owned) {
    if (symbol.kind !== 'field' && !symbol.interfaceMethod) {
      (symbol.kind === 'func' ? functions : methods).push(createEntry(context, { heading: 'Types', type, symbol }));
      continue;
    }
    const options = optionsOf(context, symbol);
    const hasProse = symbol.doc ?? symbol.sharesDocOf ?? symbol.rationale ?? symbol.borrowedDoc;
    const hasBadge = symbol.badges?.some((rule) => !isPackageBadge(rule));
    if (hasProse || hasBadge || symbol.platforms || options.length > 0) {
      members.push({ symbol, tags: symbolTags(context, symbol), options });
    } else inCode.push(symbol);
  }
  const indirectMembers = indirectMembersOf(context, type, new Set(owned.map(({ name }) => name)));
  const own = createEntry(context, { heading: 'Types', type, symbol: type, inCode, members, indirectMembers });
  return [own, ...values, ...functions, ...methods];
}

function indirectMembersOf({ site }: PackageInSite, type: ApiSymbol, taken: Set<string>): IndirectMember[] {
  const found: IndirectMember[] = [];
  function add(kind: 'field' | 'method', members: Member[] = []): void {
    const ownLabel = kind === 'field' ? 'Fields' : 'Methods';
    for (const member of members) {
      const anchor = `${type.name}.${member.name}`;
      if (taken.has(anchor)) continue;
      taken.add(anchor);
      const isPromoted = Boolean(member.via) && !type.alias;
      const label = isPromoted ? (`Promoted ${kind}s` as const) : ownLabel;
      found.push({ label, isPromoted, anchor, member, tags: indirectMemberTags(site, member) });
    }
  }
  add('field', type.alias?.fields);
  add('field', type.definedFields);
  add('field', type.promotedFields);
  add('method', type.alias?.methods);
  add('method', type.methodSet);
  return found;
}

/** Gives each entry its examples, and returns those that belong to none. */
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
