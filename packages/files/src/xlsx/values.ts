import { dateOfSerial } from '../cells/dates';
import { checkCellLength, checkLimit, checkTableSize, FILE_LIMITS, type Spend } from '../limits';
import type { Row, Value } from '../tables/sheet';
import type { Format } from './formats';
import { isTrue, walkXml } from './xml';

/** What the sheets of a workbook share. */
export interface Shared {
  strings: string[];
  formats: Format[];
  from1904: boolean;
  /** Set by programs that write formulas without calculating them, and save 0 as each result. */
  isUncalculated: boolean;
  /** An empty cell before a filled one takes memory too, and a shared text takes time at each use. */
  spend: Record<'cells' | 'textMb', Spend>;
}

function unescaped(text: string): string {
  if (!text.includes('_')) return text;
  return text.replace(/_x([\da-f]{4})_/gi, (_all, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

export function readStrings(file: string, xml: Iterable<string>): string[] {
  const strings: string[] = [];
  let text = '';
  let isText = false;
  let isPhonetic = false;
  walkXml(file, xml, {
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
      if (name !== 'si') return;
      const count = strings.push(unescaped(text));
      checkLimit(file, 'the workbook', count, FILE_LIMITS.sharedTexts, 'shared texts');
    },
  });
  return strings;
}

/** 2 for "C7". */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) {
    column = column * 26 + (reference.charCodeAt(at) & 31);
  }
  return column - 1;
}

/** Puts a value in its row, within the limits. */
export function putCell(
  place: string,
  row: Row,
  column: number,
  value: Value,
  { spend }: Shared,
): void {
  if (!Number.isInteger(row.number) || row.number < 1 || column < 0) {
    throw new Error('A cell has no place in the sheet.');
  }
  checkTableSize(place, row.number, column + 1);
  spend.cells(Math.max(1, column + 1 - row.cells.length));
  if (typeof value === 'string') {
    checkCellLength(place, row.number, value.length);
    spend.textMb(value.length / 1e6);
  }
  row.cells[column] = value;
}

export function valueOf(text: string, shared: Shared, type = 'n', style = '0'): Value {
  if (type === 's') return shared.strings[Number(text)] ?? '#REF!';
  if (type === 'b') return isTrue(text) ? 'TRUE' : 'FALSE';
  const number = type === 'n' ? Number(text) : NaN;
  if (!Number.isFinite(number)) return unescaped(text);
  const format = shared.formats[Number(style)];
  if (format === 'percent') return { share: number };
  return (format === 'date' && dateOfSerial(number, shared.from1904)) || number;
}
