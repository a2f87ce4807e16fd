import {
  dayNumber,
  formatNumber,
  Recorder,
  step,
  traceNodeSchema,
  type Ship,
  type Trace,
} from '@wakeline/core';
import { RATINGS, totalsOf, type Rating } from '@wakeline/rules';
import { z } from 'zod';
import { allowanceText, ratingOrBetter } from './text';
import { packIn, type Rater } from './rater';
import { rowsIn, type CiiYear } from './years';

const KG_PER_T = 1000;
/** 40 knots, day and night. Beyond it, the dates are not those on which the rows end. */
const MOST_NM_A_DAY = 960;

const DISTANCE = step({ symbol: 'D', label: 'Distance counted so far', unit: 'nm' });
const LAST_DAY = step({ symbol: 'day', label: 'Last day of the activity' });
const DAYS_GONE = step({ symbol: 'days_gone', label: 'Days gone', unit: 'days' });
const DAYS_LEFT = step({ symbol: 'days_left', label: 'Days left', unit: 'days' });
const PACE = step({ symbol: 'pace', label: 'Distance a day from now on', unit: 'nm' });
const REMAINING = step({ symbol: 'R', label: 'Distance still to sail', unit: 'nm' });
const FUEL = step({ symbol: 'FC', label: 'Fuel burnt over that distance', unit: 't' });
const RATE = step({ symbol: 'q', label: 'Fuel per mile so far', unit: 'kg/nm' });
const ALLOWED_RATE = step({ symbol: 'q_max', label: 'Fuel per mile allowed', unit: 'kg/nm' });
const ALLOWED_MASS = step({ symbol: 'FC_max', label: 'Fuel allowed', unit: 't' });

export const budgetSchema = z.object({
  year: z.number(),
  rating: z.enum(RATINGS),
  finding: z.string(),
  remainingNm: z.number(),
  /** Whether that distance is our assumption: the pace so far, kept to the year's end. */
  isRemainingAssumed: z.boolean(),
  soFarKgPerNm: z.number(),
  /** In the mix of fuels burnt so far. Absent where the rating is out of reach. */
  allowedKgPerNm: z.number().optional(),
  allowedT: z.number().optional(),
  trace: z.array(traceNodeSchema).optional(),
});

export type Budget = z.output<typeof budgetSchema>;

export interface BudgetQuestion {
  rating: Rating;
  remainingNm?: number;
  through?: string;
}

const dayOfYear = (date: string): number =>
  1 + dayNumber(date) - dayNumber(`${date.slice(0, 4)}-01-01`);

function remainingAtThisPaceNm(soFarNm: number, lastDay: string, trace: Trace): number {
  const steps = trace.branch();
  const gone = steps.note(
    DAYS_GONE,
    'from 1 January to that day',
    dayOfYear(steps.given(LAST_DAY, lastDay)),
  );
  const left = steps.note(
    DAYS_LEFT,
    'to 31 December',
    dayOfYear(`${lastDay.slice(0, 4)}-12-31`) - gone,
  );
  const source = 'Our assumption: D / days_gone, as so far. Give the distance to change it';
  const pace = steps.cited(PACE, { source, basis: 'assumption' }, soFarNm / gone);
  return steps.conclude(REMAINING, 'pace × days_left', pace * left);
}

function findingOf(budget: Omit<Budget, 'finding'>): string {
  const { year, rating, remainingNm, soFarKgPerNm, allowedKgPerNm } = budget;
  const rest = `the remaining ${formatNumber(remainingNm, 0)} nm`;
  const goal = ratingOrBetter(rating);
  if (allowedKgPerNm === undefined) {
    return `${goal} is out of reach for ${year}, even if ${rest} burn no fuel.`;
  }
  const change = 100 * (allowedKgPerNm / soFarKgPerNm - 1);
  return (
    `To end ${year} rated ${goal}, ${rest} must burn under ${allowanceText(allowedKgPerNm, 1)} kg of fuel ` +
    `a mile: ${formatNumber(Math.abs(change), 1)}% ${change < 0 ? 'less' : 'more'} than so far.`
  );
}

/**
 * The fuel that the rest of a year allows, in the mix burnt so far. Gives nothing for a year that
 * is not known to be unfinished, and a sentence where the question has no answer.
 */
export function budgetOf(
  ship: Ship,
  { year, attained, boundaries, unit, through: lastRowDay }: CiiYear & { unit?: string },
  { rating, remainingNm: givenNm, through }: BudgetQuestion,
  rater: Rater,
): Budget | string | undefined {
  const rows = rowsIn(year, ship);
  const lastDay = through ?? lastRowDay;
  if (givenNm === undefined && lastDay === undefined) return undefined;
  const none = `There is no fuel budget for ${year}`;
  const boundary = boundaries?.[RATINGS.indexOf(rating)];
  if (boundary === undefined) return `${none}, as it has no rating.`;
  if (through && !through.startsWith(String(year)))
    return `${none}, as ${through} is in another year.`;
  const late = through && rows.find(({ date = '' }) => date > through);
  if (late) return `${none}, as a row is dated ${String(late.date)}, after ${through}.`;
  if (!attained) return `${none}, as the fuel burnt so far counts no CO2.`;

  const totals = totalsOf(ship, rows, packIn(year, rater).parameters);
  const recorder = new Recorder();
  const trace = recorder.branch();
  const soFarNm = trace.note(
    DISTANCE,
    'sum over the rows not excluded',
    totals.distanceNm - totals.excludedNm,
  );
  let remainingNm = givenNm && trace.given(REMAINING, givenNm);
  if (lastDay && !remainingNm) {
    if (soFarNm / dayOfYear(lastDay) > MOST_NM_A_DAY) {
      return `${none}, as no ship sails ${formatNumber(soFarNm, 0)} nm by ${lastDay}. A row’s date is its last day.`;
    }
    remainingNm = remainingAtThisPaceNm(soFarNm, lastDay, trace);
  }
  if (!remainingNm) return `${none}, as the year is over.`;

  const rate = trace.branch();
  const burntT = totals.fuels.reduce((sum, { massT, excludedT }) => sum + massT - excludedT, 0);
  rate.note(FUEL, 'sum over the rows not excluded', burntT);
  const soFarKgPerNm = rate.conclude(RATE, '1000 × FC / D', (KG_PER_T * burntT) / soFarNm);
  trace.note(
    step({ symbol: 'CII', label: 'Attained CII so far', unit }),
    `as rated for ${year}`,
    attained,
  );
  trace.note(
    step({ symbol: 'B', label: `Upper boundary of ${rating}`, unit }),
    `as set for ${year}`,
    boundary,
  );
  const allowed =
    (soFarKgPerNm * ((boundary / attained) * (soFarNm + remainingNm) - soFarNm)) / remainingNm;
  if (allowed > 0)
    trace.note(
      ALLOWED_MASS,
      'q × (B / CII × (D + R) − D) / 1000',
      (allowed * remainingNm) / KG_PER_T,
    );
  trace.conclude(ALLOWED_RATE, 'q × (B / CII × (D + R) − D) / R', allowed);

  const budget = {
    year,
    rating,
    remainingNm,
    isRemainingAssumed: givenNm === undefined,
    soFarKgPerNm,
    ...(allowed > 0 && { allowedKgPerNm: allowed, allowedT: (allowed * remainingNm) / KG_PER_T }),
    ...(rater.explain && { trace: recorder.nodes }),
  };
  return { ...budget, finding: findingOf(budget) };
}
