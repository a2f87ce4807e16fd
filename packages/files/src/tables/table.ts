import { quote } from '@wakeline/core';
import type { CellReader } from '../cells/reader';
import type { Match, TableKind } from '../columns/vocabulary';
import type { Finding } from '../ships/findings';
import type { Row, Sheet } from './sheet';

export interface Column {
  index: number;
  /** Its header, which may be empty. */
  title: string;
  /** What tells it from the others: its header or, where that does not, its letter. */
  key: string;
  /** As messages name it: `column "HFO (t)"`. */
  label: string;
  match?: Match;
  /** Whether the user has said what it is, or to ignore it. */
  isChosen: boolean;
  /** Whether it is a labelled value above the rows, such as "Ship: Aurora". */
  isAbove?: boolean;
  /** Why it is not read, and whether that stops the reading. */
  unread?: { reason: string; isRefused: boolean };
}

/** A header and the rows under it. */
export interface Table {
  sheet: Sheet;
  /** Its place among all files and tables. */
  order: readonly number[];
  kind: TableKind;
  headerRows: Row[];
  columns: Column[];
  rows: Row[];
  /** The numbers of the rows that are not data. */
  leftOut: { titles: number[]; notes: number[]; totals: number[] };
  /** One for each column that names a field, once the table is being read. */
  readers: Map<Column, CellReader>;
  /** The cells that could not be read, by `cellKey`. */
  refusals: Map<string, Finding>;
}

export const cellKey = (row: Row, column: Column): string => `${row.number} ${column.index}`;

export const columnNamed = (table: Table, name: string): Column | undefined =>
  table.columns.find(({ match }) => match?.field.name === name);

export const labelOf = (title: string): string => `column ${quote(title)}`;

/** A row, a column or a cell. With neither, the whole table. */
export interface Spot {
  row?: Row;
  column?: Column;
}

export function findingAt(table: Table, { row, column }: Spot, message: string): Finding {
  const place = [table.sheet.place, row && `row ${row.number}`, column?.label].filter(Boolean);
  return {
    order: [...table.order, row?.number ?? 0, column?.index ?? -1],
    text: `${place.join(', ')}: ${message}`,
  };
}
