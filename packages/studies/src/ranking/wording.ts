import { roughly } from '@wakeline/core';
import type { RankingRow } from './schema';

export const starredName = ({ name, partial }: RankingRow): string => (partial ? `${name}*` : name);

/** A row's name, with its engine where another row has the same fuel, or where slip depends on it. */
export function nameAmong(row: RankingRow, rows: readonly RankingRow[]): string {
  const isAlone = rows.every((other) => other.id === row.id || other.fuel !== row.fuel);
  return isAlone && row.slipGPerKwh === 0
    ? starredName(row)
    : `${starredName(row)} in a ${row.detail}`;
}

/** A share of draws. No finite sample shows that a thing is certain, or impossible. */
export function formatChance(share: number): string {
  if (share > 0.99) return '>99%';
  return share < 0.01 ? '<1%' : `${(100 * share).toFixed(0)}%`;
}

export function describeEnds(low: number, high: number, unit: string): string {
  const space = unit.startsWith('%') ? '' : ' ';
  return `${roughly(low)} to ${roughly(high)}${space}${unit}`.trim();
}
