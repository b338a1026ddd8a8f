import type { GoFile } from './workspace.ts';

/** A file's metadata as plain data: everything but its path and its content. */
export type FileMetadata = Omit<GoFile, 'path' | 'text' | 'bytes'>;

export function metadataOf({ name, platforms, constraint, hash, size, isGenerated, unreadable }: GoFile): FileMetadata {
  return { name, platforms, constraint, hash, size, isGenerated, unreadable };
}

/** A file whose text is made each time that it is asked for. Kept text would be copied about by the garbage collector. */
export class FileOnDisk implements GoFile {
  readonly path: string;
  readonly name: string;
  readonly platforms: string[];
  readonly constraint: string | undefined;
  readonly hash: string;
  readonly size: number;
  readonly isGenerated: boolean;
  readonly bytes: Buffer | undefined;
  readonly #read: (file: GoFile) => string;

  constructor(path: string, facts: FileMetadata, read: (file: GoFile) => string, bytes?: Buffer) {
    this.path = path;
    this.name = facts.name;
    this.platforms = facts.platforms;
    this.constraint = facts.constraint;
    this.hash = facts.hash;
    this.size = facts.size;
    this.isGenerated = facts.isGenerated;
    this.bytes = bytes;
    this.#read = read;
  }

  get text(): string {
    return this.#read(this);
  }
}
