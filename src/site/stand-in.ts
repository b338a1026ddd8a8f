// Keeps finished HTML out of Astro, and out of one string: that would be copied several times, and a single wide
// character would double its size.

const STAND_IN = /<!--aside (\d+)-->/;

export class SetAside {
  readonly #parts: string[][] = [];

  standIn(pieces: string[]): string {
    return `<!--aside ${this.#parts.push(pieces) - 1}-->`;
  }

  /** The page in pieces, with what each stand-in stood for. */
  fill(page: string): string[] {
    return page.split(STAND_IN).flatMap((piece, index) => (index % 2 ? this.#parts[Number(piece)] : piece));
  }
}

export function standIn(locals: object, pieces: string[]): string {
  return (locals as { aside: SetAside }).aside.standIn(pieces);
}
