import { formatNumber, InputError, mapAll, quote, sum, type Ship } from '@wakeline/core';
import { lastFullYearOf, repeated } from '@wakeline/rules';

/** What one request may hold, reported and projected together. */
export const BILL_LIMITS = { shipYears: 30_000, rows: 300_000 };

/** A ship's years, from its first reported one to the end of the bill. */
export interface Course {
  ship: Ship;
  key: string;
  /** The ship's name, with its IMO number where another ship shares it. */
  name: string;
  /** Both are absent for a ship without activity. */
  firstYear?: number;
  lastReportedYear?: number;
  /** The day on which the rows of the last reported year end, where it is unfinished. */
  through?: string;
  /** The last full year. */
  baseYear?: number;
  /** Where that year's rows are in the ship's activity. */
  baseRows: number[];
  projectedYears: number[];
}

export const yearsBetween = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(last - first + 1, 0) }, (_, index) => first + index);

function courseOf(ship: Ship, name: string, untilYear: number): Course {
  const { activity = [], imoNumber } = ship;
  const { firstYear, lastReportedYear, through, baseYear } = lastFullYearOf(ship);
  return {
    ship,
    key: imoNumber ?? ship.name,
    name,
    firstYear,
    lastReportedYear,
    through,
    baseYear,
    baseRows: activity.flatMap(({ year }, index) => (year === baseYear ? [index] : [])),
    projectedYears:
      baseYear === undefined ? [] : yearsBetween((lastReportedYear ?? baseYear) + 1, untilYear),
  };
}

function checkSize(courses: readonly Course[], untilYear: number): void {
  const refuse = (count: number, limit: number, what: string): void => {
    if (count <= limit) return;
    throw InputError.at(
      ['untilYear'],
      `a bill to ${untilYear} has ${formatNumber(count)} ${what}, and the limit is ${formatNumber(limit)}. End it earlier, or split the fleet, keeping each pool together.`,
    );
  };
  const spans = courses.map(({ firstYear = untilYear }) => Math.max(untilYear - firstYear + 1, 0));
  refuse(sum(spans), BILL_LIMITS.shipYears, 'ship-years');
  const rows = courses.map(
    ({ ship, baseRows, projectedYears }) =>
      (ship.activity?.length ?? 0) + baseRows.length * projectedYears.length,
  );
  refuse(sum(rows), BILL_LIMITS.rows, 'rows of activity, reported and repeated');
}

/** Each ship's course. A ship that comes twice is refused, as its later years would count twice. */
export function coursesOf(ships: readonly Ship[], untilYear: number): Course[] {
  const counts = new Map<string, number>();
  for (const { name } of ships) counts.set(name, (counts.get(name) ?? 0) + 1);
  const keys = new Set<string>();
  const courses = mapAll(ships, (ship, index) => {
    const { name, imoNumber } = ship;
    const isShared = imoNumber !== undefined && counts.get(name) !== 1;
    const course = courseOf(ship, isShared ? `${name} (IMO ${imoNumber})` : name, untilYear);
    if (keys.has(course.key) || keys.has(course.name)) {
      throw InputError.at(
        ['ships', index, imoNumber ? 'imoNumber' : 'name'],
        `${quote(course.key)} is listed twice. Give a ship all its activity in one place.`,
      );
    }
    keys.add(course.key).add(course.name);
    return course;
  });
  checkSize(courses, untilYear);
  return courses;
}

/** The ship with its projected rows after the reported ones. */
export function projectedShip(course: Course, oneOff: readonly string[]): Ship {
  const { ship, name, baseRows, projectedYears } = course;
  const { activity = [] } = ship;
  const base = baseRows.flatMap((index) => activity[index] ?? []);
  const later = projectedYears.flatMap((year) => base.map((row) => repeated(row, year, oneOff)));
  return { ...ship, name, activity: [...activity, ...later] };
}

/** The reported row that a row of `projectedShip` is, or repeats. */
export function reportedRow({ ship, baseRows }: Course, row: number): number {
  const beyond = row - (ship.activity?.length ?? 0);
  return beyond < 0 ? row : (baseRows[beyond % baseRows.length] ?? row);
}
