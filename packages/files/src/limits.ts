import { formatNumber, InputError } from '@wakeline/core';

export const FILE_LIMITS = {
  documentMb: 20,
  /** A ship's JSON, without spaces, has about one in every ten bytes. */
  values: 2_500_000,
  /** Each takes over a kilobyte while it is parsed. 20 MB of ships have 1.1 million. */
  yamlValues: 1_500_000,
  /** Of one group. The largest data pack has as many values in all. */
  fields: 20_000,
  tableMb: 100,
  /** As many as a sheet of Excel holds. */
  rows: 1_048_576,
  columns: 1000,
  /** As long as a cell of Excel. */
  cellCharacters: 32_767,
  csvCells: 50_000_000,
  /** Sheets of a workbook, and tables of a file. */
  tables: 5000,
  unzippedMb: 250,
  /** A text or a tag, or in an MRV workbook a row. */
  xmlElementMb: 5,
  zipParts: 20_000,
  /** Twice the filled cells that `unzippedMb` has room for. */
  workbookCells: 25_000_000,
  /** Five texts of its own in each of a million rows. */
  sharedTexts: 5_000_000,
  merges: 1_000_000,
  /** Excel stops at 65,490. */
  styles: 100_000,
} as const;

/** "over the limit of 20 MB" */
export const overLimit = (limit: number, unit: string): string =>
  `over the limit of ${formatNumber(limit)} ${unit}`;

export function checkLimit(
  place: string,
  what: string,
  size: number,
  limit: number,
  unit: string,
): void {
  if (size > limit) throw InputError.at([], `${place}: ${what} is ${overLimit(limit, unit)}.`);
}

/** Takes an amount from an allowance, and throws once that is spent. */
export type Spend = (amount: number) => void;

export function allowance(place: string, what: string, limit: number, unit: string): Spend {
  let spent = 0;
  return (amount) => checkLimit(place, what, (spent += amount), limit, unit);
}

/** Call it before reading a file, or while reading a pipe, so that a huge one is refused at once. */
export function checkFileSize(name: string, sizeBytes: number): void {
  const { tableMb, documentMb } = FILE_LIMITS;
  const isTable = /\.(csv|tsv|txt|xls[xm])$/i.test(name);
  checkLimit(name, 'the file', sizeBytes / 1e6, isTable ? tableMb : documentMb, 'MB');
}

export function checkTableSize(place: string, rows: number, columns: number): void {
  checkLimit(place, 'the table', rows, FILE_LIMITS.rows, 'rows');
  checkLimit(place, 'the table', columns, FILE_LIMITS.columns, 'columns');
}

export function checkTableCount(place: string, tables: number): void {
  checkLimit(place, 'the file', tables, FILE_LIMITS.tables, 'sheets or tables');
}

export function checkCellLength(place: string, row: number, length: number): void {
  const { cellCharacters } = FILE_LIMITS;
  if (length <= cellCharacters) return;
  checkLimit(`${place}, row ${row}`, 'a cell', length, cellCharacters, 'characters');
}
