// Tells the describers, which work from syntax alone, what the names in a package mean.
import type { Code } from '../../model/code.ts';
import { type Id, isExported, makeId } from '../../model/id.ts';
import type { ParsedFile, ParsedPackage } from '../../program/parsing.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { FuncDeclaration } from '../../syntax/tree.ts';
import { typeCode } from '../../types/code.ts';
import { constantOf } from '../../types/constants/evaluate.ts';
import { constantLiteral } from '../../types/constants/format.ts';
import { mayBePlatformSpecific } from '../../types/constants/platform-specific.ts';
import { variableType } from '../../types/expression-type.ts';
import type { FileScope } from '../../types/file-scope.ts';
import { isPredeclared } from '../../types/predeclared.ts';
import type { PackageContext } from './package-context.ts';

/** What the names in one file mean, on the first platform that builds it. */
export interface FileNames {
  /** Returns the link target of an unqualified name: in this package, a dot import or `builtin`, if documented. */
  link(name: string): Id | undefined;
  /** The path of the package that this file calls `qualifier`. Nothing for `C`. */
  importPath(qualifier: string): string | undefined;
  /** The name of the defined type that a method belongs to, seen through aliases. */
  receiver(method: FuncDeclaration): string | undefined;
  /** A constant's value as Go source, for each of the file's platforms where it is known. */
  constant(name: string): { platform: string; literal: string }[];
  /** The type of a variable that is declared without one, where its initialiser tells. */
  variableType(name: string): Code | undefined;
}

export class Resolver {
  readonly context: PackageContext;
  readonly parsed: ParsedPackage;
  readonly #names = new Map<ParsedFile, FileNames>();
  readonly #lines = new Map<ParsedFile, string[]>();

  constructor(context: PackageContext) {
    this.context = context;
    this.parsed = context.pkg.parsed;
  }

  /** Whether `Name` or `Type.Member` is on the package's page, given that it exists. */
  isDocumented(name: string): boolean {
    const [topLevel, member] = name.split('.');
    return this.context.visibility(topLevel) !== undefined && (member === undefined || this.documentsMember(member));
  }

  /** Whether a field or method of this name is shown with its type. */
  documentsMember(name: string): boolean {
    return isExported(name) || (this.context.unexported && name !== '_');
  }

  namesIn(file: ParsedFile): FileNames {
    return getOrCreate(this.#names, file, () => fileNames(this.context, file));
  }

  linesOf(file: ParsedFile): string[] {
    return getOrCreate(this.#lines, file, () => this.context.pkg.textOf(file.name)?.split('\n') ?? []);
  }
}

function fileNames(context: PackageContext, parsed: ParsedFile): FileNames {
  const file = context.scope(parsed.platforms.find((it) => context.pkg.platforms.includes(it))).fileOf(parsed);
  return {
    link(name) {
      const object = context.lookUp(file, name);
      if (!object) return isPredeclared(name) ? makeId('builtin', name) : undefined;
      return context.isDocumented(object) ? makeId(object.file.package.path, name) : undefined;
    },
    importPath(qualifier) {
      const path = file.imported(qualifier)?.path;
      return path === 'C' ? undefined : path?.replace(/^vendor\//, '');
    },
    receiver: (method) => file.package.receiverOf(method)?.object.name,
    constant: (name) => constantValues(context, file, name),
    variableType(name) {
      const object = file.lookup(name);
      if (object?.kind !== 'var') return undefined;
      // Printing evaluates the lengths of arrays, which may be past a limit too.
      return context.limits.attempt(object, () => {
        const type = variableType(object);
        return type && typeCode(type, context.codeStyle);
      });
    },
  };
}

function constantValues(context: PackageContext, file: FileScope, name: string): ReturnType<FileNames['constant']> {
  const { limits } = context;
  const { platforms } = file.source;
  const first = file.lookup(name);
  if (first?.kind !== 'const') return [];
  const literalOn = (platform: string): string | undefined => {
    const object = context.scope(platform).objects.get(name);
    const constant = object?.kind === 'const' ? limits.attempt(object, () => constantOf(object)) : undefined;
    return constant && constantLiteral(constant);
  };
  const shared = literalOn(platforms[0]);
  const isSpecific = platforms.length > 1 && limits.attempt(first, () => mayBePlatformSpecific(first, platforms));
  return platforms.flatMap((platform) => {
    const literal = isSpecific ? literalOn(platform) : shared;
    return literal === undefined ? [] : { platform, literal };
  });
}
