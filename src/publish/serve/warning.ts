import { relative } from 'node:path';
import type { Warning } from '../../model/errors.ts';

/** As `file:line:column: message`, with the file relative to the working folder. */
export function warningText({ file, line, column, message }: Warning): string {
  const place = [file && relative(process.cwd(), file), line, column].filter(Boolean).join(':');
  return place ? `${place}: ${message}` : message;
}
