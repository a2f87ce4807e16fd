import { FUEL_IDS } from '@wakeline/core';
import { describe, expect, it } from 'vitest';
import { compareFuels } from '../intensity/compare';
import { DATASET_IDS } from './catalogue';

const row = (dataset, fuel, engine, gwp = 100, more = {}) =>
  compareFuels({ dataset, fuels: [fuel], engine, gwp, ...more }).rows[0];

describe('fueleu-2023', () => {
  it.each([
    ['hfo', 'ssd', 91.74],
    ['lfo', 'ssd', 91.39],
    ['mgo', 'msd', 90.77],
    ['lng', 'lpdf-4s', 89.2],
    ['lng', 'lpdf-2s', 82.87],
    ['lng', 'hpdf-2s', 76.08],
    ['lng', 'lbsi', 86.94],
    ['propane', 'hpdf-2s', 7.8 + (3 + 25 * 0.00005 + 298 * 0.00018) / 0.046],
    ['methanol', 'msd', 31.3 + (1.375 + 25 * 0.00005 + 298 * 0.00018) / 0.0199],
    ['ammonia', 'hpdf-2s', 121 + (25 * 0.00005 + 298 * 0.00018) / 0.0186],
    ['hydrogen', 'fuel-cell', 132],
    ['hydrogen', 'lpdf-4s', 132 + (298 * 0.00018) / 0.12],
  ])('gives the regulation’s intensity of %s in %s', (fuel, engine, expected) => {
    expect(row('fueleu-2023', fuel, engine).wellToWakeGPerMj).toBeCloseTo(expected, 2);
  });

  it('calls a 20-year figure partial, as its upstream is a 100-year total', () => {
    expect(row('fueleu-2023', 'lng', 'lpdf-4s').partial).toBe(false);
    const short = row('fueleu-2023', 'lng', 'lpdf-4s', 20);
    expect(short).toMatchObject({ partial: true, wellToTankGPerMj: 18.5 });
    expect(short.notes.join()).toContain('Partial: well-to-tank is known only as a 100-year total');
    expect(short.tankToWakeGPerMj).toBeCloseTo(
      (0.969 * (2.75 + 289 * 0.00011) + 0.031 * 72) / 0.0491,
    );
  });

  it('restates the total once the methane within it is filled in, and says whose that is', () => {
    const filled = (gwp) => row('fueleu-2023', 'lng', 'lpdf-4s', gwp, { fillGaps: true });
    expect(filled(100).wellToTankGPerMj).toBeCloseTo(18.5, 9);
    expect(filled(20).wellToTankGPerMj).toBeCloseTo(18.5 + 0.282 * (72 - 25), 1);
    expect(filled(20).partial).toBe(false);
    expect(filled(20).notes.join()).toContain('within the well-to-tank total from icct-2020');
  });

  it('takes a biofuel’s CO2 off its certified value, and an e-fuel’s whole combustion', () => {
    const certified = (fuel, engine) =>
      row('fueleu-2023', fuel, engine, 100, { settings: { [`${fuel}.certifiedGPerMj`]: 15 } });
    expect(certified('hvo', 'ssd').wellToTankGPerMj).toBeCloseTo(15 - 3.115 / 0.044, 9);
    expect(certified('e-methanol', 'msd').wellToWakeGPerMj).toBeCloseTo(15, 9);
  });
});

describe('imo-lca-2024', () => {
  it.each([
    ['mgo', 17.7, 3.206, 0.0427],
    ['vlsfo', 16.8, 3.114, 0.0402],
    ['hfo', 14.1, 3.114, 0.0402],
  ])('counts %s in AR5’s potentials', (fuel, upstream, co2, lcv) => {
    expect(row('imo-lca-2024', fuel, 'ssd').wellToWakeGPerMj).toBeCloseTo(
      upstream + (co2 + 28 * 0.00005 + 265 * 0.00018) / lcv,
    );
  });

  it('reports LNG’s upstream as missing, and still gives its tank-to-wake', () => {
    const found = row('imo-lca-2024', 'lng', 'lpdf-4s', 100, { explain: true });
    expect(found).toMatchObject({
      wellToTankGPerMj: null,
      wellToWakeGPerMj: null,
      wellToWakeGPerKwh: null,
      missing: ['lng.upstreamCo2eGPerMj'],
    });
    expect(found.tankToWakeGPerMj).toBeCloseTo(
      (0.965 * (2.75 + 265 * 0.00011) + 0.035 * 28) / 0.048,
    );
    expect(found.trace.at(-1).value).toBe('missing');
  });
});

describe('icct-2020-high', () => {
  const aboveMgo = (engine, oilEngine = engine) =>
    100 *
    (row('icct-2020-high', 'lng', engine, 20).wellToWakeGPerKwh /
      row('icct-2020-high', 'mgo', oilEngine, 20).wellToWakeGPerKwh -
      1);

  it('leaves no engine with a gain over 20 years, as the paper finds', () => {
    for (const engine of ['lpdf-2s', 'steam-turbine', 'gas-turbine']) {
      expect(aboveMgo(engine, 'ssd')).toBeGreaterThan(0);
    }
    expect(aboveMgo('lbsi', 'msd')).toBeGreaterThan(0);
  });
});

describe.each(DATASET_IDS)('%s with its gaps filled', (dataset) => {
  const key = ({ fuel, engine }) => `${fuel} ${engine}`;
  const filled = compareFuels({ dataset, fillGaps: true, gwp: 100, explain: true }).rows;

  it('keeps each of its own 100-year figures, and marks every other', () => {
    const own = new Map(compareFuels({ dataset, gwp: 100 }).rows.map((one) => [key(one), one]));
    for (const found of filled.filter(({ missing }) => !missing)) {
      const before = own.get(key(found))?.wellToWakeGPerMj;
      if (before) expect(found.wellToWakeGPerMj).toBeCloseTo(before, 9);
      else expect(found.notes.join()).toContain('Gap filled');
    }
  });

  it('has every fuel but the two that no source has upstream, each factor with a source', () => {
    const whole = filled.filter(({ missing }) => !missing);
    expect(FUEL_IDS.filter((id) => !whole.some(({ fuel }) => fuel === id))).toEqual([
      'ethane',
      'ethanol',
    ]);
    const leaves = (nodes) =>
      nodes.flatMap((node) => (node.children ? leaves(node.children) : node));
    const factors = whole.flatMap(({ trace }) => leaves(trace));
    expect(factors.filter(({ source, formula }) => !source && !formula)).toEqual([]);
  });
});

describe('the user’s factors', () => {
  it('replace one factor, whichever way the dataset states it', () => {
    const settings = {
      'LNG.co2GPerMj': '50',
      'lpdf-4s.slipGPerKwh': 0,
      'gwp.n2oOver100Years': 100,
    };
    const { rows, dataset } = compareFuels({
      ...{ dataset: 'fueleu-2023', fuels: ['lng'], engine: 'lpdf-4s', gwp: 100 },
      settings,
    });
    expect(rows[0].wellToWakeGPerMj).toBeCloseTo(18.5 + 50 + (100 * 0.00011) / 0.0491, 9);
    expect(dataset.changes).toContain('lpdf-4s.slipGPerKwh = 0');
  });

  it('extend a dataset, whose totals stay on the potentials that they were counted in', () => {
    const ownDataset = {
      id: 'ours',
      source: 'Our survey',
      extends: 'fueleu-2023',
      gwpSet: 'ar6',
      fuels: { LNG: { upstreamCh4GPerMj: { value: 0.2, source: 'Our supplier' } } },
    };
    const found = row(undefined, 'lng', 'hpdf-2s', 100, { ownDataset, explain: true });
    expect(found.dataset).toBe('ours');
    expect(found.wellToTankGPerMj).toBeCloseTo(18.5 + 0.2 * (29.8 - 25), 9);
    expect(JSON.stringify(found.trace)).toContain('Our supplier');
  });

  it('make a dataset of their own, in which nothing unsaid is zero', () => {
    const mgo = { upstreamCo2eGPerMj: 15, co2GPerMj: 75, ch4GPerMj: 0 };
    const of = (factors) =>
      row(undefined, 'mgo', 'ssd', 100, {
        ownDataset: { id: 'ours', source: 'Our survey', gwpSet: 'ar5', fuels: { mgo: factors } },
      });
    expect(of(mgo)).toMatchObject({ wellToTankGPerMj: 15, tankToWakeGPerMj: null });
    expect(of({ ...mgo, n2oGPerMj: 0.004 }).wellToWakeGPerMj).toBeCloseTo(90 + 0.004 * 265, 9);
  });

  it('do not keep a regulation’s name on a figure that it does not have', () => {
    const source = 'Regulation (EU) 2023/1805, annex II';
    const fuels = { lng: { upstreamCo2eGPerMj: { value: 30, source } } };
    const ownDataset = { id: 'ours', source: 'Us', extends: 'fueleu-2023', fuels };
    expect(row(undefined, 'lng', 'lbsi', 100, { ownDataset }).notes).toContain(
      `Changed in ours; ${source} has 18.5.`,
    );
  });

  it('leave a total behind once they give one of its gases', () => {
    const more = { fillGaps: true, settings: { 'methanol.upstreamN2oGPerMj': 0.05 } };
    expect(row('fueleu-2023', 'methanol', 'msd', 100, more).missing).toEqual([
      'methanol.upstreamCo2GPerMj',
    ]);
  });

  it('add black carbon and leaked hydrogen, which are otherwise left out', () => {
    const more = (fuel, engine, settings) =>
      row('fueleu-2023', fuel, engine, 100, { settings }).wellToWakeGPerMj -
      row('fueleu-2023', fuel, engine).wellToWakeGPerMj;
    expect(more('hfo', 'ssd', { 'hfo.blackCarbonGPerMj': 0.005 })).toBeCloseTo(4.5, 9);
    expect(more('hydrogen', 'fuel-cell', { 'hydrogen.leakedHydrogenPercent': 3 })).toBeCloseTo(
      (0.03 * 11.6) / 0.12,
    );
  });

  const own = { id: 'ours', source: 'Us', extends: 'icct-2020' };
  it.each([
    [{ settings: { 'lng.upstreamCh4': 1 } }, 'Did you mean "upstreamCh4GPerMj"?'],
    [{ settings: { 'lgn.co2GPerG': 1 } }, 'Did you mean "lng"?'],
    [{ settings: { slip: 1 } }, 'must name a fuel or an engine and its factor'],
    [{ settings: { 'lng.constructor': 1 } }, 'unknown factor'],
    [{ settings: { 'lbsi.slipPercent': 101 } }, 'must be between 0 and 100'],
    [{ settings: { 'lng.co2GPerG': 2, 'lng.co2GPerMj': 50 } }, 'has both co2GPerMj and co2GPerG'],
    [{ ownDataset: { ...own, id: 'icct-2020' } }, 'must differ from the built-in ids'],
    [{ ownDataset: { ...own, extends: undefined } }, 'ownDataset.gwpSet: is required'],
    [{ ownDataset: { ...own, fuels: { lng: { co2GPerG: 9 } } } }, 'fuels.lng.co2GPerG'],
    [{ ownDataset: { ...own, fuels: { MDO: {}, mgo: {} } } }, 'names "mgo" twice'],
    [{ ownDataset: own, dataset: 'icct-2020' }, 'cannot be given beside'],
  ])('are refused as %j', (query, message) => {
    expect(() => compareFuels(query)).toThrow(message);
  });
});
