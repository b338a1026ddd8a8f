// The linter's rules, and the order in which the folders of src/ may import each other.
import { readdirSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { defineConfig, type OxlintOverride } from 'oxlint';

/** The stages that each stage may import, beside `support` and `model`. A stage may only name those above it here. */
const STAGES: Record<string, string[]> = {
  support: [],
  model: [],
  load: [],
  syntax: [],
  comment: [],
  diff: [],
  types: ['syntax'],
  program: ['load', 'syntax', 'types'],
  analysis: ['load', 'syntax', 'comment', 'types', 'program'],
  incremental: ['load', 'syntax', 'program', 'analysis'],
  render: [],
  build: ['load', 'diff', 'analysis', 'incremental', 'render'],
  serve: ['incremental', 'render', 'build'],
  cli: ['load', 'diff', 'types', 'program', 'analysis', 'build', 'serve'],
  client: ['render', 'serve'],
};

/**
 * The folders of each stage, lowest first: a folder may import only those before it. `.` is the stage's own files.
 * Where it is not listed, those hold both the stage's entry and the types that its folders share.
 */
const FOLDERS: Record<string, string> = {
  load: 'build modules git',
  syntax: 'lexer grammar file body standard',
  types: 'constants body',
  analysis: 'visibility declarations/print relations context findings rationale rules declarations facts uses why .',
  render: '. highlight plan readme notes search hover-cards markdown html/markup html/components html/pages html',
  build: 'output pagefind workers versions .',
  cli: 'config . findings commands',
  client: '. hover-cards search/rank search page live',
};

interface Folder {
  /** From the project's root. */
  path: string;
  stage: string;
  /** Its position in the stage's list, if it has one. */
  rank: number | undefined;
}

/** Every folder below src/ that holds code. One that the tables above lack is an error, so none goes unchecked. */
function sourceFolders(): Folder[] {
  const files = readdirSync(join(import.meta.dirname, 'src'), { recursive: true, encoding: 'utf8' });
  const code = files.filter((file) => /\.(ts|astro)$/.test(file)).map((file) => file.replaceAll(sep, '/'));
  const paths = [...new Set(code.map((file) => posix.dirname(file)))].filter((path) => path !== '.');
  return paths.map((path) => {
    const [stage, ...rest] = path.split('/');
    const rank = (FOLDERS[stage] ?? '').split(' ').indexOf(rest.join('/') || '.');
    if (!STAGES[stage] || (rank < 0 && rest.length > 0))
      throw new Error(`give src/${path} a place in oxlint.config.ts`);
    return { path: `src/${path}`, stage, rank: rank < 0 ? undefined : rank };
  });
}

function mayImport(from: Folder, to: Folder): boolean {
  if (from.stage === to.stage) return from.rank === undefined || to.rank === undefined || to.rank <= from.rank;
  const order = Object.keys(STAGES);
  const isAbove = order.indexOf(to.stage) < order.indexOf(from.stage);
  return isAbove && ['support', 'model', ...STAGES[from.stage]].includes(to.stage);
}

function importRules(from: Folder, all: Folder[]): OxlintOverride {
  const forbidden = ['src', ...all.filter((to) => !mayImport(from, to)).map(({ path }) => path)];
  const patterns = forbidden.map((path) => ({
    regex: `^(\\./)?${posix.relative(from.path, path).replaceAll('.', '\\.')}/[^/]+\\.(ts|astro)$`,
    message: `${from.path} may not import ${path}: see the order in oxlint.config.ts.`,
  }));
  if (from.stage !== 'syntax') patterns.push({ regex: 'tree-sitter', message: 'Only syntax uses tree-sitter.' });
  if (from.stage === 'model') patterns.push({ regex: '^[^.]', message: 'The model is plain data, with no libraries.' });
  if (from.stage === 'render') patterns.push({ regex: '^astro/runtime', message: "Use Astro's public API." });
  return { files: [`${from.path}/*`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const folders = sourceFolders();

export default defineConfig({
  plugins: ['typescript', 'unicorn', 'oxc', 'import'],
  categories: { correctness: 'error' },
  rules: {
    eqeqeq: 'error',
    'prefer-const': 'error',
    'no-nested-ternary': 'error',
    'max-lines': ['error', 400],
    'max-depth': ['error', 4],
    'typescript/no-explicit-any': 'error',
    'typescript/explicit-function-return-type': ['error', { allowExpressions: true }],
  },
  overrides: [
    ...folders.map((folder) => importRules(folder, folders)),
    { files: ['tests/**', '*.mjs'], rules: { 'typescript/explicit-function-return-type': 'off' } },
  ],
});
