import {
  NO_TRACE,
  Recorder,
  step,
  traceNodeSchema,
  type Activity,
  type Ship,
  type Trace,
} from '@wakeline/core';
import {
  applyRules,
  ciiLimits,
  endOfPartYear,
  RATINGS,
  recorderFor,
  type Result,
} from '@wakeline/rules';
import { z } from 'zod';
import { yearsBetween } from '../bill/course';
import { packIn, type Rater } from './rater';

const REPEATED = step({ symbol: 'activity', label: 'Distance and fuel' });

export const ciiYearSchema = z
  .object({
    year: z.number(),
    /** Absent in a year for which only the limits are known. */
    basis: z.enum(['actual', 'projected']).optional(),
    /** Set for an actual year that is not over. Its rating calls for nothing yet. */
    unfinished: z.boolean().optional(),
    /** The last day of such a year's activity, where that is known. */
    through: z.string().optional(),
    attained: z.number().optional(),
    required: z.number().optional(),
    reductionPercent: z.number().optional(),
    boundaries: z.array(z.number()).optional(),
    rating: z.enum(RATINGS).optional(),
    correctiveAction: z.boolean().optional(),
    /** Why a year with activity has no rating. */
    reason: z.string().optional(),
    trace: z.array(traceNodeSchema).optional(),
  })
  .meta({ id: 'CiiYear' });

export type CiiYear = z.output<typeof ciiYearSchema>;

/** The pack's result for each year of a ship's activity, earliest first. */
export function resultsOf(ship: Ship, rater: Rater): Result[] {
  const { pack, earlier, registry, explain } = rater;
  const isAlone = earlier.length === 0 || !ship.activity?.length;
  const { results, faults } = applyRules(
    { ships: [ship], rules: isAlone ? [pack.id] : [], explain },
    isAlone
      ? registry
      : { ...registry, packs: [...earlier, pack].map((one) => ({ ...one, concerns: undefined })) },
  );
  if (faults[0]) throw new Error(`${pack.id} failed: ${faults[0].message}`);
  return results.sort((a, b) => (a.year ?? 0) - (b.year ?? 0));
}

export function rowsIn(year: number, ship: Ship): Activity[] {
  return (ship.activity ?? []).filter((row) => row.year === year);
}

export function partYearEnd(year: number, ship: Ship): string | undefined {
  return endOfPartYear(rowsIn(year, ship), ship);
}

function repeatedIn(year: number, rows: readonly Activity[], fuelShare: number): Activity[] {
  const scaled = (massT = 0): number => massT * fuelShare;
  return rows.map((row) => ({
    ...row,
    year,
    date: undefined,
    fuels: row.fuels.map((use) => ({
      ...use,
      massT: scaled(use.massT),
      reeferT: scaled(use.reeferT),
      heatingT: scaled(use.heatingT),
      pumpsT: scaled(use.pumpsT),
    })),
  }));
}

export interface Projection {
  baseYear: number;
  lastYear: number;
  /** A later year's fuel, as a share of the base year's. */
  fuelShare?: (year: number, trace: Trace) => number;
}

function limitsAlone(ship: Ship, year: number, rater: Rater): CiiYear {
  const pack = packIn(year, rater);
  const recorder = rater.explain ? recorderFor(pack) : undefined;
  const { required, reductionPercent, boundaries } =
    ciiLimits(ship, year, pack.parameters, recorder ?? NO_TRACE) ?? {};
  return { year, required, reductionPercent, boundaries, trace: recorder?.nodes };
}

/**
 * A ship's years up to the base year as they were, and later ones as repeats of it. The repeats
 * go through the pack, so that they get its corrections and its count of years rated D.
 */
export function courseOf(ship: Ship, projection: Projection, rater: Rater): CiiYear[] {
  const { baseYear, lastYear, fuelShare } = projection;
  const past = (ship.activity ?? []).filter(({ year }) => year <= baseYear);
  const baseRows = rowsIn(baseYear, ship);
  const premises = new Map<number, Recorder>();
  const future = yearsBetween(baseYear + 1, lastYear).flatMap((year) => {
    const recorder = new Recorder();
    premises.set(year, recorder);
    const source = `Our assumption: the ship trades as it did in ${baseYear}`;
    recorder.cited(REPEATED, { source, basis: 'assumption' }, `as in ${baseYear}`);
    return repeatedIn(year, baseRows, fuelShare?.(year, recorder) ?? 1);
  });
  const results = resultsOf({ ...ship, activity: [...past, ...future] }, rater);

  const ratedYears = Object.keys(rater.pack.parameters.reductionPercent).map(Number);
  const firstYear = Math.min(results[0]?.year ?? baseYear, ...ratedYears);
  return yearsBetween(firstYear, Math.max(baseYear, lastYear)).map((year) => {
    const limits = limitsAlone(ship, year, rater);
    const result = results.find((one) => one.year === year);
    if (!result) return limits;
    const { attained, rating, reason, details, trace } = result;
    const through = year > baseYear ? undefined : partYearEnd(year, ship);
    return {
      ...limits,
      basis: year > baseYear ? 'projected' : 'actual',
      ...(through && { unfinished: true, through }),
      attained,
      rating: RATINGS.find((known) => known === rating),
      correctiveAction: details.correctiveAction === true,
      reason,
      trace: trace?.length ? [...(premises.get(year)?.nodes ?? []), ...trace] : limits.trace,
    };
  });
}

/** Takes the call for corrective actions off a year that is not over. */
export function asItStands(year: CiiYear): CiiYear {
  return year.unfinished ? { ...year, correctiveAction: false } : year;
}

/** Each year's notes, each once, with the years that it holds for. */
export function notesOf(results: readonly Result[]): string[] {
  const yearsByNote = new Map<string, unknown[]>();
  for (const { year, notes = [] } of results) {
    for (const note of notes) yearsByNote.set(note, [...(yearsByNote.get(note) ?? []), year]);
  }
  return [...yearsByNote].map(([note, years]) => `${years.join(', ')}: ${note}`);
}

/** The cut in fuel per mile that brings a value down to a limit; 0 where it is there already. */
export function cutPercent(attained?: number, limit?: number): number | undefined {
  if (attained === undefined || limit === undefined) return undefined;
  return attained > limit ? 100 * (1 - limit / attained) : 0;
}
