import { byOrder, fieldOf, isRecord, type Order, type Path } from '@wakeline/core';
import type { Entry } from '../documents/entries';
import type { Row } from '../tables/sheet';
import type { Column, Table } from '../tables/table';

export type Group = Record<string, unknown>;

export interface RowPlace {
  table: Table;
  row: Row;
}

/** The cell that first gave a particular of a ship. */
export interface Given extends RowPlace {
  column: Column;
  path: Path;
}

export interface ActivityRow extends RowPlace {
  value: Group;
}

/**
 * A ship, as it is gathered from a document and from rows of tables. A fleet has a great many, so
 * one holds no more than it takes to work out a value's cell where a message needs it.
 */
export interface Draft {
  entry?: Entry & { order: Order };
  imoNumber?: string;
  /** Those of its entry and its rows, with a gap in a list where a row has a second tank but no first. */
  particulars: Group;
  /** Its first row in each table, and each later one that was the first to give a particular. */
  keyRows: RowPlace[];
  activity: ActivityRow[];
}

/** The list with one more item. Most stay at one, and a first `push` makes room for seventeen. */
export function appended<T>(list: T[] | undefined, item: T): T[] {
  if (!list?.length) return [item];
  list.push(item);
  return list;
}

export const orderOfRow = ({ table, row }: RowPlace): Order => [...table.order, row.number];

/** Where a ship first appears. */
export function orderOfDraft({ entry, keyRows: [first] }: Draft): Order {
  if (!first) return entry?.order ?? [];
  const order = orderOfRow(first);
  return entry && byOrder(entry, { order }) < 0 ? entry.order : order;
}

/** Where a value stands in its document, if it has one. */
export const placeInEntry = ({ entry }: Draft, path: Path): string | undefined =>
  entry?.describe({ path: [...path], message: '' }).replace(/: $/, '');

/** Its first row in each table. */
export const firstRowsOf = ({ keyRows }: Draft): RowPlace[] =>
  keyRows.filter(({ table }, at) => table !== keyRows[at - 1]?.table);

/** The cells that gave its particulars, by the names of their fields. */
export function givenOf({ entry, keyRows }: Draft): Map<string, Given> {
  const given = new Map<string, Given>();
  for (const { table, row } of keyRows) {
    for (const [column, reader] of table.readers) {
      const field = column.match?.field;
      if (field?.level !== 'ship' || given.has(field.name)) continue;
      const isFilled = reader.read(row.cells[column.index]) !== undefined;
      if (isFilled && valueAt(entry?.value, field.path) === undefined) {
        given.set(field.name, { table, row, column, path: field.path });
      }
    }
  }
  return given;
}

/** A value of a document that is not yet validated, and so may still say "DWT". */
export function valueAt(value: unknown, [key, ...rest]: Path): unknown {
  if (key === undefined) return value === null || value === '' ? undefined : value;
  if (Array.isArray(value)) return valueAt(value[Number(key)], rest);
  const own = isRecord(value) ? Object.entries(value) : [];
  return valueAt(own.find(([name]) => fieldOf(name) === key)?.[1], rest);
}

export function textAt(value: unknown, key: string): string | undefined {
  const found = valueAt(value, [key]);
  return typeof found === 'string' || typeof found === 'number' ? String(found) : undefined;
}

/** What `setAt` has put there. */
export function getAt(group: Group, path: Path): unknown {
  let value: unknown = group;
  for (const key of path) value = (value as Group | undefined)?.[key];
  return value;
}

/** Where the groups on the path are `shared`, as with a document, they are copied and not changed. */
export function setAt(group: Group, path: Path, value: unknown, shared = false, depth = 0): void {
  const key = path[depth] ?? '';
  const next = path[depth + 1];
  if (next === undefined) {
    group[key] = value;
    return;
  }
  let inner = group[key] ?? (typeof next === 'number' ? new Array<unknown>(next + 1) : {});
  // What is not a group is left for the schema to refuse.
  if (typeof inner !== 'object') return;
  if (shared) inner = Array.isArray(inner) ? inner.slice() : { ...inner };
  setAt((group[key] = inner as Group), path, value, shared, depth + 1);
}

export function ownActivity({ entry }: Draft): unknown[] {
  const activity = entry && valueAt(entry.value, ['activity']);
  return Array.isArray(activity) ? activity : [];
}

/** The ship of a draft that is complete. It may be the draft's own group of particulars. */
export function shipOf(draft: Draft): unknown {
  if (draft.keyRows.length === 0) return draft.entry?.value;
  let ship = draft.particulars;
  for (const key in draft.particulars) {
    const value = draft.particulars[key];
    if (Array.isArray(value) && value.includes(undefined))
      ship = { ...ship, [key]: Object.values(value) };
  }
  if (draft.imoNumber) ship.name ??= `IMO ${draft.imoNumber}`;
  if (draft.activity.length > 0 && Array.isArray(ship.activity ?? [])) {
    const rows = draft.activity.map(({ value }) => value);
    ship.activity = draft.entry ? ownActivity(draft).concat(rows) : rows;
  }
  return ship;
}
