import type { Ship } from '@wakeline/core';
import type { Basis, Subject } from '../contract/pack';
import type { RulesRequest } from '../run/apply-rules';
import { casesOf } from '../run/cases';
import { faultOf, resultOf } from '../run/conclude';
import { PackRun } from '../run/pack-run';
import type { Fault, Result } from '../run/result';
import { yearsOf } from '../run/subjects';
import { circlesOf } from '../run/ties';
import { staysOld } from './ahead';
import type { Packs } from './change';
import type { DiffRequest } from './schema';

/** What the two packs find for one ship, or one ship in one year. */
export interface Pair {
  index: number;
  subject: Subject;
  from: Result;
  to: Result;
}

export type PairsRequest = DiffRequest &
  Pick<RulesRequest, 'orderOf' | 'refusalsAsFaults' | 'explainOnly'>;

interface Unpaired {
  faults: Fault[];
  /** The subjects that `faults` are about. */
  faulted: number;
}

/** A yearly pack answers even a ship without activity, by asking for it. */
function subjectsOf(ship: Ship, basis: Basis): Subject[] {
  const years = basis === 'year' ? yearsOf(ship) : [];
  return years.length > 0 ? years : [{ ship }];
}

/**
 * Runs both packs over the whole fleet, so that pools and banked years count. Results are paired
 * as they are made, never by name, and a subject on which either pack fails has no pair.
 */
export function eachPair(
  packs: Packs,
  request: PairsRequest,
  take: (pair: Pair) => void,
): Unpaired {
  const { ships = [], settings = {}, explain = false, only, orderOf, explainOnly } = request;
  const unpaired: Unpaired = { faults: [], faulted: 0 };
  if (ships.length === 0) return unpaired;
  const both = [packs.from, packs.to];
  const runs = both.map((pack) => new PackRun(pack, settings, request));
  // The new pack's ledger opens with the years before it, as it will once it is the law.
  const before =
    request.untilYear === undefined
      ? undefined
      : new PackRun(packs.from, settings, request, runs.slice(1));
  const cases = casesOf({
    ships,
    circles: circlesOf(ships, both, settings),
    orderOf,
    runs: before ? [...runs, before] : runs,
    subjectsOf: (ship) => subjectsOf(ship, packs.from.basis),
    assess(subject, index) {
      // A large fleet's derivations would fill the memory for the sake of one ship's.
      const isExplained = explain && (explainOnly?.(index) ?? (only ?? index) === index);
      const sides = before && staysOld(packs, subject.year) ? runs.with(1, before) : runs;
      return sides.map((run) => run.assess(subject, isExplained));
    },
  });
  for (const { index, subject, jobs } of cases) {
    const from = jobs[0] && resultOf(jobs[0]);
    const to = jobs[1] && resultOf(jobs[1]);
    if (from && to) take({ index, subject, from, to });
    else {
      unpaired.faults.push(...jobs.filter((job) => !resultOf(job)).map(faultOf));
      unpaired.faulted += 1;
    }
  }
  return unpaired;
}
