import { readNumber } from '../cells/numbers';
import { isFilled, spreadsheetError, textOf } from '../cells/text';
import type { Remedies } from '../ships/options';
import type { Value } from '../tables/sheet';
import { columnNamed, type Column, type Table } from '../tables/table';
import { isSide } from './fields';
import type { Lexicon } from './lexicon';
import { lookalikeOf, type Lookalike } from './lookalike';
import { unitOf, wordsOf } from './units';
import { refused, skipped, valuesOf, type Unread } from './unread';

const MOST_UNITS = 5;
/** Among a ship's particulars, what its tanks hold and what it burns a day are not fuel burnt. */
const RATING = /\b(capacity|daily|per (day|d))\b/;

/** A number, or an error where one should be. A date or a code is neither. */
function isAmount(value: Value): boolean {
  const text = textOf(value);
  const { point, comma } = readNumber(text);
  return (point ?? comma ?? spreadsheetError(text)) !== undefined;
}

/** A column of units, "kg" beside each figure, which would otherwise be read as tonnes. */
function checkUnitsBeside(table: Table, column: Column, remedies: Remedies): Unread {
  const texts = new Set<string>();
  for (const { cells } of table.rows) {
    if (isFilled(cells[column.index])) texts.add(textOf(cells[column.index]));
    if (texts.size > MOST_UNITS) return undefined;
  }
  // A single letter is more likely a code: "L" for laden.
  const units = [...texts].filter((text) => text.length > 1).map((text) => unitOf(wordsOf(text)));
  const other = units.find((unit) => unit && (unit.size !== 1 || unit.dimension === 'volume'));
  if (!other || !units.every(Boolean)) return undefined;
  const message = `holds the unit "${other.symbol}". Put a unit in the header of its figures, or in their cells.`;
  return refused(message, remedies.ignore?.(column.key));
}

function checkHeaderless(table: Table, column: Column, remedies: Remedies): Unread {
  const values = valuesOf(table, column);
  if (values.length === 0) return undefined;
  const numbers = values.map((value) => Number(textOf(value)));
  const isRowCount =
    table.columns.slice(0, column.index).every(({ title }) => !title) &&
    numbers.every((number, at) => number === Math.min(numbers[0] ?? 0, 1) + at);
  const row = table.rows.find(({ cells }) => isAmount(cells[column.index]));
  if (!row || isRowCount) return skipped('has no header, and is not read.');
  const isSplit =
    table.sheet.separator === ',' && column.index >= (table.headerRows[0]?.cells.length ?? 0);
  const cause = isSplit ? ' A number or name with a comma in it must be in quotes.' : '';
  return refused(
    `has no header, but has a number in row ${row.number}.${cause} ${remedies.column(column.key)}`,
  );
}

function checkTitled(table: Table, column: Column, lexicon: Lexicon, remedies: Remedies): Unread {
  const ofActivity =
    table.kind === 'ships' ? lexicon.match(column.title, 'activity')?.field : undefined;
  if (ofActivity?.level === 'row' && isSide(ofActivity)) {
    return skipped(
      'is not read in a table of ships. Put it in the table of years, beside the fuel burnt.',
    );
  }
  const isRating = table.kind === 'ships' && RATING.test(wordsOf(column.title).join(' '));
  const { looksLike, guess }: Lookalike = isRating ? {} : lookalikeOf(column.title, lexicon.fields);
  // It is no help to propose what another column is, or what this header says already.
  const isIdle = guess === ofActivity?.name || columnNamed(table, guess ?? '') !== undefined;
  const question = guess ? ` Did you mean "${guess}"?` : '';
  const values = looksLike ? valuesOf(table, column) : [];
  if (!looksLike || (values.length > 0 && !values.some(isAmount))) {
    return skipped(`is not a known column, and is not read.${isIdle || looksLike ? '' : question}`);
  }
  const advice =
    question || (looksLike === 'a fuel' ? ' Each fuel has a column, such as "hfo_t".' : '');
  return refused(
    `is not a known column, but looks like ${looksLike}, so it cannot be passed over.${advice} ${remedies.column(column.key, guess)}`,
  );
}

/** Whether a column that names no field can be passed over, and what to say of it. */
export function checkUnknown(
  table: Table,
  column: Column,
  lexicon: Lexicon,
  remedies: Remedies,
): Unread {
  return (
    checkUnitsBeside(table, column, remedies) ??
    (column.title
      ? checkTitled(table, column, lexicon, remedies)
      : checkHeaderless(table, column, remedies))
  );
}
