// MEPC.364(79) and MARPOL Annex VI, regulation 24, on their thresholds and with two things at once.
import { NO_TRACE, parseShip, referenceCondition } from '@wakeline/core';
import { describe, expect, it } from 'vitest';
import { amending, eedi, eexi, flatten, KAMSARMAX, stepOf } from '../../test/ships';
import { imoEedi2021 } from '.';

const near = (value) => expect.closeTo(value, 9);
const diesel = (mcrKw, more) => ({ mcrKw, fuel: 'mgo', sfcGPerKwh: 165, ...more });
const generators = (more) => ({ auxiliary: { fuel: 'mgo', sfcGPerKwh: 210, ...more } });
const saving = (kind, powerKw) => ({ kind, powerKw, availability: 1 });
const MOTOR = {
  shaftMotor: { consumptionKw: 1200 },
  ...generators({ generatorEfficiency: 0.9, powerKw: 500 }),
};
const DUAL = {
  ...{ fuel: 'lng', sfcGPerKwh: 140, pilot: { fuel: 'mgo', sfcGPerKwh: 6 } },
  liquidMode: { fuel: 'mgo', sfcGPerKwh: 165 },
};
const WORK = 81_200 * 14;

it('passes a ship that is exactly on its limit', () => {
  // 6,000 kW × 200 g/kWh × 3 over 90,000 t × 10 kn is 4, and so is half of a level line of 8.
  const pack = amending('imo-eedi@2021', {
    lines: { 'bulk-carrier': { a: 8, c: 0, bands: { 20000: { reductionPercent: { 2: 50 } } } } },
    fuels: { mgo: { co2GPerG: 3 } },
  });
  const ship = (mcrKw) => ({
    ...{ deadweightT: 90_000, referenceSpeedKn: 10, ...generators({ powerKw: 0 }) },
    mainEngines: [diesel(mcrKw, { sfcGPerKwh: 200 })],
  });
  expect(eedi(ship(8000), ...pack)).toMatchObject({ attained: 4, required: 4, verdict: 'pass' });
  expect(eedi(ship(8001), ...pack).verdict).toBe('fail');
});

it.each([
  ['f_j', { type: 'tanker', redundantShuttleTanker: true, deadweightT: 80_000 }, 0.77],
  ['f_j', { redundantShuttleTanker: true }, 1],
  ['f_i', { unenhancedDeadweightT: 81_200 }, 1],
  ['f_i', { type: 'container-ship', commonStructuralRules: true, lightweightT: 20_000 }, 1],
  ['f_i', { type: 'cruise-ship', grossTonnage: 90_000, unenhancedDeadweightT: 90_000 }, 1],
  ['f_c', { deadweightT: 55_000, cargoTankVolumeM3: 100_000 }, 1],
  ['f_c', { type: 'container-ship', chemicalTanker: true, cargoTankVolumeM3: 162_400 }, 1],
  ['f_c', { type: 'tanker', chemicalTanker: true, overrides: { fc: 1.2 } }, 1.2],
  [
    'f_c',
    { type: 'gas-carrier', carriesLng: true, cargoTankVolumeM3: 162_400, propulsion: 'hybrid' },
    1,
  ],
])('has %s for %j at %f', (symbol, change, value) => {
  expect(stepOf(eedi(change), symbol).value).toBe(value);
});

it('divides by f_i, f_c and f_l together', () => {
  const overrides = { fi: 1.1, fc: 1.2, fl: 1.3 };
  expect(eedi({ overrides }).attained).toEqual(near(eedi({}).attained / 1.1 / 1.2 / 1.3));
});

it('keeps a vehicle carrier of exactly 0.3 t/GT on the plain line', () => {
  const { details } = eedi({ type: 'vehicle-carrier', deadweightT: 15_000, grossTonnage: 50_000 });
  expect(details.referenceLine).toEqual(near(1812.63 * 15_000 ** -0.471));
});

it('takes gas as the primary fuel at an f_DFgas of exactly 0.5', () => {
  const tank = (fuel, volumeM3) => ({ fuel, volumeM3, densityKgPerM3: 1000, fillingRate: 1 });
  const tanks = [tank('lng', 427), tank('mgo', 480)];
  const result = eedi({ mainEngines: [{ mcrKw: 9930, ...DUAL }], auxiliary: DUAL, tanks });
  expect(result.details.gasFraction).toBe(0.5);
  expect(result.attained).toEqual(near((0.8 * 9930 * (2.75 * 140 + 3.206 * 6)) / WORK));
  expect(stepOf(result, 'Q_gas').value).toEqual(near(427 * 48));
});

it('credits mechanical power at the mean of engines and shaft motors (2.2.5.4)', () => {
  const gPerH = 3.206 * (7447.5 * 165 + 1000 * 210);
  expect(eedi({ ...MOTOR, innovations: [saving('mechanical', 400)] }).attained).toEqual(
    near((gPerH * (1 - 400 / 8447.5) + 3.206 * 500 * 210) / WORK),
  );
});

it('reads a speed-power curve at its very ends', () => {
  const speedPowerCurve = [
    { speedKn: 12, powerKw: 6000 },
    { speedKn: 14, powerKw: 9000 },
  ];
  const speedAt = (mcrKw) =>
    stepOf(
      eedi({ referenceSpeedKn: undefined, speedPowerCurve, mainEngines: [diesel(mcrKw)] }),
      'V_ref',
    ).value;
  expect([8000, 12_000].map(speedAt)).toEqual([near(12), near(14)]);
});

it('gives the 83% of a steam turbine to an LNG carrier alone', () => {
  const mainEngines = [diesel(10_000, { engine: 'steam-turbine' })];
  expect(stepOf(eedi({ mainEngines }), 'P_ME').value).toBe(7500);
});

it('works out a ro-ro ship’s f_j at its full speed, where only the limited one is given', () => {
  const fj = (speeds) =>
    stepOf(
      eexi({
        ...{
          type: 'ro-ro-cargo',
          lengthPpM: 180,
          breadthM: 27,
          draughtM: 7,
          displacementM3: 21_000,
        },
        mainEngines: [diesel(16_600, { limitedMcrKw: 7680 })],
        ...speeds,
      }),
      'f_j',
    ).value;
  // 83% of the limit is 0.8³ of 75% of the MCR.
  expect(fj({ referenceSpeedKn: undefined, limitedReferenceSpeedKn: 17.6 })).toEqual(
    near(fj({ referenceSpeedKn: 22 })),
  );
});

it.each([
  [{ innovations: [saving('mechanical', 7000), saving('electrical', 1000)] }, 'innovations[1]'],
  [{ overrides: { fj: 0.5 }, innovations: [saving('mechanical', 7000)] }, 'save more CO2'],
  [
    { shaftGenerator: { outputKw: 20_000 }, ...generators({ powerKw: 7447.5 }) },
    'shaftGenerator.outputKw: leaves no',
  ],
])('refuses the impossible %j', (change, message) => {
  expect(() => eedi(change)).toThrow(message);
});

it.each([
  [{ mainEngines: [diesel(9930), diesel(undefined)] }, 'mainEngines[1].mcrKw'],
  [{ mainEngines: [{ mcrKw: 9930, sfcGPerKwh: 165 }] }, 'mainEngines[0].fuel'],
  [{ type: 'gas-carrier', carriesLng: true }, 'cargoTankVolumeM3'],
  [
    {
      referenceSpeedKn: undefined,
      speedPowerCurve: [9, 19].map((speedKn) => ({ speedKn, powerKw: speedKn ** 3 * 2 })),
      ...MOTOR,
    },
    'shaftMotor.efficiency',
  ],
])('asks of %j for %s', (change, field) => {
  expect(eedi(change)).toMatchObject({ verdict: 'missing-data', missing: [field] });
});

it.each(['gas-turbine', 'fuel-cell'])('requires nothing of a ship with one %s', (engine) => {
  const mainEngines = [diesel(5000), { mcrKw: 5000, engine, fuel: 'lng', sfcGPerKwh: 200 }];
  expect(eedi({ mainEngines }).verdict).toBe('not-applicable');
});

describe('the phase', () => {
  it('is left open by a delivery alone on its first day', () => {
    expect(eedi({ dates: { delivery: '2013-01-01' } }).missing).toEqual(['dates.contract']);
    expect(eedi({ dates: { delivery: '2012-12-31' } }).verdict).toBe('not-applicable');
  });

  it('names the delivery that would raise it', () => {
    expect(eedi({ dates: { contract: '2021-03-01' } }).notes).toEqual([
      'No delivery date is given. One from 2029-01-01 would mean phase 3.',
    ]);
  });

  it.each([
    [{ contract: '2021-03-01' }, ['2021-03-01', 'not given', '2020-01-01']],
    [{ keel: '2020-07-01', delivery: '2022-01-01' }, ['2020-07-01', '2022-01-01', '2020-01-01', 6]],
    [
      { contract: '2019-01-01', delivery: '2024-01-01' },
      ['2019-01-01', '2024-01-01', '2020-01-01', 48],
    ],
    [
      { contract: '2019-01-01', keel: '2024-01-01' },
      ['2019-01-01', '2024-01-01', '2024-01-01', '2020-01-01', 48],
    ],
    [
      { contract: '2012-01-01', delivery: '2015-07-01' },
      ['2012-01-01', '2015-07-01', '2015-07-01'],
    ],
  ])('of %j shows the dates and the delay that decide it', (dates, shown) => {
    expect(flatten(stepOf(eedi({ dates }), 'phase').children).map(({ value }) => value)).toEqual(
      shown,
    );
  });
});

it.each([
  [{ 20000: { reductionPercent: { 4: 40 } } }, 'needs a start in phases.4'],
  [{ 20000: { reductionPercent: { 3: [0, 30] } } }, 'bands.20000.reductionPercent'],
  [{ 10000: null, 20000: null }, 'must hold a size band'],
])('refuses a pack with the bands %j', (bands, message) => {
  expect(() => amending('imo-eedi@2021', { lines: { 'bulk-carrier': { bands } } })).toThrow(
    message,
  );
});

it('charts each phase in order of size, with the ship’s own marked', () => {
  const { lines } = eedi({ deadweightT: 15_000 }).chart;
  expect(lines.map(({ applies }) => applies)).toEqual([false, false, true, false]);
  const sizes = lines[2].points.map(({ x }) => x);
  expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
  expect(sizes).toEqual(expect.arrayContaining([10_000, 15_000, 19_999, 20_000]));
  for (const { x, y } of lines[2].points) {
    expect(y).toEqual(near((1 - 0.2 * Math.min(1, x / 10_000 - 1)) * 961.79 * x ** -0.477));
  }
});

it.each([
  [{ mainEngines: [diesel(9930, { sfcGPerKwh: 130 })] }, 'would be 65% efficient'],
  [{ mainEngines: [{ mcrKw: 9930, fuel: 'lng', sfcGPerKwh: 150 }] }, 'alone. If it is dual-fuel'],
  [{ innovations: [saving('electrical', 500)] }, 'more than the auxiliary power'],
  [{ type: 'container-ship', commonStructuralRules: true }, 'structural rules'],
  [{ cargoGear: { sideLoadersT: 10 } }, 'general cargo'],
  [{ carriesLng: true }, 'gas-carrier only'],
  [{ gasCompressors: 'low-pressure' }, 'on an LNG carrier only'],
  [{ reliquefaction: { boilOffPercentPerDay: 0.1 } }, 'on an LNG carrier only'],
  [{ shaftGenerator: { outputKw: 500 } }, 'left by the shaft generator'],
])('says of %j what may mislead', (change, note) => {
  expect(eedi(change).notes).toContainEqual(expect.stringContaining(note));
});

describe('the ship at the reference condition', () => {
  const condition = (change) =>
    referenceCondition(parseShip({ ...KAMSARMAX, ...change }), imoEedi2021.parameters, NO_TRACE);

  // P_ME is 7,447.5 kW and P_AE 496.5 kW.
  it.each([
    [{ shaftGenerator: { outputKw: 400 } }, [7447.5, 496.5 - 225]],
    [MOTOR, [7447.5, 1500]],
    [{ innovations: [saving('mechanical', 400), saving('electrical', 100)] }, [7047.5, 396.5]],
    [{ innovations: [saving('electrical', 596.5)] }, [7347.5, 0]],
  ])('with %j loads its engines with %j kW', (change, powersKw) => {
    const { units, transportWorkTnmPerH } = condition(change);
    expect(units.map(({ powerKw }) => powerKw)).toEqual(powersKw.map(near));
    expect(transportWorkTnmPerH).toBe(WORK);
  });

  it.each([
    [{ deadweightT: undefined }, 'deadweightT'],
    [{ referenceSpeedKn: undefined }, 'referenceSpeedKn'],
    [{ type: 'ro-ro-passenger' }, 'auxiliary.powerKw'],
  ])('with %j lacks %s', (change, field) => {
    expect(condition(change).gaps).toMatchObject([{ field }]);
  });
});

it.each([
  ['mgo', 42_700, 3.206],
  ['lfo', 41_200, 3.151],
  ['hfo', 40_200, 3.114],
  ['propane', 46_300, 3],
  ['butane', 45_700, 3.03],
  ['ethane', 46_400, 2.927],
  ['lng', 48_000, 2.75],
  ['methanol', 19_900, 1.375],
  ['ethanol', 26_800, 1.913],
  ['hydrogen', 120_000, 0],
  ['ammonia', 18_600, 0],
])('burns %s at %i kJ/kg and a C_F of %f', (fuel, lcvKjPerKg, carbon) => {
  const mainEngines = [{ mcrKw: 8000, fuel, sfcKjPerKwh: 7200 }];
  const result = eedi({ mainEngines, ...generators({ powerKw: 0 }) });
  const gPerKwh = (1000 * 7200) / lcvKjPerKg;
  expect(stepOf(result, 'SFC').value).toEqual(near(gPerKwh));
  expect(result.attained).toEqual(near((6000 * gPerKwh * carbon) / WORK));
});

it('takes an overridable limit on a diesel-electric ship’s motors for the EEXI alone', () => {
  const ship = (limitedOutputKw) => ({
    type: 'lng-carrier',
    propulsionMotors: { outputKw: 9000, limitedOutputKw },
  });
  expect(eedi(ship(5000)).attained).toBe(eedi(ship(undefined)).attained);
  expect(eexi(ship(undefined)).attained).toBe(eedi(ship(undefined)).attained);
});

it('counts no f_DFgas above 1', () => {
  const tanks = [{ fuel: 'lng', volumeM3: 1000 }];
  const result = eedi({ mainEngines: [{ mcrKw: 9930, ...DUAL }], tanks });
  expect(result.details.gasFraction).toBe(1);
});
