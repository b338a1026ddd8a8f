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

/** The first line of each declaration of a program, other than its imports and `main`. */
const HELPER = /^(?:const|var|type|func) (?!main\().*/gm;

/** Whether an example's whole program declares something that its code uses and does not show. */
export function hasHiddenHelpers({ code, program }: Example): boolean {
  return program?.match(HELPER)?.some((line) => !code.includes(line)) ?? false;
}
