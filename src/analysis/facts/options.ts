// Answers "what can I pass here?": finds the options that functions take, and what in the site gives each of them.
import { type Id, splitId } from '../../model/id.ts';
import type { OptionType, Package } from '../../model/model.ts';
import { STANDARD_MODULE } from '../../program/package.ts';
import { compareText, getOrCreate, setList } from '../../support/collections.ts';
import { typeText } from '../../types/format.ts';
import { typeOfObject } from '../../types/resolve.ts';
import type { Named, Signature, Type } from '../../types/type.ts';
import { isInterface, unalias, underlying, withoutPointer } from '../../types/underlying.ts';
import type { PackageContext } from '../context/package-context.ts';
import { type ResolvedSymbol, isType, nearestFirst, valueType } from '../context/symbol.ts';
import { type FoundProvider, providerKey } from '../relations/providers.ts';

/** Go's convention for the name of one option. */
const ONE_OPTION = /opt(ion)?(func|fn)?$/i;
/** Where several are passed, a struct of settings is an option too. */
const OPTION_OR_SETTINGS = /opt(ion)?s?(func|fn)?$/i;

/** A parameter's type, which is `T` or `*T`. */
interface Wanted {
  type: Named;
  isPointer: boolean;
}

/** A type that implements an option's interface, as plain data. */
interface Implementer {
  path: string;
  /** The keys of the providers of `T` and `*T`, as far as those implement it. */
  keys: string[];
  /** The interface's type arguments. One that is not known is null. */
  typeArguments: (string | null)[];
}

/** Collects the option types of one package, symbol by symbol. */
export class OptionTypes {
  readonly #context: PackageContext;
  /** The providers of each type that is taken, for each way in which it is: by pointer, or with type arguments. */
  readonly #taken = new Map<Id, Map<string, Id[]>>();
  readonly #declared = new Map<Id, Id[]>();

  constructor(context: PackageContext) {
    this.#context = context;
  }

  add(resolved: ResolvedSymbol): void {
    const { symbol, object } = resolved;
    if (isType(resolved)) {
      const type = ONE_OPTION.test(object.name) && typeOfObject(resolved.object);
      if (type && type.kind === 'named')
        this.#declared.set(type.object.id, this.#providersOf({ type, isPointer: false }));
      return;
    }
    const signature = (symbol.kind === 'func' || symbol.kind === 'method') && valueType(resolved);
    if (!signature || signature.kind !== 'signature') return;
    for (const wanted of this.#optionsOf(signature)) {
      const { id } = wanted.type.object;
      const ways = getOrCreate(this.#taken, id, () => new Map());
      getOrCreate(ways, `${wanted.isPointer} ${typeText(wanted.type)}`, () => this.#providersOf(wanted));
      if (!symbol.takesOptions?.includes(id)) (symbol.takesOptions ??= []).push(id);
    }
  }

  /** Sets `optionTypes`. A type that is taken in several ways lists only what fits them all. */
  finish(pkg: Package): void {
    const byId = new Map(this.#declared);
    for (const [id, ways] of this.#taken) {
      const [first, ...others] = ways.values();
      byId.set(
        id,
        first.filter((provider) => others.every((other) => other.includes(provider))),
      );
    }
    const optionTypes = [...byId].map(([id, providers]): OptionType => ({ id, providers }));
    setList(
      pkg,
      'optionTypes',
      optionTypes.sort((a, b) => compareText(a.id, b.id)),
    );
  }

  #optionsOf({ parameters, variadic }: Signature): Wanted[] {
    const options: Wanted[] = [];
    parameters.forEach(({ type: written }, index) => {
      const isVariadic = variadic && index === parameters.length - 1;
      const element = written.kind === 'slice' && !isVariadic ? written.element : written;
      // The name is tested first, since it rules out nearly every parameter.
      const spelled = nameOf(element);
      if (!isVariadic && !ONE_OPTION.test(spelled)) return;
      const type = withoutPointer(element);
      if (type.kind !== 'named' || !(OPTION_OR_SETTINGS.test(spelled) || this.#isOpaque(type))) return;
      options.push({ type, isPointer: unalias(element).kind === 'pointer' });
    });
    return options;
  }

  /** Whether callers get a type's values from functions. The standard library's types are too general to list. */
  #isOpaque(type: Named): boolean {
    const home = this.#context.packageOf(type.object);
    if (!home || (home.module === STANDARD_MODULE && !home.documented)) return false;
    return isInterface(type) || underlying(type).kind === 'signature';
  }

  #providersOf({ type, isPointer }: Wanted): Id[] {
    const context = this.#context;
    const { object } = type;
    const instance = type.arguments.length > 0 ? typeText(type) : undefined;
    const own = context.providersOf(object.file.package.path, providerKey(object, isPointer));
    const found = own.filter((it) => fits(it, instance));
    const all = isPointer ? found : found.concat(this.#assignable(type));
    const ids = new Set(all.map(({ id }) => id));
    return nearestFirst(
      context,
      [...ids].filter((id) => this.#isOffered(id)),
      (id) => id,
    );
  }

  /** Finds the providers of the other types that are assignable to a type. */
  #assignable(type: Named): FoundProvider[] {
    const context = this.#context;
    const shape = underlying(type);
    if (shape.kind === 'signature') {
      const text = typeText(shape);
      return text && !text.includes('$') ? context.providersOf(type.object.file.package.path, text) : [];
    }
    if (shape.kind !== 'interface') return [];
    const wanted = type.arguments.map((argument) => typeText(argument));
    const implementers = context.memoize(type.object, 'options', () => this.#implementersOf(type));
    return implementers.flatMap(({ path, keys, typeArguments }) => {
      if (!typeArguments.every((argument, index) => mayBeSame(argument ?? undefined, wanted[index]))) return [];
      const providers = keys.flatMap((key) => context.providersOf(path, key));
      // An instance of a generic implementer may fix the interface's arguments to other types.
      return providers.filter(
        ({ instance }) => wanted.length === 0 || instance === undefined || instance.includes('$'),
      );
    });
  }

  #implementersOf({ object }: Named): Implementer[] {
    return this.#context.implementersOfAny(object).map(({ type, pointer, typeArguments }) => {
      const keys = pointer ? [] : [providerKey(type, false)];
      if (!isInterface(typeOfObject(type))) keys.push(providerKey(type, true));
      return { path: type.file.package.path, keys, typeArguments: typeArguments.map((it) => typeText(it) ?? null) };
    });
  }

  /** Whether the package's readers can use a provider. */
  #isOffered(id: Id): boolean {
    const { pkg } = this.#context;
    return pkg.visibility !== 'public' || this.#context.import(splitId(id).path)?.visibility === 'public';
  }
}

/** The name of `T` or `*T` as it is written, which may be an alias's. */
function nameOf(written: Type): string {
  const type = written.kind === 'pointer' ? written.element : written;
  return type.kind === 'named' || type.kind === 'alias' ? type.object.name : '';
}

function fits({ instance }: FoundProvider, wanted: string | undefined): boolean {
  return instance === undefined || mayBeSame(instance, wanted);
}

/** Whether two type texts are equal, or one has a type parameter that a caller may fill in to make them so. */
function mayBeSame(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && (a === b || a.includes('$') || b.includes('$'));
}
