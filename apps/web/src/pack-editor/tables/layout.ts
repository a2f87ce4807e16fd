import { isRecord, type Path } from '@wakeline/core';
import type { Shape } from '@wakeline/rules';
import { valueAt } from '../../ship/draft';
import { entryShapeOf, isGroup, settled } from './shapes';

/** A place among the parameters, with the parent's value and the draft's. */
export interface Place {
  path: Path;
  shape: Shape;
  before: unknown;
  now: unknown;
  /** Set on a column that is a record's key: what such a key is, if its schema says. */
  keyTitle?: string;
}

/** A record or a list, to which entries can be added. `keys` name the rows that it lies in. */
export interface Collection extends Place {
  keys: Path;
}

export interface Row extends Collection {
  /** By their paths within the row. A row that is one value has the one cell ''. */
  cells: Map<string, Place>;
  /** Records of plain values, whose keys are further columns. */
  spreads: Place[];
  isRemovable: boolean;
}

/** All that shares a pattern of paths, such as `lines.*.bands.*`: one table. */
export interface Section {
  pattern: string[];
  /** For each `*`, the record or list that it stands in. */
  levels: Shape[];
  collections: Collection[];
  rows: Row[];
}

interface Trail {
  pattern: string[];
  levels: Shape[];
  row?: Row;
}

const placeIn = ({ path, before, now }: Place, key: string | number, shape: Shape): Place => ({
  path: [...path, key],
  shape,
  before: valueAt(before, [key]),
  now: valueAt(now, [key]),
});

/** The draft's keys with those that it removed. A list's removed items leave no gap to show. */
export function keysOf({ shape, before, now }: Place): Path {
  if (shape.type === 'array') return Array.isArray(now) ? [...now.keys()] : [];
  return Object.keys({ ...(isRecord(before) && before), ...(isRecord(now) && now) });
}

export const pathIn = (row: Place, { path }: Place): string =>
  path.slice(row.path.length).join('.');

/** Sorts a pack's parameters into tables, by their shape alone. */
export function sectionsOf(shape: Shape, before: unknown, now: unknown): Section[] {
  const sections = new Map<string, Section>();
  const sectionAt = (pattern: string[], levels: Shape[]): Section => {
    const section = sections.get(pattern.join('.')) ?? {
      pattern,
      levels,
      collections: [],
      rows: [],
    };
    sections.set(pattern.join('.'), section);
    return section;
  };
  const rowAt = (place: Place, keys: Path, isRemovable: boolean): Row => ({
    ...place,
    ...{ keys, isRemovable, cells: new Map(), spreads: [] },
  });

  const visitEntries = (place: Place, entry: Shape, trail: Trail): void => {
    const [pattern, levels] = [
      [...trail.pattern, '*'],
      [...trail.levels, place.shape],
    ];
    const outer = trail.row?.keys ?? [];
    if (trail.row && trail.row.now === undefined) return;
    const section = sectionAt(pattern, levels);
    section.collections.push({ ...place, keys: outer });
    for (const key of new Set([...keysOf(place), ...(place.shape.required ?? [])])) {
      const isRemovable = !place.shape.required?.includes(String(key));
      const row = rowAt(placeIn(place, key, entry), [...outer, key], isRemovable);
      section.rows.push(row);
      visit(row, { pattern, levels, row });
    }
  };

  const visit = (found: Place, trail: Trail): void => {
    const place = { ...found, shape: settled(found.shape, found.now ?? found.before) };
    const { row, pattern } = trail;
    const entry = entryShapeOf(place.shape);
    if (entry) {
      const isPlain = keysOf(place).every((key) => !isRecord(valueAt(place.now, [key])));
      if (row && isPlain && !isGroup(entry)) row.spreads.push(place);
      else visitEntries(place, entry, trail);
    } else if (place.shape.properties) {
      for (const [key, own] of Object.entries(place.shape.properties)) {
        visit(placeIn(place, key, own), { ...trail, pattern: [...pattern, key] });
      }
    } else if (row) {
      row.cells.set(pathIn(row, place), place);
    } else {
      const single = rowAt(place, [], false);
      single.cells.set('', place);
      sectionAt(pattern.slice(0, -1).slice(0, 1), []).rows.push(single);
    }
  };

  visit({ path: [], shape, before, now }, { pattern: [], levels: [] });
  return [...sections.values()];
}

/** Gives every row a cell for each key that any row's spread has, and for the `added` columns. */
export function withSpreadCells(rows: readonly Row[], added: readonly Path[]): Row[] {
  const columns = rows.flatMap((row) =>
    row.spreads.flatMap((spread) => keysOf(spread).map((key) => [pathIn(row, spread), key])),
  );
  return rows.map((row) => {
    const cells = row.spreads.flatMap((spread) => {
      const own = [...columns, ...added].filter(([group]) => group === pathIn(row, spread));
      // An object puts whole numbers in order.
      const keys = Object.keys(Object.fromEntries(own.map(([, key = '']) => [key, true])));
      const keyTitle = spread.shape.propertyNames?.title ?? '';
      return keys.map((key) => ({
        ...placeIn(spread, key, entryShapeOf(spread.shape) ?? {}),
        keyTitle,
      }));
    });
    const spread = cells.map((cell) => [pathIn(row, cell), cell] as const);
    return { ...row, cells: new Map([...row.cells, ...spread]) };
  });
}
