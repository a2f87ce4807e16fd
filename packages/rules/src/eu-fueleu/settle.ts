import { NO_TRACE } from '@wakeline/core';
import { revisable, type Outcome } from '../contract/outcome';
import { accountsOf, accountTies, detailOf, yearByYear, type Account } from '../priced/accounts';
import { whole } from '../priced/findings';
import { isDecided } from '../run/result';
import type { Ties } from '../run/ties';
import { borrow } from './borrowing';
import { deficitPenaltyEur } from './penalty';
import { pool } from './pooling';
import { open, type Carry, type Entry, type Position } from './position';
import * as S from './steps';

type Closed = [Outcome, Carry];

function formulaOf({ broughtT, pool, borrowedT }: Position): string {
  return `CB${broughtT ? ' + CB_in' : ''}${pool ? ' + ΔCB_pool' : ''}${borrowedT ? ' + ACS' : ''}`;
}

const termsOf = (amounts: Record<string, number>): string =>
  Object.keys(amounts)
    .filter((symbol) => amounts[symbol])
    .join(' + ');

/** What the cost may still change with. A ship that meets the limit by itself needs no pool. */
function costLacksOf({ entry: { outcome }, broughtT, lacks }: Position): string | undefined {
  if (detailOf(outcome, 'rfnboShortfallMj') > 0 && outcome.details?.rfnboPenaltyEur === undefined) {
    return 'a price for the shortfall of e-fuels (rfnboPriceGapEur)';
  }
  return detailOf(outcome, 'balanceTco2e') < 0 || broughtT < 0 ? lacks : undefined;
}

function close(position: Position): Closed {
  borrow(position);
  const { entry, before, broughtT, pool, pooledT, borrowedT, balanceT, lacks } = position;
  const { year, outcome, settings, trace } = entry;
  position.steps.conclude(S.ADJUSTED, formulaOf(position), balanceT);
  const run = 1 + (position.stated.priorDeficitYears ?? before?.deficitYears ?? 0);
  const deficitEur = balanceT < 0 ? deficitPenaltyEur(-balanceT, run, entry, trace) : 0;
  const bankedT =
    settings.fuelEuBanking && balanceT > 0 ? trace.note(S.BANKED, 'CB_adj', balanceT) : 0;
  const shoreEur = detailOf(outcome, 'shorePowerPenaltyEur');
  const rfnboEur = detailOf(outcome, 'rfnboPenaltyEur');
  const terms =
    trace === NO_TRACE ? '' : termsOf({ F_GHG: deficitEur, F_shore: shoreEur, F_RFNBO: rfnboEur });
  const amount = trace.note(S.COST, terms || 'none', deficitEur + shoreEur + rfnboEur);
  const fails = balanceT < 0 || shoreEur > 0 || detailOf(outcome, 'rfnboShortfallMj') > 0;
  const costLacks = costLacksOf(position);
  const settled = revisable(outcome);
  settled.verdict = fails ? 'fail' : 'pass';
  settled.cost = { amount, currency: 'EUR' };
  if (position.notes.length > 0) settled.notes = [...position.notes, ...settled.notes];
  const { details } = settled;
  if (broughtT > 0) details.fromBankTco2e = broughtT;
  if (broughtT < 0) details.repaidTco2e = -broughtT;
  if (pool !== undefined) Object.assign(details, { pool, pooledTco2e: pooledT });
  if (borrowedT > 0) details.borrowedTco2e = borrowedT;
  details.adjustedBalanceTco2e = balanceT;
  if (bankedT > 0) details.bankedTco2e = bankedT;
  if (balanceT < 0) details.deficitYears = run;
  if (costLacks !== undefined) details.costLacks = costLacks;
  const avoidedEur = borrowedT > 0 ? deficitPenaltyEur(borrowedT, run, entry, NO_TRACE) : 0;
  const deficitYears = balanceT < 0 ? run : 0;
  return [settled, { year, bankedT, borrowedT, avoidedEur, deficitYears, lacks }];
}

/** A year outside the scope keeps a banked surplus, ends a run, and calls in what was borrowed. */
function closeIdle({ entry, before, broughtT, lacks }: Position): Closed {
  const { year, outcome, parameters, trace } = entry;
  const carry = {
    year,
    bankedT: Math.max(0, broughtT),
    borrowedT: 0,
    avoidedEur: 0,
    deficitYears: 0,
    lacks,
  };
  const noted = (note: string): string[] => [note, ...(outcome.notes ?? [])];
  if (broughtT === 0) return [outcome, carry];
  if (!before?.borrowedT || broughtT > 0) {
    const note =
      broughtT > 0
        ? `The ${whole(broughtT)} t in the bank are carried on.`
        : 'The penalty for an advance that is not repaid is left out, as it needs last year’s figures.';
    return [{ ...outcome, notes: noted(note) }, carry];
  }
  const { repaymentFactor } = parameters.borrowing;
  const steps = trace.branch();
  const amount =
    steps.note(S.AVOIDED, `F_GHG on the ACS of ${before.year}`, before.avoidedEur) *
    steps.parameter(S.REPAYMENT_FACTOR, repaymentFactor, 'borrowing', 'repaymentFactor');
  const calledIn: Outcome = {
    verdict: 'fail',
    cost: { amount: steps.conclude(S.COST, 'k × F_avoided', amount), currency: 'EUR' },
    details: { repaidTco2e: -broughtT },
    notes: noted(
      `With no energy in the EU’s scope to repay from, the ship owes ${repaymentFactor} times the penalty that it avoided in ${before.year}.`,
    ),
  };
  return [calledIn, carry];
}

export const fuelEuTies: Ties<Entry['settings']> = (ship, { fuelEuPooling }) =>
  accountTies(ship, fuelEuPooling);

/** Year by year: what was banked or borrowed comes in, pools share out, and then a ship may borrow. */
export function settleFuelEu(ledger: readonly Entry[]): Outcome[] {
  const accountOf = accountsOf(ledger);
  const carries = new Map<Account, Carry>();
  const outcomes: Outcome[] = [];
  for (const entries of yearByYear(ledger)) {
    const positions = entries.map((entry) => {
      const account = accountOf(entry);
      return open(entry, carries.get(account), account !== entry.shipKey);
    });
    pool(positions);
    for (const position of positions) {
      const { entry, before, broughtT } = position;
      const isAfterGap = !before && broughtT === 0 && carries.has(accountOf(entry));
      const isIdle = entry.outcome.verdict === 'not-applicable' && !isAfterGap;
      // A gap passes nothing on, and the next year with figures says what is lost.
      if (!isDecided(entry.outcome) && !isIdle) outcomes.push(entry.outcome);
      else {
        const [outcome, carry] = isIdle ? closeIdle(position) : close(position);
        carries.set(accountOf(entry), carry);
        outcomes.push(outcome);
      }
    }
  }
  return outcomes;
}
