// The notes in `content/`, as they were rendered when the package was built.
import { createRequire } from 'node:module';
import type { RuleId } from '../../model/rules.ts';
import { escapeHtml } from '../highlight/escape.ts';
import { RULE_LINK, type CompiledNote, type CompiledNotes } from './compiled.ts';

export interface Note extends Omit<CompiledNote, 'html'> {
  html(ruleUrl: (id: RuleId) => string): string;
}

const RULE_HREF = new RegExp(`href="${RULE_LINK}([a-z-]+)"`, 'g');

let compiled: CompiledNotes | undefined;

export function ruleNote(id: RuleId): Note {
  return noteOf(load().rules[id]);
}

export function helpNote(): Note {
  return noteOf(load().help);
}

function load(): CompiledNotes {
  return (compiled ??= createRequire(import.meta.url)('#dist/notes.json') as CompiledNotes);
}

function noteOf(note: CompiledNote): Note {
  return { ...note, html: (ruleUrl) => note.html.replace(RULE_HREF, (_, id) => `href="${escapeHtml(ruleUrl(id))}"`) };
}
