// Infers the gaps of a model without a `revision`. Such a model does not say which packages were missing, and has the
// facts of a symbol's first platform alone. Where it may be wrong, a difference from it is unknown, not a change.
import { type Code, codeText } from '../model/code.ts';
import { makeId, splitId, type Id } from '../model/id.ts';
import type { Package, PackageSummary } from '../model/model.ts';
import type { ApiSymbol, Declared, TypeText } from '../model/symbol.ts';
import { parseTypeText, type TypeTree } from '../model/type-text.ts';
import type { ModelView } from '../model/view.ts';
import { getOrCreate, once } from '../support/collections.ts';

const ID = /[^\s()[\]{},;*~]+#[\p{L}\p{Nd}_]+/gu;

/** What a type holds by value, and so what its comparability rests on. */
interface Contents {
  types: TypeText[];
  /** It has fields that the model leaves out. */
  isPartial: boolean;
}

export class EarlyModel {
  private readonly packages: Map<string, PackageSummary>;
  private readonly standard: Set<string> | undefined;
  private readonly missing = new Set<string>();
  private readonly broken = new Set<string>();
  private readonly contents = new Map<Id, Contents>();
  private readonly aliases: () => Set<Id>;

  /** `other` is the model that it is compared with. */
  constructor(view: ModelView, other: ModelView) {
    const { packages, standardPackages = other.outline.standardPackages } = view.outline;
    this.packages = new Map(packages.map((summary) => [summary.path, summary]));
    this.standard = standardPackages && new Set(standardPackages);
    this.aliases = once(() => aliasesIn(other));
    for (const path of this.packages.keys()) this.read(view.package(path));
  }

  /** Whether an incomplete type embeds something from a package, which is then taken to be missing. */
  isMissing(path: string): boolean {
    return this.missing.has(path);
  }

  /** Whether a type that differs from the other model's may only look so, since its package was missing. */
  mayBeUnresolved(type: TypeTree): boolean {
    if (type.kind === 'named') return this.isOutside(splitId(type.label).path) && this.aliases().has(type.label);
    return type.kind === 'interface' && this.outsidePaths(embeddedIn(type)).length > 0;
  }

  /** Whether a type that is not marked incomparable may still be so, through a package that was missing. */
  mayBeIncomparable(id: Id): boolean {
    const ids = new Set([id]);
    const holdsUnknown = (type: TypeTree): boolean => {
      if (type.kind === 'named') ids.add(type.label);
      const holdsParts = ['named', 'struct', 'field'].includes(type.kind) || /^\[[^\]]/.test(type.label);
      return type.label === '?' || (holdsParts && type.parts.some(holdsUnknown));
    };
    for (const next of ids) {
      const { types, isPartial } = this.contents.get(next) ?? { types: [], isPartial: true };
      if (isPartial && this.leadsOutside(splitId(next).path)) return true;
      if (types.some((text) => holdsUnknown(parseTypeText(text)))) return true;
    }
    return false;
  }

  private read({ path, symbols = [], problems }: Package): void {
    if (problems) this.broken.add(path);
    for (const symbol of symbols) {
      const owner = makeId(path, symbol.name.split('.')[0]);
      if (symbol.kind !== 'type' && symbol.kind !== 'field') continue;
      const contents = getOrCreate(this.contents, owner, () => ({ types: [], isPartial: false }));
      contents.types.push(symbol.type ?? '?');
      if (symbol.kind === 'field') continue;
      const code = codeText(symbol.declaration ?? []);
      // `type T U` does not show the fields of U.
      contents.isPartial =
        symbol.type?.startsWith('struct{') === true && (!code.includes('{') || code.includes('unexported fields'));
      if (symbol.incomplete) for (const missing of this.outsidePaths(embeddedBy(symbol))) this.missing.add(missing);
    }
  }

  private outsidePaths(types: TypeTree[]): string[] {
    const paths = types.flatMap(({ kind, label }) => (kind === 'named' ? splitId(label).path : []));
    return paths.filter((path) => this.isOutside(path));
  }

  /** Whether a package is neither in the model nor in the standard library. */
  private isOutside(path: string): boolean {
    const isStandard = this.standard?.has(path) ?? !path.split('/')[0].includes('.');
    return !isStandard && path !== 'builtin' && !this.packages.has(path);
  }

  private leadsOutside(start: string): boolean {
    const paths = new Set([start]);
    for (const path of paths) {
      if (this.isOutside(path) || this.broken.has(path)) return true;
      for (const imported of this.packages.get(path)?.imports ?? []) paths.add(imported);
    }
    return false;
  }
}

/** The types that a type's members may come from: those that it embeds, or that it is defined as. */
function embeddedBy({ type = '?', alias }: ApiSymbol): TypeTree[] {
  const tree = parseTypeText(alias?.underlying ?? type);
  return tree.kind === 'named' ? [tree] : embeddedIn(tree);
}

function embeddedIn({ parts }: TypeTree): TypeTree[] {
  const embedded = parts.filter((part) =>
    part.kind === 'union' ? part.parts.length === 1 : part.label.startsWith('embedded '),
  );
  return embedded.map(({ parts: [type] }) => (type.label === '*' ? type.parts[0] : type));
}

/** Finds the names that a model's declarations link to and its types never hold. Those that are types are aliases. */
function aliasesIn(view: ModelView): Set<Id> {
  const [linked, named] = [new Set<Id>(), new Set<Id>()];
  const addLinks = (code: Code = []): void => {
    for (const span of code) if (typeof span !== 'string' && span[0] === 'link') linked.add(span[2]);
  };
  for (const { path } of view.outline.packages) {
    const { symbols = [], valueGroups = [] } = view.package(path);
    for (const { declaration } of [...symbols, ...valueGroups]) addLinks(declaration);
    for (const { type, typeParameters = [] } of symbols) {
      for (const id of [type, ...typeParameters].join(' ').replaceAll('...', '').match(ID) ?? []) named.add(id);
    }
  }
  return new Set([...linked].filter((id) => !named.has(id)));
}

/** Lists, by symbol, the platforms that declare it in another form than its first platform does. */
export function unrecordedPlatforms({ symbols = [], valueGroups = [] }: Partial<Package>): Map<string, string[]> {
  const unrecorded = new Map<string, string[]>();
  const add = (name: string, { forms }: Declared): void => {
    if (forms)
      unrecorded.set(
        name,
        forms.slice(1).flatMap(({ platforms }) => platforms),
      );
  };
  for (const group of valueGroups) for (const name of group.names) add(name, group);
  for (const symbol of symbols) add(symbol.name, symbol);
  return unrecorded;
}
