import { counted, formatNumber, InputError, listed, sum, type Ship } from '@wakeline/core';
import { regulationOf } from '../contract/pack';
import { isBeforeForce } from '../registry/lookup';
import { lastFullYearOf, oneOffFields, repeated } from '../run/repeat';
import type { OrderOf } from '../run/subjects';
import type { Packs } from './change';
import type { PairsRequest } from './pairs';

export const MOST_REPEATED_ROWS = 300_000;

/** A fleet with the years to come. */
interface Ahead {
  ships: Ship[];
  orderOf?: OrderOf;
  /** The year whose activity stands for this year of the ship at `index`, if it is projected. */
  repeats: (index: number, year?: number) => number | undefined;
  notes: string[];
}

/** Whether the old pack holds in a year, as it is an earlier version of a law not yet amended. */
export const staysOld = ({ from, to }: Packs, year?: number): boolean =>
  isBeforeForce(to, year) &&
  !isBeforeForce(from, year) &&
  regulationOf(from.id) === regulationOf(to.id);

function notesOn(baseYears: readonly (number | undefined)[], dropped: string[]): string[] {
  const known = baseYears.filter((year) => year !== undefined);
  const bases = [...new Set(known)]
    .sort((a, b) => b - a)
    .map((year) => `${year} for ${counted(known.filter((one) => one === year).length, 'ship')}`);
  const without = baseYears.length - known.length;
  return [
    bases.length > 0
      ? `Our assumption: in later years each ship repeats its last full year (${bases.join('; ')}), with no ship sold, scrapped or improved.`
      : [],
    dropped.length > 0 ? `Not repeated: ${listed(dropped)}.` : [],
    without > 0 ? `There is no full year to repeat for ${counted(without, 'ship')}.` : [],
  ].flat();
}

/** Each ship repeats its last full year, from the year after its last reported one. */
export function lookAhead({ from, to }: Packs, request: PairsRequest, untilYear: number): Ahead {
  const { ships = [], orderOf } = request;
  if (from.basis !== 'year') {
    throw InputError.at(['untilYear'], `${from.id} judges a design, which has no years.`);
  }
  const courses = ships.map((ship) => {
    const { activity = [] } = ship;
    const { baseYear, lastReportedYear = untilYear } = lastFullYearOf(ship);
    const rows = activity.filter(({ year }) => year === baseYear);
    const length = Math.max(untilYear - lastReportedYear, 0);
    return { ship, activity, baseYear, lastReportedYear, rows, length };
  });
  const size = sum(courses.map(({ rows, length }) => rows.length * length));
  if (size > MOST_REPEATED_ROWS) {
    throw InputError.at(
      ['untilYear'],
      `would repeat ${formatNumber(size)} rows of activity, and the limit is ${formatNumber(MOST_REPEATED_ROWS)}. End earlier, or split the fleet, keeping each pool together.`,
    );
  }
  const oneOff = oneOffFields([from, to]);
  const going = courses.filter(({ length }) => length > 0);
  const dropped = oneOff.filter((field) =>
    going.some(({ rows }) => rows.some((row) => Reflect.get(row, field) !== undefined)),
  );
  return {
    ships: courses.map(({ ship, activity, lastReportedYear, rows, length }) => {
      const years = Array.from({ length }, (_, at) => lastReportedYear + 1 + at);
      const later = years.flatMap((year) => rows.map((row) => repeated(row, year, oneOff)));
      return later.length > 0 ? { ...ship, activity: [...activity, ...later] } : ship;
    }),
    // A ship's later years stand where its last row does.
    orderOf:
      orderOf &&
      ((index, row): ReturnType<OrderOf> =>
        orderOf(index, row && Math.min(row, (courses[index]?.activity.length ?? 1) - 1))),
    repeats(index, year = -Infinity) {
      const course = courses[index];
      return course && year > course.lastReportedYear ? course.baseYear : undefined;
    },
    notes: notesOn(
      going.map(({ baseYear }) => baseYear),
      dropped,
    ),
  };
}
