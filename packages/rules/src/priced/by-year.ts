import {
  bandAt,
  formatNumber,
  lenient,
  NO_TRACE,
  quantity,
  startOfBands,
  type Lenient,
  type Path,
  type Step,
  type Trace,
} from '@wakeline/core';
import { z } from 'zod';

export type ByYear = Readonly<Record<string, number>>;

export const yearKey = z.string().regex(/^(20\d\d|2100)$/, 'must be a year.');
export const yearParameter = z.int().min(2000).max(2100);
export const percent = z.number().min(0).max(100);

/** A table of at least one year. */
export function byYear(value: z.ZodType<number>): z.ZodType<Record<string, number>> {
  return z
    .record(yearKey, value)
    .refine((table) => Object.keys(table).length > 0, 'must hold a year.');
}

export const firstYearOf = (table: ByYear): number => startOfBands(table);
export const lastYearOf = (table: ByYear): number => Number(Object.keys(table).at(-1));

/** The parameter in force in a year, in a table of steps. Before the first step it is the first. */
export function stepIn(table: ByYear, year: number, text: Step, trace: Trace, ...at: Path): number {
  const [from, value] = bandAt(table, Math.max(year, firstYearOf(table))) ?? ['', NaN];
  return trace.parameter(text, value, ...at, from);
}

/**
 * A straight line between the listed years, and level before the first and after the last.
 * `record` notes a listed value on the trace.
 */
export function alongPath(
  path: ByYear,
  year: number,
  text: Step,
  trace: Trace,
  record: (steps: Trace, text: Step, value: number, year: number) => number,
): number {
  const listed = path[year];
  if (listed !== undefined) return record(trace, text, listed, year);
  const years = Object.keys(path).map(Number);
  const [before, after] = [years.findLast((y) => y < year), years.find((y) => y > year)];
  const steps = trace.branch();
  const inYear = (y: number): Step =>
    trace === NO_TRACE ? text : { ...text, label: `${text.label} in ${y}` };
  const at = (y: number): number => record(steps, inYear(y), path[y] ?? NaN, y);
  if (before === undefined || after === undefined) {
    const nearest = before ?? after ?? NaN;
    return steps.conclude(text, `as in ${nearest}, the nearest year listed`, at(nearest));
  }
  const [from, to] = [at(before), at(after)];
  const value = from + ((to - from) * (year - before)) / (after - before);
  return steps.conclude(text, `on a straight line from ${before} to ${after}`, value);
}

/** One price for every year, or a path by year. */
export type Price = number | ByYear;

const MOST_PER_T = 100_000;
const amount = quantity(0, MOST_PER_T);
const PAIR = /^\s*\{?\s*(\d{4})\s*[:=]\s*([\d.]+)\s*\}?\s*$/;

/** Reads "2026:70, 2035:150", which is what a shell leaves of JSON without quotes. */
function readPath(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const pairs = value.split(/[,;]/).map((pair) => PAIR.exec(pair));
  if (!pairs.every((pair) => pair !== null)) return value;
  const path = Object.fromEntries(pairs.map(([, year = '', price]) => [year, Number(price)]));
  return Object.keys(path).length === pairs.length ? path : value;
}

export const priceSchema: Lenient<Price> = lenient(
  readPath,
  z.union([amount, byYear(amount)], {
    error: `must be a price from 0 to ${formatNumber(MOST_PER_T)}, or prices by year such as {"2026":70,"2035":150}.`,
  }),
);

export const PRICE_PATH_HINT =
  'One number, or a path such as 2026:70, 2035:150, which is joined by straight lines and level beyond its ends.';

/** The user's price in a year. */
export function priceIn(price: Price, year: number, text: Step, trace: Trace): number {
  if (typeof price === 'number') return trace.given(text, price);
  return alongPath(price, year, text, trace, (steps, own, value) => steps.given(own, value));
}
