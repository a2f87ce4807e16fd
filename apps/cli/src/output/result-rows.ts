import { checkSheetRows, GrowingCsv, type Cell } from '@wakeline/files';
import type { Result } from '@wakeline/rules';

const FIRST = [
  ...['ship', 'year', 'rules', 'verdict', 'attained', 'required', 'unit', 'rating'],
  ...['cost', 'currency'],
];
const LAST = ['reason', 'notes'];

/**
 * Results for a spreadsheet, unrounded. Each detail, and each item of a list, gets a column when
 * it first appears.
 */
class ResultColumns {
  private readonly columns = new Map<string, number>();
  /** The columns of a list's items, so that their names are put together only once. */
  private readonly ofLists = new Map<string, number[]>();
  private readonly empty: Cell[] = [...FIRST, ...LAST].map(() => '');

  get header(): string[] {
    return [...FIRST, ...this.columns.keys(), ...LAST];
  }

  /** A cell for each column so far. */
  cellsOf(result: Result): Cell[] {
    const { details, cost, notes } = result;
    const cells = this.empty.slice();
    cells[0] = result.ship;
    cells[1] = result.year ?? '';
    cells[2] = result.rules;
    cells[3] = result.verdict;
    cells[4] = result.attained ?? '';
    cells[5] = result.required ?? '';
    cells[6] = result.unit ?? '';
    cells[7] = result.rating ?? '';
    cells[8] = cost?.amount ?? '';
    cells[9] = cost?.currency ?? '';
    for (const key in details) this.place(cells, key, details[key]);
    this.place(cells, 'provisional', result.provisional);
    const last = FIRST.length + this.columns.size;
    cells[last] = result.reason ?? '';
    cells[last + 1] = notes?.join(' ') ?? '';
    return cells;
  }

  private place(cells: Cell[], key: string, value: Result['details'][string]): void {
    if (value === undefined) return;
    if (!Array.isArray(value)) {
      cells[this.columnOf(key)] = typeof value === 'boolean' ? String(value) : value;
      return;
    }
    let columns = this.ofLists.get(key);
    if (!columns) this.ofLists.set(key, (columns = []));
    for (let at = 0; at < value.length; at++) {
      cells[(columns[at] ??= this.columnOf(`${key}${at + 1}`))] = value[at] ?? '';
    }
  }

  private columnOf(name: string): number {
    let column = this.columns.get(name);
    if (column === undefined) {
      this.columns.set(name, (column = FIRST.length + this.columns.size));
      this.empty.push('');
    }
    return column;
  }
}

/** For a workbook: the header, then a row for each result. */
export function* resultRows(results: readonly Result[]): Generator<Cell[]> {
  checkSheetRows(results.length + 1);
  const columns = new ResultColumns();
  for (const result of results) columns.cellsOf(result);
  yield columns.header;
  for (const result of results) yield columns.cellsOf(result);
}

/** The same as CSV, from results that come one at a time and are not kept. */
export class ResultCsv {
  private readonly columns = new ResultColumns();
  private readonly csv = new GrowingCsv(LAST.length);

  constructor(results: readonly Result[] = []) {
    for (const result of results) this.add(result);
  }

  add(result: Result): void {
    this.csv.add(this.columns.cellsOf(result));
  }

  chunks(): Iterable<Uint8Array | string> {
    return this.csv.chunks(this.columns.header);
  }
}
