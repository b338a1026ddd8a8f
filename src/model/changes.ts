/** One difference between two versions of an API. */
export interface Change {
  breaking: boolean;
  kind: 'added' | 'removed' | 'changed';
  /** The import path, in the newer version where it has the package. */
  package: string;
  /** Left out when the change is to the package as a whole. */
  symbol?: string;
  message: string;
}

export interface Changes {
  /** The part of a semantic version that has to grow. */
  step: 'major' | 'minor' | 'patch';
  changes: Change[];
}
