import { formatProblem, InputError, NO_TRACE, type Problem } from '@wakeline/core';
import {
  applyRules,
  oneOffFields,
  regulationOf,
  runsOutsideCode,
  type DesignContext,
  type Fault,
  type Registry,
  type Result,
  type RulePack,
} from '@wakeline/rules';
import { projectedShip, reportedRow, type Course } from './course';
import { isBillable } from './lines';
import type { BillRequest } from './request';

/** Whether a ship's year is among those shown. */
export type IsShown = (ship: string, year?: number) => boolean;

/** What a regulation found for a ship in a year. */
export type Findings = (
  ship: string,
  year: number,
  regulation: string,
) => Result | Fault | undefined;

/** By a pack's own `settle`. Versions that share theirs must still do so, to share a ledger. */
type Settlers = Map<unknown, RulePack['settle']>;

/**
 * The pack as the bill asks it. It answers for every ship, since silence would pass for a cost of
 * zero, and records its steps only for those shown, since one derivation takes a whole fleet's run.
 */
function asAsked(pack: RulePack, isShown: IsShown, settlers: Settlers): RulePack {
  // A plugin's functions stay as they are, because the run knows by them to guard against it.
  if (runsOutsideCode(pack)) return { ...pack, concerns: undefined };
  const quiet = <Context extends DesignContext<unknown> & { year?: number }>(
    context: Context,
  ): Context =>
    context.trace === NO_TRACE || isShown(context.ship.name, context.year)
      ? context
      : { ...context, trace: NO_TRACE };
  const [own, settle] = [Reflect.get(pack, 'settle') as unknown, pack.settle?.bind(pack)];
  if (settle && !settlers.has(own)) settlers.set(own, (ledger) => settle(ledger.map(quiet)));
  return {
    ...pack,
    concerns: undefined,
    assess: (context) => pack.assess(quiet(context)),
    settle: settlers.get(own),
  };
}

/** A problem with a projected row is one with the row that it repeats, and is said once. */
function asReported(error: InputError, courses: readonly Course[]): InputError {
  const problems = error.problems.map((problem): Problem => {
    const [root, index, field, row, ...rest] = problem.path;
    const course = root === 'ships' ? courses[Number(index)] : undefined;
    if (!course || field !== 'activity' || typeof row !== 'number') return problem;
    const path = ['ships', Number(index), field, reportedRow(course, row), ...rest];
    return { ...problem, path };
  });
  return new InputError([...new Map(problems.map((one) => [formatProblem(one), one])).values()]);
}

/** Every ship's every year through the packs in one run, so that balances and pools carry over. */
export function runCourses(
  courses: readonly Course[],
  { rules, asOf, settings, explain }: BillRequest,
  registry: Registry,
  isShown: IsShown,
): Findings {
  const priced = registry.packs.filter(isBillable);
  const oneOff = oneOffFields(priced);
  const ships = courses.map((course) => projectedShip(course, oneOff));
  const settlers: Settlers = new Map();
  const packs = priced.map((pack) => asAsked(pack, isShown, settlers));
  const keyOf = (...parts: Parameters<Findings>): string => parts.join('\n');
  try {
    const request = { ships, rules, asOf, settings, explain };
    const { results, faults } = applyRules(request, { ...registry, packs });
    const found = new Map(
      [...results, ...faults].map((one) => [
        keyOf(one.ship, one.year ?? 0, regulationOf(one.rules)),
        one,
      ]),
    );
    return (...parts) => found.get(keyOf(...parts));
  } catch (error) {
    throw error instanceof InputError ? asReported(error, courses) : error;
  }
}
