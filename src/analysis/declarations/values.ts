// Describes constants and variables: a symbol for each name, and a group for each declaration.
import type { ValueGroup } from '../../model/model.ts';
import type { ApiSymbol, Form } from '../../model/symbol.ts';
import { compareText, getOrCreate } from '../../support/collections.ts';
import type { ValueDeclaration } from '../../syntax/tree.ts';
import type { Describer } from './describer.ts';
import { type Occurrence, docOf, withLater } from './occurrences.ts';
import { documentSymbol, formsOf, limitPlatforms, setForms, startSymbol, valueForms } from './symbols.ts';
import { valuesUnder } from './under.ts';

interface MergedGroup {
  declaration: ValueDeclaration;
  under: string | undefined;
  /** The first occurrence of each of its names. */
  firsts: Occurrence[];
  /** The occurrences of these names, by declaration: the group's own, then those for further platforms. */
  parts: Map<ValueDeclaration, Occurrence[]>;
}

/** Adds the symbols in source order, and returns their groups in go/doc's. */
export function addValues(describer: Describer, symbols: ApiSymbol[]): ValueGroup[] {
  const groups = mergeGroups(describer).map((merged) => {
    const group = describeGroup(describer, merged);
    for (const first of merged.firsts) symbols.push(describeValue(describer, group, first));
    // Declarations of several specs come first, as they stand; the rest go by name.
    const isSingle = merged.firsts.every(({ syntax }) => syntax.node === merged.firsts[0].syntax.node);
    return { group, sortKey: isSingle ? group.names[0] : '' };
  });
  groups.sort((a, b) => compareText(a.group.kind, b.group.kind) || compareText(a.sortKey, b.sortKey));
  return groups.map(({ group }) => group);
}

/** Groups the declarations. One for a later platform joins the group that it shares names with. */
function mergeGroups({ occurrences, filesUnder }: Describer): MergedGroup[] {
  const groups = new Set<MergedGroup>();
  const groupOf = new Map<string, MergedGroup>();
  for (const [declaration, documented] of occurrences.values) {
    const under = valuesUnder(declaration, filesUnder);
    const sibling = documented
      .map(({ name }) => groupOf.get(name))
      .find((merged) => merged?.declaration.kind === declaration.kind && merged.under === under);
    const home: MergedGroup = sibling ?? { declaration, under, firsts: [], parts: new Map() };
    for (const occurrence of documented) {
      if (occurrences.topLevel.get(occurrence.name) === occurrence) {
        home.firsts.push(occurrence);
        groupOf.set(occurrence.name, home);
        groups.add(home);
      }
      const parts = groupOf.get(occurrence.name)?.parts;
      if (parts) getOrCreate(parts, declaration, () => []).push(occurrence);
    }
  }
  return [...groups];
}

function describeGroup(describer: Describer, merged: MergedGroup): ValueGroup {
  const { declaration, firsts, under } = merged;
  const { platforms } = describer.resolver.parsed;
  const forms = groupForms(describer, merged);
  const group: ValueGroup = {
    kind: declaration.kind,
    names: firsts.map(({ name }) => name),
    position: forms[0].position,
    declaration: forms[0].declaration,
  };
  const existsOn = forms.flatMap((form) => form.platforms);
  limitPlatforms(group, existsOn, platforms);
  setForms(group, forms, platforms);
  describer.prose.document(group, declaration.doc, firsts[0]);
  if (under) group.under = under;
  return group;
}

function groupForms(describer: Describer, { firsts, parts }: MergedGroup): Form[] {
  const forms = [...parts].flatMap(([declaration, documented]) => valueForms(describer, declaration, documented));
  // A variable on one platform may be a function on another.
  const ofOtherKinds = firsts.flatMap(withLater).filter(({ syntax }) => syntax.form !== 'value');
  return joinedByPlatforms(forms.concat(ofOtherKinds.flatMap((occurrence) => formsOf(describer, occurrence))));
}

/** Joins the forms of each set of platforms, since one platform may split a declaration that another has whole. */
function joinedByPlatforms(forms: Form[]): Form[] {
  if (forms.length === 1) return forms;
  const byPlatforms = new Map<string, Form[]>();
  for (const form of forms) getOrCreate(byPlatforms, form.platforms.join(), () => []).push(form);
  return Array.from(byPlatforms.values(), (pieces) => ({
    ...pieces[0],
    declaration: pieces.flatMap(({ declaration }, index) => (index > 0 ? ['\n\n', ...declaration] : declaration)),
  }));
}

function describeValue(describer: Describer, group: ValueGroup, first: Occurrence): ApiSymbol {
  const symbol = startSymbol(describer, first, describer.resolver.context.visibility(first.name)!);
  if (group.doc && docOf(first.syntax.node, first.syntax.group) === group.doc) {
    symbol.doc = group.doc;
    if (group.docBlocks) symbol.docBlocks = group.docBlocks;
    if (group.deprecated !== undefined) symbol.deprecated = group.deprecated;
  } else {
    documentSymbol(describer, symbol, first);
  }
  const ofGroup = first.name === group.names[0] ? describer.prose.rationale(group.doc, first) : undefined;
  if (ofGroup) symbol.rationale = [...ofGroup, ...(symbol.rationale ?? [])];
  if (group.under) symbol.under = group.under;
  return symbol;
}
