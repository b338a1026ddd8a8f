import type { Id } from '../../model/id.ts';
import type { Reliance } from './memory.ts';

/** Collects a package's `Reliance` while its model is made. */
export class RelianceLog {
  readonly partners = new Set<Id>();
  readonly links = new Set<Id>();
  readonly docs = new Set<Id>();
  readonly unread: Reliance['unread'] = [];

  finish(): Reliance {
    return { partners: [...this.partners], links: [...this.links], docs: [...this.docs], unread: this.unread };
  }
}
