import type { Value } from '../tables/sheet';

/** Stands in a cell whose formula no spreadsheet has calculated. */
export const UNSAVED_FORMULA = '#FORMULA!';

const DASHES = /^[-–—−_.:=\s]*$/;
const NOT_GIVEN = /^(n\.? ?\/?a\.?|nil|null|nan|<na>|\\n|not (applicable|available))$/i;
const ERROR = /^(#(N\/[AV]|NV|[\p{L}/0_¡¿]+[!?])|Err:\d{3})$/u;
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;

/** What `textOf` would change. */
const UNTIDY = /^[ '=]| $| {2}|[^ -~\u00a1-\u167f]/;
/** What `keyOf` would change, other than case. */
const UNTIDY_KEY = /^ |[ *.]$| {2}|[^ -~]/;

// A first character settles most questions about most cells, and spares them a pattern.
const isDigit = (code: number): boolean => code >= 48 && code <= 57;
/** In lower case, or nothing where the text does not start with a letter from A to Z. */
function initialOf(text: string): string | undefined {
  const code = text.charCodeAt(0) | 32;
  return code >= 97 && code <= 122 ? String.fromCharCode(code) : undefined;
}
const startsAsValue = (text: string): boolean =>
  isDigit(text.charCodeAt(0)) || (initialOf(text) ?? 'n') !== 'n';

/** Whether a text has nothing but digits and points, and so no word. */
export function isOnlyDigits(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    if (!isDigit(text.charCodeAt(at)) && text[at] !== '.') return false;
  }
  return true;
}

/** A cell as its reader sees it, without the marks that only keep it text in a spreadsheet. */
export function textOf(value: Value): string {
  if (value === undefined) return '';
  if (typeof value === 'object') return `${value.share * 100}%`;
  if (typeof value === 'number') return String(value);
  if (!UNTIDY.test(value)) return value;
  const text = value.replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();
  if (text.startsWith("'")) return text.replace(/^'(?=[=+\-@]|[\d.,]+$)/, '');
  return text.startsWith('="') ? text.replace(/^="(.*)"$/, '$1') : text;
}

/** Empty, or a dash or "n/a" in the place of a value. */
export function isBlank(text: string): boolean {
  return !startsAsValue(text) && (DASHES.test(text) || NOT_GIVEN.test(text));
}

/** A blank that may mean "not known" as well as "none". */
export const mayBeUnknown = (value: Value): boolean =>
  typeof value === 'string' &&
  value !== '' &&
  !startsAsValue(value) &&
  NOT_GIVEN.test(value.trim()) &&
  !/nil|applicable/i.test(value);

export function isFilled(value: Value): boolean {
  if (value === undefined || value === '') return false;
  return typeof value !== 'string' || startsAsValue(value) || !isBlank(textOf(value));
}

/** Whether a cell is a number, perhaps with a unit, rather than words. */
export function isNumeric(value: Value): boolean {
  if (typeof value !== 'string') return value !== undefined;
  if (value === '' || initialOf(value)) return false;
  return isDigit(value.charCodeAt(0)) || /^[\s'="(+−-]*[.,]?\d/.test(value);
}

/** Why a cell that shows one of a spreadsheet's errors cannot be read. */
export function spreadsheetError(text: string): string | undefined {
  if (!text.startsWith('#') && !text.startsWith('Err:')) return undefined;
  if (text === UNSAVED_FORMULA) {
    return 'this formula has no saved result. Open the workbook in a spreadsheet, recalculate it and save it.';
  }
  return ERROR.test(text) ? `the cell holds the error ${text}. Correct or empty it.` : undefined;
}

/** How names and headers are compared: whatever their case, and without a footnote's mark. */
export function keyOf(text: string): string {
  if (!UNTIDY_KEY.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=[^\s*†.])[\s*†.]+$/, '')
    .replace(/\s+/g, ' ')
    .replaceAll('’', "'")
    .trim();
}
