import type { TraceNode } from '@wakeline/core';
import type { ResultTable } from '../break-even/table';
import type { MrvMetric } from './metrics';
import type { MrvShipExposure } from './schema';

/** A part of an answer, for the terminal and for a printed report alike. */
export interface MrvSection {
  /** Which figure belongs beside it, and of which year. */
  kind: 'years' | 'types' | 'spread' | 'exposure' | 'list' | 'ship' | 'ranks' | 'results';
  year?: number;
  metric?: MrvMetric;
  title: string;
  table: ResultTable;
  notes: string[];
  derivations: { title: string; trace: TraceNode[] }[];
}

/** A title, how a row fills it, and its decimals if it is a number. */
export type Column<Row> = [string, (row: Row) => string | number | undefined, number?];

/** A column that no row fills is left out. */
export function tableOf<Row>(rows: readonly Row[], all: readonly Column<Row>[]): ResultTable {
  const columns = all.filter(([, cell]) => rows.some((row) => cell(row) !== undefined));
  return {
    columns: columns.map(([title, , decimals]) => ({ title, decimals })),
    rows: rows.map((row, at) => ({
      key: `${at}`,
      cells: columns.map(([, cell]) => cell(row) ?? ''),
    })),
  };
}

export function derivationsOf<Row extends { trace?: TraceNode[] }>(
  rows: readonly Row[],
  titleOf: (row: Row) => string,
): MrvSection['derivations'] {
  return rows.flatMap((row) =>
    row.trace?.length ? { title: titleOf(row), trace: row.trace } : [],
  );
}

export const CHARGE_COLUMNS: Column<MrvShipExposure>[] = [
  ['In ETS scope (t)', (row) => row.inScopeT, 0],
  ['Allowances (t)', (row) => row.allowancesT, 0],
  ['ETS (EUR)', (row) => row.etsCostEur, 0],
  ['Levy (USD)', (row) => row.levyUsd, 0],
];
