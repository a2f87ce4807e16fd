import type { Activity, FuelId, Ship } from '@wakeline/core';
import type { CiiParameters } from './parameters';

/** A year's use of one fuel under one certificate. */
export interface FuelTotal {
  fuel: FuelId;
  certifiedGPerMj?: number;
  massT: number;
  /** Burnt in excluded voyages. */
  excludedT: number;
  /** Burnt in the other voyages for reefers, heating and pumps, where the ship may deduct it. */
  cargoT: number;
}

export interface YearTotals {
  fuels: FuelTotal[];
  distanceNm: number;
  excludedNm: number;
}

export function isExcluded({ exclusion = 'none' }: Activity): boolean {
  return exclusion !== 'none';
}

/** Adds up a year's rows. Only a version with corrections sets anything apart. */
export function totalsOf(
  ship: Ship,
  activity: readonly Activity[],
  { corrections }: CiiParameters,
): YearTotals {
  const totals: YearTotals = { fuels: [], distanceNm: 0, excludedNm: 0 };
  for (const row of activity) {
    const leftOut = corrections && isExcluded(row);
    totals.distanceNm += row.distanceNm ?? 0;
    if (leftOut) totals.excludedNm += row.distanceNm ?? 0;
    for (const {
      fuel,
      certifiedGPerMj,
      massT,
      reeferT = 0,
      heatingT = 0,
      pumpsT = 0,
    } of row.fuels) {
      if (massT === 0) continue;
      let total = totals.fuels.find(
        (known) => known.fuel === fuel && known.certifiedGPerMj === certifiedGPerMj,
      );
      if (!total) {
        total = { fuel, certifiedGPerMj, massT: 0, excludedT: 0, cargoT: 0 };
        totals.fuels.push(total);
      }
      total.massT += massT;
      if (leftOut) total.excludedT += massT;
      else if (corrections) {
        const tankerT = heatingT + pumpsT;
        const isDeducted = tankerT > 0 && corrections.heatingAndPumps.includes(ship.type);
        total.cargoT += reeferT + (isDeducted ? tankerT : 0);
      }
    }
  }
  return totals;
}
