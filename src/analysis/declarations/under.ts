// Finds the type under which go/doc shows a function, or a const or var declaration.
import { isExported } from '../../model/id.ts';
import type { Expr, FuncDeclaration, ValueDeclaration, ValueSpec } from '../../syntax/tree.ts';
import { typeParametersInScope } from './print/declarations.ts';

/** Whether the package documents a type of this name. */
type IsType = (name: string) => boolean;

/** The share of a declaration's specs that must have the type. */
const TYPED_SHARE = 0.75;

/** Finds a constructor's type: the one type of the package that it returns. Exported types take precedence. */
export function funcUnder(func: FuncDeclaration, isType: IsType): string | undefined {
  const typeParameters = typeParametersInScope(func);
  const named = func.signature.results
    .map(({ type }) => localName(type.kind === 'slice' || type.kind === 'array' ? type.element : type))
    .filter((name): name is string => name !== undefined && !typeParameters?.has(name));
  const exported = named.filter(isExported);
  const candidates = exported.length > 0 ? exported : named.filter(isType);
  return candidates.length === 1 && isType(candidates[0]) ? candidates[0] : undefined;
}

/** Finds the type of most specs. Unexported specs count only if none is exported, so `--unexported` moves nothing. */
export function valuesUnder({ kind, specs }: ValueDeclaration, isType: IsType): string | undefined {
  const isPublic = (spec: ValueSpec): boolean => spec.names.some(({ name }) => isExported(name));
  const isCounted = specs.some(isPublic) ? isPublic : () => true;

  const typeNames: (string | undefined)[] = [];
  let skippedType: Expr | undefined;
  for (const spec of specs) {
    const repeats = kind === 'const' && !spec.values;
    const type: Expr | undefined = spec.type ?? (repeats ? skippedType : undefined);
    skippedType = isCounted(spec) ? undefined : type;
    if (!isCounted(spec)) continue;
    if (type) typeNames.push(localName(type));
    else typeNames.push(repeats ? typeNames.at(-1) : undefined);
  }

  const typed = typeNames.filter((name) => name !== undefined);
  const [name] = typed;
  const isDominant = typed.length >= Math.floor(typeNames.length * TYPED_SHARE) && typed.every((each) => each === name);
  return name !== undefined && isDominant && isType(name) ? name : undefined;
}

/** The name in `T`, `*T` or `T[A]`. */
function localName(type: Expr): string | undefined {
  while (type.kind === 'paren' || type.kind === 'index' || (type.kind === 'unary' && type.operator === '*')) {
    type = type.operand;
  }
  return type.kind === 'name' ? type.name : undefined;
}
