// Finds the rationale inside doc comments, which is shown apart from the doc.

export const RATIONALE_MARKER = 'RATIONALE';

/** From `Rationale:` to the end of the paragraph, with the lists and code blocks that follow it. */
const PARAGRAPH = /(?<=^|\n\n)Rationale:(.*(?:\n.+|\n\n[ \t].*)*)\n*/g;
const NOTE_START = /^[ \t]*([A-Z]{2,})\([^)]+\)/;

/** Removes the rationale from a doc. It returns the same string if there is none. */
export function withoutRationale(doc: string): string {
  const shown = withoutNotes(doc);
  return shown.includes('Rationale:') ? shown.replace(PARAGRAPH, '') : shown;
}

/** The text after each `Rationale:`. */
export function rationaleParagraphs(doc: string): string[] {
  const texts = Array.from(withoutNotes(doc).matchAll(PARAGRAPH), ([, text]) => text.replace(/^ *\n*/, ''));
  return texts.filter((text) => text !== '');
}

/** Removes the `RATIONALE(who):` notes. A note runs to the next note, or to the end of the comment. */
function withoutNotes(doc: string): string {
  if (!doc.includes(`${RATIONALE_MARKER}(`)) return doc;
  let marker: string | undefined;
  const lines = doc.split('\n').filter((line) => {
    marker = NOTE_START.exec(line)?.[1] ?? marker;
    return marker !== RATIONALE_MARKER;
  });
  return lines.join('\n');
}
