import type { Ship } from '@wakeline/core';
import type { Assumptions } from './assumptions';

export const USUAL_FIRST_YEAR = 2027;

/** The first year of a study of one ship. Ours is listed among the assumptions. */
export function firstYearInService(
  { firstYear, ship }: { firstYear?: number; ship: Ship },
  assumptions: Assumptions,
): number {
  if (firstYear !== undefined) return firstYear;
  const first = Math.max(
    Number(ship.dates?.delivery?.slice(0, 4) ?? ship.yearBuilt ?? 0),
    USUAL_FIRST_YEAR,
  );
  const source = `Our assumption: ${USUAL_FIRST_YEAR}, or the year of a later delivery`;
  // As text, since a year's digits are not grouped.
  assumptions.add({
    path: ['firstYear'],
    label: 'First year',
    value: `${first}`,
    unit: '',
    source,
  });
  return first;
}
