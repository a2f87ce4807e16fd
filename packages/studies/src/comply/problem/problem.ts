import { InputError, mapAll, quote, step, sumOf, type Activity, type Ship } from '@wakeline/core';
import { assumed } from '@wakeline/fuels';
import {
  oneOffFields,
  repeated,
  type BalanceOpening,
  type Rating,
  type Registry,
} from '@wakeline/rules';
import { coursesOf, type Course } from '../../bill/course';
import { discountFactor, Economics } from '../../economics';
import { slotsOf, type Trade } from './blends';
import { refuseAbove, yearsOf } from './horizon';
import { modesOf, type Fitting, type Mode } from './modes';
import { offersFor, shipNamed, type Offer } from './offers';
import { openingsOf } from './opening';
import type { Said } from './operation';
import { COMPLY_LIMITS, type ComplyRequest } from '../request';
import { rulebookFor, type Rulebook } from './rulebook';

const MARGIN = step({ symbol: 'm', label: 'Margin below the rating’s boundary', unit: '%' });
const USUAL_MARGIN = assumed(0.1, 'enough that rounding the fuel does not change a rating');

export interface Vessel {
  index: number;
  course: Course;
  /** Its particulars, without activity. */
  ship: Ship;
  said: Said;
  fittings: Fitting[];
  opening: BalanceOpening;
  cells: Cell[];
}

/** A ship in a year of the plan. */
export interface Cell extends Trade {
  vessel: Vessel;
  year: number;
  /** Of the year among the plan's. */
  index: number;
  /** What a dollar at the year's end is worth at the plan's start. */
  discount: number;
  modes: Mode[];
}

/** A request, with every default taken and every choice listed. */
export interface Problem {
  request: ComplyRequest;
  years: number[];
  rating: Rating;
  marginPercent: number;
  rulebook: Rulebook;
  economics: Economics;
  offers: Offer[];
  vessels: Vessel[];
  cells: Cell[];
  warnings: string[];
  notes: string[];
}

function saidOf(request: ComplyRequest, { assumptions }: Economics): Map<Ship, Said> {
  const said = new Map(
    request.ships.map((ship): [Ship, Said] => [ship, { request, path: [], assumptions }]),
  );
  mapAll(request.operation ?? [], (own, index) => {
    const path = ['operation', index];
    const ship = shipNamed(request.ships, own.ship, [...path, 'ship']);
    if (said.get(ship)?.own)
      throw InputError.at([...path, 'ship'], `names ${quote(ship.name)} a second time.`);
    said.set(ship, { request, own, path, assumptions });
  });
  return said;
}

const baseRowsOf = ({ ship, baseRows }: Course): Activity[] =>
  baseRows.flatMap((row) => ship.activity?.[row] ?? []);

export function problemOf(request: ComplyRequest, registry: Registry): Problem {
  const economics = new Economics(request);
  // With no year to end in, no course is projected, and the plan's own limits decide.
  const courses = coursesOf(request.ships, 0);
  const years = yearsOf(request, courses, economics);
  const [firstYear = 0, lastYear = 0] = [years[0], years.at(-1)];
  const rulebook = rulebookFor(request, registry, lastYear, economics);
  const burnt = courses
    .flatMap(baseRowsOf)
    .flatMap(({ fuels }) => fuels.filter(({ massT }) => massT > 0));
  const offers = offersFor(
    request,
    burnt.map(({ fuel }) => fuel),
    years,
    economics,
  );
  const oneOff = oneOffFields(rulebook.registry.packs);
  const { openings, warnings } = openingsOf(courses, firstYear, rulebook, oneOff);
  const ratePercent = economics.discountRatePercent();
  const saids = saidOf(request, economics);
  const notes: string[] = [];

  const vessels = mapAll(courses, (course, index) => {
    const { activity, ...particulars } = course.ship;
    const said = saids.get(course.ship) ?? {
      request,
      path: [],
      assumptions: economics.assumptions,
    };
    const base = baseRowsOf(course);
    const { fittings, modes, notes: own } = modesOf(course.ship, base, said, economics);
    notes.push(...own);
    const ship = { ...particulars, name: course.name };
    const opening = openings[index] ?? { broughtT: 0, deficitYears: 0 };
    const vessel: Vessel = { index, course, ship, said, fittings, opening, cells: [] };
    const fromYear = said.own?.measuresFromYear ?? request.measuresFromYear ?? firstYear;
    vessel.cells = years.map((year, at) => {
      const rows = base.map((row) => repeated(row, year, oneOff));
      return {
        ...{ vessel, year, index: at, discount: discountFactor(ratePercent, at + 1), rows },
        slots: slotsOf(course.ship, year, rows, offers),
        modes: year < fromYear ? modes.filter((mode) => mode.fittings.length === 0) : modes,
      };
    });
    return vessel;
  });
  const cells = vessels.flatMap((vessel) => vessel.cells);
  refuseAbove(
    COMPLY_LIMITS.choices,
    sumOf(cells, ({ modes }) => modes.length),
    ['measures'],
    'choices of a speed and a set of measures',
    'Each measure fewer halves them.',
  );

  const { rating = 'C' } = request;
  if (!request.rating) {
    const source = 'Our assumption: the worst rating that never calls for corrective actions';
    economics.assumptions.add({
      path: ['rating'],
      label: 'CII rating to hold',
      value: rating,
      unit: '',
      source,
    });
  }
  const marginPercent =
    rating === 'E'
      ? 0
      : economics.assumptions.take(
          ['ratingMarginPercent'],
          MARGIN,
          request.ratingMarginPercent,
          USUAL_MARGIN,
        );
  return {
    ...{
      request,
      years,
      rating,
      marginPercent,
      rulebook,
      economics,
      offers,
      vessels,
      cells,
      notes,
    },
    warnings: [...rulebook.warnings, ...warnings],
  };
}
