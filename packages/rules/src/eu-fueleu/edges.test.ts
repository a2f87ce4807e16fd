// Articles 20, 21 and 23 of Regulation (EU) 2023/1805 at their edges, on factors so round that a
// balance can be exactly nil.
import { describe, expect, it } from 'vitest';
import { row, said, tanker, under, use } from '../../test/priced';
import { stepOf } from '../../test/ships';
import { balanceTermsOf } from '../priced/balance-terms';
import { euFuelEu2023 } from './2023';

const rated = (upstreamCo2eGPerMj) => ({
  ...{ lcvMjPerKg: 50, upstreamCo2eGPerMj },
  ...{ co2GPerG: 0, ch4GPerG: 0, n2oGPerG: 0 },
});
const fuelEu = under('eu-fueleu@2023', {
  referenceGPerMj: 100,
  reductionPercent: { 2025: 0 },
  fuels: { hfo: rated(102), lfo: rated(100), mgo: rated(98), methanol: rated(0) },
});

/** A year with that balance: 10 t of fuel are 500,000 MJ, which at 2 g/MJ are one tonne. */
const balance = (year, tonnes, more) =>
  row(year, [use(['hfo', 'lfo', 'mgo'][Math.sign(tonnes) + 1], 10 * Math.abs(tonnes) || 1)], more);
const idle = (year, more) => balance(year, 0, { scope: 'non-eu', ...more });
const unknown = (year, more) => row(year, [use('lng', 1)], more);
const fleet = (...rows) => rows.map((one, index) => tanker(`Ship ${index}`, [one].flat()));

const near = (value) => expect.closeTo(value, 6);
const penalty = (tonnes, intensity = 102) => ((tonnes * 1e6) / (intensity * 41_000)) * 2400;
const adjusted = (results) => results.map(({ details }) => details.adjustedBalanceTco2e);
const P = { pool: 'P' };

it('passes a ship that is exactly at the limit, which neither banks nor borrows', () => {
  const [result] = fuelEu([balance(2026, 0)], { fuelEuBorrowing: 'whole' });
  expect(result).toMatchObject({ verdict: 'pass', cost: { amount: 0 } });
  expect(result.details).toEqual({ energyMj: 50_000, balanceTco2e: 0, adjustedBalanceTco2e: 0 });
  expect(result.notes ?? []).toEqual([]);
});

describe('borrowing', () => {
  const WHOLE = { fuelEuBorrowing: 'whole' };

  it('meets a deficit of exactly 2%, and says what is due', () => {
    const [result] = fuelEu([balance(2025, -100)], WHOLE);
    expect(result).toMatchObject({ verdict: 'pass', details: { borrowedTco2e: 100 } });
    expect(said(result)).toContain('110 t come off the balance of 2026');
  });

  it('is not for a surplus', () => {
    expect(adjusted(fuelEu([balance(2025, 100)], WHOLE))).toEqual([100]);
  });

  it.each([
    ['found', [balance(2025, -10), balance(2026, -100)], -111],
    ['stated', [balance(2026, -100, { carriedBalanceT: -11 })], -111],
    ['written off', [balance(2025, -10), balance(2026, -100, { carriedBalanceT: 0 })], -100],
  ])('is refused a second year running, with the repayment %s', (_how, rows, tonnes) => {
    const last = fuelEu(rows, { fuelEuBorrowing: 'part' }).at(-1);
    expect(last.details.adjustedBalanceTco2e).toEqual(near(tonnes));
    expect(said(last)).toContain('two years running');
  });

  it('is called in as tonnes and money from a ship that stays away, unless it states a surplus', () => {
    expect(fuelEu([balance(2025, -100), idle(2026)], WHOLE)[1]).toMatchObject({
      verdict: 'fail',
      cost: { amount: near(1.1 * penalty(100)) },
      details: { repaidTco2e: near(110) },
    });
    const [, away] = fuelEu([balance(2025, -100), idle(2026, { carriedBalanceT: 5 })], WHOLE);
    expect(away.verdict).toBe('not-applicable');
    expect(said(away)).toContain('The 5 t in the bank are carried on');
    expect(said(fuelEu([idle(2026, { carriedBalanceT: -5 })])[0])).toContain('is left out');
  });

  it('is penalised at the limit’s intensity for a ship without emissions', () => {
    const [result] = fuelEu([row(2026, [use('methanol', 1)], { carriedBalanceT: -15 })]);
    expect(result.cost.amount).toEqual(near(penalty(15 - 5, 100)));
  });
});

describe('a pool', () => {
  it.each(['stated', 'fleet'])('%s may add up to exactly nil', (fuelEuPooling) => {
    const results = fuelEu(fleet(balance(2025, 70, P), balance(2025, -70, P)), { fuelEuPooling });
    expect(results).toMatchObject([{ verdict: 'pass' }, { verdict: 'pass' }]);
    expect(adjusted(results)).toEqual([0, 0]);
  });

  it('of ships at the limit moves nothing', () => {
    expect(adjusted(fuelEu(fleet(balance(2025, 0, P), balance(2025, 0, P))))).toEqual([0, 0]);
  });

  it('needs two ships, and the setting', () => {
    const [alone] = fuelEu([balance(2025, 70, P)]);
    expect(alone.details.pool).toBeUndefined();
    expect(said(alone)).toContain('has no other ship');
    const ships = fleet(balance(2025, 70, P), balance(2025, -30, P));
    expect(adjusted(fuelEu(ships, { fuelEuPooling: 'none' }))).toEqual([70, -30]);
  });

  it('leaves out a ship in a year for which it names none', () => {
    const ships = fleet(
      [balance(2025, 0, P), balance(2026, 70, P)],
      [balance(2025, 0, P), balance(2026, -30, P)],
      [balance(2025, 0, P), balance(2026, -10)],
    );
    const results = fuelEu(ships).filter(({ year }) => year === 2026);
    expect(adjusted(results)).toEqual([near(40), 0, -10]);
  });

  it('of the fleet serves the smallest deficits in any order, and takes in no ship for nothing', () => {
    const FLEET = { fuelEuPooling: 'fleet' };
    const of = (...tonnes) => fuelEu(fleet(...tonnes.map((one) => balance(2025, one))), FLEET);
    const results = of(-20, -50, 60, -30, 0);
    expect(adjusted(results)).toEqual([0, -50, near(10), 0, 0]);
    expect(results.map(({ details }) => 'pool' in details)).toEqual([
      true,
      false,
      true,
      true,
      false,
    ]);
    expect(said(results[1])).toContain('too little left');
    expect(of(60, 10)[0].details.pool).toBeUndefined();
    expect(said(of(-60, -10)[0])).not.toContain('too little left');
  });

  it('passes on what it lacks to next year’s pool, unless the ship states its opening in full', () => {
    const lacks = (opening) =>
      fuelEu(
        fleet(
          [balance(2025, 70, P), balance(2026, 1, { pool: 'Q', ...opening })],
          [balance(2025, -10, P)],
          [unknown(2025, P)],
          [balance(2026, -1, { pool: 'Q' })],
        ),
      ).at(-1).details.costLacks;
    for (const opening of [{}, { carriedBalanceT: 5 }, { priorDeficitYears: 0 }]) {
      expect(lacks(opening)).toContain('Ship 2');
    }
    expect(lacks({ carriedBalanceT: 5, priorDeficitYears: 0 })).toBeUndefined();
  });
});

describe('what a missing year loses is said', () => {
  const BORROW = { borrow: true };
  it.each([
    [[balance(2027, -1)], 'for 2026, so no balance and no run of deficits is brought in ('],
    [[balance(2025, 9), balance(2027, 1)], 'for 2026, so the 9 t banked in 2025 are not carried.'],
    [[balance(2025, -9), balance(2027, 1)], 'for 2026, so the run of deficits starts again.'],
    [
      [balance(2025, -9, BORROW), balance(2027, 1)],
      'so the 9 t borrowed in 2025 are not repaid here.',
    ],
    [
      [balance(2025, 9), idle(2027), balance(2028, 1)],
      'so the 9 t banked in 2025 are not carried.',
    ],
  ])('where it may matter (%#)', (rows, note) => {
    expect(fuelEu(rows).at(-1).notes).toEqual([expect.stringContaining(note)]);
  });

  it.each([
    [[balance(2025, -1)]],
    [[balance(2027, 1)]],
    [[balance(2027, -1, { carriedBalanceT: 0 })]],
    [[balance(2027, -1, { priorDeficitYears: 0 })]],
    [[balance(2025, -9), balance(2026, -1)]],
    [[balance(2025, 9), balance(2027, 1, { carriedBalanceT: 9 })]],
    [[balance(2025, -9), balance(2027, 1, { priorDeficitYears: 0 })]],
    [[balance(2025, -9, BORROW), balance(2027, 1, { carriedBalanceT: 0 })]],
  ])('and nowhere else (%#)', (rows) => {
    expect(fuelEu(rows).at(-1).notes ?? []).toEqual([]);
  });
});

it('takes what holds for the year from any of its rows, and carries a stated surplus', () => {
  const rows = [balance(2026, -10), balance(2026, -10, { carriedBalanceT: 5 })];
  expect(adjusted(fuelEu(rows))).toEqual([-15]);
  const away = [balance(2025, 0), idle(2027, { carriedBalanceT: 5 }), balance(2028, -1)];
  expect(fuelEu(away)[2].details.fromBankTco2e).toBe(5);
});

it('shows in its derivation how the balance was adjusted', () => {
  const [giver, taker] = fuelEu(fleet(balance(2025, 70, P), balance(2025, -30, P)));
  expect(stepOf(taker, 'CB_adj').formula).toBe('CB + ΔCB_pool');
  expect(stepOf(giver, 'CB_pool').value).toBe(40);
  expect(stepOf(giver, 'cost').formula).toBe('none');
  const [short] = fuelEu([balance(2025, -30)]);
  expect(stepOf(short, 'cost').formula).toBe('F_GHG');
  expect(stepOf(short, 'F_GHG').children[0]).toMatchObject({ symbol: 'CB_adj', value: -30 });
});

describe('the terms that a planner reads', () => {
  const terms = balanceTermsOf(euFuelEu2023);

  it('give a year’s account, and the next one’s opening', () => {
    const missed = { missedShorePowerKwh: 10 };
    const rows = [balance(2028, -100, { borrow: true }), balance(2029, -50, missed), idle(2030)];
    const [borrowing, repaying, away] = fuelEu(rows);
    expect(terms.yearOf(repaying)).toEqual({
      ...{ ownT: -50, allowedT: 2500, broughtT: near(-110), pooledT: 0, borrowedT: 0, bankedT: 0 },
      ...{ penalisedT: near(160), mostBorrowedT: 50, penaltyPerT: near(penalty(1)), otherCost: 0 },
    });
    expect(terms.yearOf(away)).toBeUndefined();
    expect(terms.openingAfter(borrowing, [])).toEqual({ broughtT: near(-110), deficitYears: 0 });
    expect(terms.openingAfter(repaying, [])).toEqual({ broughtT: 0, deficitYears: 1 });
    const stated = { broughtT: 7, deficitYears: 3 };
    expect(terms.openingAfter(repaying, [idle(2030), terms.stating(stated)])).toEqual(stated);
  });

  it.each([
    [{ banking: true, borrowing: 'whole', pooling: true }, [true, 'none', 'stated']],
    [{ banking: false, borrowing: 'part', pooling: false }, [false, 'part', 'none']],
  ])('leave it to the rows who borrows: %j', (moves, settings) => {
    expect(Object.values(terms.settingsFor(moves))).toEqual(settings);
  });
});
