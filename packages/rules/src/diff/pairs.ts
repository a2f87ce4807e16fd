import type { Ship } from '@wakeline/core';
import type { Basis, RulePack, Subject } from '../contract/pack';
import type { RulesRequest } from '../run/apply-rules';
import { casesOf } from '../run/cases';
import { faultOf, resultOf } from '../run/conclude';
import { PackRun, type Job } from '../run/pack-run';
import type { Fault, Result } from '../run/result';
import { settingsFor } from '../run/settings';
import { yearsOf } from '../run/subjects';
import { circlesOf } from '../run/ties';
import type { DiffRequest } from './schema';

/** What the two packs find for one ship, or one ship in one year. */
export interface Pair {
  index: number;
  subject: Subject;
  from: Result;
  to: Result;
}

interface Paired {
  pairs: Pair[];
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
export function pairResults(
  from: RulePack,
  to: RulePack,
  {
    ships = [],
    settings = {},
    explain = false,
    only,
    orderOf,
  }: DiffRequest & Pick<RulesRequest, 'orderOf'>,
): Paired {
  const paired: Paired = { pairs: [], faults: [], faulted: 0 };
  if (ships.length === 0) return paired;
  const runs = [from, to].map((pack) => new PackRun(pack, settingsFor(pack, settings), {}));
  const cases = casesOf({
    ships,
    circles: circlesOf(ships, [from, to], settings),
    orderOf,
    runs,
    subjectsOf: (ship) => subjectsOf(ship, from.basis),
    // A large fleet's derivations would fill the memory for the sake of one ship's.
    assess: (subject, index) =>
      runs.map((run) => run.assess(subject, explain && (only ?? index) === index)),
  });
  for (const { index, subject, jobs } of cases) {
    const [before, after] = jobs.map(resultOf);
    if (before && after) paired.pairs.push({ index, subject, from: before, to: after });
    else {
      paired.faults.push(...jobs.filter((job: Job) => !resultOf(job)).map(faultOf));
      paired.faulted += 1;
    }
  }
  return paired;
}
