import { byOrder, type Order, type Ship } from '@wakeline/core';
import type { Subject } from '../contract/pack';

/** Where a ship, or a row of its activity, stood in the input. */
export type OrderOf = (ship: number, row?: number) => Order;

/** In the order of their first rows. */
export function yearsOf(ship: Ship): Required<Subject>[] {
  const years: Required<Subject>[] = [];
  for (const row of ship.activity ?? []) {
    const known = years.find(({ year }) => year === row.year);
    if (known) known.activity.push(row);
    else years.push({ ship, year: row.year, activity: [row] });
  }
  return years;
}

const PARTICULARS: ReadonlySet<string> = new Set<keyof Ship>([
  'name',
  'imoNumber',
  'type',
  'deadweightT',
  'grossTonnage',
  'iceClass',
  'vlsfoGrade',
  'dates',
  'activity',
]);

/** Whether a ship says so little of its design that no built-in pack can decide or refuse it. */
export const hasParticularsOnly = (ship: Ship): boolean =>
  Object.keys(ship).every((field) => PARTICULARS.has(field));

interface Turn {
  /** The ship's. */
  index: number;
  year: number | undefined;
  order: Order;
}

interface Fleet {
  ships: readonly Ship[];
  subjectsOf(ship: Ship): Subject[];
}

/**
 * The subjects in input order, or nothing where that is ship by ship, as it mostly is. A year
 * stands where its first row does.
 */
export function turnsOf(fleet: Fleet, orderOf: OrderOf): Turn[] | undefined {
  const ofShip = (ship: Ship, index: number): Turn[] =>
    fleet.subjectsOf(ship).map(({ year, activity }) => {
      const first = activity?.[0];
      return { index, year, order: orderOf(index, first && ship.activity?.indexOf(first)) };
    });
  let last: Turn | undefined;
  const follows = (turn: Turn): boolean => {
    const isLater = !last || byOrder(last, turn) <= 0;
    last = turn;
    return isLater;
  };
  const isInOrder = fleet.ships.every((ship, index) => ofShip(ship, index).every(follows));
  return isInOrder ? undefined : fleet.ships.flatMap(ofShip).sort(byOrder);
}
