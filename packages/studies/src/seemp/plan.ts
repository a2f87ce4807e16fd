import {
  InputError,
  NO_TRACE,
  parseInput,
  step,
  type Problem,
  type Ship,
  type Trace,
} from '@wakeline/core';
import { createRegistry, type Registry, type Result } from '@wakeline/rules';
import { raterOf, versionNotes } from '../cii/rater';
import { asItStands, courseOf, cutPercent, notesOf, partYearEnd, resultsOf } from '../cii/years';
import { chooseShip } from '../ships/choose';
import { correctiveActionOf, planFinding } from './findings';
import {
  seempRequestSchema,
  type Measure,
  type Plan,
  type Seemp,
  type SeempRequest,
} from './schema';

/** MARPOL Annex VI, regulation 26.3.1. */
const PLAN_YEARS = 3;

const FUEL_SHARE = step({ symbol: 'share', label: 'Fuel, as a share of the base year’s' });

function fuelShareIn(year: number, measures: readonly Measure[], trace: Trace): number {
  const steps = trace.branch();
  let share = 1;
  for (const { name, savingPercent, fromYear = year, toYear = year } of measures) {
    if (year < fromYear || year > toYear) continue;
    share *= 1 - steps.given(step({ symbol: 's', label: name, unit: '%' }), savingPercent) / 100;
  }
  return steps.conclude(FUEL_SHARE, 'Π(1 − s / 100)', share);
}

/** The latest year before the plan that has a CII: a finished one, if there is any. */
function baseOf(
  results: readonly Result[],
  ship: Ship,
  { firstYear = Infinity }: Plan,
): Result & { year: number } {
  const before = results.filter(({ year = 0 }) => year < firstYear);
  const known = before.filter(({ attained }) => attained !== undefined);
  const base = known.findLast(({ year = 0 }) => !partYearEnd(year, ship)) ?? known.at(-1);
  if (base?.year !== undefined && base.verdict !== 'missing-data')
    return { ...base, year: base.year };
  const reason = (base ?? before.at(-1))?.reason;
  if (reason) throw InputError.at([], `No plan can be made for ${ship.name}. ${reason}`);
  const message = `must come after a year of activity, and ${ship.name} has none before ${firstYear}.`;
  throw InputError.at(['plan', 'firstYear'], message);
}

/** Each measure with its years, none of which may count a saving that the base year holds already. */
function scheduled({ measures = [] }: Plan, baseYear: number, firstYear: number): Measure[] {
  const lastYear = firstYear + PLAN_YEARS - 1;
  const problems = measures.flatMap(
    ({ fromYear = firstYear, toYear = Infinity }, index): Problem[] => {
      const at = (field: string, message: string): Problem[] => [
        { path: ['plan', 'measures', index, field], message },
      ];
      if (fromYear <= baseYear) {
        return at(
          'fromYear',
          `must be after ${baseYear}, whose CII holds the measures taken by then.`,
        );
      }
      if (fromYear > lastYear)
        return at('fromYear', `must not be after the plan’s last year, ${lastYear}.`);
      return toYear < firstYear
        ? at('toYear', `must not be before the plan’s first year, ${firstYear}.`)
        : [];
    },
  );
  if (problems.length > 0) throw new InputError(problems);
  return measures.map(({ fromYear = firstYear, toYear = lastYear, ...measure }) => ({
    ...measure,
    fromYear,
    toYear,
  }));
}

/** As `seemp`, for a request that has passed `seempRequestSchema`. */
export function seempValid(request: SeempRequest, registry: Registry): Seemp {
  const { plan = {}, explain } = request;
  const { ship } = chooseShip(request.ships, request.ship);
  const rater = raterOf(registry, request.rules);
  const { pack } = rater;
  const results = resultsOf(ship, rater);
  const { year: baseYear, unit = '' } = baseOf(results, ship, plan);
  const { firstYear = baseYear + 1 } = plan;
  const measures = scheduled(plan, baseYear, firstYear);

  const span = { baseYear, lastYear: firstYear + PLAN_YEARS - 1 };
  const fuelShare = (year: number, trace: Trace): number => fuelShareIn(year, measures, trace);
  const course = courseOf(ship, { ...span, fuelShare }, { ...rater, explain });
  const without = courseOf(ship, span, rater);
  const years = course.slice(-PLAN_YEARS).map((one) => {
    const { attained, rating } = without.find(({ year }) => year === one.year) ?? {};
    return {
      ...one,
      unchanged: { attained, rating },
      savingPercent: 100 * (1 - fuelShare(one.year, NO_TRACE)),
      shortfallPercent: cutPercent(one.attained, one.required),
    };
  });

  const history = course
    .filter(({ basis }) => basis === 'actual')
    .slice(-PLAN_YEARS)
    .map(asItStands);
  const { type, imoNumber, deadweightT, grossTonnage, iceClass } = ship;
  const latestYear = results.at(-1)?.year ?? baseYear;
  const record = courseOf(ship, { baseYear: latestYear, lastYear: latestYear }, rater);
  const unused = results.filter(({ year = 0 }) => year > baseYear);
  return {
    ship: ship.name,
    particulars: { type, imoNumber, deadweightT, grossTonnage, iceClass },
    rules: pack.id,
    source: pack.source,
    unit,
    finding: planFinding(ship.name, years, history.at(-1)?.through),
    baseYear,
    history,
    years,
    correctiveAction: correctiveActionOf(record, course),
    plan: { ...plan, firstYear, measures },
    notes: [
      `The planned CII assumes that the ship trades as it did in ${baseYear}. Each measure saves its share of what the others leave.`,
      ...unused.map(
        ({ year }) =>
          `The activity of ${String(year)} is not used${partYearEnd(year ?? 0, ship) ? ', as that year is unfinished' : ''}.`,
      ),
      ...years.flatMap(({ year, reason }) => (reason ? `${year}: ${reason}` : [])),
      ...versionNotes(rater),
      ...notesOf(results.filter(({ year }) => history.some((one) => one.year === year))),
    ],
  };
}

/** Part III of a ship's SEEMP: three years of required and planned CII, and whether corrective actions are due. */
export function seemp(request: SeempRequest, registry: Registry = createRegistry()): Seemp {
  return seempValid(parseInput(seempRequestSchema(registry), request), registry);
}
