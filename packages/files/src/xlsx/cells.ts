import { UNSAVED_FORMULA } from '../cells/text';
import { checkLimit, checkTableSize, FILE_LIMITS } from '../limits';
import type { Merge, Row, Sheet } from '../tables/sheet';
import { plainRows } from './plain-rows';
import { columnOf, putCell, valueOf, type Shared } from './values';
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
  let row: Row = { number: afterRow, cells: [] };
  let column = -1;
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
        row = { number: number ? Number(number) : row.number + 1, cells: [] };
        column = -1;
        if (isTrue(hidden)) checkTableSize(place, hiddenRows.add(row.number).size, 0);
      } else if (name === 'f') isFormula = true;
      else if (name === 'rPh') isPhonetic = true;
      else if (name === 'mergeCell') {
        const count = merges.push(mergeOf(attributes().ref));
        checkLimit(place, 'the sheet', count, FILE_LIMITS.merges, 'merged ranges');
      }
    },
    text(part) {
      if (isText) text += part;
    },
    close(name) {
      isText = false;
      if (name === 'rPh') isPhonetic = false;
      if (name === 'row' && row.cells.length > 0) onRow(row);
      // A formula whose result is empty text says so by its type.
      if (name !== 'c' || (text === '' && (!isFormula || cell.t === 'str'))) return;
      const isUnsaved = text === '' || (isFormula && text === '0' && shared.isUncalculated);
      const value = isUnsaved ? UNSAVED_FORMULA : valueOf(text, shared, cell.t, cell.s);
      putCell(place, row, column, value, shared);
    },
  };
  return { visitor, merges, hiddenRows, lastRow: () => row.number };
}

export function readCells(place: string, xml: Iterable<string>, shared: Shared): Sheet {
  const rows: Sheet['rows'] = [];
  const { visitor, merges, hiddenRows } = cellReader(place, shared, ({ number, cells }) => {
    if (rows[number - 1]) throw new Error('Two rows have one number.');
    shared.spend.cells(Math.max(0, number - 1 - rows.length));
    // A copy has no spare room.
    rows[number - 1] = cells.slice();
  });
  if (!walkXml(place, xml, visitor)) throw new Error('The sheet is missing from the archive.');
  // The cells that a merged range covers may each be given its value.
  for (const { top, bottom } of merges) {
    shared.spend.cells(Math.max(0, Math.min(bottom, rows.length) - top) || 0);
  }
  return { place, rows, merges, hiddenRows, from1904: shared.from1904 };
}

/** The filled rows of a sheet, of which only a few are in memory at a time. */
export function* streamRows(place: string, xml: Iterable<string>, shared: Shared): Generator<Row> {
  let last = 0;
  for (const run of runsOf(place, xml, 'sheetData', 'row')) {
    let rows = plainRows(place, run, shared);
    if (rows) last = rows.at(-1)?.number ?? last;
    else {
      const found: Row[] = (rows = []);
      const { visitor, lastRow } = cellReader(place, shared, (row) => found.push(row), last);
      walkXml(place, [`<run>${run}</run>`], visitor);
      last = lastRow();
    }
    yield* rows.filter(({ cells }) => cells.length > 0);
  }
}
