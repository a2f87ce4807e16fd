import { isDeepStrictEqual } from 'node:util';
import {
  counted,
  formatPath,
  namesChemicalTanker,
  parseInput,
  type Activity,
  type Lenient,
  type Ship,
} from '@wakeline/core';
import { nameKey } from '@wakeline/files';
import { overlay, type Group } from './overlay';

export interface Merged {
  ship: Ship;
  /** With the file's rows alone, so that a path into it is one into the file. */
  withOwnRows: Ship;
  isChanged: boolean;
  yearsReplaced: number;
  /** What the user may not expect, as the end of a sentence about the ship. */
  notes: string[];
}

function byYear(rows: readonly Activity[] = []): Map<number, Activity[]> {
  const years = new Map<number, Activity[]>();
  for (const row of rows) {
    const own = years.get(row.year);
    if (own) own.push(row);
    else years.set(row.year, [row]);
  }
  return years;
}

/** As the store would give it back, where there is no `undefined` and no -0. */
const asStored = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

/** The stored name stays where the file only spells it otherwise, or has none but the number. */
function nameOf(stored: Ship, given: Group): unknown {
  const { name = stored.name } = given;
  const standIns = [stored.name, `IMO ${stored.imoNumber ?? ''}`].map(nameKey);
  return typeof name === 'string' && standIns.includes(nameKey(name)) ? stored.name : name;
}

/** Says where a year's new rows look like a part of it, such as a month, and not a correction. */
function lossOf(before: Activity[], next: Activity[], year: number): string | undefined {
  const daysOf = (rows: Activity[]): string[] => rows.flatMap(({ date }) => date ?? []).sort();
  const [stored, given] = [daysOf(before), daysOf(next)];
  const [first = '', last = '9'] = [given[0], given.at(-1)];
  const isLoss = before.length > next.length || stored.some((day) => day < first || day > last);
  if (!isLoss) return undefined;
  const span = (days: string[]): string =>
    days.length > 0 ? ` (${[...new Set([days[0], days.at(-1)])].join(' to ')})` : '';
  const had = `${counted(before.length, 'row')} for ${year}${span(stored)}`;
  return `had ${had}, and now has only the file’s ${next.length}${span(given)}. A file replaces a year whole.`;
}

/**
 * A stored ship with what a file says of it. The file's particulars overlay the stored ones, and
 * each year that it has rows for replaces that year. The paths of an `InputError` are the file's.
 */
export function mergeShip(stored: Ship, given: Group, schema: Lenient<Ship>): Merged {
  const notes: string[] = [];
  const { activity: storedRows, ...particulars } = stored;
  const own = {
    ...(namesChemicalTanker(given.type) && { chemicalTanker: true }),
    ...given,
    name: nameOf(stored, given),
  };
  const laid = overlay(particulars, own, (path) =>
    notes.push(
      `has other ${formatPath(path)} in the file, which replaces all that was stored there.`,
    ),
  );
  const { activity: rows, ...merged } = asStored(parseInput(schema, laid));
  if (merged.name !== stored.name) notes.push(`is renamed "${merged.name}".`);
  if (merged.imoNumber !== stored.imoNumber)
    notes.push(`had no IMO number, and is taken to be the file’s IMO ${merged.imoNumber ?? ''}.`);

  const years = byYear(storedRows);
  let [yearsAdded, yearsReplaced] = [0, 0];
  for (const [year, next] of byYear(rows)) {
    const before = years.get(year);
    if (isDeepStrictEqual(before, next)) continue;
    if (before) yearsReplaced++;
    else yearsAdded++;
    const note = before && lossOf(before, next, year);
    if (note) notes.push(note);
    years.set(year, next);
  }
  const hasOtherRows = yearsAdded + yearsReplaced > 0;
  const activity = hasOtherRows
    ? [...years].sort(([a], [b]) => a - b).flatMap(([, ofYear]) => ofYear)
    : storedRows;
  return {
    ship: { ...merged, ...(activity && { activity }) },
    withOwnRows: { ...merged, activity: rows },
    isChanged: hasOtherRows || !isDeepStrictEqual(merged, particulars),
    yearsReplaced,
    notes,
  };
}
