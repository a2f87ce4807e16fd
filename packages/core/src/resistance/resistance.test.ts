import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseInput } from '../input/parse';
import { InputError } from '../input/problem';
import { fitPropeller } from '../propeller/fit';
import { poweringAt, poweringWarnings } from '../propeller/powering';
import { Recorder } from '../trace/trace';
import { hullFormOf } from './form';
import { hullSchema } from './hull';
import { hullWarnings } from './range';
import { resistanceAt } from './resistance';

/** The numerical example of Holtrop and Mennen (1982). */
const EXAMPLE = {
  waterlineLengthM: 205,
  breadthM: 32,
  draughtForeM: 10,
  draughtAftM: 10,
  displacementM3: 37_500,
  lcbPercent: -0.75,
  midshipCoefficient: 0.98,
  waterplaneCoefficient: 0.75,
  bulbAreaM2: 20,
  bulbCentreHeightM: 4,
  transomAreaM2: 16,
  sternShape: 10,
  appendages: [{ areaM2: 50, formFactor: 1.5 }],
};

const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);

function run(change, speedKn = 25) {
  const trace = new Recorder();
  const hull = parseInput(hullSchema(), { ...EXAMPLE, ...change });
  const form = hullFormOf(hull, trace);
  const calm = resistanceAt(form, speedKn, trace);
  const screw = hull.propeller && fitPropeller(form, hull.propeller, calm, trace);
  const power = screw && poweringAt(form, screw, calm, trace);
  const warnings = [
    ...hullWarnings(form, [speedKn]),
    ...(screw ? poweringWarnings(screw, [power]) : []),
  ];
  return { form, ...calm, screw, ...power, warnings, steps: flatten(trace.nodes) };
}

describe('the example of Holtrop and Mennen (1982)', () => {
  const { warnings } = run({ propeller: { diameterM: 8 } });

  it('is within the method’s range', () => expect(warnings).toEqual([]));

  it('has a propeller that no other pitch betters', () => {
    const best = run({ propeller: { diameterM: 8 } });
    for (const by of [-0.3, -0.01, 0.01, 0.3]) {
      const other = run({ propeller: { diameterM: 8, pitchRatio: best.screw.pitchRatio + by } });
      expect(other.openWaterEfficiency).toBeLessThan(best.openWaterEfficiency);
    }
  });
});

// From the open implementation ydeos_hydrodynamics, with our water. They take the other branches.
it.each([
  [
    'a full bulk carrier',
    [294, 45, 18.35, 18.35, 202_500, 2.5, 0.997, 0.92, 0, 0, 0, 0],
    14.9,
    [20_824.8, 1.35656, 93.7285, 1458.8],
  ],
  [
    'one trimmed in ballast',
    [225, 32.26, 5.5, 8.5, 40_000, 2, 0.995, 0.87, 30, 3, 0, 10],
    15,
    [8626.78, 1.25691, 57.6392, 812.373],
  ],
  [
    'a very slender hull',
    [120, 9.5, 2.3, 2.3, 950, -2, 0.7, 0.74, 0, 0, 0, -10],
    32,
    [951.543, 0.988265, 142.183, 394.251],
  ],
  [
    'a frigate',
    [140, 14, 4.6, 4.6, 3900, -1, 0.78, 0.76, 0, 0, 0, 0],
    28,
    [1983.66, 1.04578, 308.483, 719.863],
  ],
  [
    'a tug',
    [32, 9, 3.2, 3.6, 500, -1, 0.85, 0.8, 0, 0, 0, 0],
    11,
    [336.638, 1.34157, 21.5587, 39.9507],
  ],
])('gives the resistance of %s', (_name, values, speedKn, expected) => {
  const hull = Object.fromEntries(Object.keys(EXAMPLE).map((key, at) => [key, values[at]]));
  const { form, waveKN, totalKN } = run(hull, speedKn);
  [form.wettedSurface, form.formFactor, waveKN, totalKN].forEach((value, at) =>
    expect(value / expected[at]).toBeCloseTo(1, 4),
  );
});

it('counts a transom that is still wet', () => {
  const speed = (15 * 1852) / 3600;
  const froude = speed / Math.sqrt((2 * 9.81 * 16) / (32 + 32 * 0.75));
  expect(run({}, 15).transomKN).toBeCloseTo(
    0.5 * 1.025 * speed ** 2 * 16 * 0.2 * (1 - 0.2 * froude),
    9,
  );
});

it('shares the thrust between twin screws, by their own formulas', () => {
  const twin = run({ propeller: { diameterM: 6, count: 2, pitchRatio: 1.1 } });
  const [block, size] = [37_500 / 65_600, 6 / Math.sqrt(320)];
  const deduction = 0.325 * block - 0.1885 * size;
  const viscous = ((1.156 * 7381.45 + 1.5 * 50) / 7431.45) * 0.00139 + 0.000352;
  expect(twin.wakeFraction).toBeCloseTo(0.3095 * block + 10 * viscous * block - 0.23 * size, 4);
  expect(twin.thrustKN).toBeCloseTo(twin.totalKN / (2 * (1 - deduction)), 6);
  expect(twin.relativeRotativeEfficiency).toBeCloseTo(
    0.9737 + 0.111 * (0.5833 + 0.0225 * 0.75) - 0.06325 * 1.1,
    5,
  );
  const torque = twin.torqueCoefficient * 1.025 * (twin.rpm / 60) ** 2 * 6 ** 5;
  expect(twin.deliveredPowerKw).toBeCloseTo(
    (2 * 2 * Math.PI * (twin.rpm / 60) * torque) / twin.relativeRotativeEfficiency,
    4,
  );
});

it.each([
  [{ displacementM3: 90_000 }, 'displacementM3: must be below length × breadth'],
  [{ displacementM3: 60_000, midshipCoefficient: 0.9 }, 'displacementM3: .* 1.016'],
  [{ displacementM3: 62_000 }, 'displacementM3: .* below 0.95'],
  [{ displacementM3: 15_000 }, 'displacementM3: .* above 0.25'],
  [{ lcbPercent: -19 }, 'lcbPercent: must be above'],
  [{ lcbPercent: 19 }, 'lcbPercent: must be below 18.52'],
  [{ waterplaneCoefficient: 1 }, 'waterplaneCoefficient: must be below 1'],
  [{ bulbCentreHeightM: 10 }, 'bulbCentreHeightM: must be below draughtForeM'],
  [{ bulbCentreHeightM: 9.9 }, 'bulbCentreHeightM: puts the bulb above water', 5],
  [{ bulbAreaM2: 400 }, 'bulbAreaM2: must not be above the midship section'],
  [{ transomAreaM2: 400 }, 'transomAreaM2: must not be above the midship section'],
  [
    { draughtForeM: 0.9, draughtAftM: 0.9, displacementM3: 3400, bulbAreaM2: 0 },
    'waterlineLengthM: is 228 times',
  ],
  [
    { draughtAftM: 4, displacementM3: 27_000, propeller: { diameterM: 8 } },
    'propeller.diameterM: puts the shaft above',
  ],
  [{ propeller: { diameterM: 8, designRpm: 20 } }, 'propeller.designRpm: must be between'],
  [
    { displacementM3: 58_500, lcbPercent: -1, propeller: { diameterM: 8 } },
    'propeller.wakeFraction: must be given',
  ],
])('refuses %j', (change, message, speedKn = 25) => {
  expect(() => run(change, speedKn)).toThrow(new RegExp(message));
});

it.each([
  [{}, 40, 'Froude number is 0.459'],
  [{ displacementM3: 52_000, waterplaneCoefficient: 0.88 }, 25, 'ends at 0.24'],
  [{ displacementM3: 33_000 }, 25, 'prismatic coefficient is 0.513'],
  [{ breadthM: 21, draughtForeM: 9, displacementM3: 24_000 }, 25, 'L/B'],
  [{ breadthM: 41, displacementM3: 48_000 }, 25, 'B/T'],
  [{ bulbCentreHeightM: 20 / 3 }, 25, 'bulb’s centre'],
  [{ propeller: { diameterM: 8, pitchRatio: 1.5 } }, 25, 'P/D'],
  [{ propeller: { diameterM: 8, blades: 8 } }, 25, 'number of blades'],
  [{ propeller: { diameterM: 8, bladeAreaRatio: 0.5 } }, 25, 'Keller.* 0.74'],
])('warns of %j at %d kn', (change, speedKn, warning) => {
  expect(run(change, speedKn).warnings).toEqual([expect.stringMatching(warning)]);
});

it('answers any hull with finite figures or an input error', () => {
  const within = (min, max) => fc.double({ min, max, noNaN: true });
  const share = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((n) => n / 1000);
  const hulls = fc
    .tuple(
      share(1, 600),
      share(0.02, 0.6),
      share(0.02, 1),
      share(0.1, 1.9),
      share(0.2, 1),
      share(0, 0.3),
      share(0, 1),
    )
    .map(([length, beam, depth, fore, block, area, height]) => {
      const [breadthM, draught] = [length * beam, length * beam * depth];
      return {
        waterlineLengthM: length,
        breadthM,
        draughtForeM: draught * fore,
        draughtAftM: draught * (2 - fore),
        displacementM3: block * length * breadthM * draught,
        bulbAreaM2: area * breadthM * draught,
        bulbCentreHeightM: height * draught * fore,
        transomAreaM2: area * height * breadthM * draught,
        propeller: { diameterM: height * draught },
      };
    });
  const form = fc.record({ lcbPercent: within(-8, 8), waterplaneCoefficient: within(0.3, 1) });
  let answered = 0;
  const check = (hull, more, speedKn) => {
    let found;
    try {
      found = run({ ...hull, ...more }, speedKn);
    } catch (error) {
      if (error instanceof InputError) return void expect(error.message).not.toMatch(/NaN|∞/);
      throw error;
    }
    answered += 1;
    expect(
      found.steps.filter(({ value }) => typeof value === 'number' && !Number.isFinite(value)),
    ).toEqual([]);
    expect(found.brakePowerKw).toBeGreaterThan(0);
  };
  fc.assert(fc.property(hulls, form, share(0.1, 80), check), { seed: 1, numRuns: 1500 });
  expect(answered).toBeGreaterThan(50);
});

describe('what the example does not reach, by the paper’s formulas', () => {
  const value = ({ steps }, symbol) => steps.find((node) => node.symbol === symbol).value;
  const near = (expected) => expect.closeTo(expected, 9);

  it('a shallow, beamy hull with a small propeller', () => {
    const hull = { breadthM: 45, draughtForeM: 8, draughtAftM: 8, displacementM3: 43_000 };
    const found = run({ ...hull, propeller: { diameterM: 3.2 } }, 14);
    const c8 = ((found.form.wettedSurface + 50) * (7 * 5.625 - 25)) / (205 * 3.2 * 2.625);
    expect(['c₈', 'c₉', 'c₁₀', 'c₁₁'].map((symbol) => value(found, symbol))).toEqual(
      [
        c8,
        32 - 16 / (c8 - 24),
        0.25 - 0.003328402 / (45 / 205 - 0.134615385),
        0.0833333 * 2.5 ** 3 + 1.33333,
      ].map(near),
    );
  });

  it('a hull of over twelve breadths', () => {
    const found = run({ breadthM: 16, displacementM3: 19_000 });
    expect(value(found, 'λ')).toEqual(near((1.446 * 19_000) / (205 * 16 * 10 * 0.98) - 0.36));
  });

  it('Keller’s smaller margin for twin screws', () => {
    const found = run({ propeller: { diameterM: 6, count: 2, keelClearanceM: 0 } });
    expect(found.leastBladeAreaRatio).toEqual(
      near(0.1 + (2.5 * 1000 * found.thrustKN) / (36 * (99_047 + 1025 * 9.81 * 7))),
    );
  });

  it('the figures of a model test, and a gearbox', () => {
    const measured = { wakeFraction: 0.2, thrustDeduction: 0.1, relativeRotativeEfficiency: 1.05 };
    const losses = { shaftEfficiency: 0.98, gearboxEfficiency: 0.96 };
    const found = run({ propeller: { diameterM: 8, ...measured, ...losses } });
    const efficiency = (0.9 / 0.8) * found.openWaterEfficiency * 1.05 * 0.98 * 0.96;
    expect(found.brakePowerKw).toBeCloseTo((found.totalKN * 25 * 1852) / 3600 / efficiency, 6);
  });

  it('a pitch that turns at the revolutions asked for, and no pitch beside them', () => {
    expect(run({ propeller: { diameterM: 8, designRpm: 110 } }).rpm).toBeCloseTo(110, 6);
    expect(() => run({ propeller: { diameterM: 8, designRpm: 400 } })).toThrow('must be between');
    expect(() => run({ propeller: { diameterM: 8, designRpm: 110, pitchRatio: 1 } })).toThrow(
      'must not be given with pitchRatio',
    );
  });
});

it('estimates what is left out by the rules of thumb that it names', () => {
  const { form } = run({
    ...{ midshipCoefficient: undefined, waterplaneCoefficient: undefined },
    ...{ lcbPercent: undefined, bulbCentreHeightM: undefined },
  });
  const block = 37_500 / 65_600;
  const midship = 1 / (1 + (1 - block) ** 3.5);
  expect([form.midship, form.waterplane, form.lcb, form.bulbHeight]).toEqual(
    [midship, (1 + 2 * block) / 3, (19.4 * block) / midship - 13.5, 4].map((v) =>
      expect.closeTo(v, 9),
    ),
  );
});

it.each([
  [{ waterplaneCoefficient: 0.55 }, 25, 'below the block coefficient'],
  [{ draughtForeM: 7.5, draughtAftM: 12.5 }, 25, 'trim is 5 m'],
  [{ displacementM3: 45_000 }, 30, 'ends at 0.3 '],
  [{ sternShape: -11 }, 25, 'stern shape'],
  [{ propeller: { diameterM: 8, keelClearanceM: 2.5 } }, 25, 'blade tips are above water'],
])('doubts %j at %d kn', (change, speedKn, warning) => {
  expect(run(change, speedKn).warnings).toEqual([expect.stringContaining(warning)]);
});

it('judges the range by the highest of several speeds', () => {
  expect(hullWarnings(run({}).form, [20, 40])).toEqual([expect.stringContaining('At 40 kn')]);
});

it('takes a hull as bare and plain, on a direct drive, unless told otherwise', () => {
  const parts = (none) => ({ bulbAreaM2: none, transomAreaM2: none, sternShape: none });
  const plain = run({ ...parts(undefined), appendages: undefined, propeller: { diameterM: 8 } });
  expect(plain).toMatchObject({ bulbKN: 0, transomKN: 0, appendageKN: 0 });
  expect(plain.totalKN).toBe(run({ ...parts(0), appendages: [] }).totalKN);
  expect(plain.brakePowerKw).toBe(plain.shaftPowerKw);
});
