// Lists the symbols that only one of gosurface and apidiff calls broken. It downloads both versions, so it is no test:
//   node tests/diff/compare-with-apidiff.ts MODULE@OLD MODULE@NEW
// It needs `go`, and golang.org/x/exp/cmd/apidiff on PATH.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { analyseSource } from '../../src/build/open.ts';
import { diffModels } from '../../src/diff/diff.ts';
import { temporaryModule } from '../support/files.ts';
import { go } from '../support/go.ts';

const apidiff = (args: string[], cwd?: string) =>
  execFileSync('apidiff', ['-m', ...args], { cwd, encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe' });

async function prepare(argument: string) {
  const [path, version] = argument.split('@');
  const directory = temporaryModule({});
  go(['get', `${path}/...@${version}`], { cwd: directory });
  apidiff(['-w', 'api', path], directory);
  const platforms = [go(['env', 'GOOS', 'GOARCH']).trim().replace(/\s+/, '/')];
  const view = await analyseSource({ directory, targets: [`${path}/...`], platforms, unexported: true });
  return { path, view, exportData: join(directory, 'api') };
}

const old = await prepare(process.argv[2]);
const next = await prepare(process.argv[3]);

/** As `./folder.T.M`, with no `./.` for the module's root. */
function nameOf(path: string, symbol?: string): string {
  const root = [old.path, next.path].sort((a, b) => b.length - a.length).find((prefix) => path.startsWith(prefix));
  const folder = root ? path.slice(root.length) : path;
  return [folder && `.${folder}`, symbol].filter(Boolean).join('.') || '.';
}

/** apidiff names a promoted method as `(*Base).M, method set of *T`. */
function nameIn(line: string): string {
  const subject = line.slice(2, line.indexOf(': ')).replace(/\[.*?\]|[()*]/g, '');
  if (subject.startsWith('package ')) return nameOf(subject.slice('package '.length));
  if (line.endsWith('added unexported method')) return subject.replace(/\.\w+$/, '');
  const [, method, owner] = /(\.\w+), method set of (.*)$/.exec(subject) ?? [];
  if (!owner) return subject;
  const dot = owner.lastIndexOf('.');
  return (dot < 0 ? owner : nameOf(owner.slice(0, dot), owner.slice(dot + 1))) + method;
}

const lines = apidiff(['-incompatible', old.exportData, next.exportData]).split('\n');
const theirs = new Map(lines.filter((line) => line.startsWith('- ')).map((line) => [nameIn(line), line]));
const breaking = diffModels(old.view, next.view).changes.filter((change) => change.breaking);
const ours = new Map(breaking.map((change) => [nameOf(change.package, change.symbol), change.message]));

for (const [name, line] of theirs) if (!ours.has(name)) console.log(`apidiff alone: ${name} ${line}`);
for (const [name, message] of ours) if (!theirs.has(name)) console.log(`gosurface alone: ${name}: ${message}`);
const both = [...ours.keys()].filter((name) => theirs.has(name)).length;
console.log({ both, apidiffAlone: theirs.size - both, gosurfaceAlone: ours.size - both });
