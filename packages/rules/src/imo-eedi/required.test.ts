// Expected values are from tables 1 and 2 of MARPOL Annex VI, regulation 24 (21 before 2021).
import { describe, expect, it } from 'vitest';
import { eedi, stepOf } from '../../test/ships';
import { imoEedi2021 } from '.';
import { eediReferenceLine } from './required';

const LINES = {
  'bulk-carrier': (t) => 961.79 * t ** -0.477,
  tanker: (t) => 1218.8 * t ** -0.488,
  'container-ship': (t) => 174.22 * t ** -0.201,
  'gas-carrier': (t) => 1120 * t ** -0.456,
  'general-cargo': (t) => 107.48 * t ** -0.216,
  'refrigerated-cargo': (t) => 227.01 * t ** -0.244,
  'combination-carrier': (t) => 1219 * t ** -0.488,
  'lng-carrier': (t) => 2253.7 * t ** -0.474,
  'vehicle-carrier': (t) => 1812.63 * t ** -0.471,
  'ro-ro-cargo': (t) => 1405.15 * t ** -0.498,
  'ro-ro-passenger': (t) => 752.16 * t ** -0.381,
  'cruise-ship': (gt) => 170.84 * gt ** -0.214,
};

it.each([
  ['2021', 'bulk-carrier', 10_000, '2025-01-01', 0],
  ['2021', 'bulk-carrier', 15_000, '2020-01-01', 10],
  ['2021', 'bulk-carrier', 20_000, '2025-01-01', 30],
  ['2021', 'tanker', 8000, '2015-01-01', 2.5],
  ['2021', 'tanker', 300_000, '2020-01-01', 20],
  ['2021', 'container-ship', 10_000, '2022-04-01', 15],
  ['2021', 'container-ship', 12_500, '2015-01-01', 5],
  ['2021', 'container-ship', 12_500, '2022-04-01', 22.5],
  ['2021', 'container-ship', 39_999, '2022-04-01', 30],
  ['2021', 'container-ship', 40_000, '2022-04-01', 35],
  ['2021', 'container-ship', 80_000, '2022-04-01', 40],
  ['2021', 'container-ship', 120_000, '2022-04-01', 45],
  ['2021', 'container-ship', 200_000, '2022-04-01', 50],
  ['2021', 'container-ship', 200_000, '2022-03-31', 20],
  ['2011', 'container-ship', 200_000, '2022-04-01', 20],
  ['2011', 'container-ship', 200_000, '2025-01-01', 30],
  ['2011', 'container-ship', 12_500, '2025-01-01', 15],
  ['2011', 'bulk-carrier', 400_000, '2020-01-01', 20],
  ['2011', 'gas-carrier', 6000, '2020-01-01', 10],
  ['2011', 'gas-carrier', 50_000, '2022-04-01', 20],
  ['2021', 'gas-carrier', 14_999, '2022-04-01', 20],
  ['2021', 'gas-carrier', 15_000, '2022-04-01', 30],
  ['2021', 'gas-carrier', 12_000, '2025-01-01', 30],
  ['2011', 'general-cargo', 9000, '2020-01-01', 7.5],
  ['2014', 'general-cargo', 15_000, '2022-04-01', 15],
  ['2021', 'general-cargo', 9000, '2022-04-01', 15],
  ['2021', 'general-cargo', 15_000, '2022-04-01', 30],
  ['2011', 'refrigerated-cargo', 4000, '2015-01-01', 5],
  ['2011', 'refrigerated-cargo', 4000, '2020-01-01', 7.5],
  ['2021', 'refrigerated-cargo', 5000, '2022-04-01', 15],
  ['2021', 'refrigerated-cargo', 5000, '2025-01-01', 30],
  ['2011', 'combination-carrier', 20_000, '2013-01-01', 0],
  ['2021', 'combination-carrier', 12_000, '2025-01-01', 15],
  ['2014', 'lng-carrier', 80_000, '2015-09-01', 10],
  ['2014', 'lng-carrier', 80_000, '2022-04-01', 20],
  ['2021', 'lng-carrier', 80_000, '2022-04-01', 30],
  ['2014', 'vehicle-carrier', 10_000, '2015-09-01', 5],
  ['2021', 'vehicle-carrier', 20_000, '2022-04-01', 15],
  ['2021', 'vehicle-carrier', 20_000, '2025-01-01', 30],
  ['2014', 'ro-ro-cargo', 1500, '2020-01-01', 10],
  ['2014', 'ro-ro-cargo', 25_000, '2025-01-01', 30],
  ['2021', 'ro-ro-cargo', 25_000, '2019-12-31', 5],
  ['2014', 'ro-ro-passenger', 625, '2015-09-01', 2.5],
  ['2014', 'ro-ro-passenger', 1000, '2015-09-01', 5],
  ['2014', 'ro-ro-passenger', 1000, '2020-01-01', 20],
  ['2014', 'cruise-ship', 55_000, '2022-04-01', 10],
  ['2014', 'cruise-ship', 85_000, '2020-01-01', 20],
  ['2021', 'cruise-ship', 55_000, '2022-04-01', 15],
  ['2021', 'cruise-ship', 85_000, '2016-01-01', 5],
  ['2021', 'cruise-ship', 85_000, '2022-04-01', 30],
])('@%s: a %s of size %d ordered on %s is %d%% below its line', (text, type, t, contract, x) => {
  const { required } = eedi(
    { type, deadweightT: t, grossTonnage: t, dates: { contract } },
    `imo-eedi@${text}`,
  );
  expect(required).toBeCloseTo((1 - x / 100) * LINES[type](t), 10);
});

it('@2021 holds the line of bulk carriers level above 279,000 t', () => {
  const { referenceLine } = eedi({ deadweightT: 400_000 }).details;
  expect(referenceLine).toBeCloseTo(LINES['bulk-carrier'](279_000), 10);
});

it.each([
  ['ro-ro-cargo', 12_000, 1686.17 * 12_000 ** -0.498],
  ['ro-ro-cargo', 25_000, 1686.17 * 17_000 ** -0.498],
  ['ro-ro-passenger', 6000, 902.59 * 6000 ** -0.381],
  ['ro-ro-passenger', 12_000, 902.59 * 10_000 ** -0.381],
])(
  '@2021 raises the line of a %s of %d t from phase 2 (MEPC.301(72))',
  (type, deadweightT, line) => {
    const { required, chart } = eedi({ type, deadweightT });
    expect(required).toBeCloseTo(0.8 * line, 10);
    expect(chart.lines.find(({ applies }) => applies).points).toContainEqual({
      x: deadweightT,
      y: required,
    });
  },
);

it('draws a vehicle carrier’s line by its DWT / GT, and so needs both', () => {
  const ship = { type: 'vehicle-carrier', deadweightT: 15_000 };
  const line = 780.36 * 0.25 ** -0.7 * 15_000 ** -0.471;
  expect(eedi({ ...ship, grossTonnage: 60_000 }).required).toBeCloseTo(0.85 * line, 10);
  expect(eedi(ship)).toMatchObject({ verdict: 'missing-data', missing: ['grossTonnage'] });
});

it('gives the reference line alone', () => {
  const lineOf = (ship) => eediReferenceLine(ship, imoEedi2021.parameters);
  expect(lineOf({ type: 'ro-ro-cargo', deadweightT: 500 })).toBe(LINES['ro-ro-cargo'](500));
  expect(lineOf({ type: 'cruise-ship', grossTonnage: 9e4 })).toBe(LINES['cruise-ship'](9e4));
  expect(lineOf({ type: 'cruise-ship', deadweightT: 9000 })).toBeUndefined();
});

it.each(['lng-carrier', 'vehicle-carrier', 'ro-ro-cargo', 'ro-ro-passenger', 'cruise-ship'])(
  '@2011 has no line for a %s',
  (type) => {
    expect(eedi({ type }, 'imo-eedi@2011')).toMatchObject({
      verdict: 'not-applicable',
      reason: expect.stringContaining('no reference line'),
    });
  },
);

describe('a cruise ship', () => {
  const auxiliary = { fuel: 'mgo', sfcGPerKwh: 210, powerKw: 5000 };
  const CRUISE = { type: 'cruise-ship', deadweightT: undefined, grossTonnage: 90_000, auxiliary };

  it('that does not state its propulsion is assessed, per GT, and told so', () => {
    const result = eedi(CRUISE);
    expect(result.verdict).toBe('pass');
    expect(result.attained).toBeCloseTo((3.206 * (7447.5 * 165 + 5000 * 210)) / (90_000 * 14), 10);
    expect(result.notes.join()).toContain('taken as non-conventional');
    expect(result.unit).toBe('gCO2/(GT·nm)');
    expect(stepOf(result, 'EEDI').unit).toBe('gCO2/(GT·nm)');
    expect(result.chart).toMatchObject({ xLabel: 'Gross tonnage', x: 90_000 });
  });

  it('can fail without its electric power table, but cannot pass', () => {
    const { powerKw, ...untabled } = auxiliary;
    const ship = { ...CRUISE, auxiliary: untabled };
    expect(eedi(ship)).toMatchObject({ verdict: 'missing-data', missing: ['auxiliary.powerKw'] });
    expect(eedi({ ...ship, referenceSpeedKn: 3 }).verdict).toBe('fail');
  });
});

describe('a pass below the minimum propulsion power, 0.0763 × 81,200 + 3374.3 = 9569.86 kW', () => {
  const powered = (mcrKw, sfcGPerKwh) => ({ mainEngines: [{ mcrKw, fuel: 'mgo', sfcGPerKwh }] });

  it.each(['2011', '2014', '2021'])('is flagged by @%s', (text) => {
    const result = eedi(powered(9569, 150), `imo-eedi@${text}`);
    expect(result).toMatchObject({ verdict: 'pass', details: { belowMinimumPower: true } });
    expect(result.notes).toEqual([expect.stringMatching(/underpowered.*9,569 kW.*9,569.86 kW/)]);
    expect(stepOf(result, 'P_min').value).toBeCloseTo(9569.86, 6);
  });

  it.each([
    ['enough power', powered(9570, 150), 'pass'],
    ['a fail', powered(9569, 190), 'fail'],
  ])('is not claimed of %s', (_title, change, verdict) => {
    const result = eedi(change);
    expect(result.verdict).toBe(verdict);
    expect(result.details.belowMinimumPower ?? result.notes).toBeUndefined();
  });
});

describe('the phase (MEPC.1/Circ.795, section 1)', () => {
  it.each([
    [{ contract: '2013-01-01' }, 0],
    [{ contract: '2014-12-31' }, 0],
    [{ contract: '2015-01-01' }, 1],
    [{ contract: '2024-12-31' }, 2],
    [{ keel: '2020-06-30' }, 1],
    [{ keel: '2020-07-01' }, 2],
    [{ contract: '2019-12-31', keel: '2021-01-01' }, 1],
    [{ contract: '2012-01-01', delivery: '2015-07-01' }, 0],
    [{ contract: '2019-06-01', delivery: '2023-12-31' }, 1],
    [{ contract: '2019-06-01', delivery: '2024-01-01' }, 2],
    [{ delivery: '2024-06-01' }, 2],
    [{ contract: '2019-12-01', keel: '2024-03-01' }, 2],
    [{ contract: '2012-01-01', keel: '2016-01-01' }, 0],
  ])('of %j is %d', (dates, phase) => {
    expect(eedi({ dates }).details.phase).toBe(phase);
  });

  it.each([undefined, { delivery: '2021-06-01' }])('is not guessed from %j', (dates) => {
    const result = eedi({ dates });
    expect(result).toMatchObject({ verdict: 'missing-data', missing: ['dates.contract'] });
    expect(result.attained).toBeCloseTo(3.76, 2);
  });
});

it.each([
  [{ deadweightT: 9999 }, 'below 10,000 t'],
  [{ dates: { contract: '2012-12-31', delivery: '2015-06-30' } }, 'predates phase 0'],
  [{ deadweightT: 15_000, dates: { contract: '2014-01-01' } }, 'predates phase 1'],
  [{ type: 'other' }, 'this type'],
  [{ propulsion: 'diesel-electric' }, 'regulation 19.3'],
  [{ type: 'ro-ro-passenger', propulsion: 'hybrid' }, 'regulation 19.3'],
  [{ type: 'cruise-ship', propulsion: 'conventional' }, 'with conventional propulsion'],
  [{ type: 'cruise-ship', grossTonnage: 24_999 }, 'below 25,000 GT'],
  [{ type: 'lng-carrier', dates: { contract: '2015-08-31' } }, 'delivery from 2019-09-01'],
  [{ type: 'lng-carrier', dates: { keel: '2016-02-29' } }, 'predates phase 1'],
  [{ mainEngines: [{ engine: 'steam-turbine' }] }, 'regulation 19.3'],
])('requires nothing of %j', (change, reason) => {
  expect(eedi(change)).toMatchObject({
    verdict: 'not-applicable',
    reason: expect.stringContaining(reason),
  });
});

it('charts each phase, and picks out the one that binds the ship', () => {
  const { lines, x } = eedi({}).chart;
  expect(lines.filter((line) => line.applies).map((line) => line.label)).toEqual(['Phase 2']);
  expect(lines.map(({ points }) => points.find((point) => point.x === x).y)).toEqual(
    [1, 0.9, 0.8, 0.7].map((share) => expect.closeTo(share * LINES['bulk-carrier'](81_200), 10)),
  );
});

it('says from when a delivery would raise the phase, where none is given', () => {
  expect(eedi({ dates: { contract: '2019-06-01' } }).notes).toEqual([
    'No delivery date is given. One from 2024-01-01 would mean phase 2.',
  ]);
  expect(eedi({ dates: { contract: '2025-01-01' } }).notes).toBeUndefined();
});

it('doubts a deadweight of 81.200', () => {
  expect(eedi({ deadweightT: 81.2 }).notes).toEqual([expect.stringContaining('read as 81.2 t')]);
});
