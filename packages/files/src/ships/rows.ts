import { listed, MOST_PROBLEMS, quote, TOO_MANY_PROBLEMS } from '@wakeline/core';
import { Unreadable, type CellReader, type Reading } from '../cells/reader';
import { mayBeUnknown, textOf } from '../cells/text';
import { EU_SHARE, isFuelMass, isSide } from '../columns/fields';
import type { Row } from '../tables/sheet';
import { cellKey, findingAt, type Column, type Table } from '../tables/table';
import { activityMaker } from './activity';
import {
  appended,
  getAt,
  setAt,
  valueAt,
  type ActivityRow,
  type Draft,
  type RowPlace,
} from './draft';
import { EuShares } from './eu-share';
import { rowsInWords, type Finding, type Findings } from './findings';
import type { Fleet } from './fleet';
import { Owners } from './owners';
import { checkParticular } from './particulars';

const ROWS_A_STEP = 4096;

/** Reports unreadable cells: once a column, where one choice would settle them all. */
function refuser(
  table: Table,
  findings: Findings,
): (row: Row, column: Column, why: Unreadable) => void {
  const unsettled = new Map<Column, Finding>();
  return (row, column, { message, choice }) => {
    const earlier = choice && unsettled.get(column);
    const finding = earlier ?? findingAt(table, { row, column }, message);
    table.refusals.set(cellKey(row, column), finding);
    if (earlier) return;
    findings.problems.push(finding);
    if (!choice) return;
    unsettled.set(column, finding);
    findings.unsettled.add(choice);
  };
}

/** Fuel that is only unknown would improve a rating, and unknown cargo would pass for ballast. */
function warnOfUnknownAmounts({ sheet, columns, rows }: Table, findings: Findings): void {
  for (const { match, index, label } of columns) {
    const [, amount] =
      /^(distance|cargo)_/.exec(match?.field.level === 'row' ? match.field.name : '') ?? [];
    const what = isFuelMass(match?.field) ? 'fuel' : amount;
    if (!what) continue;
    const unknown = rows.filter(({ cells }) => mayBeUnknown(cells[index]));
    if (!unknown[0]) continue;
    const place = `${sheet.place}, ${rowsInWords(unknown.map(({ number }) => number))}, ${label}`;
    findings.warn(`${place}: ${quote(textOf(unknown[0].cells[index]))} is read as no ${what}.`);
  }
}

const MOST_DESCRIPTIONS = 8;

function warnOfDescriptions(
  table: Table,
  column: Column,
  { described = new Map<string, string>() }: CellReader,
  findings: Findings,
): void {
  const shown = [...described]
    .slice(0, MOST_DESCRIPTIONS)
    .map(([text, id]) => `${quote(text)} as ${id}`);
  if (described.size > shown.length) shown.push(`${described.size - shown.length} more`);
  if (shown.length > 0) findings.warnAt(table, { column }, `reads ${listed(shown)}.`);
}

/** Gives each row of a table to its ship. */
export function readRows(
  table: Table,
  fleet: Fleet,
  findings: Findings,
  onRows?: (done: number) => void,
): void {
  const read = [...table.readers]
    .flatMap(([column, reader]) =>
      column.match ? { column, reader, field: column.match.field } : [],
    )
    .map((one, at) => ({ column: one.column, reader: one.reader, field: one.field, at }));
  const ofShip = read.filter(({ field }) => field.level === 'ship');
  const fields = read.map(({ field }) => field);
  const owners = new Owners(table, fields, fleet, findings);
  const activityOf = table.kind === 'activity' ? activityMaker(fields) : undefined;
  const refuse = refuser(table, findings);
  const unfuelled: number[] = [];
  const share = read.find(({ field }) => field.name === EU_SHARE);
  const shares = share && new EuShares(table, share.column, fields);
  const values: Reading[] = read.map(() => undefined);

  const takeParticulars = (draft: Draft, place: RowPlace): void => {
    for (const { column, field, at } of ofShip) {
      const value = values[at];
      if (value === undefined) continue;
      const stated = draft.entry && valueAt(draft.entry.value, field.path);
      const before = stated ?? getAt(draft.particulars, field.path);
      if (before === value) continue;
      if (before === undefined || before === null || before === '') {
        setAt(draft.particulars, field.path, value, draft.entry !== undefined);
        if (draft.keyRows[draft.keyRows.length - 1] !== place) draft.keyRows.push(place);
      } else if (isSide(field)) {
        const ship = quote(draft.particulars.name ?? draft.imoNumber);
        const message = `has ${quote(value)} for ${ship}, but the earlier ${quote(before)} is kept.`;
        findings.warnAt(table, { column }, message);
      } else if (stated !== undefined || owners.hasNames) {
        // Without names, a conflict is only one more sign of the missing column.
        checkParticular(draft, field, { ...place, column }, [before, value], findings);
      }
    }
  };

  for (const [done, row] of table.rows.entries()) {
    if (Math.max(findings.problems.length, table.refusals.size) >= MOST_PROBLEMS) {
      findings.refuse([], TOO_MANY_PROBLEMS);
      break;
    }
    if (done % ROWS_A_STEP === 0) onRows?.(done);
    for (const { column, reader, at } of read) {
      const reading = reader.read(row.cells[column.index]);
      if (reading instanceof Unreadable) refuse(row, column, reading);
      // No schema takes NaN, so the cell can never reach a result.
      values[at] = reading instanceof Unreadable ? NaN : reading;
    }
    const value = activityOf?.(values);
    const place = { table, row, value };
    const draft = owners.of(place, values);
    takeParticulars(draft, place);
    if (!value) continue;
    const parts = share && shares?.partsOf(row, value, values[share.at]);
    if (parts) {
      for (const part of parts)
        draft.activity = appended(draft.activity, { table, row, value: part });
    } else draft.activity = appended(draft.activity, place as ActivityRow);
    const isUnfuelled = Array.isArray(value.fuels) && value.fuels.length === 0;
    if (value.distanceNm && isUnfuelled) unfuelled.push(row.number);
  }

  const { place } = table.sheet;
  shares?.warn(findings);
  for (const { column, reader } of read) warnOfDescriptions(table, column, reader, findings);
  warnOfUnknownAmounts(table, findings);
  findings.warnOfRows(place, owners.unnamed, 'no ship is named, so the one above is taken.');
  if (table.columns.some(({ unread }) => unread?.isRefused)) return;
  const flatters = 'a distance but no fuel, which flatters the ship if the fuel is only missing.';
  findings.warnOfRows(place, unfuelled, flatters);
}
