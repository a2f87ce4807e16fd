import { UNSAVED_FORMULA } from '../cells/text';
import { checkTableSize } from '../limits';
import type { Merge, Row, Sheet, Value } from '../tables/sheet';
import { plainRows } from './plain-rows';
import { columnOf, valueOf, type Shared } from './values';
import { isTrue, runsOf, walkXml, type Attributes, type Visitor } from './xml';

function mergeOf(range = ''): Merge {
  const [top = 0, bottom = top] = range.match(/\d+/g)?.map(Number) ?? [];
  return { column: columnOf(range), top: top - 1, bottom: bottom - 1 };
}

/** Gathers the cells of a sheet's XML, whole or in runs of rows, and hands over each filled row. */
function cellReader(
  place: string,
  shared: Shared,
  onRow: (row: Row) => void,
  afterRow = 0,
): { visitor: Visitor; merges: Merge[]; hiddenRows: Set<number>; lastRow: () => number } {
  const merges: Merge[] = [];
  const hiddenRows = new Set<number>();
  let [row, column] = [afterRow, -1];
  let cells: Value[] = [];
  let cell: Attributes = {};
  let text = '';
  let [isText, isPhonetic, isFormula] = [false, false, false];
  const visitor: Visitor = {
    open(name, attributes) {
      isText = name === 'v' || (name === 't' && !isPhonetic);
      if (name === 'c') {
        cell = attributes();
        column = cell.r ? columnOf(cell.r) : column + 1;
        text = '';
        isFormula = false;
      } else if (name === 'row') {
        const { r: number, hidden } = attributes();
        row = number ? Number(number) : row + 1;
        column = -1;
        cells = [];
        if (isTrue(hidden)) hiddenRows.add(row);
      } else if (name === 'f') isFormula = true;
      else if (name === 'rPh') isPhonetic = true;
      else if (name === 'mergeCell') merges.push(mergeOf(attributes().ref));
    },
    text(part) {
      if (isText) text += part;
    },
    close(name) {
      isText = false;
      if (name === 'rPh') isPhonetic = false;
      if (name === 'row' && cells.length > 0) onRow({ number: row, cells });
      // A formula whose result is empty text says so by its type.
      if (name !== 'c' || (text === '' && (!isFormula || cell.t === 'str'))) return;
      checkTableSize(place, row, column + 1);
      const isUnsaved = text === '' || (isFormula && text === '0' && shared.isUncalculated);
      cells[column] = isUnsaved ? UNSAVED_FORMULA : valueOf(text, shared, cell.t, cell.s);
    },
  };
  return { visitor, merges, hiddenRows, lastRow: () => row };
}

export function readCells(place: string, xml: string, shared: Shared): Sheet {
  const rows: Sheet['rows'] = [];
  const { visitor, merges, hiddenRows } = cellReader(place, shared, ({ number, cells }) => {
    rows[number - 1] = cells;
  });
  walkXml(xml, visitor);
  return { place, rows, merges, hiddenRows, from1904: shared.from1904 };
}

/** The filled rows of a sheet, of which only a few are in memory at a time. */
export function* streamRows(place: string, xml: Iterable<string>, shared: Shared): Generator<Row> {
  let last = 0;
  for (const run of runsOf(xml, 'sheetData', 'row')) {
    let rows = plainRows(place, run, shared);
    if (rows) last = rows.at(-1)?.number ?? last;
    else {
      const found: Row[] = (rows = []);
      const { visitor, lastRow } = cellReader(place, shared, (row) => found.push(row), last);
      walkXml(`<run>${run}</run>`, visitor);
      last = lastRow();
    }
    yield* rows.filter(({ cells }) => cells.length > 0);
  }
}
