import { sum } from '@wakeline/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { PathwayDefinition } from './definition';
import { pathway } from './pathway';

const gas = { id: 'gas', kind: 'feedstock', makes: 'natural-gas' } as const;
const reformer = {
  id: 'reformer',
  kind: 'conversion',
  from: { gas: 4 },
  makes: 'hydrogen',
} as const;
const of = (...steps: object[]) => pathway({ pathway: { steps } as PathwayDefinition });

describe('a chain', () => {
  it('scales up all that comes before a loss', () => {
    const result = of(
      { ...gas, costUsdPerT: 100 },
      { ...reformer, electricityKwhPerKg: 0, costUsdPerT: 0 },
      { id: 'store', kind: 'boil-off', from: 'reformer', lossPercent: 20 },
    );
    // 1 / 0.8 = 1.25 kg of hydrogen, from 5 kg of gas.
    expect(result.steps.map((step) => step.massKgPerKg)).toEqual([
      { in: 5, out: 5, lost: 0 },
      { in: 5, out: 1.25, lost: 3.75 },
      { in: 1.25, out: 1, lost: 0.25 },
    ]);
    expect(result.energyMjPerKg).toEqual({ in: 5 * 48, out: 120, lost: 120 });
    expect(result).toMatchObject({
      kgCo2ePerKg: 5 * 2.75,
      costUsdPerT: 500,
      efficiencyPercent: 50,
    });
  });

  it('adds the demands on a step that feeds two, in whatever order they are listed', () => {
    const result = of(
      { id: 'mix', kind: 'bunkering', from: { a: 0.5, b: 0.5 } },
      { ...reformer, id: 'a', from: { gas: 3 } },
      { ...reformer, id: 'b', from: { gas: 5 } },
      gas,
    );
    expect(result.steps[0]).toMatchObject({ id: 'gas', massKgPerKg: { out: 0.5 * 3 + 0.5 * 5 } });
  });

  it('conserves mass, energy and carbon at any settings', () => {
    const within = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const settings = fc.record({
      hydrogenKgPerKg: within(0.5, 1),
      co2FeedKgPerKg: within(2.75, 4),
      boilOffPercentPerDay: within(0, 5),
      boilOffVentedPercent: within(0, 100),
      bunkeringLossPercent: within(0, 50),
    });
    const conserves = fc.property(settings, (drawn) => {
      const result = pathway({ pathway: 'e-lng', settings: { ...drawn, distanceNm: 0 } });
      for (const flow of ['massKgPerKg', 'energyMjPerKg'] as const) {
        const lost = sum(result.steps.map((step) => step[flow].lost));
        expect(result[flow].in).toBeCloseTo(result[flow].out + lost, 8);
      }
      // All the carbon came from the air, so what is not back there is in the kg of methane.
      expect(result.gasesKgPerKg.co2 + 2.75 * result.gasesKgPerKg.ch4).toBeCloseTo(-2.75, 7);
    });
    fc.assert(conserves, { seed: 4, numRuns: 40 });
  });

  it('names a missing cost, and does not take it as zero', () => {
    const result = of({ ...gas, costUsdPerT: 100 }, { ...reformer, electricityKwhPerKg: 2 });
    expect(result).toMatchObject({ costUsdPerT: null, missingCosts: ['reformer'] });
    expect(result.knownCostUsdPerT).toBeCloseTo(400 + 2 * 77.1, 9);
    expect(result.notes.join()).toContain('reformer: kg from gas 4, electricityKwhPerKg 2.');
    expect(result.costNote).toContain('none is given for reformer');
  });

  it('vents only the methane of a mixed gas, and weighs N2O', () => {
    const { gasesKgPerKg, kgCo2ePerKg } = pathway({
      pathway: {
        substances: { biogas: { lcvMjPerKg: 20, co2KgPerKg: 1.7, methanePercent: 40 } },
        steps: [{ ...gas, makes: 'biogas', leakagePercent: 10, n2oKgPerKg: 0.001 }],
      },
    });
    expect(gasesKgPerKg.ch4).toBeCloseTo(0.04, 12);
    expect(kgCo2ePerKg).toBeCloseTo(0.1 * 0.6 + 0.04 * 29.8 + 0.001 * 273, 12);
  });

  it('derives each step, and then the totals', () => {
    const { trace = [], steps, gCo2ePerMj } = pathway({ pathway: 'blue-ammonia', explain: true });
    expect(trace.slice(0, steps.length).map(({ value }) => value)).toEqual(
      steps.map((step) => step.gCo2ePerMj),
    );
    expect(trace.at(-3)).toMatchObject({ symbol: 'CO2e_100', value: gCo2ePerMj });
  });
});

describe('extends', () => {
  it('changes a parameter, and drops the source of the old value', () => {
    const result = pathway({
      pathway: { extends: 'hydrogen-electrolysis', parameters: { electrolysisKwhPerKg: 44.4 } },
    });
    expect(result.kgCo2ePerKg).toBeCloseTo(44.4 * 0.02, 12);
    expect(result.id).toBeUndefined();
    expect(result.parameters.find(({ name }) => name === 'electrolysisKwhPerKg')).toMatchObject({
      source: 'Set by the user',
      unit: 'kWh/kg H2',
    });
  });

  it('puts a step into the chain, and takes one out', () => {
    const { steps } = pathway({
      pathway: {
        extends: 'green-ammonia',
        without: ['transport'],
        steps: [
          { id: 'pipe', kind: 'transport', from: 'synthesis', costUsdPerT: 5 },
          { id: 'bunkering', from: 'pipe' },
        ],
      },
    });
    expect(steps.slice(-3).map(({ id }) => id)).toEqual(['synthesis', 'pipe', 'bunkering']);
  });
});

describe('what is impossible', () => {
  const capture = { id: 'ccs', kind: 'capture', from: 'reformer' };
  const ship = { id: 'ship', kind: 'transport', from: 'gas' };

  it.each<[string, object[]]>([
    [
      'loop (a ← b ← a)',
      [
        { ...ship, id: 'a', from: 'b' },
        { ...ship, id: 'b', from: 'a' },
      ],
    ],
    ['loop (ship ← ship)', [{ ...ship, from: 'ship' }]],
    ['unknown step "gass". Did you mean "gas"?', [gas, { ...ship, from: 'gass' }]],
    ['step "spare" is unused', [gas, reformer, { ...gas, id: 'spare' }]],
    ['is listed twice', [gas, gas]],
    ['Did you mean "leakagePercent"?', [{ ...gas, leakagePercent: 'leakagePercnt' }]],
    ['unknown parameter "constructor"', [{ ...gas, leakagePercent: 'constructor' }]],
    ['more mass than it takes in: 1 kg from 0.5 kg', [gas, { ...ship, from: { gas: 0.5 } }]],
    ['more energy than it takes in: 120 MJ from 96 MJ', [gas, { ...reformer, from: { gas: 2 } }]],
    [
      'more carbon',
      [
        { ...gas, makes: 'hydrogen' },
        { ...reformer, makes: 'methanol' },
      ],
    ],
    [
      'more CO2 than there is: 12 kg of 11 kg',
      [gas, reformer, { ...capture, capturedKgPerKg: 12 }],
    ],
    ['between 0 and 100 %, not 101', [gas, reformer, { ...capture, capturePercent: 101 }]],
    ['has no CO2 to capture', [gas, { ...capture, from: 'gas', capturePercent: 90 }]],
    ['only a capture step can', [gas, { ...reformer, capturePercent: 90 }]],
    ['loses over 99.9%', [gas, { ...ship, lossPercent: 100 }]],
    ['also needs co2GPerTNm', [gas, { ...ship, distanceNm: 100 }]],
    ['only a conversion or synthesis can', [gas, { ...ship, makes: 'methanol' }]],
    ['unknown substance "amonia". Did you mean "ammonia"?', [{ ...gas, makes: 'amonia' }]],
    ['water, which is not a fuel', [{ ...gas, makes: 'water' }]],
    ['must list at most 40', Array.from({ length: 41 }, (_, n) => ({ ...gas, id: `g${n}` }))],
  ])('is refused: %s', (message, steps) => {
    expect(() => of(...steps)).toThrow(message);
  });

  it('is refused in a setting', () => {
    const set = (settings: Record<string, number>) => () => pathway({ pathway: 'e-lng', settings });
    expect(set({ gridKgCo2PerKwh: 1 })).toThrow('Did you mean "gridKgCo2ePerKwh"?');
    expect(set({ electrolysisKwhPerKg: 30 })).toThrow('must be between 33.4 and 150');
    expect(set({ hydrogenKgPerKg: 0.3 })).toThrow('Step "synthesis" yields more energy');
  });

  it('is refused in a parameter that no step uses', () => {
    const misspelt = { extends: 'blue-ammonia', parameters: { capturPercent: 90 } } as const;
    expect(() => pathway({ pathway: misspelt })).toThrow('Did you mean "capturePercent"?');
  });
});

describe('a chain with 11 kg of CO2 to capture', () => {
  const capture = (id: string, from: string, how: object) => ({
    id,
    kind: 'capture',
    from,
    ...how,
  });

  it('captures by the kg up to all of it, and a second time only what the first left', () => {
    const left = (...steps: object[]) => of(gas, reformer, ...steps).kgCo2ePerKg;
    expect(left(capture('a', 'reformer', { capturedKgPerKg: 8 }))).toBeCloseTo(3, 9);
    expect(left(capture('a', 'reformer', { capturedKgPerKg: 11 }))).toBeCloseTo(0, 9);
    expect(
      left(
        capture('a', 'reformer', { capturePercent: 60 }),
        capture('b', 'a', { capturePercent: 50 }),
      ),
    ).toBeCloseTo(11 * 0.4 * 0.5, 9);
  });

  it('counts each step’s electricity once in the energy taken in', () => {
    const result = of({ ...gas, electricityKwhPerKg: 1 }, { ...reformer, electricityKwhPerKg: 5 });
    expect(result.energyMjPerKg.in).toBeCloseTo(4 * 48 + (4 * 1 + 5) * 3.6, 9);
    expect(result.steps[0]?.energyMjPerKg.out).toBeCloseTo(4 * 48, 9);
  });

  it('gives the total by gas, of which leaked natural gas is no hydrogen', () => {
    const { over100Years, gasesKgPerKg } = of({ ...gas, leakagePercent: 1 }, reformer);
    expect(gasesKgPerKg.hydrogen).toBe(0);
    expect(over100Years.byGasGPerMj).toMatchObject({
      co2: expect.closeTo(11_000 / 120, 9),
      ch4: expect.closeTo((40 * 29.8) / 120, 9),
    });
  });

  it.each<[string, object[]]>([
    ['steps[0].kind: step "gas" needs a kind', [{ id: 'gas' }]],
    ['steps[1].from: step "b" is a feedstock', [gas, { ...gas, id: 'b', from: 'gas' }]],
    ['must name the step that it draws from', [{ id: 'ship', kind: 'transport' }]],
    ['must name the substance', [{ id: 'gas', kind: 'feedstock' }]],
    ['must name the substance', [gas, { id: 'b', kind: 'conversion', from: 'gas' }]],
    ['needs one of', [gas, reformer, capture('a', 'reformer', {})]],
    [
      'needs one of',
      [gas, reformer, capture('a', 'reformer', { capturePercent: 1, capturedKgPerKg: 1 })],
    ],
    ['more energy', [gas, { ...reformer, from: { gas: 2 }, lossPercent: 50 }]],
    ['more mass', [gas, { id: 'b', kind: 'transport', from: { gas: 0.5 }, lossPercent: 50 }]],
  ])('is refused: %s', (message, steps) => {
    expect(() => of(...steps)).toThrow(message);
  });
});

describe('a definition', () => {
  const leaking = (rate: object) => ({
    steps: [{ ...gas, leakagePercent: 'rate' }],
    parameters: { rate },
  });
  const biogas = (methanePercent: number) => ({
    substances: { biogas: { lcvMjPerKg: 20, co2KgPerKg: 1.1, methanePercent } },
    steps: [{ ...gas, makes: 'biogas' }],
  });
  const run = (definition: object, settings?: Record<string, number>) =>
    pathway({ pathway: definition as PathwayDefinition, settings });

  it.each<[string, object]>([
    ['without[0]: unknown step', { extends: 'green-ammonia', without: ['shipping'] }],
    ['A new step needs a kind', { extends: 'green-ammonia', steps: [{ id: 'shipping' }] }],
    ['must list a step', {}],
    ['holds more carbon', biogas(41)],
    ['rate.min: must be at most 2', leaking({ value: 2, min: 3, max: 2 })],
    ['rate.slider: must give the low end first', leaking({ value: 2, slider: [3, 3] })],
    ['rate: must be between 0 and 2', leaking({ value: 3, max: 2 })],
  ])('is refused: %s', (message, definition) => {
    expect(() => run(definition)).toThrow(message);
  });

  it('may hold all its carbon as methane, which burns to 1.1 kg of CO2 for 20 MJ', () => {
    expect(run(biogas(40)).combustionCo2GPerMj).toBeCloseTo(55, 9);
  });

  it('keeps a slider within the limits, and a source only for the value that it gave', () => {
    const rate = leaking({ value: 2, min: 1, max: 4, slider: [0, 9], source: 'A survey' });
    expect(run(rate).parameters).toMatchObject([{ slider: [1, 4], source: 'A survey' }]);
    expect(run(rate, { rate: 3 }).parameters).toMatchObject([{ source: 'Set by the user' }]);
  });
});
