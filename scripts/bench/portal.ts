// A cold build of an organisation's portal: hundreds of small git repositories that require each other.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildOnce, printBuilds } from './builds.ts';
import { inputFolder, scratchFolder } from './inputs.ts';
import { alternate } from './measure.ts';

const REPOSITORIES = 300;
const PACKAGES = ['client', 'config', 'internal/wire'];
const TYPES = 6;
const FORGES = ['https://github.com/', 'git@github.com:', 'https://gitlab.example.com/', 'git@git.example.com:'];

export async function benchPortal(rounds: number): Promise<void> {
  const cwd = inputFolder('portal');
  if (!existsSync(cwd)) {
    const folder = scratchFolder();
    for (let index = 0; index < REPOSITORIES; index++) writeRepository(join(folder, nameOf(index)), index);
    renameSync(folder, cwd);
  }
  printBuilds('portal', await alternate(rounds, { gosurface: () => buildOnce(cwd, '.') }));
}

const nameOf = (index: number): string => `service${String(index).padStart(3, '0')}`;
const pathOf = (index: number): string => `example.com/org/${nameOf(index)}`;

/** Each requires the first, as all do an organisation's base library, and up to three more before itself. */
function requiredBy(index: number): number[] {
  return [...new Set([0, index >> 2, index >> 1, index - 1])].filter((other) => other >= 0 && other < index);
}

/** Writes a repository with two releases. Every second one has a commit after them. */
function writeRepository(folder: string, index: number): void {
  const required = requiredBy(index);
  const requirements = required.map((other) => `require ${pathOf(other)} v1.${(index + other) % 3 === 0 ? 0 : 1}.0\n`);
  const files: Record<string, string> = {
    'go.mod': `module ${pathOf(index)}\n\ngo 1.26\n\n${requirements.join('')}`,
    'README.md': `# ${nameOf(index)}\n\nStart with the [client](client), and its [settings](config).\n`,
    'service.go': packageText(nameOf(index), index, required),
    ...Object.fromEntries(
      PACKAGES.map((path) => [`${path}/code.go`, packageText(path.split('/').at(-1)!, index, [index])]),
    ),
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const git = (...args: string[]): unknown =>
    execFileSync('git', ['-c', 'user.name=Benchmark', '-c', 'user.email=benchmark@example.com', ...args], {
      cwd: folder,
      env: { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' },
    });
  git('init', '--quiet', '--template=', '--initial-branch=main');
  git('remote', 'add', 'origin', `${FORGES[index % FORGES.length]}org/${nameOf(index)}.git`);
  git('add', '--all');
  for (const tag of ['v1.0.0', 'v1.1.0']) {
    git('commit', '--allow-empty', '--message', tag);
    git('tag', tag);
  }
  if (index % 2 === 1) git('commit', '--allow-empty', '--message', 'Later');
}

/** A package whose types name those of the top packages of some modules. */
function packageText(name: string, index: number, imported: number[]): string {
  const imports = ['context', ...imported.map(pathOf)].map((path) => `\t"${path}"\n`);
  const fields = (type: number): string[] => imported.map((other) => `\tPeer${other} *${nameOf(other)}.Store${type}\n`);
  const types = Array.from(
    { length: TYPES },
    (_, type) => `
// Store${type} keeps the records of kind ${type}.
type Store${type} struct {
\tName string
${fields(type).join('')}}

// NewStore${type} opens a [Store${type}].
func NewStore${type}(ctx context.Context) (*Store${type}, error) { return nil, nil }

// Next returns the store that follows.
func (s *Store${type}) Next(ctx context.Context) *Store${type} { return s }

// Close releases the store.
func (s *Store${type}) Close() error { return nil }
`,
  );
  return `// Package ${name} is a part of service ${index}.
package ${name}

import (
${imports.join('')})

// Walker steps through stores.
type Walker interface {
\tNext(ctx context.Context) *Store0
\tClose() error
}
${types.join('')}`;
}
