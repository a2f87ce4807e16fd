import { expect, it } from 'vitest';
import { NO_TRACE } from '../trace/trace';
import { measuredCurveOf, operatingPointOf } from './open-water';

/** K_T = 0.5 − J / 2 from J = 0.2 to 0.8. The duty's K_T / J² is a tenth of its thrust in kN. */
function pointAt(thrustKN, torqueCoefficient = 0.04) {
  const points = [0.2, 0.4, 0.8].map((advanceRatio) => ({
    ...{ advanceRatio, torqueCoefficient },
    thrustCoefficient: 0.5 - advanceRatio / 2,
  }));
  const duty = { thrustKN, advanceSpeedMPerS: 2, diameterM: 5, densityKgPerM3: 100 };
  return operatingPointOf(measuredCurveOf(points), duty, NO_TRACE);
}

it('works where the curve has the loading asked for', () => {
  // 0.5 − J / 2 = J² at J = 0.5, so n = 2 / (0.5 × 5) = 0.8 a second.
  expect(pointAt(10)).toMatchObject({
    advanceRatio: expect.closeTo(0.5, 9),
    rpm: expect.closeTo(48, 9),
    openWaterEfficiency: expect.closeTo((0.5 * 0.25) / (2 * Math.PI * 0.04), 9),
    openWaterPowerKw: expect.closeTo((2 * Math.PI * 100 * 0.8 ** 3 * 5 ** 5 * 0.04) / 1000, 9),
  });
});

it('has no point beyond either end of the curve, nor one of an impossible efficiency', () => {
  // The ends have loadings of 0.4 / 0.2² = 10 and 0.1 / 0.8² = 0.156.
  const found = [1.5, 1.6, 99, 101].map((thrustKN) => pointAt(thrustKN) !== undefined);
  expect(found).toEqual([false, true, true, false]);
  expect([pointAt(10, 0.01), pointAt(10, -0.04)]).toEqual([undefined, undefined]);
});
