// The synthetic fleet as validated ships, which is how the rules receive it.
import { compiledFor, parseInput, sum, type Ship } from '@wakeline/core';
import { createRegistry, grouped } from '@wakeline/rules';
import { syntheticRows } from './synthetic-fleet';

type Row = ReturnType<typeof syntheticRows>[number];

/** `by` says what a row of activity is: a whole year, or a year's sailing within one EU scope. */
export function syntheticShips(
  count: number,
  years: readonly number[],
  by: 'year' | 'scope',
): Ship[] {
  const shipSchema = compiledFor(count, createRegistry().shipSchema);
  const activityOf = (rows: Row[], year: number): object => {
    const total = (column: string): number => sum(rows.map((row) => Number(row[column])));
    return {
      year,
      ...(by === 'scope' && { scope: rows[0]?.scope }),
      distanceNm: total('distance_nm'),
      fuels: ['hfo', 'mgo'].map((fuel) => ({ fuel, massT: total(`${fuel}_t`) })),
    };
  };
  // A ship trades alike in every year, so one year's rows serve for all.
  const fleet = grouped(syntheticRows(count, [0]), ({ ship }) => ship);
  return [...fleet].map(([name, rows]) => {
    const { type, deadweight_t: deadweightT, gross_tonnage: grossTonnage } = rows[0] ?? {};
    const parts = by === 'scope' ? rows.map((row) => [row]) : [rows];
    const activity = years.flatMap((year) => parts.map((part) => activityOf(part, year)));
    return parseInput(shipSchema, { name, type, deadweightT, grossTonnage, activity });
  });
}
