import { makeId } from '../model/id.ts';
import type { Expr, FuncDeclaration, TypeSpec, ValueDeclaration, ValueSpec } from '../syntax/tree.ts';
import { FileScope } from './file-scope.ts';
import type { FuncObject, GoObject, TypeObject } from './objects.ts';
import type { FileSource, PackageSource, Universe } from './universe.ts';

/** The names that a package declares on one platform. Of two declarations of a name, the first counts. */
export class PackageScope {
  readonly universe: Universe;
  readonly source: PackageSource;
  readonly path: string;
  readonly files: FileScope[];
  readonly objects = new Map<string, GoObject>();
  readonly types: TypeObject[] = [];
  readonly #bySource: Map<FileSource, FileScope>;
  readonly #lostNames: Set<string>;

  constructor(universe: Universe, source: PackageSource, files: FileSource[]) {
    this.universe = universe;
    this.source = source;
    this.path = source.path;
    this.files = files.map((file) => new FileScope(this, file));
    this.#bySource = new Map(this.files.map((file) => [file.source, file]));
    this.#lostNames = new Set(files.flatMap(({ syntax }) => syntax.lostNames ?? []));
    for (const file of this.files) this.#declareNames(file);
    for (const file of this.files) this.#attachMethods(file);
  }

  type(name: string): TypeObject | undefined {
    const object = this.objects.get(name);
    return object?.kind === 'type' ? object : undefined;
  }

  /** Whether a syntax error may have cost a package-level declaration of this name. */
  mayHaveLost(name: string): boolean {
    return this.#lostNames.has(name);
  }

  /** Whether a syntax error may have cost one of the package's types a method of this name. */
  mayHaveLostMethod(receiver: TypeObject, name: string): boolean {
    if (this.#lostNames.size === 0 || receiver.methods.some((method) => method.name === name)) return false;
    const receivers = this.types.filter((type) => type === receiver || type.syntax.alias);
    return this.#lostNames.has(name) || receivers.some((type) => this.#lostNames.has(`${type.name}.${name}`));
  }

  /** Returns a file's scope. A test file is not among `files`, but still sees the package's names. */
  fileOf(source: FileSource): FileScope {
    return this.#bySource.get(source) ?? new FileScope(this, source);
  }

  /** The defined type that a method belongs to, seen through this package's aliases. */
  receiverOf(method: FuncDeclaration): { object: TypeObject; pointer: boolean } | undefined {
    let expr: Expr | undefined = method.receiver?.type;
    let pointer = false;
    let aliasesLeft = this.types.length;
    while (expr) {
      if (expr.kind === 'name') {
        const object = this.type(expr.name);
        if (!object || aliasesLeft-- === 0) return undefined;
        if (!object.syntax.alias) return { object, pointer };
        expr = object.syntax.type;
      } else if (expr.kind === 'unary' || expr.kind === 'paren' || expr.kind === 'index') {
        pointer ||= expr.kind === 'unary';
        expr = expr.operand;
      } else {
        return undefined;
      }
    }
    return undefined;
  }

  /** Frees the memoised signatures, which are most of a generated package's memory. They are recomputed on demand. */
  forgetSignatures(): void {
    for (const file of this.files) file.commonSignatures = undefined;
    for (const object of this.objects.values()) {
      if (object.kind === 'func') object.signature = undefined;
      else if (object.kind === 'type') for (const method of object.methods) method.signature = undefined;
    }
  }

  #declareNames(file: FileScope): void {
    for (const declaration of file.source.syntax.declarations) {
      if (declaration.kind === 'func') {
        if (!declaration.receiver && declaration.name !== 'init') this.#declare(funcObject(declaration, file));
      } else if (declaration.kind === 'type') {
        for (const spec of declaration.specs) this.#declareType(spec, file);
      } else if (declaration.kind === 'const') {
        this.#declareConstants(declaration, file);
      } else {
        for (const spec of declaration.specs) this.#declareVariables(spec, file);
      }
    }
  }

  #declare(object: GoObject): boolean {
    if (object.name === '_' || this.objects.has(object.name)) return false;
    this.objects.set(object.name, object);
    return true;
  }

  #declareType(syntax: TypeSpec, file: FileScope): void {
    const { name } = syntax;
    const object: TypeObject = { kind: 'type', name, id: makeId(this.path, name), file, syntax, methods: [] };
    if (this.#declare(object)) this.types.push(object);
  }

  #declareConstants(declaration: ValueDeclaration, file: FileScope): void {
    let repeated: ValueSpec | undefined;
    declaration.specs.forEach((spec, iota) => {
      if (spec.values || spec.type) repeated = spec;
      spec.names.forEach((syntax, index) => {
        const valueExpr = repeated?.values?.[index];
        this.#declare({ kind: 'const', name: syntax.name, file, syntax, typeExpr: repeated?.type, valueExpr, iota });
      });
    });
  }

  #declareVariables(spec: ValueSpec, file: FileScope): void {
    spec.names.forEach((syntax, index) => this.#declare({ kind: 'var', name: syntax.name, file, syntax, spec, index }));
  }

  #attachMethods(file: FileScope): void {
    for (const declaration of file.source.syntax.declarations) {
      if (declaration.kind !== 'func' || declaration.name === '_') continue;
      const receiver = this.receiverOf(declaration);
      receiver?.object.methods.push(funcObject(declaration, file, receiver.object, receiver.pointer));
    }
  }
}

function funcObject(syntax: FuncDeclaration, file: FileScope, receiver?: TypeObject, pointer = false): FuncObject {
  return { kind: 'func', name: syntax.name, file, syntax, receiver, pointerReceiver: pointer, signature: undefined };
}
