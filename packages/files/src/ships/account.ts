import type { CellReader } from '../cells/reader';
import { isFilled, textOf } from '../cells/text';
import { factorOf } from '../columns/units';
import type { TableKind } from '../columns/vocabulary';
import { ALIGNED } from '../tables/delimited';
import { columnLetter } from '../tables/sheet';
import type { Column, Table } from '../tables/table';
import { rowsInWords } from './findings';

/** How a column was read. */
export interface ColumnAccount {
  /** Absent for a labelled value above the rows. */
  letter?: string;
  header: string;
  /** What to call it in `columns`, to say what it is. */
  key: string;
  status: 'read' | 'ignored' | 'unknown' | 'refused';
  /** The name that it has in a clean file. */
  field?: string;
  /** "km converted to nm", "decimal comma". */
  notes: string[];
  /** Its first cell that is filled, and the value that was made of it. */
  example?: { cell: string; value?: string | number | boolean };
}

/** How a table was read. */
export interface TableAccount {
  /** The file, and the sheet of a workbook. */
  place: string;
  sheet?: string;
  kind: TableKind;
  rows: number;
  /** "separated by semicolons", "header in row 3", "totals left out: row 9". */
  notes: string[];
  columns: ColumnAccount[];
}

const SEPARATORS: Readonly<Record<string, string>> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  ' ': 'spaces',
  [ALIGNED]: 'spaces',
};

function columnAccount(
  table: Table,
  column: Column,
  reader: CellReader | undefined,
): ColumnAccount {
  const { index, title, key, match, unread, isAbove } = column;
  const cell = table.rows.find(({ cells }) => isFilled(cells[index]))?.cells[index];
  const value = match && reader?.read(cell);
  const { field, unit } = match ?? {};
  const isConverted = unit && factorOf(unit, field?.unit) !== 1;
  return {
    letter: isAbove ? undefined : columnLetter(index),
    header: title,
    key,
    status: match ? 'read' : unread?.isRefused ? 'refused' : unread ? 'unknown' : 'ignored',
    field: field?.name,
    notes: [
      isAbove && 'from above the rows',
      isConverted && `${unit.symbol} converted to ${field?.unit?.symbol ?? 'a fraction'}`,
      match && reader?.reliedOn,
    ].filter((note) => typeof note === 'string'),
    example:
      cell === undefined
        ? undefined
        : { cell: textOf(cell), value: typeof value === 'object' ? undefined : value },
  };
}

export function accountOf(table: Table): TableAccount {
  const { sheet, kind, rows, headerRows, leftOut, columns, readers } = table;
  const { separator } = sheet;
  return {
    place: sheet.place,
    sheet: sheet.name,
    kind,
    rows: rows.length,
    notes: [
      ...(separator ? [`separated by ${SEPARATORS[separator] ?? `"${separator}"`}`] : []),
      `header in ${rowsInWords(headerRows.map(({ number }) => number))}`,
      ...Object.entries(leftOut)
        .filter(([, numbers]) => numbers.length > 0)
        .map(([what, numbers]) => `${what} left out: ${rowsInWords(numbers)}`),
    ],
    columns: columns
      .filter(({ title, unread, isChosen }) => title || unread || isChosen)
      .map((column) => columnAccount(table, column, readers.get(column))),
  };
}
