import {
  InputError,
  isRecord,
  listed,
  mapAll,
  parseInput,
  quote,
  shipFields,
  within,
  type MrvPublication,
  type MrvReport,
  type Ship,
} from '@wakeline/core';
import type { Registry } from '@wakeline/rules';
import { matcher, reportsInOrder } from './select';
import { shipTypeOf } from './stand-in';

const MOST_NAMED = 8;

const newestByNumber = (reports: readonly MrvReport[]): Map<string, MrvReport> =>
  new Map(reports.map((report) => [report.imoNumber, report]));

/** The ship that a user means by an IMO number, or by a name that it has had in any year. */
export function imoNumberOf(all: readonly MrvPublication[], typed: string): string {
  const { data: number } = shipFields.imoNumber.safeParse(typed);
  if (number) return number;
  const match = matcher(typed);
  const found = reportsInOrder(all).filter((report) => match(report) !== undefined);
  const exact = found.filter((report) => match(report) === 0);
  const ships = [...newestByNumber(exact.length > 0 ? exact : found).values()];
  const [only] = ships;
  if (!only) throw InputError.at(['ship'], `no ship is called ${quote(typed)}.`);
  if (ships.length === 1) return only.imoNumber;
  const names = ships.slice(0, MOST_NAMED).map(({ name, imoNumber }) => `${name} (${imoNumber})`);
  const more = ships.length > MOST_NAMED ? [`${ships.length - MOST_NAMED} more`] : [];
  const which = listed([...names, ...more]);
  throw InputError.at(['ship'], `${quote(typed)} matches ${which}. Give the IMO number.`);
}

/** Validates the user's ships for a join. One without a name or a type takes that of its report. */
export function mrvOwnShips(
  ships: readonly unknown[],
  all: readonly MrvPublication[],
  registry: Registry,
): Ship[] {
  const reports = newestByNumber(reportsInOrder(all));
  const completed = (ship: unknown): unknown => {
    const number =
      isRecord(ship) && shipFields.imoNumber.safeParse(ship.imoNumber ?? ship.imo).data;
    if (!number) return ship;
    const report = reports.get(number);
    const type = ship.type ?? shipTypeOf(report?.type);
    return { ...ship, name: ship.name ?? (report?.name || `IMO ${number}`), type };
  };
  return mapAll(ships, (ship, index) =>
    within(['ships', index], () => parseInput(registry.shipSchema, completed(ship))),
  );
}
