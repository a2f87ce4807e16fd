// MEPC.352(78) to MEPC.355(78) at their edges, and one correction at a time.
import { describe, expect, it } from 'vitest';
import { row, said, under, use } from '../../test/priced';
import { amending } from '../../test/ships';

const SHIP = { deadweightT: 100_000 };
const sailing = (fuels = [use('hfo', 5000)], more) =>
  row(2024, fuels, { distanceNm: 50_000, ...more });
const rate = (pack) => (rows, ship) => pack(rows, {}, { ...SHIP, ...ship })[0];
const [cii, cii2021] = ['imo-cii@2025', 'imo-cii@2021'].map((id) => rate(under(id)));
const near = (value) => expect.closeTo(value, 9);

it('applies at exactly 5,000 GT', () => {
  expect(cii([sailing()], { grossTonnage: 5000 }).attained).toEqual(near(3.114));
});

it('gives a value on a boundary the worse rating', () => {
  // A level line of 4, and a fuel of which 1,250 t give an index of 1.
  const band = { a: 4, c: 0, boundaries: [0.5, 0.75, 1.25, 1.5] };
  const round = under('imo-cii@2025', {
    reductionPercent: { 2024: 0 },
    co2GPerG: { hfo: 4 },
    lines: { tanker: { bands: { 0: band } } },
  });
  const ratings = [2499, 2500, 3750, 6250, 7500].map(
    (massT) => rate(round)([sailing([use('hfo', massT)])]).rating,
  );
  expect(ratings).toEqual([...'ABCDE']);
});

it.each([[[0.9, 0.9, 1.1, 1.2]], [[0.8, 1.1, 1.1, 1.2]], [[0.8, 0.9, 1.2, 1.2]]])(
  'refuses the boundaries %j',
  (boundaries) => {
    const lines = { tanker: { bands: { 0: { boundaries } } } };
    expect(() => amending('imo-cii@2025', { lines })).toThrow('must rise from first to last');
  },
);

it('keeps the line of high-speed craft for ro-ro passenger ships', () => {
  expect(cii([sailing()], { highSpeed: true }).required).toEqual(near(0.93 * 5247 * 1e5 ** -0.61));
});

it('counts a row without a distance as time in port', () => {
  expect(cii([sailing(), row(2024, [use('hfo', 500)])]).attained).toEqual(near(1.1 * 3.114));
});

it('keeps two certificates of one fuel apart', () => {
  const hvo = (certifiedGPerMj) => use('hvo', 2500, { certifiedGPerMj });
  expect(cii([sailing([hvo(10), hvo(30)])]).attained).toEqual(near(20 * 0.044));
});

it('names the row with a fuel for which the version has no factor, if any was burnt', () => {
  const without = rate(under('imo-cii@2025', { co2GPerG: { ethane: null } }));
  const rows = (massT) => [
    sailing([use('hfo', 1), use('ethane', 0)]),
    sailing([use('hfo', 1), use('ethane', massT)]),
  ];
  expect(without(rows(1)).missing).toEqual(['activity[1].fuels']);
  expect(without(rows(0)).rating).toBe('A');
});

describe('a correction on its own', () => {
  const heated = use('hfo', 2500, { heatingT: 1000 });
  it.each([
    ['a factor', [sailing()], { ciiFactors: { fiVse: 1.25 } }, 1 / 1.25],
    [
      'distance left out',
      [
        sailing(undefined, { distanceNm: 40_000 }),
        sailing([use('hfo', 0)], { distanceNm: 10_000, exclusion: 'safety' }),
      ],
      {},
      1.25,
    ],
    ['heating with one fuel of two', [sailing([heated, use('vlsfo', 2500)])], {}, 1 - 0.72 / 5],
  ])('%s', (_title, rows, ship, times) => {
    expect(cii(rows, ship)).toMatchObject({
      attained: near(times * 3.114),
      details: { uncorrected: near(3.114) },
    });
    const old = cii2021(rows, ship);
    expect([old.attained, old.details.uncorrected]).toEqual([near(3.114), undefined]);
    expect(said(old)).toContain('no exclusions or corrections');
  });
});

describe('the notes', () => {
  const dated = (...dates) => dates.map((date) => sailing(undefined, { date }));
  const burning = (...args) => [sailing([use(...args)])];

  it.each([
    [burning('hfo', 5000), {}],
    [burning('hfo', 5000, { heatingT: 9, pumpsT: 9 }), {}],
    [burning('hfo', 5000), { iceClass: 'IA Super', ciiFactors: { fi: 1.01, fm: 1.05 } }],
    [burning('hfo', 5000), { chemicalTanker: true, ciiFactors: { fc: 1.1 } }],
    [burning('hvo', 5000, { certifiedGPerMj: 33 }), {}],
    [[sailing(), sailing(undefined, { exclusion: 'safety' })], {}],
    [[sailing(), row(2024, [], { distanceNm: 0 })], {}],
    [[sailing([use('hfo', 5000), use('mgo', 0)])], {}],
    [dated('2024-03-01', '2024-12-01'), {}],
    [[...dated('2024-03-01'), { ...sailing(), year: 2025 }], {}],
  ])('are none where nothing is in doubt (%#)', (rows, ship) => {
    expect(cii(rows, ship).notes ?? []).toEqual([]);
  });

  it.each([
    ['very far from the required', burning('hfo', 500), {}],
    ['Set vlsfoGrade', burning('vlsfo', 5000), {}],
    ['not certified at 33 gCO2e/MJ or less', burning('hvo', 5000), {}],
    ['no credit for the certified', burning('lng', 5000, { certifiedGPerMj: 20 }), {}],
    ['only an ice-classed ship may', [sailing(), sailing(undefined, { exclusion: 'ice' })], {}],
    ['Give them as ciiFactors', [sailing()], { iceClass: 'IC' }],
    ['Give them as ciiFactors', [sailing()], { chemicalTanker: true }],
    ['2 rows have no distance', [sailing(), row(2024, []), row(2024, [])], {}],
    ['One row has a distance and zero fuel', [sailing(), ...burning('hfo', 0)], {}],
    ['ends on 2024-11-30', dated('2024-03-01', '2024-11-30', '2024-06-01'), {}],
  ])('say "%s" (%#)', (note, rows, ship) => {
    expect(cii(rows, ship).notes).toEqual([expect.stringContaining(note)]);
  });

  it('doubt a CII of over ten times the required one', () => {
    expect(said(cii(burning('hfo', 80_000)))).toContain('very far from the required');
  });
});

it('lowers the line year by year (MEPC.338(76) and MEPC.400(83))', () => {
  const percents = [5, 7, 9, 11, 13.625, 16.25, 18.875, 21.5];
  const required = percents.map((_, at) => cii([{ ...sailing(), year: 2023 + at }]).required);
  expect(required).toEqual(
    percents.map((percent) => near((1 - percent / 100) * 5247 * 1e5 ** -0.61)),
  );
});

it('gives certified bio-methanol the calorific value of methanol', () => {
  const fuels = [use('bio-methanol', 5000, { certifiedGPerMj: 20 })];
  expect(cii([sailing(fuels)]).attained).toEqual(near(20 * 0.0199));
});
