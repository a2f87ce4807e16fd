import { formatNumber, InputError, sum, type Ship } from '@wakeline/core';
import { MOST_EXPLAINED } from '../http/limits';

interface Explainable {
  ships?: readonly Ship[];
  explain?: boolean;
}

function refuseOver(limit: number, count: number, what: string): void {
  if (count <= limit) return;
  throw InputError.at(
    ['explain'],
    `derivations of ${formatNumber(count)} ${what} are over the limit of ${formatNumber(limit)}. Leave it out, or split the fleet, keeping each pool together.`,
  );
}

const yearsOf = ({ activity = [] }: Ship): number => new Set(activity.map(({ year }) => year)).size;

/** An answer is built whole in memory, where it takes ten times its size. */
export function checkExplained({ ships = [], explain }: Explainable): void {
  if (!explain) return;
  refuseOver(MOST_EXPLAINED.ships, ships.length, 'ships');
  refuseOver(MOST_EXPLAINED.shipYears, sum(ships.map(yearsOf)), 'ship-years');
}
