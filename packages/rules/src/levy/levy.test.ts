import { FUEL_IDS } from '@wakeline/core';
import { DATASET_IDS } from '@wakeline/fuels';
import { expect, it } from 'vitest';
import { hfo, row, said, tanker, under, use } from '../../test/priced';
import { run } from '../../test/ships';
import { createRegistry } from '../registry/registry';

const levy = under('levy@1');
const lng = [row(2030, [use('lng', 1000, { engine: 'lpdf-4s' })])];

it.each([
  ['well-to-wake-100', 786],
  ['well-to-wake-20', 1168],
])('on %s is within 1%% of the ICCT’s %i g/kWh for LNG in a four-stroke', (levyBasis, gPerKwh) => {
  const [{ details }] = levy(lng, { levyBasis, levyDataset: 'icct-2020' });
  const kwh = (1000 * 48_000) / 7.5;
  expect(Math.abs((1e6 * details.emissionsT) / kwh / gPerKwh - 1)).toBeLessThan(0.01);
  expect(details.partial).toBeUndefined();
});

it('says that a 20-year figure from 100-year totals is partial', () => {
  expect(said(levy(lng, { levyBasis: 'well-to-wake-20' })[0])).toContain('Partial');
  expect(levy(lng, { levyBasis: 'well-to-wake-100' })[0].details.partial).toBeUndefined();
});

it('needs the engine of gas only well-to-wake', () => {
  const rows = [row(2030, [use('lng', 10)])];
  expect(levy(rows)[0].details.emissionsT).toBeCloseTo(27.5, 9);
  expect(levy(rows, { levyBasis: 'well-to-wake-100' })[0].missing).toEqual([
    'activity[0].fuels[0].engine',
  ]);
});

it('counts a certified biofuel by its certificate, which is a 100-year total', () => {
  const rows = [row(2030, [use('hvo', 100, { certifiedGPerMj: 15 })])];
  const [long] = levy(rows, { levyBasis: 'well-to-wake-100' });
  expect(long.details.emissionsT).toBeCloseTo(100 * (15 * 0.044 + 25 * 0.00005 + 298 * 0.00018), 9);
  expect(levy(rows, { levyBasis: 'well-to-wake-20' })[0].details.partial).toBe(true);
});

it('does not take a well-to-tank figure for a certified one', () => {
  const rows = [row(2030, [use('mgo', 1, { certifiedGPerMj: 14 })])];
  expect(levy(rows, { levyBasis: 'well-to-wake-100' })[0].reason).toContain(
    'less than the burning',
  );
});

it('gives a figure or names what is missing, for any fuel in any dataset', () => {
  const ships = FUEL_IDS.flatMap((fuel) =>
    [undefined, 95].map((certifiedGPerMj) =>
      tanker(fuel, [row(2030, [use(fuel, 1, { engine: 'hpdf-2s', certifiedGPerMj })])]),
    ),
  );
  for (const levyDataset of DATASET_IDS) {
    for (const levyBasis of ['tank-to-wake', 'well-to-wake-20']) {
      for (const levyFillGaps of [false, true]) {
        for (const result of levy(ships, { levyDataset, levyBasis, levyFillGaps })) {
          if (result.verdict === 'pass') expect(result.details.emissionsT).toBeLessThan(20);
          else expect(result.reason).toContain(`${levyDataset} lacks ${result.ship}.`);
        }
      }
    }
  }
});

it('takes a proposal from a data pack, and lets settings override it', () => {
  const parameters = { startYear: 2028, minGrossTonnage: 5000, priceUsd: { 2028: 100, 2032: 200 } };
  const pack = { id: 'levy@proposal', extends: 'levy@1', title: 'A proposal', parameters };
  const ships = [
    tanker('A', [hfo(2027, 10), hfo(2029, 10)]),
    tanker('B', [hfo(2029, 10)], { grossTonnage: 900 }),
  ];
  const costs = (settings) =>
    run(ships, { rules: [pack.id], settings }, createRegistry([pack])).results.map(
      ({ cost }) => cost?.amount,
    );
  expect(costs({})).toEqual([undefined, expect.closeTo(31.14 * 125, 6), undefined]);
  expect(costs({ levyStartYear: 2027, levyPriceUsd: 10 })[0]).toBeCloseTo(311.4, 6);
});

it.each([
  ['fuel-cell', 0],
  ['lpdf-4s', 0.00018],
  [undefined, 0.00018],
])('charges hydrogen in %s the N2O of annex II, %f g/g', (engine, n2o) => {
  const rows = [row(2030, [use('hydrogen', 100, { engine })])];
  const [{ details }] = levy(rows, { levyBasis: 'well-to-wake-100' });
  expect(details.emissionsT).toBeCloseTo(100 * (132 * 0.12 + 298 * n2o), 9);
});

it('applies from its least tonnage, and asks for the ship’s', () => {
  const sized = under('levy@1', { minGrossTonnage: 5000 });
  const verdicts = [4999, 5000, undefined].map(
    (grossTonnage) => sized([hfo(2030, 1)], {}, { grossTonnage })[0].verdict,
  );
  expect(verdicts).toEqual(['not-applicable', 'pass', 'missing-data']);
});

it('turns the ICCT’s 56.5 g of CO2 a MJ into tonnes, at 48 MJ/kg', () => {
  const [{ details }] = levy(lng, { levyDataset: 'icct-2020' });
  expect(details.emissionsT).toBeCloseTo(56.5 * 48, 9);
  expect(details.partial).toBeUndefined();
});

it('fills a dataset’s gap only when asked', () => {
  const settings = { levyBasis: 'well-to-wake-100', levyDataset: 'imo-lca-2024' };
  expect(levy(lng, settings)[0].reason).toMatch(/set levyFillGaps.*give a certified value/);
  expect(levy(lng, { ...settings, levyFillGaps: true })[0].verdict).toBe('pass');
});

it('charges an e-fuel’s CO2 at the funnel, and credits its capture well-to-wake', () => {
  const rows = [row(2030, [use('e-methanol', 100, { certifiedGPerMj: 10 })])];
  const [funnel] = levy(rows);
  expect(funnel.details.emissionsT).toBeCloseTo(137.5, 9);
  expect(said(funnel)).toContain('all the CO2 of');
  const [whole] = levy(rows, { levyBasis: 'well-to-wake-100' });
  expect(whole.details.emissionsT).toBeCloseTo(100 * 0.0199 * 10, 9);
});
