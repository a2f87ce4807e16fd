import { formatPath, isRequiredProblem, type Path, type Problem } from '@wakeline/core';
import { textOf } from '../cells/text';
import { nameOf } from '../columns/fields';
import type { Entry } from '../documents/entries';
import { cellKey, columnNamed, findingAt, type Column } from '../tables/table';
import {
  firstRowsOf,
  givenOf,
  orderOfDraft,
  orderOfRow,
  ownActivity,
  shipOf,
  valueAt,
  type ActivityRow,
  type Draft,
  type RowPlace,
} from './draft';
import type { Finding } from './findings';

function atCell({ table, row }: RowPlace, column: Column, message: string): Finding {
  return table.refusals.get(cellKey(row, column)) ?? findingAt(table, { row, column }, message);
}

/** The same words for every row, so that a missing column is reported once. */
function withoutColumn({ table, row }: RowPlace, name: string, problem: Problem): Finding {
  if (!isRequiredProblem(problem)) {
    return findingAt(table, { row }, name ? `${name}: ${problem.message}` : problem.message);
  }
  const column = name === 'fuels' ? 'for the fuel burnt, such as "hfo_t"' : `"${name}"`;
  return findingAt(table, {}, `there is no column ${column}, which is required.`);
}

function inActivity(place: ActivityRow, path: Path, problem: Problem): Finding {
  const { table, row, value } = place;
  const [key, index, ...inFuel] = path;
  const fuel =
    key === 'fuels' && index !== undefined ? valueAt(value, [key, index, 'fuel']) : undefined;
  const [part = 'massT'] = inFuel.filter((step) => step !== 'fuel');
  const candidates = fuel
    ? table.columns.filter(
        ({ match }) => match?.field.fuel === fuel && match.field.path[0] === part,
      )
    : table.columns.filter(
        ({ match }) => match?.field.level === 'row' && match.field.name === nameOf(path),
      );
  // A fuel takes the row's engine, and a row the year of its date.
  const standIn = part === 'engine' ? 'engine' : key === 'year' ? 'date' : '';
  const all = [...candidates, columnNamed(table, standIn) ?? []].flat();
  const column =
    all.find((candidate) => table.refusals.has(cellKey(row, candidate))) ??
    all.find(({ index: at }) => textOf(row.cells[at]).startsWith('-')) ??
    all.find(({ index: at }) => row.cells[at]) ??
    all[0];
  if (column) return atCell(place, column, problem.message);
  const name = fuel
    ? `${fuel as string}_${nameOf([part]).replace('mass_', '')}`
    : key === undefined
      ? ''
      : nameOf(path);
  return withoutColumn(place, name, problem);
}

/** The path that a value had before the gaps in its list were closed. */
function withGaps(draft: Draft, path: Path): Path {
  const [key = '', index] = path;
  const list = draft.particulars[key];
  if (typeof index !== 'number' || !Array.isArray(list)) return path;
  return path.with(1, Number(Object.keys(list)[index] ?? index));
}

/** Where a row of a ship's activity stands in the files; without one, where the ship first does. */
export function orderOf(draft: Draft, index?: number): Finding['order'] {
  const place = index === undefined ? undefined : draft.activity[index - ownActivity(draft).length];
  return place ? orderOfRow(place) : orderOfDraft(draft);
}

/** Whether one table gives all the rows of each ship before the next ship appears. */
export function areShipByShip(drafts: readonly Draft[]): boolean {
  return drafts.every(({ entry, keyRows: [first] }, at) => {
    const last = drafts[at - 1]?.activity.at(-1);
    return !entry && (!last || (last.table === first?.table && last.row.number < first.row.number));
  });
}

/** Says where in its files a problem with a ship lies. */
export function locate(draft: Draft, problem: Problem): Finding {
  const [key, index, ...rest] = problem.path;
  const isRow = key === 'activity' && typeof index === 'number';
  const row = isRow ? draft.activity[index - ownActivity(draft).length] : undefined;
  if (row) return inActivity(row, rest, problem);

  const path = withGaps(draft, problem.path);
  const name = key === undefined ? '' : nameOf(path);
  const cells = givenOf(draft);
  const given =
    cells.get(name) ??
    [...cells.values()].find(
      (cell) => key !== undefined && path.every((step, at) => cell.path[at] === step),
    );
  if (given) return atCell(given, given.column, problem.message);
  const order = orderOfDraft(draft);
  if (draft.entry) return { order, text: draft.entry.describe(problem) };
  for (const place of firstRowsOf(draft)) {
    const column = columnNamed(place.table, name);
    if (column) return atCell(place, column, problem.message);
  }
  const [first] = draft.keyRows;
  return first
    ? withoutColumn(first, name, problem)
    : { order, text: `${formatPath(path)}: ${problem.message}` };
}

/** A class, because a closure for each ship would weigh on a fleet. */
export class DraftEntry implements Entry {
  readonly value: unknown;
  readonly #draft: Draft;

  constructor(draft: Draft) {
    this.value = shipOf(draft);
    this.#draft = draft;
  }

  describe(problem: Problem): string {
    return locate(this.#draft, problem).text;
  }
}
