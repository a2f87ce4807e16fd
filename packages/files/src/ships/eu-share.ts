import { isRecord } from '@wakeline/core';
import type { Group } from './draft';

const AMOUNTS = ['distanceNm', 'seaDays', 'portDays', 'shorePowerKwh'];
const OF_VOYAGE = ['scope', 'fromPort', 'toPort', 'voyage', 'cargoT', 'teu', 'passengers', 'cars'];
const FUEL_AMOUNTS = ['massT', 'reeferT', 'heatingT', 'pumpsT'];

function partOf(group: Group, keys: readonly string[], percent: number): Group {
  const part = { ...group };
  for (const key of keys) {
    const amount = part[key];
    if (typeof amount === 'number') part[key] = Number(((amount * percent) / 100).toPrecision(15));
  }
  return part;
}

/** A voyage has a scope of its own, and a load could not be told from a year's total of cargo. */
export const takesEuShare = (row: Group): boolean =>
  OF_VOYAGE.every((key) => row[key] === undefined);

/** A row as the part that the EU counts in full, and the part that it does not count. */
export function splitByEuShare(row: Group, euPercent: number): Group[] {
  const parts = [
    ['intra-eu', euPercent],
    ['non-eu', 100 - euPercent],
  ] as const;
  const fuels = Array.isArray(row.fuels) ? row.fuels.filter(isRecord) : undefined;
  return parts
    .filter(([, percent]) => percent > 0)
    .map(([scope, percent]) => ({
      ...partOf(row, AMOUNTS, percent),
      scope,
      ...(fuels && { fuels: fuels.map((use) => partOf(use, FUEL_AMOUNTS, percent)) }),
    }));
}
