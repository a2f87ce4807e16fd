import type { FleetView } from './request';
import { fleetRowAt } from './rows';
import type { FleetTotals, FleetWindow } from './schema';
import { selectLines } from './select';
import { sortLines } from './sort';
import type { FleetTable } from './table';
import { totalsOf } from './totals';
import { fleetFinding } from './wording';

/** The rows of a table that pass a filter, in order, with their totals. */
export interface FleetSelection {
  readonly table: FleetTable;
  readonly places: readonly number[];
  readonly totals: FleetTotals;
}

export function selectFleet(table: FleetTable, { filter, sort }: FleetView): FleetSelection {
  const places = selectLines(table, filter);
  return { table, places: sortLines(table, places, sort), totals: totalsOf(table, places) };
}

export function fleetWindow(
  { table, places, totals }: FleetSelection,
  offset: number,
  limit: number,
): FleetWindow {
  return {
    finding: fleetFinding(totals, places.length < table.fleet.lines.length),
    fleet: table.extent,
    columns: table.columns.map(
      ({ id, label, basis, rules, shows, ratings, units, currencies }) => ({
        ...{ id, label, basis },
        ...{ rules, shows, ratings, units, currencies },
      }),
    ),
    totals,
    rows: places.slice(offset, offset + limit).map((at) => fleetRowAt(table, at)),
  };
}
