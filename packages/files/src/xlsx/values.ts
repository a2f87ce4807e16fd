import { dateOfSerial } from '../cells/dates';
import type { Value } from '../tables/sheet';
import type { Format } from './formats';
import { isTrue, walkXml } from './xml';

/** What the sheets of a workbook share. */
export interface Shared {
  strings: string[];
  formats: Format[];
  from1904: boolean;
  /** Set by programs that write formulas without calculating them, and save 0 as each result. */
  isUncalculated: boolean;
}

function unescaped(text: string): string {
  if (!text.includes('_')) return text;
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
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) {
    column = column * 26 + (reference.charCodeAt(at) & 31);
  }
  return column - 1;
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
