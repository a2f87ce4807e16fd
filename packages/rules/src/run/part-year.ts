import type { Activity, Ship } from '@wakeline/core';

/**
 * The last day of a year that its rows show to be unfinished: all are dated, none reaches December,
 * and the ship has no later year.
 */
export function endOfPartYear(rows: readonly Activity[], ship: Ship): string | undefined {
  let last = '';
  for (const { date, year } of rows) {
    if (date === undefined || date >= `${year}-12-01`) return undefined;
    if (date > last) last = date;
  }
  const [first] = rows;
  return first && (ship.activity ?? []).every(({ year }) => year <= first.year) ? last : undefined;
}
