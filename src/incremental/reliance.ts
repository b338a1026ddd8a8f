import type { Id } from '../model/id.ts';
import { getOrCreate } from '../support/collections.ts';
import type { Answer, PackageMemory, Reliance } from './memory.ts';

/** Collects what a package's model takes from other packages, while it is made. */
export class RelianceLog {
  readonly targets = new Set<Id>();
  readonly implementers: Set<Id>;
  readonly links: Set<Id>;
  readonly docs = new Set<Id>();
  readonly unread: Reliance['unread'] = [];
  readonly #answers: Map<string, Answer>;

  /** Answers that are taken over bring along what they rest on. */
  constructor({ answers = [], reliance }: PackageMemory = {}) {
    this.#answers = new Map(answers.map((answer) => [`${answer[0]} ${answer[1]}`, answer]));
    this.implementers = new Set(answers.length > 0 ? reliance?.implementers : []);
    this.links = new Set(answers.length > 0 ? reliance?.links : []);
  }

  /** `work` gives plain data that rests only on one of the package's interfaces, and on its implementers. */
  aboutImplementers<T>(type: string, question: string, work: () => T): T {
    return getOrCreate(this.#answers, `${type} ${question}`, (): Answer => [type, question, work()])[2] as T;
  }

  finish(): Pick<PackageMemory, 'reliance' | 'answers'> {
    const [targets, implementers, links, docs] = [this.targets, this.implementers, this.links, this.docs].map((ids) => [
      ...ids,
    ]);
    return {
      reliance: { targets, implementers, links, docs, unread: this.unread },
      answers: [...this.#answers.values()],
    };
  }
}
