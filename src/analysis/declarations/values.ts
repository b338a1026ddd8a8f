// Constants and variables: a symbol for each name, and a group for each declaration.
import type { ValueGroup } from '../../model/model.ts';
import type { ApiSymbol, Form } from '../../model/symbol.ts';
import { compareText, getOrCreate } from '../../support/collections.ts';
import type { ValueDeclaration } from '../../syntax/tree.ts';
import type { Context } from './context.ts';
import { formsOf, valueForms } from './forms.ts';
import { docOf, withLater, type Occurrence } from './occurrences.ts';
import { limitPlatforms, setForms } from './platforms.ts';
import { documentSymbol, startSymbol } from './symbols.ts';
import { valuesUnder } from './under.ts';

interface Draft {
  declaration: ValueDeclaration;
  under: string | undefined;
  /** The first occurrence of each of its names. */
  firsts: Occurrence[];
  /** What each declaration has of these names: its own, then those for further platforms. */
  parts: Map<ValueDeclaration, Occurrence[]>;
}

/** Adds the symbols in source order, and returns their groups in go/doc's. */
export function addValues(context: Context, symbols: ApiSymbol[]): ValueGroup[] {
  const groups = draftGroups(context).map((draft) => {
    const group = describeGroup(context, draft);
    for (const first of draft.firsts) symbols.push(describeValue(context, group, first));
    // Declarations of several specs come first, as they stand; the rest go by name.
    const isSingle = draft.firsts.every(({ syntax }) => syntax.node === draft.firsts[0].syntax.node);
    return { group, sortKey: isSingle ? group.names[0] : '' };
  });
  groups.sort((a, b) => compareText(a.group.kind, b.group.kind) || compareText(a.sortKey, b.sortKey));
  return groups.map(({ group }) => group);
}

/** A later platform's declaration brings its new names into the group that it shares names with. */
function draftGroups({ occurrences, filesUnder }: Context): Draft[] {
  const drafts = new Set<Draft>();
  const draftOf = new Map<string, Draft>();
  for (const [declaration, listed] of occurrences.values) {
    const under = valuesUnder(declaration, filesUnder);
    const sibling = listed
      .map(({ name }) => draftOf.get(name))
      .find((draft) => draft?.declaration.kind === declaration.kind && draft.under === under);
    const home: Draft = sibling ?? { declaration, under, firsts: [], parts: new Map() };
    for (const occurrence of listed) {
      if (occurrences.topLevel.get(occurrence.name) === occurrence) {
        home.firsts.push(occurrence);
        draftOf.set(occurrence.name, home);
        drafts.add(home);
      }
      const parts = draftOf.get(occurrence.name)?.parts;
      if (parts) getOrCreate(parts, declaration, () => []).push(occurrence);
    }
  }
  return [...drafts];
}

function describeGroup(context: Context, draft: Draft): ValueGroup {
  const { declaration, firsts, under } = draft;
  const { platforms } = context.subject.parsed;
  const forms = groupForms(context, draft);
  const group: ValueGroup = {
    kind: declaration.kind,
    names: firsts.map(({ name }) => name),
    position: forms[0].position,
    declaration: forms[0].declaration,
  };
  limitPlatforms(
    group,
    forms.flatMap((form) => form.platforms),
    platforms,
  );
  setForms(group, forms, platforms);
  context.prose.document(group, declaration.doc, firsts[0]);
  if (under) group.under = under;
  return group;
}

function groupForms(context: Context, { firsts, parts }: Draft): Form[] {
  const forms = [...parts].flatMap(([declaration, listed]) => valueForms(context, declaration, listed));
  // A variable on one platform may be a function on another.
  const ofOtherKinds = firsts.flatMap(withLater).filter(({ syntax }) => syntax.form !== 'value');
  return joinedByPlatforms(forms.concat(ofOtherKinds.flatMap((occurrence) => formsOf(context, occurrence))));
}

/** What one platform declares in one place, another may declare in several. */
function joinedByPlatforms(forms: Form[]): Form[] {
  if (forms.length === 1) return forms;
  const byPlatforms = new Map<string, Form[]>();
  for (const form of forms) getOrCreate(byPlatforms, form.platforms.join(), () => []).push(form);
  return Array.from(byPlatforms.values(), (pieces) => ({
    ...pieces[0],
    declaration: pieces.flatMap(({ declaration }, index) => (index > 0 ? ['\n\n', ...declaration] : declaration)),
  }));
}

function describeValue(context: Context, group: ValueGroup, first: Occurrence): ApiSymbol {
  const symbol = startSymbol(context, first, context.subject.visibility(first.name)!);
  if (group.doc && docOf(first.syntax.node, first.syntax.group) === group.doc) {
    symbol.doc = group.doc;
    if (group.docBlocks) symbol.docBlocks = group.docBlocks;
    if (group.deprecated !== undefined) symbol.deprecated = group.deprecated;
  } else {
    documentSymbol(context, symbol, first);
  }
  const ofGroup = first.name === group.names[0] ? context.prose.rationale(group.doc, first) : undefined;
  if (ofGroup) symbol.rationale = [...ofGroup, ...(symbol.rationale ?? [])];
  if (group.under) symbol.under = group.under;
  return symbol;
}
