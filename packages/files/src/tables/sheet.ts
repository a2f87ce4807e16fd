import { quote } from '@wakeline/core';

/** A number that a workbook shows as a percentage: 0.95 for 95%. */
interface Share {
  share: number;
}

/** A workbook's dates, errors and truth values come as the text that a CSV file would hold. */
export type Value = string | number | Share | undefined;

/** Cells merged downwards, by the indices of their column and their first and last rows. */
export interface Merge {
  column: number;
  top: number;
  bottom: number;
}

/** A CSV file or a sheet of a workbook, as a grid. */
export interface Sheet {
  /** `fleet.csv`, or `fleet.xlsx, sheet "2024"`. */
  place: string;
  /** Its name in a workbook. */
  name?: string;
  /** At the index of the number that a spreadsheet shows, less one. */
  rows: (Value[] | undefined)[];
  separator?: string;
  merges?: Merge[];
  hiddenRows?: Set<number>;
  /** Whether the workbook counts its days from 1904. */
  from1904?: boolean;
}

export interface Row {
  /** As a spreadsheet shows it. */
  number: number;
  cells: Value[];
}

export const placeOfSheet = (file: string, sheet: string): string =>
  `${file}, sheet ${quote(sheet)}`;

/** "A" for 0, "AA" for 26. */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}
