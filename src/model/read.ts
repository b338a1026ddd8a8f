// Reads a saved model back. It may come from anyone, so all of it is checked before any of it is used.
import { InputError, type Warn } from '../support/errors.ts';
import { findViolation, pathText, type Violation, type Schema } from '../support/json-schema.ts';
import { FORMAT_VERSION, type Model, type Module, type Package, type PackageSummary } from './model.ts';
import { completeHeader, completePackage } from './upgrade.ts';
import { splitPackages } from './read-split.ts';
import { summarize, type ModelView } from './view.ts';
import modelSchema from './model.schema.json' with { type: 'json' };

const SCHEMA: Schema = modelSchema;
const INDENTATION = /\n[ \t]+/g;

/** `chunks` are its JSON, cut anywhere. `name` stands for it in messages. `warn` hears of source that it lacks. */
export function readModel(chunks: Iterable<string>, name: string, warn?: Warn): ModelView {
  // Packages wait as bytes, which are outside the JavaScript heap and its limit.
  const stored: Uint8Array[] = [];
  const encoder = new TextEncoder();
  const rest = splitPackages(chunks, (json) => stored.push(encoder.encode(json.replace(INDENTATION, '\n'))));
  const header = readHeader(rest, name, stored.length);

  const indexes = new Map<string, number>();
  const packages: PackageSummary[] = [];
  for (const [index, bytes] of stored.entries()) {
    const pkg = parsePackage(bytes, header.modules, name);
    const violation = findViolation(pkg, SCHEMA.definitions!.Package, SCHEMA);
    if (violation) throw malformed(name, { ...violation, path: ['packages', index, ...violation.path] });
    if (indexes.has(pkg.path)) throw notAModel(name, `it has the package ${pkg.path} twice`);
    indexes.set(pkg.path, index);
    packages.push(summarize(pkg));
    for (const { position, message } of pkg.problems ?? []) {
      warn?.({
        message: `${name} was made from broken source: ${pkg.path}/${position.file}:${position.line}: ${message}`,
        lossy: true,
      });
    }
  }

  return {
    outline: { ...header, modules: withModulesOf(packages, header.modules), packages },
    package(path: string): Package {
      const index = indexes.get(path);
      if (index === undefined) throw new Error(`the model has no package ${path}`);
      return parsePackage(stored[index], header.modules, name);
    },
  };
}

function readHeader(json: string, name: string, packageCount: number): Model {
  const header = parse(json, name) as Model | null;
  const version: unknown = header?.formatVersion;
  if (!header || version === undefined) throw notAModel(name, 'it has no formatVersion');
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(
      `${name} has formatVersion ${version}, and this gosurface reads only ${FORMAT_VERSION}: upgrade gosurface, or make the model again`,
    );
  }
  completeHeader(header);
  const violation = findViolation({ ...header, packages: [] }, SCHEMA);
  if (violation) throw malformed(name, violation);
  if (!Array.isArray(header.packages) || header.packages.length !== packageCount) {
    throw notAModel(name, 'packages should be a list of objects');
  }
  return header;
}

function parsePackage(bytes: Uint8Array, modules: Module[], name: string): Package {
  const pkg = parse(new TextDecoder().decode(bytes), name) as Package;
  completePackage(pkg, modules);
  return pkg;
}

/** Readers look up each package's module, even in a model that was filtered by hand. */
function withModulesOf(packages: PackageSummary[], modules: Module[]): Module[] {
  const unlisted = new Set(packages.map(({ module }) => module));
  for (const { path } of modules) unlisted.delete(path);
  return [...modules, ...[...unlisted].map((path) => ({ path }))];
}

function parse(json: string, name: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw notAModel(name, 'it is not valid JSON, or was cut short');
  }
}

function malformed(name: string, { path, message }: Violation): InputError {
  return notAModel(name, `${pathText(path)} ${message}`);
}

function notAModel(name: string, cause: string): InputError {
  return new InputError(`${name} is not a gosurface model: ${cause}`);
}
