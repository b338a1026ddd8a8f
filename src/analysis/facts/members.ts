// Adds a type's method set and promoted fields, with the docs that they inherit from their declarations.
import { type ResolveLink, deprecation, firstSentence, isPlain, parseComment } from '../../comment/parse.ts';
import { sharedComments } from '../../comment/shared.ts';
import { type Id, isExported, makeId } from '../../model/id.ts';
import type { Block, Documented } from '../../model/prose.ts';
import type { Alias, Member, PromotedField } from '../../model/symbol.ts';
import { literalOf } from '../../program/declared-names.ts';
import { compareText, getOrCreate, setList } from '../../support/collections.ts';
import type { Commented, TypeSpec } from '../../syntax/tree.ts';
import { fieldCode, methodCode } from '../../types/code.ts';
import type { FileScope } from '../../types/file-scope.ts';
import { typeText } from '../../types/format.ts';
import { type Selection, memberType, membersOf, methodSignature } from '../../types/members.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { unalias } from '../../types/underlying.ts';
import type { MemberDeclaration, PackageContext } from '../context/package-context.ts';
import type { ResolvedType } from '../context/symbol.ts';
import { withoutRationale } from '../rationale/comments.ts';
import { exportedUnderlying } from './shape.ts';

export function addMembers(resolved: ResolvedType): void {
  const { symbol, object } = resolved;
  const exported = exportedMembers(resolved);
  const describe = ({ member, platforms }: ExportedMember): Member => {
    const described = describeMember(resolved, member);
    if (platforms) described.platforms = platforms;
    return described;
  };
  const methods = exported.filter(({ member }) => member.isMethod);
  const fields = exported.filter(({ member }) => !member.isMethod);
  if (object.syntax.alias) {
    const alias: Alias = aliasTarget(resolved);
    setList(alias, 'fields', fields.filter(({ member }) => member.owner !== object).map(describe));
    setList(alias, 'methods', methods.map(describe));
    symbol.alias = alias;
  } else {
    const promoted = fields.filter(({ member }) => member.via.length > 0);
    setList(symbol, 'methodSet', methods.map(describe));
    setList(symbol, 'promotedFields', promoted.map(describe) as PromotedField[]);
    const defined = fields.filter(({ member }) => member.via.length === 0 && member.owner?.id !== object.id);
    setList(symbol, 'definedFields', inSourceOrder(resolved, defined).map(describe));
  }
}

interface ExportedMember {
  member: Selection;
  platforms?: string[];
}

/** Returns the exported members, sorted by name. Those of a platform-specific type come from every platform. */
function exportedMembers({ context, pkg, symbol, object, members }: ResolvedType): ExportedMember[] {
  const byName = new Map<string, ExportedMember>();
  const platforms = symbol.platforms ?? pkg.platforms;
  if (!context.isPlatformSpecific(object)) {
    for (const member of members.found.values()) if (isExported(member.name)) byName.set(member.name, { member });
  } else {
    for (const platform of platforms) {
      const there = context.scope(platform).type(object.name);
      for (const member of there ? membersOf(typeOfObject(there)).found.values() : []) {
        if (isExported(member.name))
          getOrCreate(byName, member.name, () => ({ member, platforms: [] })).platforms!.push(platform);
      }
    }
    for (const exported of byName.values())
      if (exported.platforms!.length === platforms.length) delete exported.platforms;
  }
  return [...byName.values()].sort((a, b) => compareText(a.member.name, b.member.name));
}

/** Sorts fields as their struct declares them. Those that only a later platform has come last. */
function inSourceOrder({ members }: ResolvedType, fields: ExportedMember[]): ExportedMember[] {
  if (fields.length < 2) return fields;
  const order = new Map([...members.found.keys()].map((name, index) => [name, index]));
  const indexOf = ({ member }: ExportedMember): number => order.get(member.name) ?? order.size;
  return fields.sort((a, b) => indexOf(a) - indexOf(b));
}

function aliasTarget({ context, object }: ResolvedType): Alias {
  const target = unalias(typeOfObject(object));
  const alias: Alias = {};
  if (target.kind === 'named' && context.isDocumented(target.object)) alias.target = target.object.id;
  if (target.kind === 'foreign' && !target.cgo) alias.target = makeId(target.path, target.name);
  const underlying = typeText(exportedUnderlying(target));
  if (underlying !== undefined) alias.underlying = underlying;
  return alias;
}

function describeMember({ context, pkg, object }: ResolvedType, member: Selection): Member {
  const described: Member = { name: member.name };
  if (member.pointer) described.pointer = true;
  if (member.owner?.id === object.id && member.via.length === 0) return described;

  setList(described, 'via', member.via);
  const origin = originOf(context, member);
  if (origin) described.origin = origin;
  const type = typeText(memberType(member));
  if (type !== undefined) described.type = type;
  const style = context.codeStyle;
  described.declaration = member.isMethod
    ? methodCode(member.name, methodSignature(member), style)
    : fieldCode(member.name, memberType(member), style);
  // A member of an internal package shows its whole doc here, so that readers need not go there.
  const isInternal = pkg.visibility === 'public' && context.packageOf(member)?.visibility === 'internal';
  return Object.assign(
    described,
    inheritedSynopsis(context, member),
    (!origin || isInternal) && inheritedDoc(context, member),
  );
}

/** Returns the id of a member's own declaration, if that is on some page. */
export function originOf(context: PackageContext, { owner, name }: Pick<Selection, 'owner' | 'name'>): Id | undefined {
  if (!owner || !context.isDocumented(owner)) return undefined;
  const pkg = context.packageOf(owner);
  const isLeftOut = pkg && !pkg.documented && (pkg.visibility !== 'public' || pkg.path.startsWith('vendor/'));
  if (isLeftOut || !(isExported(name) || (pkg?.documented && context.unexported))) return undefined;
  return `${owner.id}.${name}`;
}

export function inheritedDoc(context: PackageContext, member: MemberDeclaration): Documented | undefined {
  const doc = context.docOf(member);
  if (!doc) return undefined;
  const documented: Documented = { doc };
  const shown = withoutRationale(doc);
  if (shown !== doc || !isPlain(doc)) {
    documented.docBlocks = parseComment(shown, linksFrom(context, member.file)).map(headingAsParagraph);
  }
  const deprecated = deprecation(doc);
  if (deprecated !== undefined) documented.deprecated = deprecated;
  return documented;
}

function inheritedSynopsis(
  context: PackageContext,
  member: MemberDeclaration,
): { synopsis?: string; deprecated?: string } {
  const doc = context.docOf(member) ?? docOfRun(member);
  if (!doc) return {};
  return getOrCreate(synopses, member.syntax, () => {
    // Dropping a link's brackets needs no other package to be read.
    const sentence = firstSentence(withoutRationale(doc), (path, name) =>
      name ? { path: path ?? '', name } : undefined,
    );
    const deprecated = deprecation(doc);
    return { ...(sentence && { synopsis: sentence }), ...(deprecated !== undefined && { deprecated }) };
  });
}

const runs = new WeakMap<TypeSpec, Map<Commented, Commented>>();

/** Returns the comment over a run of members that covers this one. `docOf` has recorded the read of its type's comments. */
function docOfRun({ owner, syntax }: MemberDeclaration): string | undefined {
  if (!owner) return undefined;
  const covered = getOrCreate(runs, owner.syntax, () => sharedComments(literalOf(owner.syntax)?.fields ?? []));
  return covered.get(syntax)?.doc;
}

const synopses = new WeakMap<object, { synopsis?: string; deprecated?: string }>();

/** Turns a heading into a paragraph, because its anchor belongs to the page of the declaration. */
function headingAsParagraph(block: Block): Block {
  return block.kind === 'heading' ? { kind: 'paragraph', text: [block.text] } : block;
}

function linksFrom(context: PackageContext, file: FileScope): ResolveLink {
  const own = file.package.source;
  return (qualifier, name) => {
    const imported = qualifier === undefined || qualifier === own.name ? own.path : file.imported(qualifier)?.path;
    const path = imported ?? (context.isStandard(qualifier!) ? qualifier : undefined);
    if (path === undefined || path === 'C') return undefined;
    if (name === undefined) return { path };
    return context.declares(path, name) && context.linkable(path, name) ? { path, name } : undefined;
  };
}
