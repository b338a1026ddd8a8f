// Finds the exported package-level names of an internal package or a command that could be unexported.
import { isExported } from '../../model/id.ts';
import type { Finding } from '../../model/model.ts';
import { baseName } from '../../program/declared-names.ts';
import { STANDARD_MODULE, type SourcePackage, importableFrom } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { unreadFilesOf } from '../../program/unread-files.ts';
import { hasPathPrefix } from '../../support/paths.ts';
import type { Expr } from '../../syntax/tree.ts';
import { constantType, variableType } from '../../types/expression-type.ts';
import type { GoObject } from '../../types/objects.ts';
import { definitionOf, signatureOf, typeParametersOf } from '../../types/resolve.ts';
import { type Type, invalid, partsOf } from '../../types/type.ts';
import { makeFinding } from '../findings/finding.ts';
import { OutsideNeeds } from './outside-needs.ts';

export function unusedExports(program: Program, pkg: SourcePackage): Finding[] {
  const outside = canBeJudged(program, pkg) && OutsideNeeds.of(program, pkg);
  if (!outside) return [];
  const objects = program.scopesOf(pkg).flatMap((scope) => [...scope.objects.values()]);
  const unread = unreadFilesOf(pkg.folder);
  // A file for another platform or tag may expose any type, or extend any group of constants, that it mentions.
  const inUnread = objects.filter(({ name }) => unread.mention(name));
  const needed = new Set([...outside, ...namesOf(inUnread.filter(({ kind }) => kind === 'type' || kind === 'const'))]);
  for (const group of constantGroups(pkg)) {
    if (group.some((name) => isExported(name) && needed.has(name))) for (const name of group) needed.add(name);
  }
  const roots = [...inUnread, ...objects.filter(({ name }) => isExported(name) && needed.has(name))];
  const exposed = exposedTypes(program, pkg, roots);
  const embedded = embeddedNames(pkg);
  const generated = pkg.folder.files.filter(({ isGenerated }) => isGenerated).map(({ name }) => name);

  const kept = new Set(namesOf(objects.filter(({ file }) => generated.includes(file.source.name))));
  const findings: Finding[] = [];
  for (const { kind, name, file, syntax } of objects) {
    if (!isExported(name) || needed.has(name) || kept.has(name)) continue;
    if (kind === 'type' && (!exposed || exposed.has(name) || embedded.has(name))) continue;
    // It is reported once, where the first platform declares it.
    kept.add(name);
    const position = { file: file.source.name, line: syntax.line, column: syntax.column };
    const message = `${kind} ${name} is exported, but no other package needs it`;
    findings.push(makeFinding(pkg.parsed, 'unused-export', message, position, { symbol: name }));
  }
  return findings;
}

/** Whether the package was read in full, and all that may use it is in the folders at hand. */
function canBeJudged(program: Program, pkg: SourcePackage): boolean {
  // A published module comes without its nested modules, and the compiler itself uses names of the standard library.
  if (pkg.visibility === 'public' || pkg.folder.root.module.version || pkg.module === STANDARD_MODULE) return false;
  if (pkg.header.brokenFiles.length > 0) return false;
  // Without a main function it is a plugin, whose exported names are looked up at run time.
  if (pkg.visibility === 'command') return program.find(pkg, 'main') !== undefined;
  return program.workspace.modules.some(({ module }) => hasPathPrefix(importableFrom(pkg.path)!, module.path));
}

function namesOf(declared: { name: string }[]): string[] {
  return declared.map(({ name }) => name);
}

function constantGroups({ files }: SourcePackage): string[][] {
  return files
    .flatMap(({ syntax }) => syntax.declarations)
    .flatMap((group) => (group.kind === 'const' ? [group.specs.flatMap(({ names }) => namesOf(names))] : []));
}

/** The names of the package's types that some declarations show to other packages. Undefined if that is not known. */
function exposedTypes(program: Program, pkg: SourcePackage, roots: GoObject[]): Set<string> | undefined {
  const reached = new Set(roots);
  const seen = new Set<Type>();
  for (const object of reached) {
    const pending = program.limits.attempt(object, () => typesShownBy(object));
    if (!pending) return undefined;
    for (const type of pending) {
      if (seen.has(type)) continue;
      seen.add(type);
      if (type.kind === 'invalid') return undefined;
      if ('object' in type && type.object.file.package.source === pkg) reached.add(type.object);
      pending.push(...visiblePartsOf(type));
    }
  }
  return new Set(namesOf([...reached]));
}

function typesShownBy(object: GoObject): Type[] {
  switch (object.kind) {
    case 'const': {
      const type = constantType(object);
      return type ? [type] : [];
    }
    case 'var':
      return [variableType(object) ?? invalid()];
    case 'func': {
      const signature = signatureOf(object);
      return [signature, ...signature.typeParameters.map(({ constraint }) => constraint)];
    }
    case 'type': {
      const methods = object.methods.filter(({ name }) => isExported(name)).flatMap(typesShownBy);
      return [definitionOf(object), ...typeParametersOf(object).map(({ constraint }) => constraint), ...methods];
    }
  }
}

function visiblePartsOf(type: Type): Type[] {
  if (type.kind !== 'struct') return partsOf(type);
  return type.fields.filter(({ name, syntax }) => isExported(name) || !syntax.names).map((field) => field.type);
}

/** The types that the package's structs embed. Each names a field too, which encoders and templates may need. */
function embeddedNames({ files }: SourcePackage): Set<string | undefined> {
  const declarations = files.flatMap(({ syntax }) => syntax.declarations);
  const pending: Expr[] = declarations.flatMap((it) => (it.kind === 'type' ? it.specs.map(({ type }) => type) : []));
  const names = new Set<string | undefined>();
  for (const type of pending) {
    if ('element' in type) pending.push(type.element);
    if ('operand' in type) pending.push(type.operand);
    for (const field of type.kind === 'struct' ? type.fields : []) {
      if (field.names) pending.push(field.type);
      else names.add(baseName(field.type));
    }
  }
  return names;
}
