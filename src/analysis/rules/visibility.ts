// The badges about who can see a name.
import type { Inline } from '../../model/prose.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { OwnPackage } from '../context/package-context.ts';
import type { ResolvedSymbol } from '../context/symbol.ts';
import { foreignExport } from '../visibility/filter.ts';
import { type Route, stepsOf } from '../visibility/reach.ts';
import type { Detection, Detectors } from './detector.ts';
import { code, mention, say } from './wording.ts';

export const VISIBILITY_DETECTORS = {
  uncased,
  'file-local': fileLocal,
  'foreign-export': foreignExported,
} satisfies Partial<Detectors>;

const STARTS_WITHOUT_CASE = /^[\p{Lo}\p{Lm}]/u;

export function uncased({ object, member }: ResolvedSymbol): Detection | undefined {
  const { name } = member ?? object;
  if (name.charCodeAt(0) < 128 || !STARTS_WITHOUT_CASE.test(name)) return undefined;
  return {
    text: say`${code([...name][0])} has no upper-case form, so ${code(name)} cannot be exported as it is. The convention is a prefix: ${code(`X${name}`)}.`,
  };
}

function fileLocal({ context, pkg, symbol, object, member }: ResolvedSymbol): Detection | undefined {
  if (!context.unexported || member || symbol.visibility !== 'unexported' || pkg.files.length < 2) return undefined;
  // A file that could not be read may use any name.
  if (pkg.files.some(({ syntax }) => !syntax.unexportedIdentifiers)) return undefined;
  // The runtime and C call these from outside any file.
  const isEntryPoint = object.kind === 'func' && (object.name === 'main' || foreignExport(object.syntax));
  if (isEntryPoint || (filesPerIdentifier(pkg).get(object.name) ?? 0) > 1) return undefined;
  return {
    text: say`Only ${code(object.file.source.name)} uses ${code(object.name)}, tests aside. Go has no file scope, so every file of the package could.`,
  };
}

const identifierCounts = new WeakMap<OwnPackage, Map<string, number>>();

function filesPerIdentifier(pkg: OwnPackage): Map<string, number> {
  return getOrCreate(identifierCounts, pkg, () => {
    const counts = new Map<string, number>();
    for (const { syntax } of pkg.files) {
      for (const name of syntax.unexportedIdentifiers ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    return counts;
  });
}

function foreignExported({ object }: ResolvedSymbol): Detection | undefined {
  const directive = object.kind === 'func' ? foreignExport(object.syntax) : undefined;
  if (!directive) return undefined;
  const [keyword, name] = directive.split(/\s+/);
  const caller = keyword === 'export' ? 'C code' : 'The WebAssembly host';
  return {
    text: say`${caller} can call it as ${code(name)}, through ${code(`//${keyword}`)}. The case of its name matters only to Go.`,
  };
}

export function explainReachable(resolved: ResolvedSymbol, route: Route): Inline[] {
  const steps = stepsOf(route).map(({ object, member }) => mention(resolved, object, member));
  const way = steps.flatMap((step, index) => (index === 0 ? [step] : [', then ', step]));
  return say`Other packages cannot name ${code(resolved.object.name)}, but they get values of it through ${way}.`;
}
