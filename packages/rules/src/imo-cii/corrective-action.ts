import type { Ship } from '@wakeline/core';
import { revisable, type Outcome } from '../contract/outcome';
import type { LedgerEntry } from '../contract/pack';
import { endOfPartYear } from '../run/part-year';
import type { CiiContext } from './attained';

/** Marks each year that calls for a plan of corrective actions: an E, or a run of Ds. */
export function markCorrectiveActions(ledger: readonly LedgerEntry<CiiContext>[]): Outcome[] {
  // By the ship itself, so that two variants under one name do not share a record.
  const runs = new Map<Ship, { lastYear: number; years: number }>();
  return ledger.map(({ ship, year, activity, parameters: { yearsRatedD }, outcome }) => {
    if (outcome.verdict !== 'fail') return outcome;
    const run = runs.get(ship);
    const years = outcome.rating === 'D' ? 1 + (run?.lastYear === year - 1 ? run.years : 0) : 0;
    runs.set(ship, { lastYear: year, years });
    if (outcome.rating === 'D' && years < yearsRatedD) return outcome;
    const cause = years > 0 ? `D for ${years} years running` : 'E';
    const isDue = endOfPartYear(activity, ship) === undefined;
    const calls = isDue ? 'calls' : 'at the year’s end would call';
    const note = `A rating of ${cause} ${calls} for a plan of corrective actions in the SEEMP.`;
    const marked = revisable(outcome);
    marked.details.correctiveAction = isDue || undefined;
    marked.notes.unshift(note);
    return marked;
  });
}
