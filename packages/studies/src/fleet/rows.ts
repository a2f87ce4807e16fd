import type { FleetMoney, FleetRow } from './schema';
import type { FleetTable } from './table';

export function addMoney(purse: FleetMoney[], { amount, currency }: FleetMoney): void {
  const money = purse.find((one) => one.currency === currency);
  if (money) money.amount += amount;
  else purse.push({ amount, currency });
}

/** A cost of the design belongs to no year, and so is in no row's total. */
export function totalOf({ columns }: FleetTable, at: number): FleetMoney[] {
  const purse: FleetMoney[] = [];
  for (const { basis, cells } of columns) {
    const cost = cells[at]?.cost;
    if (cost && basis === 'year') addMoney(purse, cost);
  }
  return purse;
}

export function fleetRowAt(table: FleetTable, at: number): FleetRow {
  const line = table.fleet.lines[at];
  if (!line) throw new RangeError(`The fleet has no row ${at}.`);
  const { id, ship } = line.member;
  const results: FleetRow['results'] = {};
  for (const column of table.columns) {
    const cell = column.cells[at];
    if (cell) results[column.id] = cell;
  }
  const { name, imoNumber, type } = ship;
  return { id, ship: name, imoNumber, type, year: line.year, results, total: totalOf(table, at) };
}
