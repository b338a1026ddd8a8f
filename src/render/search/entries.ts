import type { Entries, Traits } from './format.ts';
import { pack, unpack } from './numbers.ts';

/** Numbers texts in the order in which they are first seen. */
export class Dictionary {
  readonly #ids = new Map<string, number>();

  id(text: string): number {
    let id = this.#ids.get(text);
    if (id === undefined) this.#ids.set(text, (id = this.#ids.size));
    return id;
  }

  texts(): string[] {
    return [...this.#ids.keys()];
  }
}

export class EntriesBuilder {
  readonly #words = new Dictionary();
  readonly #traits = new Dictionary();
  readonly #word: number[] = [];
  readonly #owner: number[] = [];
  readonly #trait: number[] = [];
  readonly #weight: number[] = [];

  constructor() {
    this.#words.id('');
  }

  get size(): number {
    return this.#word.length;
  }

  add(owner: string, word: string, traits: Traits, weight: number): void {
    this.#owner.push(this.#words.id(owner));
    this.#word.push(this.#words.id(word));
    this.#trait.push(this.#traits.id(traits.join(' ')));
    this.#weight.push(weight);
  }

  append(entries: Entries): void {
    const wordIds = entries.words.split('\n').map((word) => this.#words.id(word));
    const traitIds = entries.traits.map((traits) => this.#traits.id(traits.join(' ')));
    for (const id of unpack(entries.owner)) this.#owner.push(wordIds[id]);
    for (const id of unpack(entries.word)) this.#word.push(wordIds[id]);
    for (const id of unpack(entries.trait)) this.#trait.push(traitIds[id]);
    for (const weight of unpack(entries.weight)) this.#weight.push(weight);
  }

  finish(): Entries {
    return {
      words: this.#words.texts().join('\n'),
      traits: this.#traits.texts().map((text) => text.split(' ') as Traits),
      word: pack(this.#word),
      owner: pack(this.#owner),
      trait: pack(this.#trait),
      weight: pack(this.#weight),
    };
  }
}
