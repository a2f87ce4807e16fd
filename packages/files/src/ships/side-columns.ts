import { quote } from '@wakeline/core';
import { z } from 'zod';
import { scaled } from '../cells/numbers';
import { Unreadable, type CellReader } from '../cells/reader';
import { textOf } from '../cells/text';
import { EU_SHARE, type Field } from '../columns/fields';
import { valuesOf } from '../columns/unread';
import type { Value } from '../tables/sheet';
import type { Column, Table } from '../tables/table';
import { rowsInWords, type Findings } from './findings';

/** Alone, or in a date: "03/2017". Not the first of two, as in "2001/2015". */
const YEAR = /^(?:(?!\d{4}).){0,12}\b((?:19|20)\d\d)\b(?!.*\d{4})/;

/** Under a header without "%", a column with nothing above 1 holds fractions. */
function holdsFractions(table: Table, column: Column, reader: CellReader): boolean {
  return valuesOf(table, column).every(
    (cell) => !textOf(cell).includes('%') && !(Number(reader.read(cell)) > 1),
  );
}

/**
 * Reads a side column, whose cells may hold "tbc" or a yard's name. Such a cell counts as empty,
 * with a warning, since a result that needs it says what it lacks or what it assumes instead.
 */
export function sideReader(
  table: Table,
  column: Column,
  field: Field,
  reader: CellReader,
  findings: Findings,
): CellReader {
  const isBareShare = field.name === EU_SHARE && !column.match?.unit;
  const factor = isBareShare && holdsFractions(table, column, reader) ? 100 : 1;
  const valid = (cell: Value): number | Unreadable | undefined => {
    const [, year] = field.name === 'year_built' ? (YEAR.exec(textOf(cell)) ?? []) : [];
    const reading = year ? Number(year) : reader.read(cell);
    if (typeof reading !== 'number') return reading === undefined ? reading : new Unreadable('');
    // Among percentages, a bare 0.4 may be a fraction.
    if (isBareShare && factor === 1 && reading > 0 && reading < 1 && !textOf(cell).includes('%'))
      return new Unreadable('');
    const value = scaled(reading, factor);
    return z.safeParse(field.schema, value).success ? value : new Unreadable('');
  };
  const odd = table.rows.filter(({ cells }) => valid(cells[column.index]) instanceof Unreadable);
  if (odd[0]) {
    const place = `${table.sheet.place}, ${rowsInWords(odd.map(({ number }) => number))}`;
    const cell = quote(textOf(odd[0].cells[column.index]));
    findings.warn(`${place}, ${column.label}: ${cell} is no ${field.name}, and is taken as empty.`);
  }
  return {
    read(cell) {
      const value = valid(cell);
      return value instanceof Unreadable ? undefined : value;
    },
  };
}
