// Expected values write out the level 1 lines of MEPC.262(68).
import { describe, expect, it } from 'vitest';
import { eedi } from '../../test/ships';

describe.each(['imo-min-power@2015', 'imo-min-power@2021'])('%s', (rules) => {
  const power = (change) => eedi(change, rules);

  it.each([
    ['bulk-carrier', 20_000, 0.0763 * 20_000 + 3374.3],
    ['bulk-carrier', 144_999, 0.0763 * 144_999 + 3374.3],
    ['bulk-carrier', 145_000, 0.049 * 145_000 + 7329],
    ['tanker', 158_000, 0.0652 * 158_000 + 5960.2],
    ['combination-carrier', 80_000, 0.0652 * 80_000 + 5960.2],
  ])('asks a %s of %d t for %d kW, and charts it', (type, deadweightT, leastKw) => {
    const { required, details, chart } = power({ type, deadweightT });
    expect(required).toBeCloseTo(leastKw, 9);
    expect(details.level).toBe(1);
    expect(chart.lines[0].points).toContainEqual({ x: deadweightT, y: required });
  });

  it('sums the engines, whatever their overridable limits', () => {
    const mainEngines = [{ mcrKw: 5000, limitedMcrKw: 2000 }, { mcrKw: 4570 }];
    expect(power({ mainEngines, dates: undefined })).toMatchObject({
      verdict: 'pass',
      attained: 9570,
    });
  });

  it.each([
    [{ mainEngines: [{ mcrKw: 9569 }] }],
    [{ shaftGenerator: { outputKw: 500, limitedShaftPowerKw: 9569 } }],
  ])('points %j to level 2', (change) => {
    expect(power(change)).toMatchObject({
      verdict: 'fail',
      attained: 9569,
      notes: [expect.stringContaining('level 2')],
    });
  });

  it.each([
    [{ type: 'container-ship' }, 'this type'],
    [{ deadweightT: 19_999 }, 'below 20,000 t'],
    [{ propulsion: 'diesel-electric' }, 'non-conventional'],
    [{ dates: { contract: '2012-12-31', delivery: '2015-06-30' } }, 'predates'],
    [{ dates: { delivery: '2005-01-01' } }, 'predates'],
  ])('requires nothing of %j', (change, reason) => {
    expect(power(change)).toMatchObject({
      verdict: 'not-applicable',
      reason: expect.stringContaining(reason),
    });
  });

  it('covers an old contract that is delivered late', () => {
    expect(power({ dates: { contract: '2012-01-01', delivery: '2015-07-01' } }).verdict).toBe(
      'pass',
    );
  });

  it('names what is missing', () => {
    expect(power({ deadweightT: undefined, mainEngines: [{ mcrKw: 9000 }, {}] })).toMatchObject({
      verdict: 'missing-data',
      missing: ['deadweightT', 'mainEngines[1].mcrKw'],
    });
  });
});

it('passes a ship that is exactly on the line', () => {
  const { verdict, notes } = eedi(
    { mainEngines: [{ mcrKw: 0.0763 * 81_200 + 3374.3 }] },
    'imo-min-power@2021',
  );
  expect([verdict, notes]).toEqual(['pass', undefined]);
});

it.each([
  [{ contract: '2013-01-01' }, 'pass'],
  [{ keel: '2013-06-30' }, 'not-applicable'],
  [{ keel: '2013-07-01' }, 'pass'],
  [{ delivery: '2012-12-31' }, 'not-applicable'],
  [{ delivery: '2013-01-01' }, 'pass'],
])('takes a ship of %j as new or not by regulation 2: %s', (dates, verdict) => {
  expect(eedi({ dates }, 'imo-min-power@2021').verdict).toBe(verdict);
});
