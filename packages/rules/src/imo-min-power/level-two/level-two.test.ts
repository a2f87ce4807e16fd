// Expected values write out the guidelines' formulas, on an open-water curve of straight lines.
import { describe, expect, it } from 'vitest';
import { amending, eedi, flatten, KAMSARMAX, run, stepOf } from '../../../test/ships';
import { createRegistry } from '../../registry/registry';

const KNOT = 1852 / 3600;
const HULL = { lengthPpM: 225, breadthM: 32, draughtM: 14.4, blockCoefficient: 0.86 };
const LEAST = {
  frontalWindageAreaM2: 600,
  lateralWindageAreaM2: 2400,
  rudderAreaM2: 50,
  propellerDiameterM: 7,
  ratedRpm: 90,
};
const OWN = {
  ...LEAST,
  wettedSurfaceM2: 12_000,
  openWater: [
    { advanceRatio: 0, thrustCoefficient: 0.32, torqueCoefficient: 0.036 },
    { advanceRatio: 0.8, thrustCoefficient: 0, torqueCoefficient: 0.004 },
  ],
  engineLimit: [
    { rpmPercent: 50, powerPercent: 30 },
    { rpmPercent: 100, powerPercent: 100 },
  ],
};
const LEVEL_ONE_KW = 0.0763 * 81_200 + 3374.3;

const shipWith = (adverseWeather, mcrKw = 9400, change = {}) => ({
  ...HULL,
  mainEngines: [{ ...KAMSARMAX.mainEngines[0], mcrKw }],
  adverseWeather,
  ...change,
});
const under = (version, ...ship) => eedi(shipWith(...ship), `imo-min-power@${version}`);

/** K_T = 0.32 − 0.4 J makes the thrust a quadratic in n. */
function leastKw(thrustN, speedKn, wake, count = 1) {
  const advance = speedKn * KNOT * (1 - wake);
  const [a, b] = [0.32 * 1025 * 7 ** 4, 0.4 * 1025 * 7 ** 3 * advance];
  const n = (b + Math.sqrt(b * b + (4 * a * thrustN) / count)) / (2 * a);
  const brakeKw =
    (count * 2 * Math.PI * 1.025 * n ** 3 * 7 ** 5 * (0.036 - (0.04 * advance) / (7 * n))) / 0.98;
  return brakeKw / (0.3 + 1.4 * ((60 * n) / 90 - 0.5));
}

function resistanceN(speedKn, waveM, wind, airCoefficient) {
  const speed = speedKn * KNOT;
  const k = -0.095 + (25.6 * 0.86) / ((225 / 32) ** 2 * Math.sqrt(32 / 14.4));
  const friction = 0.075 / (Math.log10((speed * 225) / 1.1883e-6) - 2) ** 2;
  return (
    (1 + k) * friction * 0.5 * 1025 * 12_000 * speed ** 2 +
    airCoefficient * 0.5 * 1.2 * 600 * (wind + speed) ** 2 +
    1336 * (5.3 + speed) * ((32 * 14.4) / 225) ** 0.75 * waveM ** 2
  );
}

it('asks in 2015 for the course-keeping speed, in weather halfway between the two lengths', () => {
  const rudderPercent = (100 * 50) / (225 * 14.4 * (1 + 25 * (32 / 225) ** 2));
  const speedKn = 6.5 - 10 * (rudderPercent - 0.9);
  const { details } = under(2015, OWN);
  expect(details.adverseSpeedKn).toBeCloseTo(speedKn, 9);
  expect(details.levelTwoKw).toBeCloseTo(
    leastKw(resistanceN(speedKn, 4.75, 17.35, 1) / (1 - 0.7 * 0.35), speedKn, 0.35),
    5,
  );
  expect(under(2015, { ...OWN, rudderAreaM2: 70 }).details.adverseSpeedKn).toBe(4);
});

it.each([
  [false, 1.1],
  [true, 1.4],
])('asks in 2021 for 2 kn, with the rudder’s drag (cranes: %s)', (largeDeckCranes, coefficient) => {
  const resistance = resistanceN(2, 5.25, 20.8, coefficient);
  const thrust = (resistance + (0.03 * resistance) / 0.9) / 0.9;
  expect(under(2021, { ...OWN, largeDeckCranes }).details.levelTwoKw).toBeCloseTo(
    leastKw(thrust, 2, 0.15),
    5,
  );
});

it('takes the user’s own resistance and factors, scaled to the conditions', () => {
  const data = {
    ...OWN,
    ...{ rudderAreaM2: 70, propellers: 2, wakeFraction: 0.3, thrustDeduction: 0.2 },
    ...{ calmWaterResistanceKN: 90, calmWaterSpeedKn: 5, appendageResistanceKN: 4 },
    ...{ addedResistanceKN: 800, addedResistanceWaveHeightM: 5.5, windResistanceCoefficient: 0.9 },
  };
  const windN = 0.9 * 0.6 * 600 * (17.35 + 4 * KNOT) ** 2;
  const thrust = (1000 * (90 * 0.64 + 4 + 800 * (4.75 / 5.5) ** 2) + windN) / 0.8;
  const result = under(2015, data);
  expect(result.details.levelTwoKw).toBeCloseTo(leastKw(thrust, 4, 0.3, 2), 5);
  expect(result.details.estimated).toBeUndefined();
  expect(flatten(result.trace).filter(({ origin }) => origin === 'assumption')).toEqual([]);
});

it.each([
  [{ lengthPpM: 190, blockCoefficient: 0.75 }, 1, [4, 15.7, 0.32]],
  [{ lengthPpM: 260, blockCoefficient: 0.65 }, 2, [5.5, 19, 0.18]],
])('reads the tables for %j', (change, propellers, [waves, wind, wake]) => {
  const result = under(2015, { ...OWN, propellers, rudderAreaM2: 70, ratedRpm: 75 }, 9400, change);
  const values = ['h_s', 'V_w', 'w'].map((symbol) => stepOf(result, symbol).value);
  expect(values).toEqual([waves, wind, expect.closeTo(wake, 9)]);
});

describe('the verdict', () => {
  const gentle = { ...OWN, addedResistanceKN: 250 };
  const { levelTwoKw } = under(2021, gentle).details;

  it('turns at the level 2 figure where that is the lower, and charts it', () => {
    const result = under(2021, gentle, levelTwoKw + 1);
    expect(result).toMatchObject({ verdict: 'pass', required: levelTwoKw, details: { level: 2 } });
    expect(result.chart.lines.find(({ applies }) => applies).points).toContainEqual({
      x: 81_200,
      y: levelTwoKw,
    });
    expect(under(2021, gentle, levelTwoKw - 1).verdict).toBe('fail');
  });

  it.each([
    [{ addedResistanceKN: 1000 }, 'needs an MCR'],
    [{ ratedRpm: 50 }, 'cannot turn so fast'],
  ])('keeps a pass at level 1 whatever level 2 says (%j)', (change, note) => {
    const result = under(2021, { ...OWN, ...change }, 9930);
    expect(result).toMatchObject({
      verdict: 'pass',
      required: LEVEL_ONE_KW,
      details: { level: 1 },
    });
    expect(result.notes[0]).toContain(note);
  });

  it('labels what it estimated', () => {
    const { details, notes } = under(2021, LEAST);
    expect(details.estimated).toBe(true);
    expect(notes[1]).toMatch(/wetted surface.*in waves.*open-water curve.*pitch.*load limit/);
  });

  it('leaves the EEDI’s flag for level 1 up, as that pack cannot tell how level 2 ends', () => {
    const { details, notes } = eedi(shipWith(gentle, 7000));
    expect(details.belowMinimumPower).toBe(true);
    expect(notes[0]).toContain('must also pass its assessment at level 2');
  });
});

describe('partial data', () => {
  it('are named by a fail at level 1', () => {
    expect(under(2015, undefined, 9000, { breadthM: undefined }).notes[0]).toMatch(
      /give breadthM, .*frontalWindageAreaM2, .*rudderAreaM2, .*propellerDiameterM and .*ratedRpm\.$/,
    );
  });

  it.each([
    [{ ...LEAST, ratedRpm: undefined }, 'ratedRpm'],
    [{ ...LEAST, calmWaterResistanceKN: 50 }, 'calmWaterSpeedKn'],
    [{ ...LEAST, ratedRpm: 300 }, 'pitchRatio'],
    [{ ...OWN, ratedRpm: 300 }, 'engineLimit'],
    [
      { ...OWN, openWater: [{ ...OWN.openWater[0], advanceRatio: 0.4 }, OWN.openWater[1]] },
      'openWater',
    ],
  ])('leave the verdict open below the line, and not above it (%#)', (data, field) => {
    expect(under(2021, data)).toMatchObject({
      verdict: 'missing-data',
      missing: [`adverseWeather.${field}`],
    });
    expect(under(2021, data, 9930)).toMatchObject({
      verdict: 'pass',
      notes: [expect.stringContaining(field)],
    });
  });
});

it('follows a data pack that changes a number, or removes the level', () => {
  const detailsUnder = (levelTwo) => {
    const pack = {
      id: 'imo-min-power@x',
      extends: 'imo-min-power@2021',
      title: 'X',
      parameters: { levelTwo },
    };
    const ships = [{ ...KAMSARMAX, ...shipWith(OWN) }];
    return run(ships, { rules: [pack.id] }, createRegistry([pack])).results[0].details;
  };
  expect(detailsUnder({ leastSpeedKn: 3 }).adverseSpeedKn).toBe(3);
  expect(detailsUnder(null)).toEqual({ level: 1 });
});

it('passes an engine of exactly the level 2 figure', () => {
  const gentle = { ...OWN, addedResistanceKN: 250 };
  expect(under(2021, gentle, under(2021, gentle).details.levelTwoKw).verdict).toBe('pass');
});

it('takes the user’s form factor and rotative efficiency, and no speed or height without its resistance', () => {
  const plain = under(2021, OWN);
  const value = (result, symbol) => stepOf(result, symbol).value;
  expect(under(2021, { ...OWN, relativeRotativeEfficiency: 1.04 }).details.levelTwoKw).toBeCloseTo(
    plain.details.levelTwoKw / 1.04,
    6,
  );
  const calm = (formFactor) => value(under(2021, { ...OWN, formFactor }), 'R_cw');
  expect(calm(1.8) / calm(1.2)).toBeCloseTo(1.5, 9);
  const halves = { ...OWN, calmWaterSpeedKn: 5, addedResistanceWaveHeightM: 3 };
  expect(under(2021, halves).details.levelTwoKw).toBe(plain.details.levelTwoKw);
  const { adversePowerKw, adverseRpm } = plain.details;
  expect(value(plain, 'Q')).toBeCloseTo(
    (0.98 * adversePowerKw) / ((2 * Math.PI * adverseRpm) / 60),
    6,
  );
});

it('extends no load limit past its end, and runs no engine above its rated speed', () => {
  const engineLimit = [10, 20].map((percent) => ({ rpmPercent: percent, powerPercent: percent }));
  expect(under(2021, { ...OWN, engineLimit }).missing).toEqual(['adverseWeather.engineLimit']);
  const slow = under(2021, { ...OWN, engineLimit: undefined, ratedRpm: 50 });
  expect([slow.verdict, slow.details.levelTwoKw]).toEqual(['fail', undefined]);
});

it('gives each of two propellers half of the power in choosing their pitch', () => {
  expect(
    stepOf(under(2021, { ...LEAST, propellers: 2, propellerDiameterM: 6 }), 'P_D,ref').value,
  ).toBeCloseTo(stepOf(under(2021, LEAST), 'P_D,ref').value / 2, 6);
});

it('refuses a propeller whose shaft would be above water', () => {
  expect(() => under(2021, OWN, 9400, { draughtM: 3.5 })).toThrow('puts the shaft above water');
});

it.each([
  [{ weather: { long: { lengthM: 200 } } }, 'must be above the length of a short ship'],
  [{ courseKeeping: { bluff: { areaRatio: 0.1 } } }, 'must be above that of a slender ship'],
  [{ wakeTable: Array(2).fill({ blockCoefficient: 0.5, single: 0.2, twin: 0.2 }) }, 'must rise'],
])('refuses a data pack with %j', (levelTwo, message) => {
  expect(() => amending('imo-min-power@2015', { levelTwo })).toThrow(message);
});
