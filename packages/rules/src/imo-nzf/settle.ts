import type { Outcome } from '../contract/outcome';
import {
  accountsOf,
  accountTies,
  detailOf,
  grouped,
  partInPool,
  statedForYear,
  unknownAmong,
  type Account,
} from '../priced/accounts';
import { isDecided } from '../run/result';
import type { Ties } from '../run/ties';
import * as S from './steps';
import { priceOf } from './targets';
import { open, spend, totalOf, type Entry, type Holding, type Position } from './units';

/** The name under which ships share their units, if they do. */
function circleOf({ entry }: Position): string | undefined {
  const use = entry.settings.nzfSurplusUse;
  if (use === 'fleet') return use;
  return use === 'pool' ? statedForYear(entry, 'pool') : undefined;
}

export const nzfTies: Ties<Entry['settings']> = (ship, { nzfSurplusUse: use }) =>
  accountTies(ship, use === 'fleet' ? use : use === 'pool' ? 'stated' : 'none');

/** Shares units among those of a pool that can be settled, and tells them of the others. */
function share(named: readonly Position[]): void {
  const members = named.filter(({ entry, isVariant }) => isDecided(entry.outcome) && !isVariant);
  const unknown = unknownAmong(named);
  if (unknown !== undefined) {
    for (const member of members) {
      member.notes.push(`Surplus units are shared without ${unknown}, whose part is not known.`);
      if (member.openT > 0) member.costLacks = partInPool(unknown);
    }
  }
  spend(members);
}

function close({
  entry,
  costLacks,
  vintages,
  openT,
  usedT,
  givenT,
  expiredT,
  steps,
  notes,
}: Position): Outcome {
  const { year, outcome, parameters, settings, trace } = entry;
  if (!isDecided(outcome)) return outcome;
  const { surplusValidYears } = parameters;
  if (usedT > 0) {
    steps.parameter(S.VALIDITY, surplusValidYears, 'surplusValidYears');
    steps.conclude(S.USED, 'Σ SU_i, oldest first, up to D_2', usedT);
  }
  if (givenT > 0) trace.note(S.GIVEN, 'to meet their D_2', givenT);
  const heldT = totalOf(vintages.filter((vintage) => year - vintage.year < surplusValidYears));
  if (heldT > 0) trace.note(S.HELD, 'unused, and still valid then', heldT);

  const priced = trace.branch();
  const [tier1, tier2] = [priceOf('tier1', entry, priced), priceOf('tier2', entry, priced)];
  const tier1T = detailOf(outcome, 'tier1DeficitT');
  const amount = tier1T * tier1.value + openT * tier2.value;
  priced.conclude(
    S.COST,
    usedT > 0 ? 'D_1 × P_1 + (D_2 − SU_used) × P_2' : 'D_1 × P_1 + D_2 × P_2',
    amount,
  );
  const isAssumed = (tier1T > 0 && !tier1.isSet) || (openT > 0 && !tier2.isSet);
  if (isAssumed) {
    const isChosen = (settings.nzfTier1PriceUsd ?? settings.nzfTier2PriceUsd) !== undefined;
    notes.push(
      isChosen
        ? 'The draft sets no prices for this year. Yours are used, and else the nearest that it sets.'
        : 'The draft sets no prices for this year. We assume the nearest that it sets: change them with nzfTier1PriceUsd and nzfTier2PriceUsd.',
    );
  }
  return {
    ...outcome,
    ...(isAssumed && { provisional: true }),
    cost: { amount, currency: 'USD' },
    details: {
      ...outcome.details,
      ...(usedT > 0 && { surplusUsedT: usedT }),
      ...(givenT > 0 && { surplusTransferredT: givenT }),
      ...(expiredT > 0 && { surplusExpiredT: expiredT }),
      ...(heldT > 0 && { surplusHeldT: heldT }),
      ...(costLacks !== undefined && { costLacks }),
    },
    notes: [...(outcome.notes ?? []), ...notes],
  };
}

/** Year by year: a ship uses its own surplus units, then those of its pool, and buys the rest. */
export function settleNzf(ledger: readonly Entry[]): Outcome[] {
  const accountOf = accountsOf(ledger);
  const holdings = new Map<Account, Holding>();
  return [...grouped(ledger, ({ year }) => year)].flatMap(([year, entries]) => {
    const positions = entries.map((entry) => {
      const account = accountOf(entry);
      return open(entry, holdings.get(account), account !== entry.shipKey);
    });
    const known = positions.filter(({ entry }) => entry.outcome.verdict !== 'missing-data');
    for (const position of known) {
      const { entry, vintages, openT } = position;
      if (openT > 0 && vintages.length > 0 && entry.settings.nzfSurplusUse !== 'none')
        spend([position]);
      holdings.set(accountOf(entry), { year, vintages });
    }
    for (const named of grouped(positions, circleOf).values()) share(named);
    return positions.map(close);
  });
}
