// Type declarations for the package's exports, and for only the files that those lead to.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { dist, root } from './paths.ts';

const entries = ['src/index.ts', 'src/astro.ts'];

export async function buildTypes(): Promise<void> {
  const { default: ts } = await import('typescript');
  const outDir = join(dist, 'types');
  rmSync(outDir, { recursive: true, force: true });
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const files = new Set(entries.map((entry) => join(root, entry)));
  const program = ts.createProgram([...files], { ...options, ...emit, rootDir: join(root, 'src'), outDir });
  for (const file of files) {
    program.emit(program.getSourceFile(file), (path, text) => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith('.')) files.add(join(dirname(file), fileName));
      }
    });
  }
}
