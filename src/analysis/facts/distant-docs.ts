// The docs of members that are shown away from their declaration.
import { join } from 'node:path';
import { type ResolveLink, deprecation, isPlain, parseComment, firstSentence } from '../../comment/parse.ts';
import { readText } from '../../load/text.ts';
import { makeId } from '../../model/id.ts';
import type { Block, Documented } from '../../model/prose.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { Commented, SourceFile } from '../../syntax/tree.ts';
import type { FileScope } from '../../types/file-scope.ts';
import type { Member } from '../../types/members.ts';
import { baseName } from '../declarations/print/members.ts';
import { withoutRationale } from '../rationale/comments.ts';
import { packageNames } from '../visibility/names.ts';
import type { World } from '../world.ts';

type Declaration = Pick<Member, 'name' | 'file' | 'syntax' | 'owner'>;

export function distantDoc(world: World, member: Declaration): Documented | undefined {
  noteReliance(world, member);
  const doc = docText(world, member);
  if (!doc) return undefined;
  const documented: Documented = { doc };
  const shown = withoutRationale(doc);
  if (shown !== doc || !isPlain(doc)) {
    documented.docBlocks = parseComment(shown, linksFrom(world, member.file)).map(headingAsParagraph);
  }
  const deprecated = deprecation(doc);
  if (deprecated !== undefined) documented.deprecated = deprecated;
  return documented;
}

export function distantSummary(world: World, member: Declaration): { synopsis?: string; deprecated?: string } {
  noteReliance(world, member);
  return getOrCreate(summaries, member.syntax, () => {
    const doc = docText(world, member);
    if (!doc) return {};
    // Dropping a link's brackets needs no other package to be read.
    const sentence = firstSentence(withoutRationale(doc), (path, name) =>
      name ? { path: path ?? '', name } : undefined,
    );
    const deprecated = deprecation(doc);
    return { ...(sentence && { synopsis: sentence }), ...(deprecated !== undefined && { deprecated }) };
  });
}

const summaries = new WeakMap<object, { synopsis?: string; deprecated?: string }>();

function noteReliance({ reliance }: World, { owner, file }: Declaration): void {
  reliance.docs.add(owner?.id ?? makeId(file.package.path, ''));
}

/** A heading's anchor belongs to the page of the declaration. */
function headingAsParagraph(block: Block): Block {
  return block.kind === 'heading' ? { kind: 'paragraph', text: [block.text] } : block;
}

function linksFrom(world: World, file: FileScope): ResolveLink {
  const names = packageNames(world);
  const own = file.package.source;
  return (qualifier, name) => {
    const imported = qualifier === undefined || qualifier === own.name ? own.path : file.imported(qualifier)?.path;
    const path = imported ?? (names.isStandard(qualifier!) ? qualifier : undefined);
    if (path === undefined || path === 'C') return undefined;
    if (name === undefined) return { path };
    return names.declares(path, name) && names.linkable(path, name) ? { path, name } : undefined;
  };
}

function docText(world: World, member: Declaration): string | undefined {
  const unit = world.program.unitOf(member);
  const comments = unit && !unit.folder ? inStandardSource(world, member) : member.syntax;
  return comments?.doc ?? comments?.comment;
}

/** The index has no docs, but an installed Go of the same release has. */
function inStandardSource({ program }: World, { name, file, owner }: Declaration): Commented | undefined {
  const root = program.workspace.standardSource;
  if (!root || !owner) return undefined;
  const path = join(root, file.package.path, file.source.name);
  const comments = getOrCreate(standardComments, path, () => {
    const read = readText(path);
    return 'text' in read ? memberComments(program.parsing.parseText(read.text)) : new Map();
  });
  return comments.get(`${owner.name}.${name}`);
}

const standardComments = new Map<string, Map<string, Commented>>();

function memberComments({ declarations }: SourceFile): Map<string, Commented> {
  const comments = new Map<string, Commented>();
  for (const declaration of declarations) {
    if (declaration.kind === 'func' && declaration.receiver) {
      comments.set(`${baseName(declaration.receiver.type)}.${declaration.name}`, declaration);
    }
    for (const { name: owner, type } of declaration.kind === 'type' ? declaration.specs : []) {
      for (const field of 'fields' in type ? type.fields : []) {
        for (const { name } of field.names ?? []) comments.set(`${owner}.${name}`, field);
      }
    }
  }
  return comments;
}
