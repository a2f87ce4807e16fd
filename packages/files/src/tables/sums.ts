import type { CellReader } from '../cells/reader';
import type { Row } from './sheet';
import type { Column } from './table';

/** A total may have been rounded apart from its parts. */
const TOLERANCE = 0.002;

interface Amount {
  index: number;
  reader: CellReader;
  left: number;
  slack: number;
}

function valueOf({ cells }: Row, index: number, reader: CellReader): number {
  const reading = reader.read(cells[index]);
  return typeof reading === 'number' ? reading : 0;
}

/** Tells whether a row's amounts are the sums of those of the last rows above it. */
export class Sums {
  constructor(
    private readonly columns: readonly Column[],
    private readonly readers: ReadonlyMap<Column, CellReader>,
  ) {}

  /** For a row that looks like a total: the sum of at least `least` rows. */
  isRoughly(row: Row, above: readonly Row[], least: number): boolean {
    return this.addUp(this.amountsOf(row, TOLERANCE), above, least);
  }

  /** For one that looks like data, where one amount or a loose match would often fit by chance. */
  isExactly(row: Row, above: readonly Row[]): boolean {
    if (above.length < 2) return false;
    const amounts = this.amountsOf(row, 0);
    return amounts.length >= 2 && this.addUp(amounts, above, 2);
  }

  private amountsOf(row: Row, tolerance: number): Amount[] {
    const amounts: Amount[] = [];
    for (const column of this.columns) {
      const { index } = column;
      const reader = this.readers.get(column);
      const total = reader ? valueOf(row, index, reader) : 0;
      const slack = Math.max(total * tolerance, Number.isInteger(total) ? 0.5 : 0.05);
      if (reader && total > 0) amounts.push({ index, reader, left: total, slack });
    }
    return amounts;
  }

  private addUp(amounts: Amount[], above: readonly Row[], least: number): boolean {
    for (let count = 1; amounts.length > 0; count++) {
      const row = above[above.length - count];
      if (!row) break;
      for (const amount of amounts) amount.left -= valueOf(row, amount.index, amount.reader);
      if (amounts.some(({ left, slack }) => left < -slack)) break;
      if (count >= least && amounts.every(({ left, slack }) => left <= slack)) return true;
    }
    return false;
  }
}
