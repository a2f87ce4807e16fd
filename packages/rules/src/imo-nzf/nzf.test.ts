import { describe, expect, it } from 'vitest';
import { row, said, tanker, under, use } from '../../test/priced';
import { run } from '../../test/ships';
import { createRegistry } from '../registry/registry';

const nzf = under('imo-nzf@2025-draft');
const near = (value) => expect.closeTo(value, 4);

const OIL_GASES = 28 * 0.00005 + 265 * 0.00018;
const MGO = 17.7 + (3.206 + OIL_GASES) / 0.0427;
const target = (percent) => 93.3 * (1 - percent / 100);
const mgo = (year, more) => row(year, [use('mgo', 1000)], more);
const hvo = (year, massT, more) => row(year, [use('hvo', massT, { certifiedGPerMj: 15 })], more);

describe('a fuel without an IMO default', () => {
  const lng = (more) => [row(2028, [use('lng', 100, { engine: 'lpdf-4s', ...more })])];
  const burnt = 2.75 + 265 * 0.00011;
  const tankToWake = (0.965 * burnt + 0.035 * 28) / 0.048;

  it('is missing data, with both remedies', () => {
    expect(nzf(lng())[0].reason).toMatch(/certifiedGPerMj.*nzfFallbackDataset/);
  });

  it('takes well-to-tank from the chosen dataset, and names it', () => {
    const [result] = nzf(lng(), { nzfFallbackDataset: 'fueleu-2023' });
    expect(result.attained).toEqual(near(18.5 + tankToWake));
    expect(said(result)).toContain('taken from fueleu-2023');
  });

  it('prefers a certified value, to which the engine adds its slip', () => {
    const [result] = nzf(lng({ certifiedGPerMj: 75 }), { nzfFallbackDataset: 'fueleu-2023' });
    expect(result.attained).toEqual(near(75 - burnt / 0.048 + tankToWake));
  });

  it('does not take a well-to-tank figure for a certified one', () => {
    expect(nzf(lng({ certifiedGPerMj: 18.5 }))[0].reason).toContain('less than the burning of LNG');
  });
});

it('counts zero or near-zero fuel up to 19 g/MJ, and 14 from 2035', () => {
  const results = nzf([hvo(2034, 100), hvo(2035, 100)]);
  expect(results.map(({ details }) => details.znzEnergyMj)).toEqual([near(4.4e6), undefined]);
});

describe('past the draft', () => {
  it('marks assumed prices from 2031, and assumed targets from 2036', () => {
    const results = nzf([2030, 2031, 2036, 2040, 2050].map((year) => mgo(year)));
    expect(results.map(({ provisional, targetPending }) => [provisional, targetPending])).toEqual([
      [undefined, undefined],
      [true, undefined],
      ...Array(3).fill([true, true]),
    ]);
    expect(results[2]).toMatchObject({
      required: near(target(50)),
      details: { baseTarget: near(target(37)) },
    });
    expect(results[4].cost.amount).toEqual(near(380 * MGO * 42.7));
  });

  it('takes the user’s prices only where the draft has none', () => {
    const results = nzf([mgo(2030), mgo(2031)], { nzfTier1PriceUsd: 0, nzfTier2PriceUsd: 500 });
    expect(results.map(({ cost }) => cost.amount)).toEqual([
      near(42.7 * (380 * (MGO - target(8)) + 100 * (target(8) - target(21)))),
      near(42.7 * 500 * (MGO - target(12.4))),
    ]);
  });
});

describe('a later start', () => {
  const rows = [mgo(2029), mgo(2030)];

  it.each([
    [undefined, 21, 'keep their calendar years'],
    [true, 17, 'these are of 2028'],
  ])('with nzfShiftsWithStart %s asks for %i%', (nzfShiftsWithStart, percent, note) => {
    const [before, first] = nzf(rows, { nzfStartYear: 2030, nzfShiftsWithStart });
    expect(before.verdict).toBe('not-applicable');
    expect(first.required).toEqual(near(target(percent)));
    expect(said(first)).toContain(note);
  });

  it('is a parameter that a data pack can amend', () => {
    const parameters = { startYear: 2030, shiftsWithStart: true };
    const pack = { id: 'imo-nzf@late', extends: 'imo-nzf@2025-draft', title: 'Late', parameters };
    const { results } = run([tanker('A', rows)], { rules: [pack.id] }, createRegistry([pack]));
    expect(results[1]).toMatchObject({ required: near(target(17)), provisional: true });
  });
});

describe('surplus units', () => {
  const earnedT = (target(17) - 15 - OIL_GASES / 0.044) * 440;

  it('meet tier 2 for two years, and then expire', () => {
    const results = nzf([hvo(2028, 10_000), mgo(2029), mgo(2030), mgo(2031)]);
    const [first, second] = [6, 8].map((percent) => (MGO - target(percent)) * 42.7);
    expect(results.map(({ details }) => details.surplusUsedT)).toEqual([
      undefined,
      near(first),
      near(second),
      undefined,
    ]);
    expect(results[1].cost.amount).toEqual(near(100 * 0.13 * 93.3 * 42.7));
    expect(results[3].details.surplusExpiredT).toEqual(near(earnedT - first - second));
  });

  it.each([
    ['pool', [true, false]],
    ['fleet', [true, true]],
    ['own', [false, false]],
  ])('go to other ships by the setting %s', (nzfSurplusUse, expected) => {
    const rows = [hvo(2028, 10_000, { pool: 'P' }), mgo(2028, { pool: 'P' }), mgo(2028)];
    const [, ...takers] = nzf(
      rows.map((one, i) => tanker(`Ship ${i}`, [one])),
      { nzfSurplusUse },
    );
    expect(takers.map(({ details }) => 'surplusUsedT' in details)).toEqual(expected);
  });

  it('that are too few are shared in proportion to the deficits', () => {
    const rows = [hvo(2028, 10), mgo(2028), row(2028, [use('mgo', 3000)])];
    const ships = rows.map((one, i) => tanker(`Ship ${i}`, [one]));
    expect(nzf(ships, { nzfSurplusUse: 'fleet' }).map(({ details }) => details)).toMatchObject([
      { surplusTransferredT: near(earnedT / 1000) },
      { surplusUsedT: near(earnedT / 4000) },
      { surplusUsedT: near((3 * earnedT) / 4000) },
    ]);
  });

  it.each([
    ['lacks data', [tanker('B', [row(2028, [use('hvo', 10_000)], { pool: 'P' })])]],
    ['is listed twice', Array(2).fill(tanker('B', [hvo(2028, 10_000, { pool: 'P' })]))],
  ])('do not come from a ship that %s, and the cost says so', (_title, others) => {
    const [{ details }] = nzf([tanker('A', [mgo(2028, { pool: 'P' })]), ...others]);
    expect(details.surplusUsedT).toBeUndefined();
    expect(details.costLacks).toMatch(/^the part of B /);
  });

  it('are not carried over a year without figures', () => {
    const [, result] = nzf([hvo(2028, 10_000), mgo(2030)]);
    expect(result.details.surplusUsedT).toBeUndefined();
    expect(said(result)).toContain('no figures for 2029');
  });
});

it('says which of the IMO’s two heavy fuel oils it takes', () => {
  const [heavy, low] = ['hfo', 'vlsfo'].map((fuel) => nzf([row(2028, [use(fuel, 1)])])[0]);
  expect(low.attained - heavy.attained).toEqual(near(16.8 - 14.1));
  expect(said(heavy)).toContain('above 0.5% sulphur');
});

it('has the draft’s two targets for each year to 2035', () => {
  const base = [4, 6, 8, 12.4, 16.8, 21.2, 25.6, 30];
  const direct = [17, 19, 21, 25.4, 29.8, 34.2, 38.6, 43];
  const results = nzf(base.map((_, at) => mgo(2028 + at)));
  expect(results.map(({ details }) => details.baseTarget)).toEqual(base.map(target).map(near));
  expect(results.map(({ required }) => required)).toEqual(direct.map(target).map(near));
});

it.each([
  [2034, 19],
  [2035, 14],
])('draws the line for near-zero fuel in %i at %i g/MJ', (year, most) => {
  const counts = (certifiedGPerMj) =>
    'znzEnergyMj' in nzf([row(year, [use('e-methanol', 1, { certifiedGPerMj })])])[0].details;
  expect([most - 0.01, most + 0.01].map(counts)).toEqual([true, false]);
});
