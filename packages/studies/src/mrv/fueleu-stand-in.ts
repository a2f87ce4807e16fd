import { step, sum, type Trace } from '@wakeline/core';
import { readFigure } from './cells';
import { estimatedSplit, ownSplit } from './fuel-split';
import { scopedCo2, SCOPES } from './scopes';
import { lacking, liableTonnage, particularsOf, type StandIn, type Subject } from './stand-in';
import type { Terms } from './terms';

const SPREAD = step({ symbol: 'M_MRV', label: 'Reported fuel', unit: 't' });
const SAME_MIX =
  'The reported fuel is spread over the scopes as its CO2 is, in the same mix in each.';
const FUELS_ONLY =
  'Only the fuels of the ship’s own rows are used, not their pool, carried balance, wind or shore power.';

/** FuelEU needs each fuel's mass in each scope, and MRV gives only their total. */
export function fuelEuStandIn(subject: Subject, terms: Terms, trace: Trace): StandIn {
  const { fuelEu, estimate } = terms;
  const steps = trace.branch();
  const fuelT = readFigure(subject, 'fuelT', steps);
  if (!fuelT) {
    const reason = 'The report gives no fuel.';
    return { ...lacking(reason), verdict: 'not-applicable', reason };
  }
  const { co2T } = scopedCo2(subject, { scopes: 'as-reported' }, steps);
  const scopedT = sum(Object.values(co2T));
  if (scopedT === 0) return lacking('The report gives no CO2 by scope.');
  steps.conclude(SPREAD, 'spread over the scopes in proportion to their CO2', fuelT);

  const own = ownSplit(subject, terms, trace);
  const split = own ?? (estimate ? estimatedSplit(subject, fuelEu, trace) : undefined);
  if (typeof split === 'string') return lacking(split);
  if (!split) {
    const { year } = subject.publication;
    return lacking(
      `MRV gives no split by fuel. Give the ship’s fuels on its EU voyages of ${year}, or ask for an estimate.`,
    );
  }
  const ship = particularsOf(subject);
  ship.grossTonnage = liableTonnage(subject, ship, trace);
  ship.activity = SCOPES.filter((scope) => co2T[scope] > 0).map((scope) => ({
    year: subject.year,
    scope,
    fuels: split.shares.map((use) => ({
      ...use,
      massT: (use.massT * fuelT * co2T[scope]) / scopedT,
    })),
  }));
  const notes = [split.note ?? [], SAME_MIX, own ? FUELS_ONLY : []].flat();
  return { ship, estimated: own ? [] : ['fuel split'], notes };
}
