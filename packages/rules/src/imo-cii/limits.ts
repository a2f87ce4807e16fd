import { bandAt, type Branch, type Ship, type Trace } from '@wakeline/core';
import { HIGH_SPEED, type Band, type CiiParameters } from './parameters';
import * as S from './steps';

/** A ship on its reference line. */
export interface Placed {
  measure: S.Measure;
  capacity: number;
  band: Band;
  /** The keys of the line and of the band, in the parameters. */
  line: string;
  from: string;
}

export interface CiiLimits {
  referenceLine: number;
  reductionPercent: number;
  required: number;
  /** Between A and B, B and C, C and D, and D and E. */
  boundaries: number[];
}

/** The ship's band; or the measure of capacity that it lacks; or nothing where its type has no line. */
export function place(ship: Ship, parameters: CiiParameters): Placed | S.Measure | undefined {
  const { lines } = parameters;
  const isFast = ship.highSpeed && ship.type === 'ro-ro-passenger' && HIGH_SPEED in lines;
  const key = isFast ? HIGH_SPEED : ship.type;
  const line = lines[key];
  if (!line) return undefined;
  const measure = S.guidelinesOf(parameters).measures[line.capacity];
  const capacity = ship[measure.field];
  if (capacity === undefined) return measure;
  const found = bandAt(line.bands, capacity);
  return found && { measure, capacity, band: found[1], line: key, from: found[0] };
}

function referenceLine({ measure, capacity, band, line, from }: Placed, trace: Trace): number {
  const steps = trace.branch();
  const a = steps.parameter(S.A, band.a, 'lines', line, 'bands', from, 'a');
  const c = steps.parameter(S.C, band.c, 'lines', line, 'bands', from, 'c');
  steps.given(measure.capacity, capacity);
  const size = Math.min(Math.max(capacity, band.minCapacity ?? 0), band.maxCapacity ?? Infinity);
  if (size === capacity)
    return steps.conclude(measure.reference, 'a × Capacity^−c', a * size ** -c);
  const bound = size > capacity ? 'minCapacity' : 'maxCapacity';
  steps.parameter(measure.lineCapacity, size, 'lines', line, 'bands', from, bound);
  return steps.conclude(measure.reference, 'a × Capacity_line^−c', a * size ** -c);
}

/**
 * The required CII and the rating boundaries, or nothing for a year without a reduction. The
 * boundaries are steps towards the rating, so they go to `towardsRating`.
 */
export function limitsOf(
  placed: Placed,
  year: number,
  parameters: CiiParameters,
  trace: Trace,
  towardsRating: Trace = trace,
): CiiLimits | undefined {
  const reductionPercent = parameters.reductionPercent[year];
  if (reductionPercent === undefined) return undefined;
  const { measure, band, line, from } = placed;
  const steps = trace.branch();
  const reference = referenceLine(placed, steps);
  steps.parameter(S.REDUCTION, reductionPercent, 'reductionPercent', year);
  const required = (1 - reductionPercent / 100) * reference;
  steps.conclude(measure.required, '(1 − Z / 100) × CII_ref', required);
  const boundary = (index: 0 | 1 | 2 | 3): number => {
    const one = towardsRating.branch();
    const multiple = band.boundaries[index];
    one.parameter(S.MULTIPLE, multiple, 'lines', line, 'bands', from, 'boundaries');
    return one.conclude(measure.boundaries[index], 'd × CII_req', multiple * required);
  };
  const boundaries = [boundary(0), boundary(1), boundary(2), boundary(3)];
  return { referenceLine: reference, reductionPercent, required, boundaries };
}

const RULES = ['CII < B_1', 'B_1 ≤ CII < B_2', 'B_2 ≤ CII < B_3', 'B_3 ≤ CII < B_4', 'B_4 ≤ CII'];

/** A value on a boundary takes the worse rating. */
export function ratingOf(
  attained: number,
  { boundaries }: CiiLimits,
  parameters: CiiParameters,
  steps: Branch,
): S.Rating {
  let reached = 0;
  for (const boundary of boundaries) if (!(attained < boundary)) reached += 1;
  const { rating } = S.guidelinesOf(parameters);
  return steps.conclude(rating, RULES[reached] ?? '', S.RATINGS[reached] ?? 'E');
}

/** A ship's limits in any year, whether or not it sailed in it. */
export function ciiLimits(
  ship: Ship,
  year: number,
  parameters: CiiParameters,
  trace: Trace,
): CiiLimits | undefined {
  const placed = place(ship, parameters);
  return placed && 'band' in placed ? limitsOf(placed, year, parameters, trace) : undefined;
}
