import type { ApiSymbol, TypeText } from '../../model/symbol.ts';
import { Dictionary } from './entries.ts';
import type { SignatureIndex } from './format.ts';
import { pack, unpack } from './numbers.ts';
import { splitSignature } from './type-list.ts';

const ONE_UNDERLYING_TYPE = /^(?:interface ?\{ ?)?~([^|;]+?)(?: ?\})?$/;

/** Puts `[]E` for the `S` of `[S ~[]E]`, since that is how people think of it. */
function withCoreTypes(type: TypeText, constraints: TypeText[]): TypeText {
  return type.replace(/\$(\d+)/g, (parameter, index) => ONE_UNDERLYING_TYPE.exec(constraints[index])?.[1] ?? parameter);
}

/** Collects the signatures of one package. Its own types are spelled `#Name`, which keeps the digest small. */
export class SignaturesBuilder {
  readonly #types = new Dictionary();
  readonly #functions: number[] = [];
  readonly #ownPrefix: string;

  constructor(packagePath: string) {
    this.#ownPrefix = `${packagePath}#`;
  }

  /** A method's receiver counts as its first parameter. */
  add(entry: number, owner: string, { type, typeParameters, pointerReceiver }: ApiSymbol): void {
    if (!type?.startsWith('func')) return;
    const { parameters, results } = splitSignature(typeParameters ? withCoreTypes(type, typeParameters) : type);
    if (owner) parameters.unshift(`${pointerReceiver ? '*' : ''}#${owner}`);
    this.#functions.push(entry);
    for (const list of [parameters, results]) {
      this.#functions.push(list.length);
      for (const each of list) this.#functions.push(this.#types.id(this.#shorten(each)));
    }
  }

  #shorten(type: TypeText): string {
    const start = type.startsWith('*') ? 1 : 0;
    if (!type.startsWith(this.#ownPrefix, start)) return type;
    return type.slice(0, start) + type.slice(start + this.#ownPrefix.length - 1);
  }

  finish(): SignatureIndex {
    return { types: this.#types.texts().join('\n'), functions: pack(this.#functions) };
  }
}

export interface PackageSignatures {
  name: string;
  firstEntry: number;
  signatures: SignatureIndex;
}

const PUNCTUATION = /([\s()[\]{}*,;|~]+|\.\.\.)/;

/** Spells `[]net/http#Header` as `[]http.Header`, and `#Own` with the name of its package. */
function qualifyByName(type: string, nameOf: (path: string) => string): string {
  const pieces = type.split(PUNCTUATION).map((piece) => {
    const hash = piece.lastIndexOf('#');
    if (hash < 0) return piece;
    const path = piece.slice(0, hash);
    return (path === 'builtin' ? '' : `${nameOf(path)}.`) + piece.slice(hash + 1);
  });
  return pieces.join('');
}

/** What a package outside the site is most likely called. */
function likelyName(path: string): string {
  const unversioned = path.replace(/[/.]v\d+$/, '');
  return unversioned.slice(unversioned.lastIndexOf('/') + 1);
}

/** `names` has the name of each documented package, by path. */
export function mergeSignatures(packages: PackageSignatures[], names: Map<string, string>): SignatureIndex {
  const types = new Dictionary();
  const functions: number[] = [];
  for (const { name, firstEntry, signatures } of packages) {
    const nameOf = (path: string): string => (path ? (names.get(path) ?? likelyName(path)) : name);
    const ids = signatures.types.split('\n').map((type) => types.id(qualifyByName(type, nameOf)));
    const numbers = unpack(signatures.functions);
    for (let at = 0; at < numbers.length;) {
      functions.push(firstEntry + numbers[at++]);
      for (let list = 0; list < 2; list++) {
        const count = numbers[at++];
        functions.push(count);
        for (let i = 0; i < count; i++) functions.push(ids[numbers[at++]]);
      }
    }
  }
  return { types: types.texts().join('\n'), functions: pack(functions) };
}
