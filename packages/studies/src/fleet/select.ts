import { InputError, unknownName, type Path } from '@wakeline/core';
import { searchKeyOf, type FleetLine } from './fleet';
import type { FleetFilter } from './request';
import type { AssessedColumn, FleetTable } from './table';

type Test = (line: FleetLine, at: number) => boolean;

export function columnOf({ columns }: FleetTable, id: string, path: Path): AssessedColumn {
  const found = columns.find((column) => column.id === id);
  if (found) return found;
  const ids = columns.map((column) => column.id);
  throw InputError.at(path, unknownName('column', id, ids));
}

function textTest(text: string): Test {
  const key = searchKeyOf(text);
  // Folding would leave nothing of "%", and only "11" of "=1+1".
  if (!key || /\p{S}/u.test(text)) {
    const lower = text.toLowerCase();
    return ({ member }) => member.ship.name.toLowerCase().includes(lower);
  }
  const digits = /^(?:imo)?(\d+)$/.exec(key)?.[1];
  return ({ member }) =>
    member.searchKey.includes(key) ||
    (digits !== undefined && member.ship.imoNumber?.startsWith(digits) === true);
}

/** Among several columns, a row passes only where none objects, and is exempt only from all. */
function verdictTest(verdict: FleetFilter['verdict'], columns: readonly AssessedColumn[]): Test {
  const has = (at: number, ...verdicts: unknown[]): boolean =>
    columns.some(({ cells }) => verdicts.includes(cells[at]?.verdict));
  const open = ['missing-data', 'error'];
  if (verdict === 'fail') return (_, at) => has(at, verdict);
  if (verdict === 'missing-data') return (_, at) => has(at, ...open);
  return (_, at) =>
    has(at, verdict) && !has(at, 'fail', ...open) && (verdict === 'pass' || !has(at, 'pass'));
}

function ratingTest(ratings: readonly string[], columns: readonly AssessedColumn[]): Test {
  const known = [...new Set(columns.flatMap((column) => column.ratings))];
  const unknown = ratings.find((rating) => !known.includes(rating));
  if (unknown !== undefined) {
    throw InputError.at(['filter', 'ratings'], unknownName('rating', unknown, known));
  }
  return (_, at) => columns.some(({ cells }) => ratings.includes(cells[at]?.rating ?? ''));
}

/** The places of the lines that pass. The whole fleet is assessed first, so pools still count. */
export function selectLines(table: FleetTable, filter: FleetFilter = {}): number[] {
  const { type, year, column, verdict, ratings } = filter;
  const text = filter.text?.trim();
  const columns =
    column === undefined ? table.columns : [columnOf(table, column, ['filter', 'column'])];
  const tests: Test[] = [];
  if (type) tests.push(({ member }) => member.ship.type === type);
  if (year) tests.push((line) => line.year === year);
  if (text) tests.push(textTest(text));
  if (verdict) tests.push(verdictTest(verdict, columns));
  if (ratings) tests.push(ratingTest(ratings, columns));
  const places: number[] = [];
  table.fleet.lines.forEach((line, at) => {
    if (tests.every((test) => test(line, at))) places.push(at);
  });
  return places;
}
