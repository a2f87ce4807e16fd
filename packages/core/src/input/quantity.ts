import { z } from 'zod';
import { formatNumber } from '../text/numbers';
import { lenient, type Lenient } from './lenient';
import { ambiguous, quote } from './suggest';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
const DECIMAL_COMMA = /^[+-]?(\d+|\d{1,3}(\.\d{3})+),\d+$/;
const GROUPED_BY_COMMA = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const GROUPING_SPACE = /(?<=\d)[\s'’](?=\d{3}(\D|$))/g;

function readNumber(value: unknown, context: z.RefinementCtx): unknown {
  if (typeof value !== 'string') return value;
  const text = value.trim().replace('−', '-').replace(GROUPING_SPACE, '');
  if (PLAIN.test(text)) return Number(text);
  if (AMBIGUOUS.test(text)) {
    context.addIssue(ambiguous(value, [text.replace(',', ''), text.replace(',', '.')]));
  }
  if (GROUPED_BY_COMMA.test(text)) return Number(text.replaceAll(',', ''));
  if (DECIMAL_COMMA.test(text)) return Number(text.replaceAll('.', '').replace(',', '.'));
  return value;
}

/** A number within what is physically possible, given as a number or as text. */
export function quantity(min: number, max: number, unit = ''): Lenient<number> {
  return between(min, max, `${formatNumber(min)} and ${formatNumber(max)} ${unit}`.trim());
}

export function wholeNumber(min: number, max: number, unit = ''): Lenient<number> {
  return quantity(min, max, unit).refine(Number.isInteger, 'must be a whole number.');
}

/** Like a whole number, but its digits are not grouped. */
export function wholeYear(min: number, max: number): Lenient<number> {
  return between(min, max, `${min} and ${max}`).refine(Number.isInteger, 'must be a whole year.');
}

function between(min: number, max: number, range: string): Lenient<number> {
  const error = ({ input }: { input?: unknown }): string =>
    `must be between ${range}, not ${quote(input)}.`;
  return lenient(readNumber, z.number().min(min, { error }).max(max, { error }));
}
