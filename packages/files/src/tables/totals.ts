import { quote } from '@wakeline/core';
import { isFilled, isOnlyDigits, keyOf, textOf } from '../cells/text';
import type { Findings } from '../ships/findings';
import { Groups } from './groups';
import { RowFacts } from './row-facts';
import type { Row, Value } from './sheet';
import { Sums } from './sums';
import { MENTIONS_TOTAL, PERIOD, TOTAL, TOTAL_OF } from './total-words';
import { columnNamed, type Column, type Table } from './table';

/** The columns in which a row of data has a value, and a total has none. */
const OF_VOYAGE = ['voyage', 'date'];
const OF_DATA = [...OF_VOYAGE, 'imo_number', 'type'];

type Mark = 'voyage' | 'data' | 'identity' | 'type' | 'year' | 'ship';

const testsOf = (facts: RowFacts): Record<Mark, (row: Row) => boolean> => ({
  voyage: facts.giving(...OF_VOYAGE),
  data: facts.giving(...OF_DATA),
  identity: facts.giving(...OF_VOYAGE, 'imo_number'),
  type: facts.giving('type'),
  year: facts.giving('year'),
  ship: facts.giving('ship'),
});

/** "Q1" under the months that it sums, but not "Q3" under two quarters that happen to. */
function isOfLongerPeriod(row: Row, above: readonly Row[]): boolean {
  const isPeriod = (cell: Value): boolean => typeof cell === 'string' && PERIOD.test(cell.trim());
  return row.cells.some(
    (cell, at) => isPeriod(cell) && above.slice(-2).every(({ cells }) => !isPeriod(cells[at])),
  );
}

/** Tells totals by their labels and, where a label proves nothing, by their sums. */
class Totals {
  /** The rows of data so far. */
  readonly kept: Row[] = [];
  /** The numbers of those that may be totals all the same. */
  readonly doubtful = new Set<number>();
  private readonly keptByName = new Groups<Row>();
  private readonly facts: RowFacts;
  private readonly sums: Sums;
  private readonly gives: Record<Mark, (row: Row) => boolean>;
  private ordinaryNames?: Set<string>;

  constructor(
    private readonly table: Table,
    private readonly findings: Findings,
  ) {
    this.facts = new RowFacts(table);
    this.sums = new Sums(this.facts.amounts, table.readers);
    this.gives = testsOf(this.facts);
  }

  /** Keeps a row unless it is a total, and gives whether it did. */
  take(row: Row): boolean {
    const name = this.facts.nameOf(row);
    const own = this.keptByName.get(name);
    const isSumOfOwn = this.sums.isExactly(row, own);
    if (this.isTotal(row, isSumOfOwn && isOfLongerPeriod(row, own))) return false;
    if (isSumOfOwn && this.isSumInYear(row, own)) this.doubtful.add(row.number);
    this.keptByName.add(name, row, own);
    this.kept.push(row);
    return true;
  }

  /** A row that comes back in each year is, with the rows between, also their sum. */
  private isSumInYear(row: Row, own: readonly Row[]): boolean {
    const at = columnNamed(this.table, 'year')?.index;
    if (at === undefined || !this.gives.year(row)) return true;
    const from = own.findLastIndex(
      ({ cells }) => isFilled(cells[at]) && cells[at] !== row.cells[at],
    );
    return this.sums.isExactly(row, own.slice(from + 1));
  }

  private isTotal(row: Row, isSumOfPeriod: boolean): boolean {
    const { facts, table } = this;
    for (const column of table.columns) {
      const cell = row.cells[column.index];
      if (typeof cell !== 'string' || isOnlyDigits(cell) || !MENTIONS_TOTAL.test(cell)) continue;
      const label = keyOf(textOf(cell));
      if (!TOTAL.test(label) && !TOTAL_OF.test(label)) continue;
      if (
        column === facts.name ? this.isNamedSo(row, label) : this.isLabelledSo(row, column, label)
      )
        return true;
    }
    const isSum = isSumOfPeriod || (!this.gives.data(row) && this.isUnlabelledSum(row));
    if (!isSum) return false;
    this.warn(row, 'is the sum of rows above it, so it is left out as a total.');
    return true;
  }

  /** The label stands in the place of a ship's name. */
  private isNamedSo(row: Row, label: string): boolean {
    const { facts } = this;
    const isPlain = TOTAL.test(label);
    const [, after, before] = TOTAL_OF.exec(label) ?? [];
    if (this.hasOrdinaryRow(after ?? before)) return !this.gives.data(row) || this.isSum(row, 1);
    if (!isPlain && this.gives.identity(row)) return false;
    if (this.gives.type(row)) return this.isSum(row, isPlain ? 1 : 2);
    if (isPlain || this.isSum(row, 1)) return true;
    if (this.isNewName(row)) {
      const message = `${quote(facts.nameOf(row))} is read as a ship, as it is not the sum of rows above it. If it is a total, call it "Total".`;
      this.warn(row, message);
    }
    return false;
  }

  /** The label stands in another column. Total is also a charterer. */
  private isLabelledSo(row: Row, { match }: Column, label: string): boolean {
    const { facts } = this;
    const name = facts.nameOf(row);
    const isKey = match && (match.field.kind !== 'text' || OF_DATA.includes(match.field.name));
    if (!isKey) {
      if (this.gives.voyage(row)) return false;
      if (!name || this.isSum(row, 2)) return true;
      const isRepeat = !this.isNewName(row) && this.isSum(row, 1);
      if (isRepeat) this.doubtful.add(row.number);
      return false;
    }
    if (!TOTAL.test(label)) return this.isSum(row, 1);
    // A ship's only row may be its total for the year.
    return !name || facts.name?.isAbove === true || this.hasOrdinaryRow(keyOf(name));
  }

  /** Sums under no name, or under one that we do not know for a total's, as in another language. */
  private isUnlabelledSum(row: Row): boolean {
    const { facts, table } = this;
    const [first] = this.kept;
    if (!first) return false;
    const hasYear = this.gives.year(row);
    const isMarked = this.gives.data(first) || this.gives.year(first);
    if (facts.nameOf(row) && !facts.name?.isAbove) {
      if (this.gives.voyage(first)) return this.isSum(row, 2);
      return isMarked && !hasYear && this.isSum(row, 2) && this.isNewName(row);
    }
    if (this.gives.ship(first) || this.gives.voyage(first)) return this.isSum(row, hasYear ? 2 : 1);
    // Where nothing marks a row of data either, only the last can be told for a total.
    return row === table.rows.at(-1) && this.isSum(row, 2);
  }

  private isSum(row: Row, least: number): boolean {
    return this.sums.isRoughly(row, this.kept, least);
  }

  private isNewName(row: Row): boolean {
    return this.keptByName.get(this.facts.nameOf(row)).length === 0;
  }

  private hasOrdinaryRow(name = ''): boolean {
    const isOrdinary = ({ cells }: Row): boolean =>
      !cells.some((cell) => TOTAL.test(keyOf(textOf(cell))));
    this.ordinaryNames ??= new Set(
      this.table.rows.filter(isOrdinary).map((row) => keyOf(this.facts.nameOf(row))),
    );
    return name !== '' && this.ordinaryNames.has(name);
  }

  private warn(row: Row, message: string): void {
    this.findings.warnAt(this.table, { row }, message);
  }
}

/** Takes the totals and subtotals out of a table's rows. */
export function dropTotals(table: Table, findings: Findings): void {
  const totals = new Totals(table, findings);
  for (const row of table.rows) if (!totals.take(row)) table.leftOut.totals.push(row.number);
  const doubt =
    'the sum of rows of its ship above it, but counted. If it is a total, call it "Total" or remove it.';
  findings.warnOfRows(table.sheet.place, [...totals.doubtful], doubt);
  table.rows = totals.kept;
}
