import { createParser, type ParseOptions } from './parser.ts';
import type { SourceFile } from './tree.ts';

export interface ParseJob extends ParseOptions {
  text: string;
}

export interface BatchOptions {
  cacheDirectory?: string;
  workers?: number;
  onProgress?(done: number, total: number): void;
}

/** The files, in the order of the jobs. */
export async function parseAll(jobs: ParseJob[], options: BatchOptions = {}): Promise<SourceFile[]> {
  const parser = await createParser();
  return jobs.map((job, index) => {
    const file = parser.parse(job.text, job);
    options.onProgress?.(index + 1, jobs.length);
    return file;
  });
}
