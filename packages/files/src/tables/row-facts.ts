import { z } from 'zod';
import { isFilled, isNumeric, spreadsheetError, textOf } from '../cells/text';
import { addsUp, type Field } from '../columns/fields';
import type { Row, Value } from './sheet';
import { columnNamed, type Column, type Table } from './table';

/** What the rows of a table hold, by which data is told from notes and totals. */
export class RowFacts {
  readonly name: Column | undefined;
  /** The columns that are read, other than labelled values above the rows. */
  readonly own: Column[];
  /** Those of them that a total sums. */
  readonly amounts: Column[];

  /** By the index of a column of choices: whether each of its texts is one. */
  private readonly choices: (Map<Value, boolean> | undefined)[] = [];

  constructor(readonly table: Table) {
    this.name = columnNamed(table, 'ship');
    this.own = table.columns.filter(({ match, isAbove }) => match && !isAbove);
    this.amounts = this.own.filter(({ match }) =>
      table.kind === 'ships' ? match?.field.name === 'deadweight_t' : addsUp(match?.field),
    );
  }

  nameOf({ cells }: Row): string {
    const cell = this.name && cells[this.name.index];
    return isFilled(cell) ? textOf(cell) : '';
  }

  /** The fields for which a row has a value of the right sort. */
  givenBy(row: Row): Field[] {
    return this.own.flatMap((column) =>
      column.match && this.fits(row, column) ? column.match.field : [],
    );
  }

  /** A test of whether a row has such a value for one of these fields. */
  giving(...names: string[]): (row: Row) => boolean {
    const columns = this.own.filter(({ match }) => names.includes(match?.field.name ?? ''));
    return (row) => columns.some((column) => this.fits(row, column));
  }

  private fits({ cells }: Row, { index, match }: Column): boolean {
    const cell = cells[index];
    if (!match || !isFilled(cell)) return false;
    const { kind, schema } = match.field;
    if (kind !== 'choice') {
      return kind === 'text' || isNumeric(cell) || spreadsheetError(textOf(cell)) !== undefined;
    }
    const known = (this.choices[index] ??= new Map<Value, boolean>());
    if (!known.has(cell)) known.set(cell, z.safeParse(schema, textOf(cell)).success);
    return known.get(cell) === true;
  }
}
