import { formatNumber, FUEL_NAMES, Gaps, NO_TRACE, type Activity, type Gap } from '@wakeline/core';
import { missingData, notApplicable, type Outcome } from '../contract/outcome';
import { attainedCii, type CiiContext } from './attained';
import { carbonFactor } from './carbon-factor';
import { limitsOf, place, ratingOf } from './limits';
import { notesOn } from './notes';
import type { CiiParameters } from './parameters';
import { totalsOf, type FuelTotal, type YearTotals } from './totals';

const lacksFuel = ({ distanceNm, fuels }: Activity): boolean =>
  Boolean(distanceNm) && fuels.length === 0;

function gapsInActivity(totals: YearTotals, { ship, activity, parameters }: CiiContext): Gap[] {
  const hasDistance = activity.some(({ distanceNm }) => distanceNm !== undefined);
  const lacksFactor = (total: FuelTotal): boolean =>
    carbonFactor(total, ship, parameters, NO_TRACE) === undefined;
  if (hasDistance && !activity.some(lacksFuel) && !totals.fuels.some(lacksFactor)) return [];

  const gaps = new Gaps();
  const unknown = totals.fuels.filter(lacksFactor);
  activity.forEach((row, position) => {
    const add = (field: string, why?: string): void =>
      gaps.add(['activity', ship.activity?.indexOf(row) ?? position, field], why);
    if (!hasDistance && position === 0) add('distanceNm');
    if (lacksFuel(row)) add('fuels', 'the row has a distance and no fuel');
    for (const { fuel } of unknown) {
      if (row.fuels.some((use) => use.fuel === fuel && use.massT > 0)) {
        add('fuels', `this version has no factor for ${FUEL_NAMES[fuel]}`);
      }
    }
  });
  return gaps.gaps;
}

const leastSize = ({ minGrossTonnage }: CiiParameters): string =>
  `${formatNumber(minGrossTonnage)} GT`;

function withoutTarget({ year, parameters }: CiiContext): Outcome {
  const years = Object.keys(parameters.reductionPercent).map(Number);
  const firstYear = Math.min(...years);
  if (year < firstYear && years.length > 0) return notApplicable(`Ratings start in ${firstYear}.`);
  return { ...notApplicable(`This version sets no reduction for ${year}.`), targetPending: true };
}

/** Gives the attained and required values where it can, even without a rating. */
export function assessCii(context: CiiContext): Outcome {
  const { ship, year, activity, parameters, trace } = context;
  const placed = place(ship, parameters);
  if (!placed) return notApplicable('No CII is required of this type of ship.');
  if ((ship.grossTonnage ?? Infinity) < parameters.minGrossTonnage) {
    return notApplicable(`No CII is required below ${leastSize(parameters)}.`);
  }

  const totals = totalsOf(ship, activity, parameters);
  const gaps = gapsInActivity(totals, context);
  const unsized: Gap[] =
    ship.grossTonnage === undefined
      ? [{ field: 'grossTonnage', why: `the CII applies from ${leastSize(parameters)}` }]
      : [];
  if ('field' in placed || gaps.length > 0) {
    const lacksDeadweight = 'field' in placed && placed.field === 'deadweightT';
    const size = lacksDeadweight ? [{ field: placed.field }, ...unsized] : unsized;
    return year in parameters.reductionPercent
      ? missingData([...size, ...gaps])
      : withoutTarget(context);
  }
  if (totals.distanceNm - totals.excludedNm <= 0) {
    return notApplicable(`The ship sailed no distance that counts in ${year}, so it has no CII.`);
  }

  const rated = trace.branch();
  const limits = limitsOf(placed, year, parameters, trace, rated);
  const steps = trace.branch();
  const { value: attained, co2T, uncorrected } = attainedCii(totals, placed, context, steps);
  rated.note(placed.measure.attained, 'as derived below', attained);
  const rating =
    limits && unsized.length === 0 ? ratingOf(attained, limits, parameters, rated) : undefined;
  const formula = uncorrected === undefined ? '10⁶ × M / W' : '10⁶ × M_counted / W';
  steps.conclude(placed.measure.attained, formula, attained);

  const { unit } = placed.measure;
  const required = limits?.required;
  const details = {
    referenceLine: limits?.referenceLine,
    reductionPercent: limits?.reductionPercent,
    boundaries: limits?.boundaries,
    co2T,
    uncorrected,
  };
  const notes = notesOn(totals, context, required && attained / required);
  if (!rating) {
    const unrated = limits ? missingData(unsized) : withoutTarget(context);
    return Object.assign(unrated, { attained, required, unit, details, notes });
  }
  const verdict = rating === 'D' || rating === 'E' ? 'fail' : 'pass';
  return { verdict, attained, required, unit, rating, details, notes };
}
