import { SHIP_TYPE_NAMES } from '@wakeline/core';
import type { FleetColumn, FleetRow, FleetSort, FleetWindow } from '@wakeline/studies';
import type { ReactNode } from 'react';
import type { OpenedCell } from './cell-dialog';
import { partsOfTotal, RESULT_CELLS, totalCell, withDetail } from './cells';

export interface GridColumn {
  title: string;
  /** With its group's, for those who hear one cell at a time. */
  name: string;
  widthPx: number;
  /** What the first click on its header asks for. */
  sort: FleetSort;
  isNumber?: boolean;
  startsGroup?: boolean;
  cell: (row: FleetRow) => ReactNode;
  /** What selecting a cell derives. Without any pack, it opens the ship. */
  derives?: (row: FleetRow) => Omit<OpenedCell, 'row'>;
  /** Shown under the pointer. */
  hint?: (row: FleetRow) => string | undefined;
}

export interface GridGroup {
  title: string;
  /** Of its attained and required values. */
  unit?: string;
  columns: GridColumn[];
}

const FIELDS = {
  verdict: { title: 'Verdict', widthPx: 60 },
  rating: { title: 'Rating', widthPx: 54 },
  attained: { title: 'Attained', widthPx: 68, isNumber: true },
  cost: { title: 'Cost', widthPx: 90, isNumber: true },
};

function regulationGroup(column: FleetColumn): GridGroup {
  const { id, label, shows, units, currencies } = column;
  const columns = shows.map((field, at): GridColumn => {
    const isOneCurrency = field === 'cost' && currencies.length === 1;
    const title = isOneCurrency ? `Cost, ${String(currencies[0])}` : FIELDS[field].title;
    return {
      ...FIELDS[field],
      title,
      name: `${label}: ${title}`,
      startsGroup: at === 0,
      sort: { by: field, of: id, descending: true },
      cell: ({ results: { [id]: cell } }) => cell && RESULT_CELLS[field](cell, column),
      derives: ({ results: { [id]: cell } }) => ({ rules: cell ? [cell.rules] : [] }),
      hint: ({ results: { [id]: cell } }) =>
        cell &&
        [cell.rules, cell.reason ?? (field === 'attained' && cell.unit)].filter(Boolean).join(': '),
    };
  });
  return { title: label, unit: units.length === 1 ? units[0] : undefined, columns };
}

/** The ship, the year's cost, and then a group for each regulation, as its pack declares it. */
export function gridGroups({
  columns,
  fleet,
}: Pick<FleetWindow, 'columns' | 'fleet'>): GridGroup[] {
  const ship: GridColumn = {
    ...{ title: 'Ship', name: 'Ship', widthPx: 0, sort: { by: 'ship' } },
    cell: (row) =>
      withDetail(
        <span className="text-accent font-semibold">{row.ship}</span>,
        [row.imoNumber && `IMO ${row.imoNumber}`, SHIP_TYPE_NAMES[row.type]]
          .filter(Boolean)
          .join(', '),
      ),
    hint: (row) => row.ship,
  };
  const year: GridColumn = {
    ...{ title: 'Year', name: 'Year', widthPx: 46, sort: { by: 'year' } },
    cell: (row) => row.year,
  };
  const totals = fleet.currencies.map((currency, at): GridColumn => ({
    ...FIELDS.cost,
    title: `Cost, ${currency}`,
    name: `All regulations: Cost, ${currency}`,
    startsGroup: at === 0,
    sort: { by: 'total', of: currency, descending: true },
    cell: (row) => totalCell(row, currency, columns),
    derives: (row) => ({
      currency,
      rules: partsOfTotal(row, currency, columns).map(({ rules }) => rules),
    }),
  }));
  return [
    { title: '', columns: [ship] },
    { title: '', columns: fleet.years.length > 0 ? [year] : [] },
    { title: 'In all', columns: totals },
    ...columns.map(regulationGroup),
  ].filter((group) => group.columns.length > 0);
}

const BY_NAME: FleetSort = { by: 'ship' };

/** How the rows are sorted by this column, if they are. */
export function sortedBy(
  { sort }: GridColumn,
  current = BY_NAME,
): 'ascending' | 'descending' | undefined {
  if (sort.by !== current.by || sort.of !== current.of) return undefined;
  return current.descending ? 'descending' : 'ascending';
}

export function nextSort(column: GridColumn, current?: FleetSort): FleetSort {
  const order = sortedBy(column, current);
  const descending = order ? order === 'ascending' : column.sort.descending === true;
  return { ...column.sort, descending };
}
