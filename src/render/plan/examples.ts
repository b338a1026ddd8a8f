// Plans what is shown of an example, on a package's page or in a guide.
import type { Id } from '../../model/id.ts';
import type { Example } from '../../model/model.ts';
import type { LineLink } from '../highlight/highlight.ts';

export const PROGRAM_TITLE = 'Whole program';

/** `subject` is the symbol whose entry shows the example. */
export function exampleTitle({ symbol, suffix }: Example, subject?: string): string {
  const detail = [symbol !== subject && symbol, suffix].filter(Boolean).join(', ');
  return detail ? `Example (${detail})` : 'Example';
}

export function outputTitle({ unordered }: Example): string {
  return unordered ? 'Output, in any order' : 'Output';
}

/** The links in an example's code, but for those whose target has no page. */
export function exampleLinks({ links = [] }: Example, urlOf: (id: Id) => string | undefined): LineLink[] {
  return links.flatMap(([start, end, id]) => {
    const url = urlOf(id);
    return url === undefined ? [] : { start, end, url };
  });
}
