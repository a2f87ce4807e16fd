// A default range is our assumption, so each is checked against the rule that it states to the user.
import { describe, expect, it } from 'vitest';
import { openLab } from '../lab/lab';
import { setUp } from '../lab/setup';
import { applyRanges } from './own-ranges';
import { Dial } from './range';
import { potentialRange } from './usual-ranges';
import { variablesOf } from './variables';

const near = (value) => expect.closeTo(value, 9);
const endsOf = ({ range }) => range && [range.low, range.high];
function variable(key, fuel, engine, conditions) {
  const all = variablesOf(setUp(openLab(conditions), { fuel, engine }));
  return all.find((one) => one.key === key);
}
const FUELEU = { dataset: 'fueleu-2023' };
const FILLED = { ...FUELEU, fillGaps: true };

describe('the default range', () => {
  // At 48% and 48 MJ/kg, an engine takes 156.25 g of gas for a kWh.
  it.each([
    ['lpdf-4s.slipPercent', 'lng', 'lpdf-4s', FUELEU, [1.55, 6.82]],
    ['lpdf-2s.slipPercent', 'lng', 'lpdf-2s', FUELEU, [0.85, 3.4]],
    ['lpdf-4s.slipPercent', 'lng', 'lpdf-4s', { ...FUELEU, slipPercent: 6 }, [3, 9]],
    ['lpdf-4s.slipPercent', 'lng', 'lpdf-4s', { ...FUELEU, slipPercent: 8 }, [4, 10]],
    ['lpdf-4s.slipGPerKwh', 'lng', 'lpdf-4s', { slipGPerKwh: 10 }, [5, 0.09 * 156.25]],
    ['lpdf-4s.gasEfficiencyPercent', 'lng', 'lpdf-4s', {}, [0.97 * 48, 1.03 * 48]],
    ['fuel-cell.otherEfficiencyPercent', 'hydrogen', 'fuel-cell', FUELEU, [45, 55]],
    ['leakagePercent', 'lng', 'lbsi', { leakagePercent: 2 }, [0.8, 4.6]],
    ['leakagePercent', 'lng', 'lbsi', { leakagePercent: 6 }, [2.4, 9.4]],
    ['gridKgCo2ePerKwh', 'e-ammonia', 'hpdf-2s', { ...FILLED, gridKgCo2ePerKwh: 0.5 }, [0.4, 0.6]],
    [
      'gridKgCo2ePerKwh',
      'e-ammonia',
      'hpdf-2s',
      { ...FILLED, gridKgCo2ePerKwh: 0.02 },
      [0.01, 0.05],
    ],
    ['n2oGPerKwh', 'ammonia', 'hpdf-2s', { ...FUELEU, n2oGPerKwh: 0.6 }, [0.2, 0.9]],
    ['n2oGPerKwh', 'ammonia', 'hpdf-2s', { ...FUELEU, n2oGPerKwh: 0.06 }, [0.02, 0.5]],
    ['alcohol.pilotShare', 'methanol', 'hpdf-2s', { ...FUELEU, pilotShare: 0.05 }, [0.03, 0.08]],
    [
      'mgo.upstreamCo2eGPerMj',
      'methanol',
      'hpdf-2s',
      { ...FUELEU, pilotShare: 0.05 },
      [11.52, 17.28],
    ],
    ['lng.upstreamCo2eGPerMj', 'lng', 'lbsi', FUELEU, [0.8 * 18.5, 1.5 * 18.5]],
    [
      'hfo.upstreamCh4GPerMj',
      'hfo',
      'ssd',
      { settings: { 'hfo.upstreamCh4GPerMj': 0.1 } },
      [0.05, 0.2],
    ],
  ])('of %s, for %s in %s with %j', (key, fuel, engine, conditions, ends) => {
    expect(endsOf(variable(key, fuel, engine, conditions))).toEqual(ends.map(near));
  });

  it('of a biofuel is half to twice what its making emits, before the credit', () => {
    const credit = 3.115 / 0.044;
    const settings = { 'hvo.upstreamCo2eGPerMj': 20 - credit };
    expect(
      endsOf(variable('hvo.upstreamCo2eGPerMj', 'hvo', 'ssd', { ...FUELEU, settings })),
    ).toEqual([10 - credit, 40 - credit].map(near));
  });

  it('of a total leaves out the methane that is drawn as leakage', () => {
    const settings = { 'lng.upstreamCh4GPerMj': 0.3 };
    const width = 0.2 * (18.5 - 0.3 * 25);
    expect(
      endsOf(variable('lng.upstreamCo2eGPerMj', 'lng', 'lbsi', { ...FUELEU, settings })),
    ).toEqual([18.5 - width, 18.5 + width].map(near));
  });

  it.each([
    [10, 32],
    [20, 32],
    [100, 40],
    [100 * Math.sqrt(5), 44],
    [500, 48],
  ])('of methane’s potential over %f years is AR6’s ±%i per cent', (years, percent) => {
    const range = potentialRange('methane', years)(100);
    expect(endsOf({ range })).toEqual([100 - percent, 100 + percent].map(near));
  });
});

it('draws ammonia’s tabled N2O in g/kWh, and writes it back by the gram', () => {
  // Half of the energy is pilot fuel, so a kWh at 50% takes 3.6 MJ of ammonia.
  const n2o = variable('n2oGPerKwh', 'ammonia', 'hpdf-2s', {
    ...FUELEU,
    efficiencyPercent: 50,
    pilotShare: 0.5,
  });
  const gPerKwh = 3.6 / 0.0186;
  expect(n2o.central).toEqual(near(0.00018 * gPerKwh));
  new Dial(n2o).turnTo(1.644854);
  expect(n2o.target.value).toBeCloseTo(0.5 / gPerKwh, 8);
});

describe('the user’s range', () => {
  const [SLIP, UPSTREAM] = ['lpdf-4s.slipPercent', 'lng.upstreamCo2eGPerMj'];
  function ranged(own, defaults = true) {
    const settings = { [UPSTREAM]: -10 };
    const lab = openLab({ ...FUELEU, slipPercent: 4, settings });
    const all = variablesOf(setUp(lab, { fuel: 'lng', engine: 'lpdf-4s' }));
    const unused = applyRanges(all, own, defaults);
    return { unused, ends: (key) => endsOf(all.find((one) => one.key === key)) };
  }

  it.each([
    [SLIP, ' 1 .. 5 ', [1, 5]],
    [SLIP, [4, 4], [4, 4]],
    [SLIP, '0%..5%', [0, 5]],
    [SLIP, '-25%..+50%', [3, 6]],
    [SLIP, '−200%..', [0, 8.8]],
    [SLIP, '..5', [2, 5]],
    [SLIP, 'Fixed', [4, 4]],
    [UPSTREAM, '-20%..0%', [-12, -10]],
  ])('of %s reads %j as %j', (key, given, ends) => {
    expect(ranged({ [key]: given }).ends(key)).toEqual(ends.map(near));
  });

  it('changes no other, and may stand without the defaults', () => {
    expect(ranged({ [UPSTREAM]: 'fixed' }).ends(SLIP)).toEqual([2, 8.8].map(near));
    const alone = ranged({ [SLIP]: '..5', 'hfo.lcvMjPerKg': '39..42' }, false);
    expect([alone.ends(SLIP), alone.ends(UPSTREAM)]).toEqual([[4, 5], undefined]);
    expect(alone.unused).toEqual(['hfo.lcvMjPerKg']);
  });

  it.each([
    ...['5', '..', '1...5', '1..3..5'].map((given) => [SLIP, given, 'must read LOW..HIGH']),
    [SLIP, '5..1', 'must start at its low end'],
    [SLIP, '5..6', 'leaves out the value in use, 4. Widen'],
    [SLIP, '..1', 'leaves out the value in use'],
    [SLIP, '1..101', 'must be between 0 and 100'],
    [UPSTREAM, '..20%', 'needs a + or −'],
    ['gwp.ch4Over20Years', '70..90', 'under the name "gwp.ch4"'],
    ['lng.colour', '1..2', 'unknown input'],
  ])('of %s is refused as %j', (key, given, message) => {
    expect(() => ranged({ [key]: given })).toThrow(message);
  });
});
