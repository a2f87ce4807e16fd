import { describe, expect, it } from 'vitest';
import { potentialsAt } from './potentials';
import { potentialOver } from './response';
import { GWP_SETS } from './sets';

describe.each(Object.entries(GWP_SETS))('%s', (_id, { factors }) => {
  it('meets its own potentials on either side of 20 and of 100 years', () => {
    for (const nudge of [-1e-7, 1e-7]) {
      const [short, long] = [potentialsAt(factors, 20 + nudge), potentialsAt(factors, 100 + nudge)];
      expect(short.ch4.value).toBeCloseTo(factors.ch4Over20Years.value, 4);
      expect(long.ch4.value).toBeCloseTo(factors.ch4Over100Years.value, 4);
      expect(short.n2o.value).toBeCloseTo(factors.n2oOver20Years.value, 4);
      expect(long.n2o.value).toBeCloseTo(factors.n2oOver100Years.value, 4);
    }
  });

  it('has methane fall with every year from the fifth to the five-hundredth', () => {
    for (let years = 5; years < 500; years += 1) {
      expect(potentialsAt(factors, years + 1).ch4.value).toBeLessThan(
        potentialsAt(factors, years).ch4.value,
      );
    }
  });
});

it('agrees with the impulse responses summed step by step', () => {
  const dt = 0.05;
  const co2 = (t) =>
    0.2173 +
    0.224 * Math.exp(-t / 394.4) +
    0.2824 * Math.exp(-t / 36.54) +
    0.2763 * Math.exp(-t / 4.304);
  // A gas with 120 times the forcing of CO2, of which each gram that decays leaves 2 g of CO2.
  const summed = (years) => {
    const times = Array.from({ length: Math.round(years / dt) }, (_, at) => (at + 0.5) * dt);
    let [gas, reference] = [0, 0];
    for (const t of times) {
      reference += co2(t) * dt;
      gas += 120 * Math.exp(-t / 11.8) * dt;
      gas += 2 * co2(t) * (1 - Math.exp(-(years - t) / 11.8)) * dt;
    }
    return gas / reference;
  };
  for (const years of [1, 7, 50, 500]) {
    expect(potentialOver(years, 11.8, summed(20), summed(100))).toBeCloseTo(summed(years), 2);
  }
});

it.each([
  ['ar4', [72, 25, 289, 298]],
  ['ar5', [84, 28, 264, 265]],
  ['ar6', [82.5, 29.8, 273, 273]],
  ['ar6-non-fossil', [79.7, 27, 273, 273]],
  ['icct', [86, 36, 268, 298]],
])('has the published potentials of %s', (id, published) => {
  const [short, long] = [20, 100].map((years) => potentialsAt(GWP_SETS[id].factors, years));
  expect([short.ch4, long.ch4, short.n2o, long.n2o].map(({ value }) => value)).toEqual(published);
});

it('lets methane decay in AR6’s 11.8 years, and N2O in 109', () => {
  const { ch4, n2o } = potentialsAt(GWP_SETS.ar5.factors, 50);
  expect(ch4.value).toBeCloseTo(potentialOver(50, 11.8, 84, 28), 9);
  expect(n2o.value).toBeCloseTo(potentialOver(50, 109, 264, 265), 9);
});

it.each([
  ['ch4Over20Years', 'unconfirmed', 'unconfirmed'],
  ['ch4Over100Years', 'assumption', 'assumption'],
  ['ch4Over20Years', 'published', 'derived'],
])('is no surer between the horizons than %s, where that is %s', (name, basis, expected) => {
  const { factors } = GWP_SETS.ar5;
  const own = { ...factors, [name]: { ...factors[name], basis } };
  expect(potentialsAt(own, 50).ch4.basis).toBe(expected);
});
