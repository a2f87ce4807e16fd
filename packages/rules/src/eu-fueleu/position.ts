import type { Branch } from '@wakeline/core';
import type { LedgerEntry } from '../contract/pack';
import { detailOf, variantNote } from '../priced/accounts';
import { firstYearOf } from '../priced/by-year';
import { whole } from '../priced/findings';
import { isDecided } from '../run/result';
import type { FuelEuContext } from './parameters';
import * as S from './steps';

export type Entry = LedgerEntry<FuelEuContext>;

/** What a ship takes out of a year. */
export interface Carry {
  year: number;
  bankedT: number;
  borrowedT: number;
  /** The penalty that the borrowing put off. */
  avoidedEur: number;
  deficitYears: number;
  /** What was not known when these were settled. */
  lacks?: string;
}

/** What holds for the whole year. Any of its rows may state it. */
type Stated = Pick<
  Entry['activity'][number],
  'pool' | 'borrow' | 'carriedBalanceT' | 'priorDeficitYears'
>;

function statedIn({ activity }: Entry): Stated {
  let pool, borrow, carriedBalanceT, priorDeficitYears;
  for (const row of activity) {
    pool ??= row.pool;
    borrow ??= row.borrow;
    carriedBalanceT ??= row.carriedBalanceT;
    priorDeficitYears ??= row.priorDeficitYears;
  }
  return { pool, borrow, carriedBalanceT, priorDeficitYears };
}

/** A ship-year while it is being settled. Tonnes are of CO2e. */
export interface Position {
  entry: Entry;
  stated: Stated;
  /** Whether another ship has its key in some year. */
  isVariant: boolean;
  /** What its pool, in this year or one that still counts, was settled without. */
  lacks?: string;
  /** Last year's carry, where that year is known. */
  before: Carry | undefined;
  /** Banked last year or, if negative, owed for it. */
  broughtT: number;
  pool?: string;
  pooledT: number;
  borrowedT: number;
  /** The balance so far. */
  balanceT: number;
  steps: Branch;
  notes: string[];
}

/** What has to be said of a year that does not follow a settled one. */
function notesOnGap(entry: Entry, stated: Stated, last: Carry | undefined, ownT: number): string[] {
  const knowsBalance = stated.carriedBalanceT !== undefined;
  const knowsRun = stated.priorDeficitYears !== undefined;
  if (!last) {
    const isFirstYear = entry.year <= firstYearOf(entry.parameters.reductionPercent);
    if (ownT >= 0 || isFirstYear || knowsBalance || knowsRun) return [];
    return [
      `There are no figures for ${entry.year - 1}, so no balance and no run of deficits is brought in (carried_balance_t, prior_deficit_years).`,
    ];
  }
  const { year, bankedT, borrowedT, deficitYears } = last;
  const lost = [
    !knowsBalance && bankedT > 0 && `the ${whole(bankedT)} t banked in ${year} are not carried`,
    !knowsBalance &&
      borrowedT > 0 &&
      `the ${whole(borrowedT)} t borrowed in ${year} are not repaid here`,
    !knowsRun && deficitYears > 0 && 'the run of deficits starts again',
  ].filter(Boolean);
  if (lost.length === 0) return [];
  return [
    `There are no figures for ${year + 1}, so ${lost.join(', and ')}. Add the years between (as non-eu, if so they were), or give carried_balance_t and prior_deficit_years.`,
  ];
}

function broughtFrom(before: Carry | undefined, { parameters }: Entry, steps: Branch): number {
  if (!before?.borrowedT) {
    return before?.bankedT
      ? steps.note(S.BANKED_IN, `CB_out of ${before.year}`, before.bankedT)
      : 0;
  }
  const { repaymentFactor } = parameters.borrowing;
  const own = steps.branch();
  own.note(S.ADVANCE, `ACS of ${before.year}`, before.borrowedT);
  own.parameter(S.REPAYMENT_FACTOR, repaymentFactor, 'borrowing', 'repaymentFactor');
  return own.conclude(S.REPAID, '−k × ACS', -repaymentFactor * before.borrowedT);
}

/** The year's own balance, with what the ship brings from its last settled year. */
export function open(entry: Entry, last: Carry | undefined, isVariant: boolean): Position {
  const { year, outcome, trace } = entry;
  const before = last?.year === year - 1 ? last : undefined;
  const steps = trace.branch();
  const ownT = steps.note(S.BALANCE, 'as derived above', detailOf(outcome, 'balanceTco2e'));
  const stated = statedIn(entry);
  const { carriedBalanceT: carriedT } = stated;
  const broughtT =
    carriedT === undefined ? broughtFrom(before, entry, steps) : steps.given(S.STATED, carriedT);
  const notes = before || !isDecided(outcome) ? [] : notesOnGap(entry, stated, last, ownT);
  if (isVariant && isDecided(outcome)) notes.unshift(variantNote(entry));
  const isRestated = carriedT !== undefined && stated.priorDeficitYears !== undefined;
  const lacks = isRestated ? undefined : before?.lacks;
  const balanceT = ownT + broughtT;
  return {
    entry,
    stated,
    isVariant,
    lacks,
    before,
    broughtT,
    pooledT: 0,
    borrowedT: 0,
    balanceT,
    steps,
    notes,
  };
}
