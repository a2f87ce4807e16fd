import { isoDate } from '@wakeline/core';

export type DateOrder = 'day-first' | 'month-first';

/** What a text means under each convention. A reading that is impossible is absent. */
type DateReadings = Partial<Record<DateOrder, string>>;

const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = { from1900: 25_569, from1904: 24_107 };
const LAST_SERIAL = 2_958_465;
/** A year of two digits below this is in the 2000s. */
const CENTURY_TURN = 70;

const TIME =
  /(T|,? )\d{1,2}[:.]\d{2}([:.]\d{2}([.,]\d+)?)? ?([ap]m)? ?(Z|UTC|GMT|LT|[+-]\d{2}:?\d{2})?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const SHORT_YEAR =
  /^(\d{1,2}[-/. ]+(?:\d{1,2}|[a-z]{3,9})[-/. ]+|[a-z]{3,9}\.? \d{1,2},? )(\d{2})$/i;
const EITHER_ORDER = /^(\d{1,2})[-/](\d{1,2})[-/](\d{4})$/;

/** The day that a spreadsheet means by a number. */
export function dateOfSerial(serial: number, from1904 = false): string | undefined {
  if (serial < 1 || serial > LAST_SERIAL) return undefined;
  const days = Math.floor(serial + 1e-8) - SERIAL_OF_1970[from1904 ? 'from1904' : 'from1900'];
  return new Date(days * DAY_MS).toISOString().slice(0, 10);
}

function withoutTrimmings(text: string): string {
  return text
    .replace(TIME, '')
    .replace(WEEKDAY, '')
    .replace(/(?<=\d)(st|nd|rd|th)\b/i, '')
    .replace(/(?<=\d\.) (?=\d)/g, '')
    .replace(/^(\d{4})(\d{2})(\d{2})$/, '$1-$2-$3')
    .replace(/^(\d{4})年(\d+)月(\d+)日$/, '$1-$2-$3')
    .replace(/^(\d{1,2})(?:\. |[/.])?([a-z]{3,9})[/.]?(?=\d)/i, '$1 $2 ')
    .replace(/^(\d{1,2})\. (?=[a-z])/i, '$1 ')
    .replace(
      SHORT_YEAR,
      (_all, start: string, year: string) =>
        `${start}${Number(year) < CENTURY_TURN ? 20 : 19}${year}`,
    );
}

const valid = (text: string | undefined): string | undefined => isoDate.safeParse(text).data;

export function readDate(text: string, from1904?: boolean): DateReadings {
  // Five digits are the years 1927 to 2173, in a cell that has lost its date format.
  const bare = /^\d{5}([.,]\d+)?$/.test(text)
    ? dateOfSerial(parseInt(text), from1904)
    : withoutTrimmings(text);
  const [, first, second, year] = EITHER_ORDER.exec(bare ?? '') ?? [];
  const read = (month = '', day = ''): string | undefined =>
    valid(year ? `${year}-${month}-${day}` : bare);
  return { 'day-first': read(second, first), 'month-first': read(first, second) };
}
