import { InputError, parseInput } from '@wakeline/core';
import { createRegistry, grouped, withDataPacks, type Fault, type Registry } from '@wakeline/rules';
import { chooseShip } from '../ships/choose';
import { lawAssumed, moneyAssumed, projectionAssumed, settingsAssumed } from './assumptions';
import { coursesOf, yearsBetween, type Course } from './course';
import { entriesOf, openSettings } from './entries';
import { gapsOf } from './gaps';
import { chooseLines } from './lines';
import { checkRates, conversionFor, converted, billSumOf } from './money';
import { billRequestSchema, USUAL_LAST_YEAR, type BillRequest } from './request';
import { runCourses, type Findings } from './run';
import type { Bill, BillEntry, BillSplit, Conversion, Line } from './schema';
import { findingOf } from './wording';

/** The ships and the years that the request asks to see. */
function viewOf(
  all: readonly Course[],
  { ships, ship, year, untilYear = USUAL_LAST_YEAR }: BillRequest,
): { courses: Course[]; years: number[] } {
  const chosen = ship === undefined ? undefined : chooseShip(ships, ship).ship;
  const courses = all.filter((course) => !chosen || course.ship === chosen);
  const first = Math.min(...courses.map(({ firstYear = Infinity }) => firstYear));
  if (first === Infinity) {
    const path = ['ships', chosen ? ships.indexOf(chosen) : 0, 'activity'];
    throw InputError.at(path, 'is required: a bill needs the fuel burnt in at least one year.');
  }
  if (untilYear < first)
    throw InputError.at(['untilYear'], `must not be before the first reported year, ${first}.`);
  if (year !== undefined && (year < first || year > untilYear))
    throw InputError.at(['year'], `must be a year of the bill, ${first} to ${untilYear}.`);
  return { courses, years: yearsBetween(year ?? first, year ?? untilYear) };
}

function basisOf(entries: readonly BillEntry[]): Bill['years'][number]['basis'] {
  const known = entries.filter(({ gap, basis }) => gap !== 'no-activity' || basis === 'projected');
  const [basis = 'reported', other] = new Set(known.map((entry) => entry.basis));
  return other ? 'mixed' : basis;
}

function totalsOf(
  entries: readonly BillEntry[],
  { courses, years }: ReturnType<typeof viewOf>,
  lines: readonly Line[],
  conversion?: Conversion,
): Pick<Bill, 'total' | 'lines' | 'years' | 'ships'> {
  const under = (some: readonly BillEntry[], regulation: string): BillEntry[] =>
    some.filter((entry) => entry.regulation === regulation);
  const split = (some: readonly BillEntry[] = []): BillSplit => ({
    ...billSumOf(some, conversion),
    lines: lines.map(({ regulation }) => ({
      regulation,
      ...billSumOf(under(some, regulation), conversion),
    })),
  });
  const byYear = grouped(entries, ({ year }) => year);
  const byShip = grouped(entries, ({ ship }) => ship);
  return {
    total: billSumOf(entries, conversion),
    lines: lines.map((line) => ({
      ...line,
      ...billSumOf(under(entries, line.regulation), conversion),
    })),
    years: years.map((year) => {
      const own = byYear.get(year) ?? [];
      return { year, basis: basisOf(own), ...split(own) };
    }),
    ships: courses.map(({ name, key, baseYear }) => ({
      ship: name,
      key,
      baseYear,
      ...split(byShip.get(name)),
    })),
  };
}

function faultsOf(entries: readonly BillEntry[], findings: Findings): Fault[] {
  return entries.flatMap(({ gap, ship, year, regulation }) => {
    const found = gap === 'fault' && findings(ship, year, regulation);
    return found && 'message' in found ? [found] : [];
  });
}

/** As `bill`, for a request that has passed `billRequestSchema`. */
export function billValid(request: BillRequest, known: Registry): Bill {
  checkRates(request);
  const registry = withDataPacks(known, request.packs);
  const { lines, packs, notes } = chooseLines(request, registry.packs);
  const all = coursesOf(request.ships, request.untilYear ?? USUAL_LAST_YEAR);
  const view = viewOf(all, request);
  const names = new Set(view.courses.map(({ name }) => name));
  const isShown = (ship: string, year = 0): boolean => names.has(ship) && view.years.includes(year);
  const findings = runCourses(all, request, registry, isShown);

  const ledger = { lines, findings, open: openSettings(packs, request.settings) };
  const own = view.courses.flatMap((course) =>
    view.years
      .filter((year) => year >= (course.firstYear ?? year))
      .flatMap((year) => entriesOf(course, year, ledger)),
  );
  const { conversion, note } = conversionFor(own, request);
  const entries = conversion ? own.map((entry) => converted(entry, conversion)) : own;
  const projected = view.courses.filter(({ name, projectedYears }) =>
    projectedYears.some((year) => isShown(name, year)),
  );
  const faults = faultsOf(entries, findings);
  const body = {
    ...totalsOf(entries, view, lines, conversion),
    conversion,
    gaps: gapsOf(entries, lines),
    assumptions: [
      ...projectionAssumed(projected, packs),
      ...settingsAssumed(request.settings, packs),
      ...lawAssumed(entries, lines),
      moneyAssumed(conversion),
    ],
    notes: note ? [note, ...notes] : notes,
    ...(faults.length > 0 && { faults }),
    ...(request.entries !== false && { entries }),
  };
  return { finding: findingOf(body), ...body };
}

/** What a ship or a fleet pays under each priced regulation, year by year. */
export function bill(request: BillRequest, registry: Registry = createRegistry()): Bill {
  return billValid(parseInput(billRequestSchema(registry), request), registry);
}
