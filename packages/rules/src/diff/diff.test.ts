// A toy rule with round numbers, so that each expected value can be read off the fleet.
import { step } from '@wakeline/core';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { KAMSARMAX, run } from '../../test/ships';
import { definePack } from '../contract/define';
import { extendPack } from '../contract/extend';
import { createRegistry } from '../registry/registry';
import { diffRules } from './diff';
import { parameterText, shipNamer } from './text';

const LIMIT = step({ symbol: 'L', label: 'Limit', unit: 't' });

/** A to half the limit, B to the limit, else C and a fail, at a price for each tonne over. */
function assess({ activity, parameters, settings, trace }) {
  const attained = activity.reduce((sum, { fuels }) => sum + fuels[0].massT, 0);
  const required = trace.note(LIMIT, 'as set', parameters.limitT);
  const rating = attained <= required / 2 ? 'A' : attained <= required ? 'B' : 'C';
  const amount = Math.max(0, attained - required) * (settings.price ?? 10);
  const cost = { amount, currency: parameters.currency };
  return { verdict: rating === 'C' ? 'fail' : 'pass', rating, attained, required, cost };
}

const toy = (more) =>
  definePack({
    id: 'toy@1',
    title: 'Toy',
    source: 'Act 1',
    status: 'superseded',
    adoptedOn: '2020-01-01',
    basis: 'year',
    outputs: { ratings: ['A', 'B', 'C'], cost: { label: 'Fine' } },
    parameterSchema: z.object({ limitT: z.number(), currency: z.string(), more: z.any() }),
    parameters: { limitT: 100, currency: 'EUR', more: { 5000: 1, list: [{ a: 1, b: 2 }] } },
    units: { limitT: 't' },
    assess,
    ...more,
  });

const OLD = toy();
const amended = (parameters) =>
  extendPack(OLD, { id: 'toy@2', title: 'Toy, amended', source: 'Act 2', parameters });
const TIGHTER = amended({ limitT: 80 });

const row = (massT, year = 2025) => ({ year, fuels: [{ fuel: 'hfo', massT }] });
const ship = (name, massT, more) => ({
  ...{ name, type: 'tanker', deadweightT: 50_000, activity: [row(massT)] },
  ...more,
});
const diff = (to, request, from = OLD) =>
  diffRules({ from: from.id, to: to.id, ...request }, createRegistry([from, to]));

// Under 100 t, then 80 t: A stays, A → B, B stays, B → C for 100 EUR, and C from 200 to 400 EUR.
const FLEET = [
  ship('Light', 30),
  ship('Slips', 45, { deadweightT: 60_000 }),
  ship('Holds', 70, { deadweightT: 59_999 }),
  ship('Fails', 90, { type: 'cruise-ship', deadweightT: 9000, grossTonnage: 100_000 }),
  ship('Pays more', 120, { deadweightT: undefined }),
];

describe('two packs', () => {
  it('differ by what is changed, added and removed, with units and both sources', () => {
    const { parameters, version, finding, codeDiffers } = diff(
      amended({ limitT: 80, more: { 5000: null, 20_000: 0, list: [{ b: 2, a: 1 }] } }),
    );
    const [fromSource, toSource] = [{ source: 'Act 1' }, { source: 'Act 2' }];
    expect(parameters).toEqual([
      { path: 'limitT', change: 'changed', from: 100, to: 80, unit: 't', fromSource, toSource },
      { path: 'more.5000', change: 'removed', from: 1, to: null, fromSource },
      { path: 'more.20000', change: 'added', from: null, to: 0, toSource },
    ]);
    expect(version).toEqual([
      { field: 'status', from: 'superseded', to: 'draft' },
      { field: 'adoptedOn', from: '2020-01-01', to: null },
    ]);
    expect(finding).toContain('3 parameters (1 changed, 1 added and 1 removed)');
    expect(codeDiffers).toBe(false);
  });

  it('differ where a number stays and its unit does not', () => {
    expect(diff(toy({ id: 'toy@2', units: { limitT: 'kt' } })).parameters).toMatchObject([
      { path: 'limitT', from: 100, to: 100, fromUnit: 't', unit: 'kt' },
    ]);
  });

  it('are said to differ in code', () => {
    const result = diff(toy({ id: 'toy@2', assess: () => ({ verdict: 'pass' }) }));
    expect(result.finding).toBe(
      'toy@1 and toy@2 have the same parameters, but their code differs.',
    );
    expect(result.notes).toEqual([expect.stringContaining('differ in code')]);
  });

  it('of different bases compare in parameters, and refuse ships', () => {
    const request = { from: 'imo-eedi@2021', to: 'imo-cii@2025' };
    expect(diffRules(request).notes.join()).toMatch(/different regulations.*cannot be paired/);
    expect(() => diffRules({ ...request, ships: [KAMSARMAX] })).toThrow('without ships');
  });

  it('are both named where neither exists', () => {
    expect(() => diffRules({ from: 'imo-cii@1', to: 'imo-eedi@1' })).toThrow(/from: .*\nto: /);
  });

  it('show values unrounded', () => {
    expect([2027, 57_700.125, [0.1, 20_000], 1e-7].map(parameterText)).toEqual([
      '2027',
      '57,700.125',
      '[0.1, 20000]',
      '1e-7',
    ]);
  });
});

describe('a fleet', () => {
  const { ships, summary, finding } = diff(TIGHTER, { ships: FLEET });

  it('lists the affected alone, with the results that each pack gives by itself', () => {
    expect(ships).toMatchObject([
      { ship: 'Slips', index: 1, changes: ['rating'], direction: 'worse' },
      { ship: 'Fails', index: 3, changes: ['verdict', 'rating', 'cost'], direction: 'worse' },
      { ship: 'Pays more', index: 4, changes: ['cost'], direction: 'worse' },
    ]);
    const { results } = run(FLEET, { rules: ['toy@1', 'toy@2'] }, createRegistry([OLD, TIGHTER]));
    const listed = diff(TIGHTER, { ships: FLEET, all: true }).ships;
    expect(listed.flatMap(({ from, to }) => [from, to])).toEqual(results);
  });

  it('counts every pair, and totals the costs of all', () => {
    expect(summary).toMatchObject({
      ...{ assessed: 5, affected: 3, verdictChanged: 1, ratingChanged: 2, costChanged: 2 },
      ...{ worse: 3, better: 0, figuresMoved: 2 },
      costs: [{ currency: 'EUR', from: 200, to: 500 }],
    });
    expect(summary.ratingFlows.map(({ from, to, count }) => `${from}${to}${count}`)).toEqual([
      ...['AA1', 'AB1', 'BB1', 'BC1', 'CC1'],
    ]);
    expect(finding).toBe(
      'Under toy@2 instead of toy@1, 2 of 5 ships change rating, the number that fail rises from 1 to 2 and the total cost rises from EUR 200 to EUR 500.',
    );
  });

  it('is the mirror image the other way round', () => {
    expect(diff(OLD, { ships: FLEET }, TIGHTER).summary).toMatchObject({ worse: 0, better: 3 });
  });

  it('is broken down by type, and by the size that is usual for the type', () => {
    const bands = summary.byType.flatMap(({ type, bySize }) =>
      bySize.map(({ size, assessed, affected }) => [type, size, assessed, affected]),
    );
    expect(bands).toEqual([
      ['tanker', '35,000–59,999 dwt', 2, 0],
      ['tanker', '60,000–99,999 dwt', 1, 1],
      ['tanker', 'Size not given', 1, 1],
      ['cruise-ship', '100,000–199,999 GT', 1, 1],
    ]);
  });

  it('keeps currencies apart, and does not rank them', () => {
    const result = diff(amended({ currency: 'USD' }), { ships: FLEET });
    expect(result.summary).toMatchObject({ costChanged: 1, worse: 0, better: 0 });
    expect(result.finding).toContain('goes from EUR 200 to USD 200');
  });

  it('pairs ships of one name rightly where a pack fails on one of them', () => {
    const brittle = toy({
      id: 'toy@2',
      parameters: TIGHTER.parameters,
      assess: (context) => (context.ship.deadweightT === 1 ? undefined : assess(context)),
    });
    const twins = [ship('Twin', 10, { deadweightT: 1 }), ship('Twin', 45), ship('Twin', 90)];
    const result = diff(brittle, { ships: twins });
    expect(result.ships.map(({ index, from, to }) => [index, from.attained, to.attained])).toEqual([
      [1, 45, 45],
      [2, 90, 90],
    ]);
    expect(result.ships.map(shipNamer(result.ships))).toEqual(['Twin (ship 2)', 'Twin (ship 3)']);
    expect(result.summary).toMatchObject({ assessed: 2, faulted: 1 });
    expect(result.faults).toMatchObject([{ ship: 'Twin', rules: 'toy@2' }]);
  });

  it('gives a setting to the pack that takes it, and refuses one that neither does', () => {
    const priced = toy({ id: 'toy@2', settings: z.object({ price: z.number() }) });
    const result = diff(priced, { ships: FLEET, settings: { price: 15 } });
    expect(result.summary.costs).toEqual([{ currency: 'EUR', from: 200, to: 300 }]);
    expect(result.notes).toContain('Only toy@2 takes the setting price.');
    expect(() => diff(priced, { settings: { prize: 15 } })).toThrow('Did you mean "price"?');
  });

  it('does not take missing data for a saving', () => {
    const asking = toy({ id: 'toy@2', inputs: z.object({ flag: z.string() }) });
    const { summary: counts, notes, finding: sentence } = diff(asking, { ships: FLEET });
    expect(sentence).toContain('all 5 ships lose a rating');
    expect(counts).toMatchObject({ verdictChanged: 5, better: 0 });
    expect(notes).toContain(
      'toy@2 lacks data for 5 ships (flag), so its total has no cost for them.',
    );
  });

  it('does not take a cost that wants a price for nothing', () => {
    const unpriced = toy({
      id: 'toy@2',
      assess: (context) => ({ ...assess(context), cost: undefined }),
    });
    const result = diff(unpriced, { ships: FLEET });
    expect(result.summary).toMatchObject({ better: 0, costUnknown: { from: 0, to: 5 } });
    expect(result.finding).toContain('goes from EUR 200 to an unknown amount');
  });

  it('compares no ratings between regulations with different scales', () => {
    const other = toy({ id: 'other@1', outputs: {}, assess: () => ({ verdict: 'pass' }) });
    expect(diff(other, { ships: FLEET }).summary).toMatchObject({
      ...{ ratingChanged: 0, ratingFlows: [], verdictChanged: 1 },
    });
  });
});

describe('several years', () => {
  const ships = [
    ship('A', 0, { activity: [row(30, 2025), row(40, 2026), row(50, 2026)] }),
    ship('B', 0, { activity: [row(45, 2026), row(90, 2025)] }),
  ];

  it('count once each, or one alone', () => {
    expect(diff(TIGHTER, { ships }).finding).toContain('3 of 4 ship-years change rating');
    const { year, summary } = diff(TIGHTER, { ships, year: 'most-affected' });
    expect({ year, ...summary }).toMatchObject({
      ...{ year: 2026, assessed: 2, affected: 2 },
      byYear: [{ year: 2025, affected: 1 }, { year: 2026 }],
    });
    expect(() => diff(TIGHTER, { ships, year: 2030 })).toThrow('only for 2025 and 2026');
  });

  it('explain one ship with the whole fleet still in its pool', () => {
    const pooled = toy({
      id: 'toy@2',
      settle: (ledger) => ledger.map(({ outcome }) => ({ ...outcome, attained: ledger.length })),
    });
    expect(diff(pooled, { ships, only: 1, year: 2025, explain: true }).ships).toMatchObject([
      {
        ship: 'B',
        from: { trace: [{ value: 100 }] },
        to: { attained: 4, trace: [{ value: 100 }] },
      },
    ]);
    expect(() => diff(pooled, { ships, only: 2 })).toThrow('there are 2 ships');
  });
});

describe('the direction of a change', () => {
  const stating = (id, outcome) => toy({ id, assess: () => outcome });
  const outcome = (verdict, rating, amount, currency = 'EUR') => ({
    verdict,
    rating,
    cost: { amount, currency },
  });
  const between = (from, to) =>
    diff(stating('toy@2', to), { ships: [ship('A', 1)] }, stating('toy@1', from));

  it.each([
    [outcome('pass', 'C', 9), outcome('fail', 'A', 1), 'worse'],
    [outcome('fail', 'A', 1), outcome('pass', 'C', 9), 'better'],
    [outcome('pass', 'A', 9), outcome('pass', 'B', 1), 'worse'],
    [outcome('fail', 'B', 1), outcome('fail', 'A', 9), 'better'],
    [outcome('pass', undefined, 9), outcome('pass', 'B', 1), 'better'],
    [outcome('pass', 'B', 1), outcome('pass', undefined, 9), 'worse'],
    [outcome('pass', 'A', 0, 'USD'), outcome('pass', 'A', 1), 'worse'],
    [outcome('pass', 'A', 1, 'USD'), outcome('pass', 'A', 0), 'better'],
    [outcome('pass', 'A', 1), outcome('pass', 'A', 1.004), undefined],
    [outcome('fail', 'C', 1), { verdict: 'not-applicable', reason: 'Exempt.' }, 'better'],
    [
      outcome('fail', 'C', 1),
      { verdict: 'not-applicable', reason: 'Unset.', targetPending: true },
      undefined,
    ],
  ])('from %j to %j is %s', (from, to, direction) => {
    expect(between(from, to).summary).toMatchObject({
      worse: Number(direction === 'worse'),
      better: Number(direction === 'better'),
    });
  });

  it.each([
    [12_340_000, 5e9, 'rises from EUR 12.3 million to EUR 5 billion'],
    [1_234_000, 1_231_000, 'falls from EUR 1.234 million to EUR 1.231 million'],
    [1_000_001, 1_000_002, 'rises from EUR 1,000,001 to EUR 1,000,002'],
  ])('in a cost from %i to %i is worded in enough digits', (from, to, words) => {
    expect(between(outcome('pass', 'A', from), outcome('pass', 'A', to)).finding).toContain(words);
  });
});
