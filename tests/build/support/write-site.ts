import { OutputFolder } from '../../../src/build/output/folder.ts';
import { readFiles } from '../../support/files.ts';

/** Takes these files through the output folder, as a build does. */
export function writeSite(out: string, files: Record<string, string>) {
  const output = new OutputFolder(out);
  try {
    output.keep(Object.entries(files).map(([path, content]) => output.stager.add(path, content)));
    return output.commit();
  } finally {
    output.close();
  }
}

/** The files below a folder, but for dot-files at its top. */
export function visibleFiles(out: string) {
  return Object.fromEntries(Object.entries(readFiles(out)).filter(([path]) => !path.startsWith('.')));
}
