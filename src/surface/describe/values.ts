// Constants and variables: a symbol for each name, and a group for each declaration.
import { compareText } from '../../model/id.ts';
import type { ValueGroup } from '../../model/model.ts';
import type { ApiSymbol, Form } from '../../model/symbol.ts';
import type { ValueDeclaration } from '../../syntax/tree.ts';
import type { Context } from './context.ts';
import { formsOf, valueForms } from './forms.ts';
import { docOf, withLater, type Occurrence } from './occurrences.ts';
import { limitPlatforms, setForms } from './platforms.ts';
import { documentSymbol, startSymbol } from './symbols.ts';
import { valuesUnder } from './under.ts';

interface Draft {
  declaration: ValueDeclaration;
  /** The names that no earlier platform declares, and whose anchor is therefore here. */
  anchored: Occurrence[];
  /** Declarations for later platforms that bring no name of their own. */
  variants: ValueDeclaration[];
}

/** Adds the symbols in source order, and returns their groups in go/doc's. */
export function addValues(context: Context, symbols: ApiSymbol[]): ValueGroup[] {
  const groups = draftGroups(context).map((draft) => {
    const group = describeGroup(context, draft);
    for (const first of draft.anchored) symbols.push(describeValue(context, draft, group, first));
    // Declarations of several specs come first, as they stand; the rest go by name.
    const isSingle = draft.anchored.every(({ syntax }) => syntax.node === draft.anchored[0].syntax.node);
    return { group, sortKey: isSingle ? group.names[0] : '' };
  });
  groups.sort((a, b) => compareText(a.group.kind, b.group.kind) || compareText(a.sortKey, b.sortKey));
  return groups.map(({ group }) => group);
}

function draftGroups({ occurrences: { values, topLevel } }: Context): Draft[] {
  const drafts = new Map<unknown, Draft>();
  for (const [declaration, listed] of values) {
    const all = [...listed.values()];
    const anchored = all.filter((occurrence) => topLevel.get(occurrence.name) === occurrence);
    if (anchored.length > 0) {
      drafts.set(declaration, { declaration, anchored, variants: [] });
      continue;
    }
    for (const earlier of new Set(all.map(({ name }) => topLevel.get(name)?.syntax.group))) {
      drafts.get(earlier)?.variants.push(declaration);
    }
  }
  return [...drafts.values()];
}

function describeGroup(context: Context, draft: Draft): ValueGroup {
  const { declaration, anchored } = draft;
  const { platforms } = context.subject.parsed;
  const forms = groupForms(context, draft);
  const group: ValueGroup = {
    kind: declaration.kind,
    names: anchored.map(({ name }) => name),
    position: forms[0].position,
    declaration: forms[0].declaration,
  };
  const existsOn = new Set(anchored.flatMap(withLater).flatMap((occurrence) => occurrence.platforms));
  limitPlatforms(group, [...existsOn], platforms);
  setForms(group, forms, platforms);
  context.prose.document(group, declaration.doc, anchored[0]);
  const under = valuesUnder(declaration, context.filesUnder);
  if (under) group.under = under;
  return group;
}

function groupForms(context: Context, { declaration, anchored, variants }: Draft): Form[] {
  const { values } = context.occurrences;
  const names = new Set(anchored.map(({ name }) => name));
  const isAnchoredHere = (name: string): boolean => names.has(name);
  const own = valueForms(context, declaration, values.get(declaration)!, isAnchoredHere);
  const ofVariants = variants.flatMap((variant) => {
    const shared = [...values.get(variant)!].filter(([{ name }]) => names.has(name));
    return valueForms(context, variant, new Map(shared), isAnchoredHere);
  });
  // A variable on one platform may be a function on another.
  const ofOtherKinds = anchored.flatMap(withLater).filter(({ syntax }) => syntax.form !== 'value');
  return [...own, ...ofVariants, ...ofOtherKinds.flatMap((occurrence) => formsOf(context, occurrence))];
}

function describeValue(context: Context, draft: Draft, group: ValueGroup, first: Occurrence): ApiSymbol {
  const symbol = startSymbol(context, first, context.subject.visibility(first.name)!);
  if (group.doc && docOf(first.syntax.node, draft.declaration) === group.doc) {
    symbol.doc = group.doc;
    if (group.docBlocks) symbol.docBlocks = group.docBlocks;
    if (group.deprecated !== undefined) symbol.deprecated = group.deprecated;
  } else {
    documentSymbol(context, symbol, first);
  }
  const ofGroup = first === draft.anchored[0] ? context.prose.rationale(group.doc, first) : undefined;
  if (ofGroup) symbol.rationale = [...ofGroup, ...(symbol.rationale ?? [])];
  if (group.under) symbol.under = group.under;
  return symbol;
}
