// Loads the notes in `content/`, which were rendered when the package was built.
import { createRequire } from 'node:module';
import type { RuleId } from '../../model/rules.ts';
import { getOrCreate, once } from '../../support/collections.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import type { Heading } from '../readme/anchors.ts';

/** The scheme of a link from one note to another. A page replaces it with a relative URL. */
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

/** The content of `dist/notes.json`. */
export interface CompiledNotes {
  rules: Record<RuleId, CompiledNote>;
  help: CompiledNote;
}

export interface LoadedNote extends Omit<CompiledNote, 'html'> {
  /** A link to a rule that has no URL becomes its text. */
  html(ruleUrl: (id: RuleId) => string | undefined): string;
}

const RULE_ANCHOR = new RegExp(`<a href="${RULE_LINK}([a-z-]+)">(.*?)</a>`, 'gs');

const load = once(() => createRequire(import.meta.url)('#dist/notes.json') as CompiledNotes);
const ruleNotes = new Map<RuleId, LoadedNote>();

export function ruleNote(id: RuleId): LoadedNote {
  return getOrCreate(ruleNotes, id, () => noteOf(load().rules[id]));
}

export function helpNote(): LoadedNote {
  return noteOf(load().help);
}

function noteOf(note: CompiledNote): LoadedNote {
  const html: LoadedNote['html'] = (ruleUrl) =>
    note.html.replace(RULE_ANCHOR, (_, id, text) => {
      const url = ruleUrl(id);
      return url === undefined ? text : `<a href="${escapeHtml(url)}">${text}</a>`;
    });
  return { ...note, html };
}
