import type { Choice } from './choices';
import { distinctYears, type FleetMember } from './fleet';
import { addMoney } from './rows';
import type { FleetCell, FleetMoney, FleetTally, FleetTotals } from './schema';
import type { AssessedColumn, FleetTable } from './table';

/** The first year in which one of the versions was in force, if any says. */
function firstYearInForce({ versions }: Choice): number {
  const years = versions.flatMap(({ inForceFrom }) => (inForceFrom ? parseInt(inForceFrom) : []));
  return years.length > 0 ? Math.min(...years) : -Infinity;
}

/** A design's result stands in each of the ship's rows, and counts once. */
function tallyOf(
  { fleet }: FleetTable,
  { id, basis, ratings, cells, choice }: AssessedColumn,
  places: readonly number[],
  provisionalCosts: FleetMoney[],
): FleetTally {
  const tally: FleetTally = {
    column: id,
    verdicts: { pass: 0, fail: 0, 'not-applicable': 0, 'missing-data': 0, error: 0 },
    ratings: ratings.map((rating) => ({ rating, count: 0 })),
    costs: [],
    withoutResult: 0,
    beforeInForce: 0,
    costOpen: 0,
    provisional: 0,
  };
  const firstYear = firstYearInForce(choice);
  let last: FleetMember | undefined;
  for (const at of places) {
    const [cell, line] = [cells[at], fleet.lines[at]];
    if (basis === 'design' && line?.member === last) continue;
    last = line?.member;
    if (!cell) {
      if (basis === 'design') tally.withoutResult += 1;
      else if (line?.year !== undefined)
        tally[line.year < firstYear ? 'beforeInForce' : 'withoutResult'] += 1;
      continue;
    }
    tally.verdicts[cell.verdict] += 1;
    const rated = cell.rating && tally.ratings.find(({ rating }) => rating === cell.rating);
    if (rated) rated.count += 1;
    if (cell.cost) addMoney(tally.costs, cell.cost);
    if (cell.cost && cell.provisional) addMoney(provisionalCosts, cell.cost);
    if (cell.costOpen) tally.costOpen += 1;
    if (cell.provisional) tally.provisional += 1;
  }
  return tally;
}

/** `places` are in the fleet's order, so that a ship's lines follow each other. */
export function totalsOf(table: FleetTable, places: readonly number[]): FleetTotals {
  const { lines } = table.fleet;
  const countShips = (holds: (at: number) => boolean): number => {
    let count = 0;
    let last: FleetMember | undefined;
    for (const at of places) {
      if (lines[at]?.member === last || !holds(at)) continue;
      last = lines[at]?.member;
      count += 1;
    }
    return count;
  };
  const shipsWith = (...verdicts: (FleetCell['verdict'] | undefined)[]): number =>
    countShips((at) => table.columns.some(({ cells }) => verdicts.includes(cells[at]?.verdict)));

  const provisional: FleetMoney[] = [];
  const byColumn = table.columns.map((column) => tallyOf(table, column, places, provisional));
  const costs: FleetMoney[] = [];
  for (const money of byColumn.flatMap((tally) => tally.costs)) addMoney(costs, money);
  return {
    ships: countShips(() => true),
    rows: places.length,
    years: distinctYears(places.map((at) => lines[at]?.year)),
    decidedShips: shipsWith('pass', 'fail'),
    failingShips: shipsWith('fail'),
    openShips: shipsWith('missing-data', 'error'),
    costs: costs.map((money) => ({
      ...money,
      provisional: provisional.find(({ currency }) => currency === money.currency)?.amount ?? 0,
    })),
    byColumn,
  };
}
