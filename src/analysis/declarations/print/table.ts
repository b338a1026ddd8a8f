// Lines whose cells are aligned in columns, as gofmt aligns fields, values and their comments.
import type { Code } from '../../../model/code.ts';
import { widthOf, type Printer } from './printer.ts';

/** A row without cells is a blank line. Like a row of one cell, it ends every column. */
export type Row = Code[];

/** Writes each row on a new line. */
export function printRows(printer: Printer, rows: Row[]): void {
  const widths = rows.map(alignedWidths);
  const padding = widths.map((row) => row.map(() => 0));
  const columns = widths.reduce((most, row) => Math.max(most, row.length), 0);
  for (let column = 0; column < columns; column++) padColumn(rows, widths, padding, column);

  rows.forEach((row, index) => {
    if (row.length === 0) printer.write('\n');
    else printRow(printer, row, padding[index]);
  });
}

function printRow(printer: Printer, row: Row, padding: number[]): void {
  printer.newline();
  row.forEach((cell, column) => {
    if (column > padding.length && cell.length > 0) printer.write(' ');
    printer.append(cell);
    if (column < padding.length) printer.write(' '.repeat(padding[column]));
  });
}

/** The widths of the cells that have another after them on the row's first line. */
function alignedWidths(row: Row): number[] {
  const widths: number[] = [];
  for (let column = 0; column < row.length - 1; column++) {
    const width = widthOf(row[column]);
    if (width === Infinity) break;
    widths.push(width);
  }
  return widths;
}

/** A column is aligned over each run of rows that have it. A row of several lines is the last of its run. */
function padColumn(rows: Row[], widths: number[][], padding: number[][], column: number): void {
  let start = 0;
  while (start < rows.length) {
    let end = start;
    let widest = 0;
    while (end < rows.length && column < widths[end].length) {
      widest = Math.max(widest, widths[end][column]);
      end++;
      if (widthOf(rows[end - 1][widths[end - 1].length]) === Infinity) break;
    }
    if (widest > 0) {
      for (let index = start; index < end; index++) padding[index][column] = widest + 1 - widths[index][column];
    }
    start = Math.max(end, start + 1);
  }
}
