// The draft's thresholds and surplus units, on figures so round that a ship can be exactly on one.
import { describe, expect, it } from 'vitest';
import { hfo, row, said, tanker, under, use } from '../../test/priced';
import { stepOf } from '../../test/ships';

const rated = (upstreamCo2eGPerMj) => ({
  ...{ lcvMjPerKg: 50, upstreamCo2eGPerMj },
  ...{ co2GPerG: 0, ch4GPerG: 0, n2oGPerG: 0 },
});
const every = (value) => ({ 2028: value, 2029: value, 2030: value, 2031: value });
const ROUND = {
  referenceGPerMj: 100,
  reductionPercent: { base: every(25), direct: every(50) },
  fuels: {
    hfo: rated(95),
    lfo: rated(70),
    mgo: rated(50),
    methanol: rated(30),
    ethanol: rated(19),
  },
};
const nzf = under('imo-nzf@2025-draft', ROUND);

// A tonne of fuel is 50,000 MJ, so 20 g/MJ beyond a target are one tonne of CO2e.
const earning = (year, tonnes, more) => row(year, [use('methanol', tonnes)], more);
const owing = hfo;
const onTarget = (year) => row(year, [use('mgo', 1)]);
const fleet = (...rows) => rows.map((own, index) => tanker(`Ship ${index}`, own));
const P = { pool: 'P' };

it.each([
  ['methanol', 'pass', 0, 0, 100, 0],
  ['mgo', 'pass', 0, 0, 0, 0],
  ['lfo', 'fail', 100, 0, 0, 100 * 100],
  ['hfo', 'fail', 125, 100, 0, 125 * 100 + 100 * 380],
])('100 t of %s %s', (fuel, verdict, tier1DeficitT, tier2DeficitT, surplusT, amount) => {
  const [result] = nzf([row(2028, [use(fuel, 100)])]);
  expect(result).toMatchObject({ verdict, cost: { amount } });
  expect(result.details).toEqual({
    ...{ baseTarget: 75, energyMj: 5e6, tier1DeficitT, tier2DeficitT, surplusT },
    surplusHeldT: surplusT || undefined,
  });
  expect(stepOf(result, 'G').value).toBe(5 * result.attained);
});

it('applies from 5,000 GT, asks for the tonnage, and is not for a year without fuel', () => {
  const verdicts = [4999, 5000, undefined].map(
    (grossTonnage) => nzf([onTarget(2028)], {}, { grossTonnage })[0].verdict,
  );
  expect(verdicts).toEqual(['not-applicable', 'pass', 'missing-data']);
  const [idle] = nzf([hfo(2028, 0)]);
  expect([idle.reason, idle.cost]).toEqual(['No fuel was burnt in 2028.', undefined]);
});

it('counts a fuel of exactly 19 g/MJ as near zero', () => {
  expect(nzf([row(2028, [use('ethanol', 1)])])[0].details.znzEnergyMj).toBe(50_000);
});

it('never lets the direct target lie above the base target', () => {
  const reductionPercent = { base: every(50), direct: every(25) };
  const crossed = under('imo-nzf@2025-draft', { ...ROUND, reductionPercent });
  expect(crossed([onTarget(2028)])[0].required).toBe(50);
});

it('is provisional only where a price or a target that it uses is assumed', () => {
  const provisional = (one, settings) => nzf([one], settings)[0].provisional;
  expect(provisional(onTarget(2031))).toBeUndefined();
  expect(provisional(row(2031, [use('lfo', 1)]))).toBe(true);
  expect(provisional(onTarget(2029), { nzfStartYear: 2029 })).toBeUndefined();
  expect(provisional(onTarget(2028), { nzfShiftsWithStart: true })).toBeUndefined();
});

it.each([
  [onTarget(2028), {}, undefined],
  [owing(2031, 1), {}, 'We assume the nearest'],
  [owing(2031, 1), { nzfTier2PriceUsd: 500 }, 'Yours are used'],
  [earning(2036, 1), {}, 'sets no targets'],
  [earning(2028, 1, { windRatio: 0.1 }), {}, 'wind are left out'],
  [earning(2028, 1, { shorePowerKwh: 1 }), {}, 'wind are left out'],
])('says what it assumes (%#)', (one, settings, note) => {
  const [result] = nzf([one], settings);
  if (note) expect(said(result)).toContain(note);
  else expect(result.notes ?? []).toEqual([]);
});

describe('surplus units', () => {
  const of = (results, key) => results.map(({ details }) => details[key]);

  it('are held until their second year is over, and used oldest first', () => {
    const results = nzf([earning(2028, 10), earning(2029, 20), owing(2030, 4), onTarget(2031)]);
    expect(of(results, 'surplusHeldT')).toEqual([10, 30, 20, undefined]);
    expect(of(results, 'surplusExpiredT')).toEqual([undefined, undefined, undefined, 6]);
    expect(results[2].details.surplusTransferredT).toBeUndefined();
    expect(stepOf(results[2], 'cost').formula).toContain('SU_used');
  });

  it('are used oldest first across a pool too', () => {
    const ships = fleet(
      [earning(2029, 10, P)],
      [earning(2028, 10), { ...onTarget(2029), ...P }],
      [owing(2029, 12, P)],
    );
    expect(of(nzf(ships), 'surplusTransferredT')).toEqual([2, undefined, 10, undefined]);
  });

  it('serve their owner before its pool, and a pool only in the year for which it is named', () => {
    const ships = fleet(
      [earning(2028, 10), owing(2029, 10, P)],
      [owing(2029, 10, P), earning(2030, 10, P)],
      [earning(2028, 1, P), owing(2030, 10)],
    );
    const results = nzf(ships);
    expect(of(results, 'surplusUsedT')).toEqual([undefined, 10, ...Array(4).fill(undefined)]);
  });

  it('are left unused if the user says so', () => {
    const [, result] = nzf([earning(2028, 10), owing(2029, 4)], { nzfSurplusUse: 'none' });
    expect(result.cost.amount).toBe(5 * 100 + 4 * 380);
  });

  it('are not carried through a year that lacks data', () => {
    const results = nzf([earning(2028, 10), row(2029, [use('lng', 1)]), owing(2030, 4)]);
    expect(results[2].details.surplusUsedT).toBeUndefined();
  });

  it('cannot be in two pools in one year, which matters only where pools count', () => {
    const rows = [earning(2028, 1, P), earning(2028, 1), earning(2028, 1, { pool: 'Q' })];
    expect(nzf(rows)[0].missing).toEqual(['activity[2].pool']);
    expect(nzf(rows, { nzfSurplusUse: 'own' })[0].verdict).toBe('pass');
  });
});

it.each(['mgo', 'methanol'])(
  'doubts a certificate for fossil %s below its burning alone',
  (fuel) => {
    const [result] = under('imo-nzf@2025-draft')([
      row(2028, [use(fuel, 1, { certifiedGPerMj: 20 })]),
    ]);
    expect(result.missing).toEqual(['activity[0].fuels[0].certifiedGPerMj']);
  },
);
