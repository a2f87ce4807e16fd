import type { TraceNode } from '@wakeline/core';
import type { Column, ResultTable } from '../findings/table';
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
