// Holds our model against the one that `reference/` makes with go/types and go/doc.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isExported, splitId } from '../../src/model/id.ts';
import { temporaryDirectory } from '../support/files.ts';
import { go } from '../support/go.ts';
import { gosurface } from '../support/run.ts';

function runReference(directory, args, toolchain) {
  const program = join(temporaryDirectory(), 'reference');
  const cwd = fileURLToPath(new URL('reference', import.meta.url));
  go(['build', '-buildvcs=false', '-o', program, '.'], { cwd, toolchain });
  const env = { ...process.env, GOTOOLCHAIN: toolchain };
  return JSON.parse(execFileSync(program, args, { cwd: directory, env, maxBuffer: Infinity }));
}

/** Compares the uses of exported names. The targets must compile, and must not use cgo. */
export function compareUsesWithGo(directory, targets, beforeOurs = () => {}) {
  const expected = new Set(runReference(directory, ['-uses', ...targets], 'local'));
  beforeOurs();
  const model = JSON.parse(gosurface(['model', ...targets, '--uses', '--platform', 'linux/amd64'], { cwd: directory }));
  const found = new Set(
    model.packages.flatMap(({ path, uses = [] }) =>
      uses
        .filter(({ id }) => splitId(id).name.split('.').every(isExported))
        .flatMap(({ id, at }) => at.map((place) => `${path}/${place} ${id}`)),
    ),
  );
  return {
    count: expected.size,
    false: [...found].filter((use) => !expected.has(use)),
    missing: [...expected].filter((use) => !found.has(use)),
  };
}

export function compareWithGo(directory, target, toolchain = 'local') {
  const reference = runReference(directory, [target], toolchain);
  const env = { ...process.env, GOTOOLCHAIN: toolchain };
  const model = JSON.parse(gosurface(['model', target, '--platform', 'linux/amd64'], { cwd: directory, env }));

  const scope = scopeOf(reference);
  const expected = new Set(facts(reference, scope));
  const found = new Set(facts(model, scope));
  return {
    model,
    count: (kind) => [...expected].filter((fact) => fact.startsWith(`${kind} `)).length,
    false: [...found].filter((fact) => !expected.has(fact)),
    missing: [...expected].filter((fact) => !found.has(fact) && !fact.startsWith('optional-value ')),
  };
}

function scopeOf({ packages, interfaces }) {
  const symbols = packages.flatMap(({ path, symbols = [] }) => symbols.map((it) => [`${path}#${it.name}`, it]));
  const strays = packages.flatMap(({ path, examples = [] }) =>
    examples.filter(({ stray }) => stray).map(({ name }) => `${path} ${name}`),
  );
  return { symbols: new Map(symbols), interfaces: new Set(interfaces), strays: new Set(strays) };
}

/** Leaves out what the reference cannot speak for: unexported names, commands' insides and generic interfaces. */
function* facts({ packages }, scope) {
  for (const { path, name, visibility, doc, synopsis, examples = [], symbols = [] } of packages) {
    if (path === 'builtin') continue;
    yield `package ${path} ${name} ${visibility}`;
    yield `doc ${path} ${doc.trim()}`;
    // We link more names than go/doc, and keep quotes as they were typed.
    yield `synopsis ${path} ${synopsis.replaceAll(/[[\]]/g, '').replaceAll(/``|''|[“”]/g, '"')}`;
    if (visibility === 'command') continue;
    for (const example of examples) {
      const id = `${path} ${example.name}`;
      if (!scope.strays.has(id)) yield `example ${id} ${example.output?.trim() ?? ''}`;
    }
    for (const symbol of symbols) {
      if (symbol.name.split('.').every(isExported)) yield* symbolFacts(`${path}#${symbol.name}`, symbol, scope);
    }
  }
}

function* symbolFacts(id, symbol, { symbols, interfaces }) {
  const known = symbols.get(id);
  yield `symbol ${id} ${symbol.kind} ${symbol.visibility}`;
  if (symbol.doc) yield `doc ${id} ${symbol.doc.trim()}`;
  if (symbol.under && isExported(symbol.under)) yield `under ${id} ${symbol.under}`;
  if (known?.value !== undefined && symbol.value !== undefined) {
    yield `${known.valueOptional ? 'optional-value' : 'value'} ${id} ${known.float ? Number(symbol.value) : symbol.value}`;
  }
  // The reference has no type for what rests on cgo.
  if (known?.type && symbol.type) yield `${symbol.kind}-type ${id} ${symbol.type}`;
  if (!known?.compared) return;
  const receiver = ({ pointer }) => (pointer ? 'pointer' : 'value');
  for (const method of symbol.methodSet ?? []) {
    // An interface's methods have no one route.
    yield `method ${id} ${method.name} ${receiver(method)} ${known.interface ? '' : (method.via ?? '')}`;
  }
  for (const field of symbol.promotedFields ?? []) yield `promoted ${id} ${field.name} ${field.via}`;
  for (const to of symbol.implements ?? [])
    if (interfaces.has(to.id)) yield `implements ${id} ${to.id} ${receiver(to)}`;
  for (const by of interfaces.has(id) ? (symbol.implementedBy ?? []) : []) {
    if (symbols.get(by.id)?.compared) yield `implementedBy ${id} ${by.id} ${receiver(by)}`;
  }
}
