import { InputError, SHIP_TYPE_NAMES, unknownName } from '@wakeline/core';
import { marginPercent } from '@wakeline/rules';
import type { FleetSort } from './request';
import { totalOf } from './rows';
import type { FleetCell } from './schema';
import { columnOf } from './select';
import type { FleetTable } from './table';

type Key = (at: number) => number | undefined;

const SEVERITY: FleetCell['verdict'][] = [
  'not-applicable',
  'pass',
  'missing-data',
  'error',
  'fail',
];

function totalKeys(table: FleetTable, currency?: string): Key[] {
  const { currencies } = table;
  if (currency === undefined && currencies.length > 1) {
    throw InputError.at(['sort', 'of'], `must name a currency: ${currencies.join(' or ')}.`);
  }
  if (currency !== undefined && !currencies.includes(currency)) {
    throw InputError.at(['sort', 'of'], unknownName('currency', currency, currencies));
  }
  const chosen = currency ?? currencies[0];
  return [(at) => totalOf(table, at).find((money) => money.currency === chosen)?.amount];
}

/** The first key orders the lines, and the second breaks its ties. */
function keysOf(table: FleetTable, { by, of }: FleetSort): Key[] {
  const { lines, firstLines } = table.fleet;
  if (by === 'ship') return [(at) => lines[at] && firstLines.get(lines[at].member)];
  if (by === 'year') return [(at) => lines[at]?.year];
  if (by === 'total') return totalKeys(table, of);
  if (by === 'type') {
    const names: string[] = Object.values(SHIP_TYPE_NAMES).sort();
    return [(at) => lines[at] && names.indexOf(SHIP_TYPE_NAMES[lines[at].member.ship.type])];
  }
  if (of === undefined) throw InputError.at(['sort', 'of'], `must name the column of the ${by}.`);
  const { cells, ratings, currencies, isHigherBetter } = columnOf(table, of, ['sort', 'of']);
  const rank = <T>(order: readonly T[], value?: T): number | undefined =>
    value === undefined ? undefined : order.indexOf(value);
  const shortfall: Key = (at) =>
    (marginPercent(cells[at] ?? {}) ?? NaN) * (isHigherBetter ? -1 : 1);
  if (by === 'verdict') return [(at) => rank(SEVERITY, cells[at]?.verdict), shortfall];
  if (by === 'rating') return [(at) => rank(ratings, cells[at]?.rating), shortfall];
  if (by !== 'cost') return [(at) => cells[at]?.[by]];
  // Amounts in different currencies are not compared.
  return [(at) => rank(currencies, cells[at]?.cost?.currency), (at) => cells[at]?.cost?.amount];
}

/** Lines without the value come last either way, and ties stay in the order of name and year. */
export function sortLines(table: FleetTable, places: number[], sort?: FleetSort): number[] {
  if (!sort) return places;
  const sign = sort.descending ? -1 : 1;
  const [first = [], second = []] = keysOf(table, sort).map((key) => {
    const values = new Float64Array(table.fleet.lines.length);
    for (const at of places) {
      const value = sign * (key(at) ?? NaN);
      values[at] = Number.isNaN(value) ? Number.MAX_VALUE : value;
    }
    return values;
  });
  return places.toSorted(
    (a, b) => (first[a] ?? 0) - (first[b] ?? 0) || (second[a] ?? 0) - (second[b] ?? 0),
  );
}
