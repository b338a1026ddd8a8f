import type { Expr, Field, TypeSpec } from '../syntax/tree.ts';
import type { Basic, BasicClass, Interface } from './type.ts';
import type { PackageSource } from './universe.ts';

function basic(name: string, basicClass: BasicClass, bits?: number, identity = name): [string, Basic] {
  return [name, { kind: 'basic', name, identity, class: basicClass, bits }];
}

export const BASIC_TYPES: ReadonlyMap<string, Basic> = new Map([
  basic('bool', 'bool'),
  basic('string', 'string'),
  basic('int', 'signed'),
  basic('uint', 'unsigned'),
  basic('uintptr', 'unsigned'),
  ...[8, 16, 32, 64].flatMap((bits) => [basic(`int${bits}`, 'signed', bits), basic(`uint${bits}`, 'unsigned', bits)]),
  basic('byte', 'unsigned', 8, 'uint8'),
  basic('rune', 'signed', 32, 'int32'),
  basic('float32', 'float', 32),
  basic('float64', 'float', 64),
  basic('complex64', 'complex', 64),
  basic('complex128', 'complex', 128),
]);

export function basicType(name: string): Basic {
  return BASIC_TYPES.get(name)!;
}

export const UNSAFE_POINTER: Basic = basic('Pointer', 'pointer', undefined, 'unsafe#Pointer')[1];

/** The definition of `comparable`, which cannot be written in Go. */
export const COMPARABLE: Interface = { kind: 'interface', methods: [], embedded: [], comparable: true };

const NOWHERE = { line: 0, column: 0 };

function interfaceOf(...fields: Field[]): Expr {
  return { kind: 'interface', fields };
}

const ERROR_METHOD: Field = {
  ...NOWHERE,
  names: [{ ...NOWHERE, name: 'Error' }],
  type: { kind: 'func', parameters: [], results: [{ type: { kind: 'name', name: 'string' } }] },
};

const BUILTIN_TYPES: TypeSpec[] = [
  { ...NOWHERE, name: 'error', type: interfaceOf(ERROR_METHOD) },
  { ...NOWHERE, name: 'any', alias: true, type: interfaceOf() },
  { ...NOWHERE, name: 'comparable', type: interfaceOf() },
];

/** The predeclared types that have a declaration, as a package that every other one sees. */
export const BUILTIN_SOURCE: PackageSource = {
  path: 'builtin',
  name: 'builtin',
  files: [
    {
      name: 'builtin.go',
      platforms: [],
      syntax: {
        packageName: 'builtin',
        imports: [],
        declarations: [{ ...NOWHERE, kind: 'type', specs: BUILTIN_TYPES }],
      },
    },
  ],
  resolveImport: () => undefined,
};

const VALUES_AND_FUNCTIONS = new Set(
  `true false iota nil append cap clear close complex copy delete imag len make max min new panic print println real
   recover`.split(/\s+/),
);

export function isPredeclared(name: string): boolean {
  return BASIC_TYPES.has(name) || VALUES_AND_FUNCTIONS.has(name) || BUILTIN_TYPES.some((spec) => spec.name === name);
}
