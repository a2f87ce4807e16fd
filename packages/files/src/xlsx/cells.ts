import { dateOfSerial } from '../cells/dates';
import { UNSAVED_FORMULA } from '../cells/text';
import { checkTableSize } from '../limits';
import type { Merge, Row, Sheet, Value } from '../tables/sheet';
import type { Format } from './formats';
import { isTrue, runsOf, walkXml, type Attributes, type Visitor } from './xml';

/** What the sheets of a workbook share. */
export interface Shared {
  strings: string[];
  formats: Format[];
  from1904: boolean;
  /** Set by programs that write formulas without calculating them, and save 0 as each result. */
  isUncalculated: boolean;
}

function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_all, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

export function readStrings(xml: string): string[] {
  const strings: string[] = [];
  let text = '';
  let isText = false;
  let isPhonetic = false;
  walkXml(xml, {
    open(name) {
      isText = name === 't' && !isPhonetic;
      if (name === 'rPh') isPhonetic = true;
      if (name === 'si') text = '';
    },
    text(part) {
      if (isText) text += part;
    },
    close(name) {
      isText = false;
      if (name === 'rPh') isPhonetic = false;
      if (name === 'si') strings.push(unescaped(text));
    },
  });
  return strings;
}

/** 2 for "C7". */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) {
    column = column * 26 + (reference.charCodeAt(at) & 31);
  }
  return column - 1;
}

function mergeOf(range = ''): Merge {
  const [top = 0, bottom = top] = range.match(/\d+/g)?.map(Number) ?? [];
  return { column: columnOf(range), top: top - 1, bottom: bottom - 1 };
}

function valueOf({ t: type = 'n', s: style }: Attributes, text: string, shared: Shared): Value {
  if (type === 's') return shared.strings[Number(text)] ?? '#REF!';
  if (type === 'b') return isTrue(text) ? 'TRUE' : 'FALSE';
  const number = type === 'n' ? Number(text) : NaN;
  if (!Number.isFinite(number)) return unescaped(text);
  const format = shared.formats[Number(style ?? 0)];
  if (format === 'percent') return { share: number };
  return (format === 'date' && dateOfSerial(number, shared.from1904)) || number;
}

/** Gathers the cells of a sheet's XML, whole or in runs of rows, and hands over each filled row. */
function cellReader(
  place: string,
  shared: Shared,
  onRow: (row: Row) => void,
): { visitor: Visitor; merges: Merge[]; hiddenRows: Set<number> } {
  const merges: Merge[] = [];
  const hiddenRows = new Set<number>();
  let [row, column] = [0, -1];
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
      cells[column] = isUnsaved ? UNSAVED_FORMULA : valueOf(cell, text, shared);
    },
  };
  return { visitor, merges, hiddenRows };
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
  const ready: Row[] = [];
  const { visitor } = cellReader(place, shared, (row) => ready.push(row));
  for (const run of runsOf(xml, 'sheetData', 'row')) {
    walkXml(run, visitor);
    yield* ready.splice(0);
  }
}
