// The form in which the notes are shipped, as `dist/notes.json`.
import type { RuleId } from '../../model/rules.ts';
import type { Heading } from '../readme/anchors.ts';

/** Stands before a rule's id in the `href` of a link to its note, until a page says where that is. */
export const RULE_LINK = 'rule:';

export interface CompiledNote {
  title: string;
  /** One sentence of plain text. */
  summary: string;
  /** Level 2 and below: the page shows the title. */
  headings: Heading[];
  html: string;
  /** Lean HTML for full-text search. */
  proseHtml: string;
  /** Without its front matter. It links to a rule's note as `<id>.md`, or as `rules/<id>.md` from the help. */
  markdown: string;
}

export interface CompiledNotes {
  rules: Record<RuleId, CompiledNote>;
  help: CompiledNote;
}
