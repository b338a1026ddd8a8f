// Says where each name in a source file leads. A use leads to the name's documentation or, if it has none, to the line
// that declares it. A declaration leads to its documentation. A name with no certain target gets no link.
import { type Id, isExported, makeId, splitId } from '../../model/id.ts';
import type { LinkTarget, SourceLine, SourceLink } from '../../model/references.ts';
import { baseName } from '../../program/declared-names.ts';
import type { GoPackage, SourcePackage } from '../../program/package.ts';
import type { ParsedFile } from '../../program/parsing.ts';
import { type Program, isLinux } from '../../program/program.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import type { Name, TypeSpec } from '../../syntax/tree.ts';
import { VisibilityFilter } from '../visibility/filter.ts';
import type { Use } from './file-uses.ts';

export type LineAt = (path: string, file: string, line: number) => SourceLine;

/** A declaration of `Name` or `Type.Member`. */
interface Declared {
  symbol: string;
  file: ParsedFile;
  identifier: Name;
  /** An embedded field's identifier is a use of its type. */
  isEmbedded?: true;
}

export class SourceLinker {
  readonly #program: Program;
  readonly #lineAt: LineAt;
  readonly #declared = new Map<GoPackage, Map<string, Declared[]>>();

  constructor(program: Program, lineAt: LineAt) {
    this.#program = program;
    this.#lineAt = lineAt;
  }

  linksIn(pkg: SourcePackage, file: ParsedFile, uses: Use[]): SourceLink[] {
    const lines = (pkg.textOf(file.name) ?? '').split('\n');
    let next = 0;
    const lineStarts = lines.map(({ length }) => (next += length + 1) - length - 1);
    const targets = new Map<Id, LinkTarget | undefined>();
    const links: SourceLink[] = [];
    for (const { id, line, offset, length } of uses) {
      const target = getOrCreate(targets, id, () => this.#targetOf(id, file.platforms[0]));
      const start = offset - lineStarts[line - 1];
      if (target) links.push([line, start, start + length, target]);
    }
    for (const { symbol, identifier, isEmbedded } of this.#declaredIn(pkg, file)) {
      if (isEmbedded || !this.#isDocumented(pkg, symbol)) continue;
      const { name, line, column } = identifier;
      const text = lines[line - 1] ?? '';
      const start = Buffer.from(text.slice(0, column)).toString('utf8', 0, column - 1).length;
      if (text.startsWith(name, start))
        links.push([line, start, start + name.length, { id: makeId(pkg.path, symbol) }]);
    }
    return links.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  }

  #targetOf(id: Id, platform: string): LinkTarget | undefined {
    const { path, name } = splitId(id);
    const pkg = this.#program.known(path);
    if (!pkg) return undefined;
    if (!pkg.documented) return this.#outsideTarget(pkg, name, platform);
    if (this.#isDocumented(pkg, name)) return { id };
    const table = getOrCreate(this.#declared, pkg, () => {
      const all = (pkg as SourcePackage).files.flatMap((file) => this.#declaredIn(pkg, file));
      return groupBy(all, ({ symbol }) => symbol);
    });
    const found = table.get(name)?.filter(({ file }) => file.platforms.includes(platform));
    return found?.length === 1 ? this.#lineAt(path, found[0].file.name, found[0].identifier.line) : undefined;
  }

  #outsideTarget(pkg: GoPackage, name: string, platform: string): LinkTarget | undefined {
    if (!name.split('.').every(isExported)) return undefined;
    const id = makeId(pkg.path.replace(/^vendor\//, ''), name);
    const platforms = isLinux(platform) ? undefined : this.#program.platformsUnlessLinux(pkg, name);
    return platforms ? { id, platforms } : { id };
  }

  #isDocumented(pkg: GoPackage, symbol: string): boolean {
    const [topLevel, member] = symbol.split('.');
    if (!VisibilityFilter.of(this.#program).visibility(pkg, topLevel)) return false;
    return member === undefined || isExported(member) || (this.#program.unexported && member !== '_');
  }

  #declaredIn(pkg: GoPackage, file: ParsedFile): Declared[] {
    const plain = (identifier: Name): Declared => ({ symbol: identifier.name, file, identifier });
    return file.syntax.declarations.flatMap((declaration): Declared[] => {
      if (declaration.kind === 'type') return declaration.specs.flatMap((it) => [plain(it), ...membersIn(it, file)]);
      if (declaration.kind !== 'func') return declaration.specs.flatMap(({ names }) => names.map(plain));
      if (!declaration.receiver) return [plain(declaration)];
      const owner = this.#program.scope(pkg, file.platforms[0]).receiverOf(declaration)?.object;
      return owner ? [{ symbol: `${owner.name}.${declaration.name}`, file, identifier: declaration }] : [];
    });
  }
}

function membersIn({ name: owner, type, alias }: TypeSpec, file: ParsedFile): Declared[] {
  if (alias || !('fields' in type)) return [];
  return type.fields.flatMap(({ names, type: fieldType, line, column }): Declared[] => {
    if (names) return names.map((identifier) => ({ symbol: `${owner}.${identifier.name}`, file, identifier }));
    const name = type.kind === 'struct' && baseName(fieldType);
    return name ? [{ symbol: `${owner}.${name}`, file, identifier: { name, line, column }, isEmbedded: true }] : [];
  });
}
