// Authors' reasons inside doc comments, which are shown apart from the doc.

export const RATIONALE_MARKER = 'RATIONALE';

/** From `Rationale:` to the end of the paragraph, with the lists and code blocks that follow it. */
const PARAGRAPH = /(?<=^|\n\n)Rationale:(.*(?:\n.+|\n\n[ \t].*)*)\n*/g;
const NOTE_START = /^[ \t]*([A-Z]{2,})\([^)]+\)/;

/** Returns the same string when there is nothing to take out. */
export function withoutRationale(doc: string): string {
  const shown = withoutNotes(doc);
  return shown.includes('Rationale:') ? shown.replace(PARAGRAPH, '') : shown;
}

/** The text after each `Rationale:`. */
export function rationaleParagraphs(doc: string): string[] {
  const texts = Array.from(withoutNotes(doc).matchAll(PARAGRAPH), ([, text]) => text.replace(/^ *\n*/, ''));
  return texts.filter((text) => text !== '');
}

/** A note runs to the next note, or to the end of the comment. */
function withoutNotes(doc: string): string {
  if (!doc.includes(`${RATIONALE_MARKER}(`)) return doc;
  let marker: string | undefined;
  const lines = doc.split('\n').filter((line) => {
    marker = NOTE_START.exec(line)?.[1] ?? marker;
    return marker !== RATIONALE_MARKER;
  });
  return lines.join('\n');
}
