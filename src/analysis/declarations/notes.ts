import type { Note, Package } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { setList } from '../../support/collections.ts';
import { RATIONALE_MARKER } from '../rationale/comments.ts';
import type { Context } from './context.ts';
import { positionOf, withLater, type Occurrence } from './occurrences.ts';

/** Lists `BUG(who):` and similar notes, and gives each `RATIONALE(who):` to its symbol or else to the package. */
export function addNotes(context: Context, pkg: Package): void {
  const notes: Note[] = [];
  const given = new Set<string>();
  let owners: Map<string, ApiSymbol> | undefined;
  for (const file of context.subject.parsed.files) {
    for (const note of file.syntax.notes ?? []) {
      const { marker, author, ownerLine } = note;
      if (marker !== RATIONALE_MARKER) {
        notes.push({
          marker,
          author,
          body: context.prose.noteBlocks(note.body, file),
          position: positionOf(file, note),
        });
        continue;
      }
      owners ??= symbolsByLine(context, pkg.symbols ?? []);
      const symbol = owners.get(`${file.name}:${ownerLine}`);
      // Each platform's file may repeat a note.
      const key = `${symbol?.name} ${author} ${note.body}`;
      if (given.has(key)) continue;
      given.add(key);
      const body = context.prose.blocks(note.body, { file, at: note, name: symbol?.name });
      ((symbol ?? pkg).rationale ??= []).push({ author, body });
    }
  }
  setList(pkg, 'notes', notes);
}

/** By `file:line` of its name, and of the group in which it is the first. */
function symbolsByLine({ occurrences }: Context, symbols: ApiSymbol[]): Map<string, ApiSymbol> {
  const byName = new Map(symbols.map((symbol) => [symbol.name, symbol]));
  const members = [...occurrences.members.values()].flatMap((ofType) => [...ofType.values()]);
  const owners = new Map<string, ApiSymbol>();
  const claim = ({ file, name }: Occurrence, line: number): void => {
    const symbol = byName.get(name);
    if (symbol && !owners.has(`${file.name}:${line}`)) owners.set(`${file.name}:${line}`, symbol);
  };
  for (const occurrence of [...occurrences.topLevel.values(), ...members].flatMap(withLater)) {
    claim(occurrence, occurrence.at.line);
    if (occurrence.syntax.group) claim(occurrence, occurrence.syntax.group.line);
  }
  return owners;
}
