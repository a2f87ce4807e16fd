// An invented fleet in which no two ships are alike, and many are near a rating's boundary.
import { NO_TRACE, type Activity, type Ship } from '@wakeline/core';
import { ciiLimits, imoCii2025 } from '@wakeline/rules';
import type { ComplyRequest } from '@wakeline/studies';
import { seeded } from './seeded';

const YEAR = 2025;

/** Type, least and most deadweight, gross tonnage over deadweight, speed, and hire a day for 50,000 t. */
const CLASSES = [
  ['bulk-carrier', 35_000, 200_000, 0.55, 11.5, 15_000],
  ['tanker', 40_000, 300_000, 0.53, 12.5, 24_000],
  ['container-ship', 20_000, 150_000, 0.9, 16, 34_000],
  ['general-cargo', 9_000, 30_000, 0.7, 12, 22_000],
  ['gas-carrier', 20_000, 60_000, 0.85, 14, 34_000],
] as const;

export function complyFleet(
  count: number,
  seed: number,
): Pick<ComplyRequest, 'ships' | 'operation'> {
  const between = seeded(seed);
  const fleet = Array.from({ length: count }, (_, index) => {
    const [type, least, most, tonnage, knots, hireUsd] =
      CLASSES[index % CLASSES.length] ?? CLASSES[0];
    const deadweightT = Math.round(between(least, most));
    const ship: Ship = {
      name: `Ship ${index + 1}`,
      type,
      deadweightT,
      grossTonnage: Math.round(tonnage * deadweightT),
    };
    const speedKn = knots * between(0.92, 1.08);
    const distanceNm = 24 * speedKn * between(190, 270);
    const required = ciiLimits(ship, YEAR, imoCii2025.parameters, NO_TRACE)?.required ?? 0;
    const fuelT = (required * between(0.88, 1.2) * deadweightT * distanceNm) / 3.114e6;
    const main =
      index % 8 === 7
        ? ({ fuel: 'lng', engine: 'lpdf-2s' } as const)
        : ({ fuel: 'vlsfo' } as const);
    const [intra, extra] = [between(0, 0.4), between(0.1, 0.6)];
    const shares = [
      ['intra-eu', intra],
      ['extra-eu', extra],
      ['non-eu', 1 - intra - extra],
    ] as const;
    const activity: Activity[] = shares.map(([scope, share]) => ({
      ...{ year: YEAR, scope, distanceNm: share * distanceNm },
      fuels: [
        { ...main, massT: 0.92 * share * fuelT },
        { fuel: 'mgo', massT: 0.04 * share * fuelT },
      ],
    }));
    activity.push({
      year: YEAR,
      scope: 'eu-berth',
      distanceNm: 0,
      fuels: [{ fuel: 'mgo', massT: 0.04 * fuelT }],
    });
    const dayRateUsd = hireUsd * Math.sqrt(deadweightT / 50_000) * between(0.7, 1.3);
    return { ship: { ...ship, activity }, operation: { ship: ship.name, speedKn, dayRateUsd } };
  });
  return {
    ships: fleet.map(({ ship }) => ship),
    operation: fleet.map(({ operation }) => operation),
  };
}
