import { readFileSync } from 'node:fs';
import { csvParse } from 'd3-dsv';

/** Two ways to write one formula differ in their last digits. */
const ROUNDING = 1e-11;

function agree(a = '', b = ''): boolean {
  return a === b || (a !== '' && b !== '' && Math.abs(Number(a) / Number(b) - 1) < ROUNDING);
}

/** Throws unless both files have the same columns, and the same cells in them row by row. */
export function checkSameCsv(path: string, otherPath: string): void {
  const [rows, others] = [
    csvParse(readFileSync(path, 'utf8')),
    csvParse(readFileSync(otherPath, 'utf8')),
  ];
  const shapeOf = ({ length, columns }: typeof rows): string =>
    `${length} rows of ${columns.toSorted().join()}`;
  if (shapeOf(rows) !== shapeOf(others)) {
    throw new Error(`${path} has ${shapeOf(rows)}, but ${otherPath} has ${shapeOf(others)}.`);
  }
  rows.forEach((row, at) => {
    const column = rows.columns.find((name) => !agree(row[name], others[at]?.[name]));
    if (column) throw new Error(`${path} and ${otherPath} differ in row ${at + 2}, ${column}.`);
  });
}
