import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareFuels } from '../intensity/compare';
import { pathway } from '../pathways';

const row = (fuel, engine, more = {}) =>
  compareFuels({ fuels: [fuel], engine, gwp: 100, ...more }).rows[0];
const fueleu = (fuel, engine, more = {}) => row(fuel, engine, { dataset: 'fueleu-2023', ...more });

describe('slip', () => {
  it('is the same as a share and in g/kWh', () => {
    // At 48% an engine takes 7.5 MJ/kWh, which is 7500 / 49.1 g of LNG.
    const inGrams = fueleu('lng', 'lpdf-4s', { slipGPerKwh: (0.064 * 7500) / 49.1 });
    const expected = 18.5 + (0.936 * (2.75 + 298 * 0.00011) + 0.064 * 25) / 0.0491;
    expect(inGrams.wellToWakeGPerMj).toBeCloseTo(expected, 9);
    expect(fueleu('lng', 'lpdf-4s', { slipPercent: 6.4 }).wellToWakeGPerMj).toBeCloseTo(
      expected,
      9,
    );
  });

  it('weighs the user’s curve by the work done at each load', () => {
    const slipCurve = '25:12,50:6,100:3';
    // E2's work: 0.15 × 25, 0.15 × 50, 0.5 × 75 and 0.2 × 100. At 75% the curve has 4.5.
    expect(row('lng', 'lpdf-4s', { slipCurve, cycle: 'E2' }).slipGPerKwh).toBeCloseTo(
      (3.75 * 12 + 7.5 * 6 + 37.5 * 4.5 + 20 * 3) / 68.75,
    );
    const hoursAtLoad = '25:3000, 100:1000';
    expect(row('lng', 'lpdf-4s', { slipCurve, hoursAtLoad }).slipGPerKwh).toBeCloseTo(
      (75 * 12 + 100 * 3) / 175,
    );
  });

  it('is the tabled one where the dataset states it, and rises at low load as we assume', () => {
    expect(row('lng', 'lpdf-4s', { cycle: 'e3' }).slipGPerKwh).toBeCloseTo(5.5, 9);
    const at = (load, more) => fueleu('lng', 'lpdf-4s', { hoursAtLoad: `${load}:1`, ...more });
    expect(at(50).wellToWakeGPerMj).toBeCloseTo(89.2, 2);
    expect(at(25).slipGPerKwh / at(50).slipGPerKwh).toBeCloseTo(2 ** 0.7, 9);
    expect(at(25).notes).toContain('Our assumption: slip goes as load^−0.7.');
    const steeper = at(25, { settings: { 'lpdf-4s.slipLoadExponent': 1 } });
    expect(steeper.slipGPerKwh / at(50).slipGPerKwh).toBeCloseTo(2, 9);
  });
});

describe('upstream leakage', () => {
  it('is a share of the gas delivered, and touches neither slip nor oil', () => {
    const at = (fuel, leakagePercent) => row(fuel, 'hpdf-2s', { leakagePercent });
    expect(at('lng', 3).wellToTankGPerMj - at('lng', 1).wellToTankGPerMj).toBeCloseTo(
      (0.02 / 0.048) * 36,
    );
    expect(at('lng', 3).tankToWakeGPerMj).toBe(at('lng', 1).tankToWakeGPerMj);
    expect(at('mgo', 3).wellToWakeGPerMj).toBe(at('mgo', 1).wellToWakeGPerMj);
  });

  it.each([
    ['blue-ammonia', 'blue-ammonia', { leakagePercent: 4 }],
    ['e-ammonia', 'green-ammonia', { gridKgCo2ePerKwh: 0.3 }],
    ['e-methanol', 'e-methanol', { gridKgCo2ePerKwh: 0.3 }],
  ])('and the grid reach %s as they do its pathway', (fuel, id, settings) => {
    const found = row(fuel, 'hpdf-2s', { gwpSet: 'ar6', explain: true, ...settings });
    expect(found.wellToTankGPerMj).toBeCloseTo(pathway({ pathway: id, settings }).gCo2ePerMj, 6);
    expect(found.notes.join()).toContain('from our pathways');
    expect(JSON.stringify(found.trace)).toContain(`our pathway ${id}`);
  });
});

it('credits e-LNG with all the CO2 of its burning, at the dataset’s calorific value', () => {
  const clean = { gridKgCo2ePerKwh: 0, gwpSet: 'ar6' };
  const { kgCo2ePerKg } = pathway({ pathway: 'e-lng', settings: { gridKgCo2ePerKwh: 0 } });
  expect(row('e-lng', 'hpdf-2s', clean).wellToTankGPerMj).toBeCloseTo(kgCo2ePerKg / 0.0491, 6);
});

describe('pilot fuel', () => {
  it.each([0.05, '5%', '0,05', 'preset'])('counts by its share of the energy, as %j', (share) => {
    const found = fueleu('methanol', 'hpdf-2s', { pilotShare: share });
    const methanol = 31.3 + (1.375 + 25 * 0.00005 + 298 * 0.00018) / 0.0199;
    expect(found.wellToWakeGPerMj).toBeCloseTo(0.95 * methanol + 0.05 * 90.767, 3);
    expect(found.pilotShare).toBe(0.05);
  });

  it('slips nothing, and is not burnt beside oil or by a spark-ignited engine', () => {
    const pilotShare = 0.1;
    expect(fueleu('lng', 'lpdf-4s', { pilotShare }).wellToWakeGPerMj).toBeCloseTo(
      0.9 * 89.203 + 0.1 * 90.767,
    );
    expect(fueleu('hfo', 'ssd', { pilotShare }).wellToWakeGPerMj).toBeCloseTo(91.744);
    expect(fueleu('lng', 'lbsi', { pilotShare }).notes.join()).toContain('takes no pilot');
  });
});

it('counts an ammonia engine’s own N2O in place of the dataset’s stand-in', () => {
  const at = (n2oGPerKwh) => fueleu('ammonia', 'hpdf-2s', { n2oGPerKwh, efficiencyPercent: 50 });
  expect(at(0.5).wellToWakeGPerKwh).toBeCloseTo(7.2 * (121 + (25 * 0.00005) / 0.0186) + 0.5 * 298);
  expect(at(undefined).notes.join()).toContain('not a measurement');
});

describe('a blend', () => {
  it.each([
    ['hfo:70+mgo:30/energy', 0.7 * 91.744 + 0.3 * 90.767],
    ['70% HFO + 30% MDO by energy', 0.7 * 91.744 + 0.3 * 90.767],
    ['hfo:70+mgo:30', (70 * 40.5 * 91.744 + 30 * 42.7 * 90.767) / (70 * 40.5 + 30 * 42.7)],
    ['lng:50+mgo:50/mass', (49.1 * 89.203 + 42.7 * 90.767) / (49.1 + 42.7)],
  ])('of %s is the mean of its parts by energy', (blend, expected) => {
    expect(fueleu(blend, 'lpdf-4s').wellToWakeGPerMj).toBeCloseTo(expected, 2);
  });

  it('lies between its parts per kWh, and its trace ends in its result', () => {
    const share = fc.integer({ min: 1, max: 99 });
    const horizon = fc.double({ min: 1, max: 500, noNaN: true });
    fc.assert(
      fc.property(share, horizon, fc.constantFrom('mass', 'energy'), (percent, gwp, by) => {
        const of = (fuel) => row(fuel, 'lpdf-4s', { gwp, pilotShare: 'preset', explain: true });
        const blend = of(`lng:${percent}+hfo:${100 - percent}/${by}`);
        const [low, high] = [of('lng'), of('hfo')]
          .map((part) => part.wellToWakeGPerKwh)
          .sort((a, b) => a - b);
        expect(blend.wellToWakeGPerKwh).toBeGreaterThanOrEqual(low);
        expect(blend.wellToWakeGPerKwh).toBeLessThanOrEqual(high);
        expect(blend.trace.at(-1).value).toBe(blend.wellToWakeGPerKwh);
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});

describe('a certificate', () => {
  const certified = (fuel, more, settings) =>
    fueleu(fuel, 'hpdf-2s', {
      ...more,
      settings: { [`${fuel}.certifiedGPerMj`]: 10, ...settings },
    });

  it('does not take in the N2O that the user adds on board', () => {
    expect(
      certified('e-ammonia', {}, { 'e-ammonia.n2oGPerG': 0.0025 }).wellToWakeGPerMj,
    ).toBeCloseTo(10 + ((0.0025 - 0.00018) * 298) / 0.0186);
  });

  it('stays partial where it is too low to hold the methane that we would estimate', () => {
    const found = certified('blue-ammonia', { fillGaps: true, gwp: 20, leakagePercent: 0 });
    expect(found.partial).toBe(true);
    expect(found.wellToTankGPerMj).toBeCloseTo(10 - (25 * 0.00005 + 298 * 0.00018) / 0.0186);
    expect(found.notes.join()).toContain('Not applied: the leakage');
  });
});

it('takes off no more methane than there is', () => {
  const none = { settings: { 'blue-ammonia.upstreamCh4GPerMj': 0 } };
  expect(row('blue-ammonia', 'hpdf-2s', { ...none, leakagePercent: 0 }).wellToTankGPerMj).toBe(
    row('blue-ammonia', 'hpdf-2s', none).wellToTankGPerMj,
  );
});

it('says what was chosen and had no effect, and what is extrapolated', () => {
  const inCell = fueleu('hydrogen', 'fuel-cell', { settings: { 'hydrogen.n2oGPerG': 0.01 } });
  expect(inCell.notes.join()).toContain('Not applied: hydrogen.n2oGPerG');
  expect(row('lng', 'lbsi', { pilotFuel: 'lfo' }).dataset).toBe('icct-2020');
  expect(row('lng', 'lbsi', { gwp: 300 }).notes.join()).toContain('extrapolated');
});

it('counts the ICCT’s gases in another set of potentials', () => {
  expect(row('lng', 'lpdf-4s', { gwpSet: 'ar6', gwp: 20 }).stagesGPerKwh.slip).toBeCloseTo(
    5.5 * 82.5,
  );
});

it('takes FuelEU, with its gaps filled, where the ICCT lacks a fuel and no dataset is named', () => {
  const { rows } = compareFuels({ fuels: ['lng', 'bio-methanol'], engine: 'hpdf-2s', gwp: 100 });
  expect(rows.map(({ dataset }) => dataset)).toEqual(['fueleu-2023', 'fueleu-2023']);
  expect(rows[1].wellToTankGPerMj).toBe(-58.4);
  expect(rows[1].notes.join()).toContain('FEEMS');
});

it.each([
  [{ slipPercent: 101 }, 'slipPercent: must be between 0 and 100'],
  [{ slipGPerKwh: 149, engine: 'hpdf-2s' }, 'slipGPerKwh: the slip comes to 105.3% of the gas'],
  [{ slipPercent: 60, hoursAtLoad: '10:1' }, 'cannot be above 100%'],
  [{ slipPercent: 1, slipGPerKwh: 1 }, 'slipPercent: cannot be given beside a slip in g/kWh'],
  [{ slipCurve: '50:5,100:3' }, 'slipCurve: does not reach 25% load'],
  [{ hoursAtLoad: '50:0' }, 'must have some hours'],
  [{ hoursAtLoad: '50:1,50:2' }, 'must name each load once'],
  [{ hoursAtLoad: '50' }, 'must list each load'],
  [{ fuels: ['hfo:70+mgo:20'] }, 'fuels[0]: the blend’s shares add up to 90%, not 100%.'],
  [{ fuels: ['hfo+mgo'] }, '"hfo" has no share'],
  [{ fuels: ['hfo:50+hsfo:50'] }, 'names HFO twice'],
  [{ fuels: ['lng:50+mgo:50'], engine: 'lbsi' }, '"lbsi" cannot burn MGO'],
  [{ fuels: ['LPG'] }, 'LPG is "propane", "butane", or a blend'],
  [{ pilotShare: 5 }, 'such as 0.05 or 5%'],
  [{ pilotShare: 0.1, pilotFuel: 'lng' }, 'pilotFuel: must be an oil'],
  [{ dataset: 'fueleu-2023', leakagePercent: 2 }, 'does not say how much methane leaks'],
  [{ fuels: ['lng'], engine: 'fuel-cell' }, 'icct-2020 lacks fuel-cell.slipGPerKwh'],
])('refuses %j', (query, message) => {
  expect(() => compareFuels(query)).toThrow(message);
});

it('says that a pilot fuel counts for nothing without a share', () => {
  const note = 'Not applied: the pilot fuel, as no pilot share is given.';
  expect(row('lng', 'hpdf-2s', { pilotFuel: 'hfo' }).notes).toContain(note);
  expect(row('lng', 'hpdf-2s', { pilotFuel: 'hfo', pilotShare: 0.05 }).notes).not.toContain(note);
  expect(row('mgo', 'ssd', { pilotFuel: 'hfo' }).notes).not.toContain(note);
});
