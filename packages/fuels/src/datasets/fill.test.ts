import { describe, expect, it } from 'vitest';
import { compareFuels } from '../intensity/compare';
import { openLab } from '../lab/lab';

const near = (value) => expect.closeTo(value, 9);
const row = (dataset, fuel, engine, more) =>
  compareFuels({ dataset, fuels: [fuel], engine, gwp: 100, ...more }).rows[0];
const valuesOf = (factors) =>
  Object.fromEntries(Object.entries(factors).map(([name, { value }]) => [name, value]));

describe('imo-lca-2024 (MEPC.391(81), appendix 2, and MEPC.364(79))', () => {
  const { fuels, engines } = openLab({ dataset: 'imo-lca-2024' }).dataset;

  it.each([
    ['lfo', 41.2, 3.151],
    ['propane', 46.3, 3],
    ['butane', 45.7, 3.03],
    ['ethane', 46.4, 2.927],
    ['methanol', 19.9, 1.375],
    ['ethanol', 26.8, 1.913],
  ])('has %s at %f MJ/kg and %f g/g', (fuel, lcvMjPerKg, co2GPerG) => {
    expect(valuesOf(fuels[fuel])).toMatchObject({ lcvMjPerKg, co2GPerG });
  });

  it('has the slip of each engine', () => {
    const ids = ['lpdf-4s', 'lpdf-2s', 'hpdf-2s', 'lbsi', 'gas-turbine', 'steam-turbine'];
    expect(ids.map((id) => engines[id].slipPercent.value)).toEqual([
      3.5, 1.7, 0.15, 2.6, 0.01, 0.01,
    ]);
  });
});

describe('a gap that is filled', () => {
  const filled = (dataset, settings) => openLab({ dataset, fillGaps: true, settings }).dataset;
  const methane = ({ fuels }, fuel) => fuels[fuel].upstreamCh4GPerMj.value;
  const [icct, fuelEu] = [filled('icct-2020'), filled('fueleu-2023')];

  it('in the IMO’s LNG takes the ICCT’s 21.5 and 35.6 g/MJ, in the ICCT’s potentials', () => {
    const upstream = (gwp) =>
      row('imo-lca-2024', 'lng', 'lbsi', { fillGaps: true, gwpSet: 'icct', gwp }).wellToTankGPerMj;
    expect([100, 20].map(upstream)).toEqual([expect.closeTo(21.5, 1), expect.closeTo(35.6, 1)]);
  });

  it('in a biofuel’s well-to-tank is a credit', () => {
    const totals = ['biodiesel', 'hvo', 'bio-lng'].map((id) => fuelEu.fuels[id].upstreamCo2eGPerMj);
    for (const { value } of totals) expect(value).toBeLessThan(0);
  });

  it('in the methane of a total follows the fuel’s making', () => {
    expect(methane(fuelEu, 'lfo')).toBe(methane(icct, 'vlsfo'));
    // 2.42% of the 20 g in a MJ.
    expect(methane(fuelEu, 'bio-lng')).toEqual(near(0.484));
    // A MJ of methanol takes 1 / 0.6 MJ of gas at 48 MJ/kg, which leaks as the 1000 / 49.1 g of LNG do.
    expect(methane(fuelEu, 'methanol')).toEqual(near((methane(fuelEu, 'lng') * 49.1) / 48 / 0.6));
    expect(fuelEu.fuels.hvo.upstreamCh4GPerMj).toBeUndefined();
  });

  it('in an engine’s slip takes the ICCT’s, and leaves what the dataset has', () => {
    expect(valuesOf(fuelEu.engines['steam-turbine'])).toEqual({ slipGPerKwh: 0.04 });
    expect(valuesOf(fuelEu.engines['lpdf-4s'])).toEqual({ slipPercent: 3.1 });
  });

  it('adds no factor by the gram to one by the MJ', () => {
    expect(Object.keys(icct.fuels.hfo).filter((name) => name.endsWith('PerG'))).toEqual([]);
  });
});

describe('a factor that the user sets', () => {
  it.each([
    ['icct-2020', 'hfo.ch4GPerG', 'ch4GPerMj'],
    ['icct-2020', 'hfo.n2oGPerG', 'n2oGPerMj'],
    ['icct-2020', 'hfo.upstreamCo2eGPerMj', 'upstreamCo2GPerMj'],
    ['icct-2020', 'hfo.upstreamCo2eGPerMj', 'upstreamN2oGPerMj'],
    ['icct-2020', 'hfo.upstreamCo2eGPerMj', 'upstreamCh4GPerMj'],
    ['icct-2020', 'hfo.certifiedGPerMj', 'upstreamCh4GPerMj'],
  ])('in %s as %s takes the place of %s', (dataset, key, old) => {
    expect(openLab({ dataset }).dataset.fuels.hfo).toHaveProperty(old);
    expect(openLab({ dataset, settings: { [key]: 0.001 } }).dataset.fuels.hfo).not.toHaveProperty(
      old,
    );
  });

  it('as the efficiency on oil holds for HFO too', () => {
    const settings = { 'msd.oilEfficiencyPercent': 40 };
    expect(row('icct-2020', 'hfo', 'msd', { settings }).efficiencyPercent).toBe(40);
  });

  it('as a potential outlasts a choice of set', () => {
    const settings = { 'gwp.ch4Over100Years': 40 };
    const { stagesGPerKwh } = row('icct-2020', 'lng', 'lpdf-4s', { settings, gwpSet: 'ar6' });
    expect(stagesGPerKwh.slip).toEqual(near(5.5 * 40));
  });

  it.each([
    [{ 'lng.lcvMjPerKg': 48, 'LNG.lcvMjPerKg': 49 }, 'lng.lcvMjPerKg is set twice'],
    [{ 'lng.lcvMjPerKg.value': 48 }, 'lng.lcvMjPerKg.value'],
  ])('is refused as %j', (settings, message) => {
    expect(() => openLab({ settings })).toThrow(message);
  });
});

describe('a dataset of one’s own', () => {
  const OWN = { id: 'mine', source: 'Our measurements' };
  const lng = (ownDataset, more) =>
    row(undefined, 'lng', 'lpdf-4s', { ownDataset: { ...OWN, ...ownDataset }, ...more });

  it('keeps its parent’s engines, and its way of counting slip', () => {
    expect(lng({ extends: 'icct-2020' }).stagesGPerKwh).toEqual(
      row('icct-2020', 'lng', 'lpdf-4s').stagesGPerKwh,
    );
    const atHalf = lng({ extends: 'fueleu-2023' }, { hoursAtLoad: '50:1' });
    expect(atHalf.wellToWakeGPerMj).toBeCloseTo(89.2, 2);
  });

  it.each([
    [undefined, 0.9],
    [false, 1],
  ])('with slipIsUnburnt %s burns %f of a gas that slips a tenth', (slipIsUnburnt, burnt) => {
    const fuel = { lcvMjPerKg: 50, upstreamCo2eGPerMj: 0, co2GPerG: 2.5, ch4GPerG: 0, n2oGPerG: 0 };
    const engines = { 'lpdf-4s': { slipPercent: 10 } };
    const found = lng({ gwpSet: 'ar4', fuels: { lng: fuel }, engines, slipIsUnburnt });
    expect(found.wellToWakeGPerMj).toEqual(near(burnt * 50 + 2 * 25));
  });

  it('needs potentials', () => expect(() => lng({})).toThrow('ownDataset.gwpSet: is required'));
});

it.each([
  [
    'icct-2020',
    'hfo',
    { upstreamCo2GPerMj: 10.7, co2GPerMj: 80.1, ch4GPerMj: 0.00075, n2oGPerMj: 0.0039 },
  ],
  [
    'icct-2020',
    'vlsfo',
    { upstreamCo2GPerMj: 12.9, co2GPerMj: 75.6, ch4GPerMj: 0.00074, n2oGPerMj: 0.0038 },
  ],
  [
    'icct-2020',
    'mgo',
    { upstreamCo2GPerMj: 13.5, co2GPerMj: 73.6, ch4GPerMj: 0.00075, n2oGPerMj: 0.0039 },
  ],
  [
    'icct-2020',
    'lng',
    { upstreamCo2GPerMj: 11, co2GPerMj: 56.5, ch4GPerMj: 0.018, n2oGPerMj: 0.0016 },
  ],
  ['fueleu-2023', 'butane', { lcvMjPerKg: 46, upstreamCo2eGPerMj: 7.8, co2GPerG: 3.03 }],
  ['imo-lca-2024', 'mgo', { upstreamCo2eGPerMj: 17.7, ch4GPerG: 0.00005, n2oGPerG: 0.00018 }],
])('%s has the gases that its source prints for %s', (dataset, fuel, printed) => {
  expect(valuesOf(openLab({ dataset }).dataset.fuels[fuel])).toMatchObject(printed);
});
