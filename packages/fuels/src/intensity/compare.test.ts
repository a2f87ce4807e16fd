import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareFuels } from './compare';

const row = (fuel, engine, gwp, more = {}) =>
  compareFuels({ fuels: [fuel], engine, gwp, ...more }).rows[0];

describe('ICCT working paper 2020-02', () => {
  it.each([
    ['hfo', 100, 14.3, 81.2],
    ['hfo', 20, 19.2, 81.2],
    ['vlsfo', 100, 16.8, 76.6],
    ['vlsfo', 20, 22.0, 76.7],
    ['mgo', 100, 17.4, 74.7],
    ['mgo', 20, 22.7, 74.7],
    ['lng', 100, 21.5, 57.5],
    ['lng', 20, 35.6, 58.4],
  ])('gives its totals per MJ for %s over %d years, without slip', (fuel, gwp, up, down) => {
    const found = row(fuel, 'lpdf-4s', gwp, { slipGPerKwh: 0 });
    expect(found.wellToTankGPerMj).toBeCloseTo(up, 6);
    // The paper rounds each gas before it prints it.
    expect(Math.abs(found.tankToWakeGPerMj - down)).toBeLessThan(0.17);
  });
});

it.each([
  ['lpdf-4s', 5.5, 0.48],
  ['lbsi', 4.1, 0.48],
  ['lpdf-2s', 2.5, 0.5],
  ['hpdf-2s', 0.2, 0.53],
])('counts the slip of %s in tank-to-wake', (engine, slip, efficiency) => {
  const found = row('lng', engine, 20);
  const combustion = 56.5 + 0.018 * 86 + 0.0016 * 268;
  expect(found.stagesGPerKwh.slip).toBeCloseTo(slip * 86, 9);
  expect(found.tankToWakeGPerMj).toBeCloseTo(combustion + (slip * 86 * efficiency) / 3.6, 9);
});

it('adds up: stages to the total, and the trace to the result', () => {
  const slip = fc.double({ min: 0, max: 30, noNaN: true });
  const efficiency = fc.double({ min: 5, max: 90, noNaN: true });
  const sum = ({ upstream, combustion, slip }) => upstream + combustion + slip;
  fc.assert(
    fc.property(slip, efficiency, (slipGPerKwh, efficiencyPercent) => {
      for (const found of compareFuels({ slipGPerKwh, efficiencyPercent, explain: true }).rows) {
        expect(sum(found.stagesGPerMj)).toBeCloseTo(found.wellToWakeGPerMj, 6);
        expect(sum(found.stagesGPerKwh)).toBeCloseTo(found.wellToWakeGPerKwh, 6);
        expect(found.trace.at(-1).value).toBe(found.wellToWakeGPerKwh);
        if (found.fuel !== 'lng') expect(found.stagesGPerKwh.slip).toBe(0);
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});

it('gives every factor a unit and a source', () => {
  const leaves = (nodes) => nodes.flatMap((node) => (node.children ? leaves(node.children) : node));
  const factors = compareFuels({ explain: true }).rows.flatMap(({ trace }) => leaves(trace));
  expect(factors.length).toBeGreaterThan(0);
  expect(factors.filter(({ unit, source }) => !unit || !source)).toEqual([]);
});

it('labels an assumption of ours until the user replaces it', () => {
  expect(row('mgo', 'ssd', 100).notes).toEqual([expect.stringContaining('Our assumption')]);
  expect(row('mgo', 'ssd', 100, { efficiencyPercent: 50 }).notes).toEqual([]);
});

it.each([
  [{ fuels: ['methanol'], dataset: 'icct-2020' }, 'icct-2020 has no factors for "methanol"'],
  [{ fuels: ['lng'], engine: 'ssd' }, '"ssd" cannot burn LNG'],
  [{ engine: 'fuel-cell' }, 'engine: icct-2020 has no factors'],
  [{ dataset: 'icct-2021' }, 'Did you mean "icct-2020"?'],
  [{ slipGPerKwh: -1 }, 'slipGPerKwh: must be between'],
  [{ gwp: 501 }, 'gwp: must be between 1 and 500 years'],
])('refuses %j', (query, message) => {
  expect(() => compareFuels(query)).toThrow(message);
});
