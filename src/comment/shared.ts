// Finds the members that a comment over a run of them covers.

/** A field, an interface's method, or an entry of a `const` or `var` group. */
interface Member {
  names?: { name: string }[];
  doc?: string;
  comment?: string;
  /** A blank line stands before it. */
  spaced?: true;
}

/**
 * Maps each member without a comment to the earlier member whose doc covers it. A run ends at a blank line or at the
 * next doc. A doc whose first sentence names its own member covers only the others that the sentence names.
 */
export function sharedComments<T extends Member>(members: T[]): Map<T, T> {
  const covered = new Map<T, T>();
  let run: { first: T; named?: Set<string> } | undefined;
  for (const member of members) {
    if (member.doc || member.spaced) {
      // The doc of an embedded member, or a deprecation notice, is about that member alone.
      const opensRun = member.doc && member.names && !/^Deprecated:/m.test(member.doc);
      run = opensRun ? { first: member } : undefined;
    } else if (run && member.names && !member.comment) {
      run.named ??= wordsOfFirstSentence(run.first.doc!);
      if (!isNamed(run.first, run.named) || isNamed(member, run.named)) covered.set(member, run.first);
    }
  }
  return covered;
}

function wordsOfFirstSentence(doc: string): Set<string> {
  return new Set(doc.split(/\.\s|\n\n/, 1)[0].match(/[\p{L}\p{Nd}_]+/gu));
}

function isNamed({ names = [] }: Member, words: Set<string>): boolean {
  return names.some(({ name }) => words.has(name));
}
