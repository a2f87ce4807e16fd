import { z } from 'zod';
import { lenient, type Lenient } from './lenient';
import { ambiguous, quote } from './suggest';

const MONTHS = [
  ...['january', 'february', 'march', 'april', 'may', 'june', 'july', 'august', 'september'],
  ...['october', 'november', 'december'],
];

const UNAMBIGUOUS = [
  /^(?<year>\d{4})[-/.](?<month>\d{1,2})[-/.](?<day>\d{1,2})([T ]00:00(:00(\.0+)?)?Z?)?$/,
  // Where dates are written with dots, the day comes first.
  /^(?<day>\d{1,2})\.(?<month>\d{1,2})\.(?<year>\d{4})$/,
  /^(?<day>\d{1,2})[ -](?<month>[a-z]{3,9})\.?[ -](?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d{1,2}),? (?<year>\d{4})$/i,
];
const EITHER_ORDER = /^(\d{1,2})[-/](\d{1,2})[-/](\d{4})$/;

function iso(year: string, month: string, day: string): string {
  const named = MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  return `${year}-${String(named || month).padStart(2, '0')}-${day.padStart(2, '0')}`;
}

/** The days of the calendar that a text can mean. */
function readingsOf(text: string): string[] {
  const parts = UNAMBIGUOUS.map((form) => form.exec(text)?.groups).find(Boolean);
  const [, first, second, year] = EITHER_ORDER.exec(text) ?? [];
  const readings = [
    ...(parts?.year && parts.month && parts.day ? [iso(parts.year, parts.month, parts.day)] : []),
    ...(first && second && year ? [iso(year, second, first), iso(year, first, second)] : []),
  ];
  return [...new Set(readings)].filter((date) => z.regexes.date.test(date));
}

const isInRange = (date: string): boolean => date >= '1850' && date < '2200';

/** Whether a value is a day just as `isoDate` gives it, as those that come from a table are. */
const isIsoDate = (value: unknown): value is string =>
  typeof value === 'string' && z.regexes.date.test(value) && isInRange(value);

function readDate(value: unknown, context: z.RefinementCtx): unknown {
  if (isIsoDate(value)) return value;
  const readings = typeof value === 'string' ? readingsOf(value.trim()) : [];
  if (readings.length > 1) context.addIssue(ambiguous(value, readings));
  return readings[0] ?? value;
}

/** A calendar day, in any form that can mean only one. */
export const isoDate: Lenient<string> = lenient(
  readDate,
  z.iso
    .date({
      abort: true,
      error: ({ input }) =>
        input === undefined ? undefined : `must be a date as YYYY-MM-DD, not ${quote(input)}.`,
    })
    .refine(isInRange, 'must be in the years 1850 to 2199.'),
);

/** The day that a value means, if it means one. */
export const dayOf = (value: unknown): string | undefined =>
  isIsoDate(value) ? value : isoDate.safeParse(value).data;
