import { createRegistry, definePack } from '@wakeline/rules';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { assess } from '../assessment/assess';
import { rerun } from './rerun';
import { pinned } from './saved';

const bulker = {
  name: 'Bulker',
  type: 'bulk-carrier',
  deadweightT: 81_200,
  grossTonnage: 43_000,
  activity: [{ year: 2027, distanceNm: 58_000, fuels: [{ fuel: 'hfo', massT: 5600 }] }],
};
// MEPC.353(78), table 1.
const REFERENCE_LINE = 4745 * 81_200 ** -0.622;

const steeper = (percent, more) => ({
  id: 'imo-cii@steeper',
  extends: 'imo-cii@2025',
  title: 'Steeper',
  source: `A paper on ${percent}%`,
  parameters: { reductionPercent: { 2027: percent } },
  ...more,
});

const toll = (
  factor,
  parameterSchema = z.object({ limit: z.number() }),
  parameters = { limit: 5 },
) =>
  definePack({
    id: 'toll@1',
    title: 'Toll',
    source: 'A test',
    status: 'in-force',
    basis: 'design',
    inputs: z.object({ masts: z.number() }),
    outputs: {},
    parameterSchema,
    parameters,
    assess: ({ ship }) => ({ verdict: 'pass', attained: factor(ship.masts) }),
  });

const installed = (plugins = [], codeVersion = '1.0.0') => ({
  registry: createRegistry(plugins),
  codeVersion,
  hash: JSON.stringify,
});

function save(request, plugins) {
  const installation = installed(plugins);
  const full = { ships: [bulker], asOf: '2026-01-01', explain: true, ...request };
  return JSON.parse(
    JSON.stringify(pinned(full, assess(full, installation.registry), installation)),
  );
}

it.each([
  ['edited', [steeper(30)]],
  ['removed', []],
  ['unchanged', [steeper(20)]],
])('gives the saved result and derivation once its data pack is %s', (now, plugins) => {
  const saved = save({ rules: ['imo-cii@steeper'] }, [steeper(20)]);
  const again = rerun(saved, installed(plugins));
  expect(again).toMatchObject({ outcome: 'same', pins: [{ id: 'imo-cii@steeper', now }] });
  expect(again.assessment.results[0].required).toBeCloseTo(0.8 * REFERENCE_LINE, 10);
  expect(again.assessment).toEqual(saved.assessment);
});

it('reruns an assessment whose pin of a built-in pack lacks a later group of parameters', () => {
  const ships = [{ ...bulker, mainEngines: [{ mcrKw: 9000 }] }];
  const saved = save({ ships, rules: ['imo-min-power@2021'] });
  const { levelTwo, ...parameters } = saved.packs[0].parameters;
  Object.assign(saved.packs[0], { parameters, sha256: JSON.stringify(parameters) });
  expect(rerun(saved, installed())).toMatchObject({
    outcome: 'same',
    pins: [{ now: 'unchanged', addedParameters: ['levelTwo'] }],
  });
});

it('keeps to the default version of its day after a newer one is adopted', () => {
  const saved = save({});
  const later = installed([steeper(20, { status: 'adopted', adoptedOn: '2025-12-01' })]);
  expect(rerun(saved, later).outcome).toBe('same');
  const current = rerun(saved, later, '2026-06-01');
  expect(current.changes).toContainEqual({
    ship: 'Bulker',
    year: 2027,
    of: 'imo-cii',
    field: 'required',
    saved: expect.closeTo((1 - 0.13625) * REFERENCE_LINE, 10),
    now: expect.closeTo(0.8 * REFERENCE_LINE, 10),
  });
});

it('restores a removed pack that was the default', () => {
  const saved = save({}, [steeper(20, { status: 'adopted', adoptedOn: '2025-12-01' })]);
  expect(rerun(saved, installed()).assessment).toEqual(saved.assessment);
});

it('restores a removed pack from a pin without a snapshot', () => {
  const saved = save({ rules: ['imo-cii@steeper'] }, [steeper(20)]);
  delete saved.packs[0].snapshot;
  expect(rerun(saved, installed()).outcome).toBe('same');
});

it.each([
  ['named for a regulation of its own', { id: 'charter@1' }, { rules: ['charter@1'] }],
  [
    'adopted before the pack that lends it its code',
    { status: 'adopted', adoptedOn: '2023-01-01' },
    { asOf: '2024-01-01' },
  ],
])('restores, without a snapshot, a removed pack %s', (_case, more, request) => {
  const saved = save(request, [steeper(20, more)]);
  delete saved.packs[0].snapshot;
  const { outcome, assessment } = rerun(saved, installed());
  expect(outcome).toBe('same');
  expect(assessment.results[0].required).toBeCloseTo(REFERENCE_LINE * 0.8, 9);
});

it('passes over the fields and settings of packs that gave no result', () => {
  const saved = save({ ships: [{ ...bulker, masts: 2 }], rules: ['imo-cii@2025'] }, [toll(Number)]);
  saved.request.settings = { price: 1 };
  expect(rerun(saved, installed()).outcome).toBe('same');
});

it.each([
  ['is not loaded', [], 'impossible', /toll@1 is a code pack, which is not loaded/],
  [
    'computes otherwise',
    [toll((masts) => 2 * masts)],
    'different',
    /the code of toll@1 has changed/,
  ],
  [
    'takes other parameters',
    [toll(Number, z.object({ cap: z.number() }), { cap: 1 })],
    'impossible',
    /no longer takes the saved parameters of toll@1.*cap/s,
  ],
  ['throws', [toll(() => JSON.parse('{'))], 'impossible', /toll@1 failed/],
])('says why, where a code pack %s', (_, plugins, outcome, reason) => {
  const saved = save({ ships: [{ ...bulker, masts: 2 }] }, [toll(Number)]);
  expect(rerun(saved, installed(plugins))).toMatchObject({
    outcome,
    reasons: [expect.stringMatching(reason)],
  });
});

it('refuses parameters that do not match their hash', () => {
  const saved = save({});
  saved.packs[0].parameters.reductionPercent[2027] = 0;
  expect(rerun(saved, installed()).reasons).toEqual([
    expect.stringContaining('do not match their hash'),
  ]);
});

it('names both releases where a later one computes another figure', () => {
  const saved = save({});
  saved.assessment.results[0].attained = 3;
  const { reasons, changes } = rerun(saved, installed([], '2.0.0'));
  expect(reasons).toEqual([expect.stringMatching(/saved by Wakeline 1\.0\.0, and 2\.0\.0/)]);
  expect(changes).toMatchObject([
    { field: 'attained', saved: 3, now: expect.closeTo((5600 * 3.114e6) / (81_200 * 58_000), 10) },
  ]);
});

it('pairs ships of one name whatever their order', () => {
  const saved = save({ ships: [bulker, { ...bulker, deadweightT: 60_000 }] });
  saved.assessment.results.reverse();
  expect(rerun(saved, installed()).outcome).toBe('same');
});

it('pins the dataset that a levy counts with, and names it once it is corrected', () => {
  const request = { ships: [bulker], rules: ['levy@1'], settings: { levyPriceUsd: 100 } };
  const saved = pinned(request, assess(request), installed());
  expect(rerun(saved, installed()).pins).toMatchObject([
    { id: 'levy@1' },
    { id: 'fueleu-2023', now: 'unchanged' },
  ]);
  const earlier = structuredClone(saved);
  earlier.datasets[0].sha256 = 'of other factors';
  earlier.assessment.results[0].cost.amount += 1;
  expect(rerun(earlier, installed())).toMatchObject({
    pins: [{ now: 'unchanged' }, { now: 'edited' }],
    reasons: [expect.stringContaining('the factors of fueleu-2023 have been corrected')],
  });
});
