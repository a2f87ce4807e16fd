import { describe, expect, it } from 'vitest';
import { eedi, stepOf } from '../../test/ships';

const diesel = (mcrKw, sfcGPerKwh) => ({ mcrKw, fuel: 'mgo', sfcGPerKwh });
const generators = (sfcGPerKwh, more) => ({ fuel: 'mgo', sfcGPerKwh, ...more });
const onGas = (sfcKjPerKwh, pilot) => ({
  fuel: 'lng',
  sfcKjPerKwh,
  pilot: { fuel: 'mgo', sfcGPerKwh: pilot },
});

const BULKER = {
  deadweightT: 20_000,
  referenceSpeedKn: 20,
  mainEngines: [diesel(20_000, 190)],
  auxiliary: generators(215),
};

// Expected values write out MEPC.364(79) 2.2.5.
describe('an LNG carrier', () => {
  const CARRIER = { type: 'lng-carrier', deadweightT: 80_000, referenceSpeedKn: 19.5 };
  const HIGH_PRESSURE = {
    ...CARRIER,
    gasCompressors: 'high-pressure',
    mainEngines: [{ mcrKw: 24_000, ...onGas(140 * 48, 5) }],
  };
  const auxiliaryKw = (ship) => stepOf(eedi(ship), 'P_AE').value;

  it('on steam takes 83% of its MCR, and is not exempt', () => {
    const turbine = { mcrKw: 25_000, engine: 'steam-turbine', fuel: 'lng', sfcGPerKwh: 241 };
    const result = eedi({
      ...CARRIER,
      mainEngines: [turbine],
      auxiliary: { fuel: 'lng', sfcGPerKwh: 241, powerKw: 0 },
    });
    expect(result.attained).toBeCloseTo((0.83 * 25_000 * 2.75 * 241) / (80_000 * 19.5), 10);
    expect(result.verdict).toBe('fail');
  });

  it('adds high-pressure compressors by the gas that they feed', () => {
    expect(auxiliaryKw(HIGH_PRESSURE)).toBeCloseTo(850 + (0.33 * 140 * 18_000) / 1000, 9);
  });

  it('feeds them only the gas for the power that a shaft generator leaves', () => {
    // P_AE = 850 + 0.33 × 0.140 × P_ME, and P_ME = 18,000 − P_AE.
    const ship = { ...HIGH_PRESSURE, shaftGenerator: { outputKw: 4000 } };
    expect(auxiliaryKw(ship)).toBeCloseTo((850 + 0.0462 * 18_000) / 1.0462, 9);
  });

  it('adds the share that it reliquefies, at its own plant’s performance', () => {
    const reliquefaction = { boilOffPercentPerDay: 0.1, share: 0.4, coolingCop: 0.2 };
    expect(auxiliaryKw({ ...CARRIER, cargoTankVolumeM3: 174_000, reliquefaction })).toBeCloseTo(
      496.5 + (174 * 0.4 * 425 * 511) / (86_400 * 0.2),
      9,
    );
  });

  it('shares its motors’ load between its engines by their power', () => {
    const { attained } = eedi({
      ...CARRIER,
      propulsionMotors: { outputKw: 20_000, efficiency: 0.93 },
      mainEngines: [diesel(18_000, 180), diesel(6000, 200)],
    });
    const gPerH = 3.206 * (((0.83 * 20_000) / 0.93) * 185 + 750 * 210);
    expect(attained).toBeCloseTo(gPerH / (80_000 * 19.5), 10);
  });

  it('is told what its P_AE leaves out', () => {
    expect(eedi(CARRIER).notes).toEqual([expect.stringContaining('counts no cargo plant')]);
    expect(eedi({ ...CARRIER, gasCompressors: 'none' }).notes).toBeUndefined();
  });
});

it('sums an electric power table', () => {
  const loads = [{ name: 'Pumps', powerKw: 400, serviceFactor: 0.6 }, { powerKw: 140 }];
  const result = eedi({ auxiliary: generators(210, { loads, generatorEfficiency: 0.95 }) });
  expect(stepOf(result, 'P_AE').value).toBeCloseTo((240 + 140) / 0.95, 10);
});

describe('a speed-power curve, here P = 2 × V³,', () => {
  const speedPowerCurve = [10, 18, 22].map((speedKn) => ({ speedKn, powerKw: 2 * speedKn ** 3 }));
  const onCurve = (more) =>
    eedi({ ...BULKER, referenceSpeedKn: undefined, speedPowerCurve, ...more });

  it.each([
    [{}, 15_000],
    [{ shaftGenerator: { outputKw: 500 } }, 0.75 * (20_000 - 375)],
    [
      {
        shaftMotor: { consumptionKw: 2000, efficiency: 0.97 },
        auxiliary: generators(215, { generatorEfficiency: 0.93 }),
      },
      15_000 + 1500 * 0.97,
    ],
  ])('gives the speed at the shaft power of %j', (more, shaftKw) => {
    expect(stepOf(onCurve(more), 'V_ref').value).toBeCloseTo(Math.cbrt(shaftKw / 2), 10);
  });

  it.each([1000, 40_000])('is not extended to an engine of %d kW', (mcrKw) => {
    expect(onCurve({ mainEngines: [diesel(mcrKw, 190)] }).missing).toEqual(['speedPowerCurve']);
  });
});

it.each([
  [{ shaftMotor: { consumptionKw: 500 } }, ['auxiliary.generatorEfficiency']],
  [
    { auxiliary: generators(210, { loads: [{ powerKw: 400 }] }) },
    ['auxiliary.generatorEfficiency'],
  ],
  [{ type: 'lng-carrier', propulsion: 'diesel-electric' }, ['propulsionMotors.outputKw']],
  [{ type: 'lng-carrier', reliquefaction: { boilOffPercentPerDay: 0.1 } }, ['cargoTankVolumeM3']],
  [
    { type: 'cruise-ship', propulsionMotors: { outputKw: 9000 } },
    ['grossTonnage', 'propulsionMotors.efficiency', 'auxiliary.powerKw'],
  ],
])('never fills in what %j lacks', (change, missing) => {
  expect(eedi(change)).toMatchObject({ verdict: 'missing-data', missing, attained: undefined });
});

it.each([
  [{ shaftGenerator: { outputKw: 500, limitedShaftPowerKw: 9931 } }, 'must not be above the main'],
  [
    { shaftGenerator: { outputKw: 500 }, shaftMotor: { consumptionKw: 500 } },
    'normally runs at sea',
  ],
  [
    { shaftGenerator: { outputKw: 20_000 }, auxiliary: generators(210, { powerKw: 8000 }) },
    'leaves no power',
  ],
  [{ propulsion: 'hybrid', propulsionMotors: { outputKw: 9000 } }, 'are for diesel-electric'],
  [{ propulsion: 'diesel-electric', shaftMotor: { consumptionKw: 500 } }, 'cannot go with'],
  [
    { propulsion: 'conventional', mainEngines: [{ engine: 'steam-turbine' }] },
    'with a steam turbine',
  ],
])('refuses the impossible %j', (change, message) => {
  expect(() => eedi(change)).toThrow(message);
});
