/** What a change is a change of. These names are promises, unlike the wording of messages. */
export type Aspect =
  | 'kind'
  | 'type'
  | 'typeParameters'
  | 'typeSet'
  | 'value'
  | 'sealed'
  | 'comparable'
  | 'receiver'
  | 'promoted'
  | 'implements'
  | 'platforms'
  | 'name'
  | 'path'
  | 'deprecated'
  | 'tag'
  | 'version';

/** One difference between two versions of an API. */
export interface Change {
  breaking: boolean;
  kind: 'added' | 'removed' | 'changed';
  /** The import path, in the newer version where it has the package. */
  package: string;
  /** Left out when the change is to the package as a whole. */
  symbol?: string;
  message: string;
  /** Set when `kind` is `changed`. */
  aspect?: Aspect;
  /** What the aspect was, in the model's terms: a type text, an exact value, a name. */
  from?: string;
  /** What it is now. For a method that is added to an interface, its type. */
  to?: string;
  /** Set when it holds on only some platforms. */
  platforms?: string[];
  /** The reason for which the authors accepted this breaking change. */
  accepted?: string;
  /** With `--uses`, for a breaking change: the other documented packages that relied on it in the old version. */
  hits?: string[];
}

/** Something that could not be compared, and so may or may not have changed. */
export interface Uncompared {
  package: string;
  /** Left out when it is the package as a whole. */
  symbol?: string;
  reason: string;
}

/** The part of a semantic version that has to grow. */
export type Step = 'major' | 'minor' | 'patch';

/** What the changes mean for one module's version. */
export interface Verdict {
  path: string;
  step: Step;
  /** The release that it was compared with, or the last one before that. Left out where none is known. */
  from?: string;
  /** The least version that the changes allow after `from`. */
  next?: string;
}

export interface Changes {
  /** The greatest step of any module. */
  step: Step;
  changes: Change[];
  unknown: Uncompared[];
  /** Stable modules first, and then by path. */
  modules: Verdict[];
}
