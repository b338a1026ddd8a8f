import type { GoFile } from './workspace.ts';

/** A file's metadata as plain data: everything but its path and its text. */
export type FileMetadata = Omit<GoFile, 'path' | 'text'>;

export function metadataOf({ name, platforms, constraint, hash, size, isGenerated, unreadable }: GoFile): FileMetadata {
  return { name, platforms, constraint, hash, size, isGenerated, unreadable };
}

/** A file that is read each time its text is asked for. */
export class FileOnDisk implements GoFile {
  readonly path: string;
  readonly name: string;
  readonly platforms: string[];
  readonly constraint: string | undefined;
  readonly hash: string;
  readonly size: number;
  readonly isGenerated: boolean;
  readonly #read: (file: GoFile) => string;

  constructor(path: string, facts: FileMetadata, read: (file: GoFile) => string) {
    this.path = path;
    this.name = facts.name;
    this.platforms = facts.platforms;
    this.constraint = facts.constraint;
    this.hash = facts.hash;
    this.size = facts.size;
    this.isGenerated = facts.isGenerated;
    this.#read = read;
  }

  get text(): string {
    return this.#read(this);
  }
}
