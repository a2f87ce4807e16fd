// The CII with its rating, written twice more: as a bare loop, and as rules for publicodes.
// Both read their numbers from the pack. Neither validates, notes, or knows of corrections.
import type { Ship } from '@wakeline/core';
import type { CiiParameters } from '@wakeline/rules';
import Engine, { type RawPublicodes } from 'publicodes';

/** What each way of computing leaves behind, a place for each ship-year. */
export class Ratings {
  readonly attained: Float64Array;
  readonly required: Float64Array;
  readonly letters: string[];

  constructor(readonly length: number) {
    this.attained = new Float64Array(length);
    this.required = new Float64Array(length);
    this.letters = new Array<string>(length).fill('');
  }

  set(at: number, attained = NaN, required = NaN, rating = ''): void {
    this.attained[at] = attained;
    this.required[at] = required;
    this.letters[at] = rating;
  }
}

/** For ships with one row a year. */
export function bareLoop(parameters: CiiParameters): (ships: Ship[], out: Ratings) => void {
  // Laid out for reading, as the pack's frozen tables would slow the baseline.
  const co2GPerG = new Map(Object.entries(parameters.co2GPerG));
  const reductionPercent = Float64Array.from(
    { length: 2101 },
    (_, year) => parameters.reductionPercent[year] ?? NaN,
  );
  const lines = new Map(
    Object.entries(parameters.lines).map(([type, { capacity, bands }]) => [
      type,
      {
        isOnDeadweight: capacity === 'deadweight',
        bands: Object.entries(bands).map(
          ([from, { a, c, minCapacity = 0, maxCapacity = Infinity, boundaries }]) => ({
            from: Number(from),
            a,
            c,
            minCapacity,
            maxCapacity,
            boundaries: [...boundaries],
          }),
        ),
      },
    ]),
  );
  return (ships, out) => {
    let at = 0;
    for (const ship of ships) {
      for (const { year, distanceNm = NaN, fuels } of ship.activity ?? []) {
        const line = lines.get(ship.type);
        const capacity = (line?.isOnDeadweight ? ship.deadweightT : ship.grossTonnage) ?? NaN;
        let band;
        for (const one of line?.bands ?? []) if (one.from <= capacity) band = one;
        if (!band) throw new Error(`${ship.name} has no reference line.`);
        let co2T = 0;
        for (const { fuel, massT } of fuels) co2T += (co2GPerG.get(fuel) ?? NaN) * massT;
        const attained = (1e6 * co2T) / (capacity * distanceNm);
        const size = Math.min(Math.max(capacity, band.minCapacity), band.maxCapacity);
        const required = (1 - (reductionPercent[year] ?? NaN) / 100) * (band.a * size ** -band.c);
        let grade = 0;
        for (const multiple of band.boundaries) if (attained >= multiple * required) grade += 1;
        out.set(at++, attained, required, 'ABCDE'[grade]);
      }
    }
  };
}

function rulesOf({ lines, reductionPercent, co2GPerG }: CiiParameters): RawPublicodes<string> {
  const byBand = (valueOf: (band: Band) => number): object => ({
    variations: Object.entries(lines).map(([type, { bands }]) => ({
      si: `type = '${type}'`,
      alors: {
        variations: Object.entries(bands)
          .reverse()
          .map(([from, band]) => ({ si: `capacity >= ${from}`, alors: valueOf(band) })),
      },
    })),
  });
  const onTonnage = Object.entries(lines).filter(([, line]) => line.capacity !== 'deadweight');
  const grades = ['A', 'B', 'C', 'D'];
  return {
    ...Object.fromEntries(
      ['type', 'year', 'dwt', 'gt', 'distance', 'hfo', 'mgo'].map((input) => [input, null]),
    ),
    capacity: {
      variations: [
        ...onTonnage.map(([type]) => ({ si: `type = '${type}'`, alors: 'gt' })),
        { sinon: 'dwt' },
      ],
    },
    a: byBand(({ a }) => a),
    c: byBand(({ c }) => c),
    size: {
      valeur: 'capacity',
      plancher: byBand(({ minCapacity = 0 }) => minCapacity),
      plafond: byBand(({ maxCapacity = 1e9 }) => maxCapacity),
    },
    reduction: {
      variations: Object.entries(reductionPercent).map(([year, percent]) => ({
        si: `year = ${year}`,
        alors: percent,
      })),
    },
    attained: `1000000 * (hfo * ${String(co2GPerG.hfo)} + mgo * ${String(co2GPerG.mgo)}) / (capacity * distance)`,
    required: '(1 - reduction / 100) * a / (size ** c)',
    ...Object.fromEntries(
      grades.map((grade, at) => [
        `multiple ${grade}`,
        byBand(({ boundaries }) => boundaries[at] ?? NaN),
      ]),
    ),
    rating: {
      variations: [
        ...grades.map((grade) => ({
          si: `attained < multiple ${grade} * required`,
          alors: `'${grade}'`,
        })),
        { sinon: "'E'" },
      ],
    },
  } as RawPublicodes<string>;
}

type Band = NonNullable<CiiParameters['lines']['tanker']>['bands'][string];

/** For ships with one row a year, of HFO and MGO. The rules are parsed once, before any timing. */
export function inPublicodes(parameters: CiiParameters): (ships: Ship[], out: Ratings) => void {
  const engine = new Engine(rulesOf(parameters));
  const valueOf = (rule: string): unknown => engine.evaluate(rule).nodeValue;
  return (ships, out) => {
    let at = 0;
    for (const { type, deadweightT: dwt, grossTonnage: gt, activity = [] } of ships) {
      for (const { year, distanceNm: distance, fuels } of activity) {
        const masses = Object.fromEntries(fuels.map(({ fuel, massT }) => [fuel, massT]));
        engine.setSituation({ type: `'${type}'`, year, dwt, gt, distance, ...masses });
        out.set(
          at++,
          Number(valueOf('attained')),
          Number(valueOf('required')),
          String(valueOf('rating')),
        );
      }
    }
  };
}
