import { Recorder } from '@wakeline/core';
import type { Job } from './pack-run';
import type { Fault, Result } from './result';

/** Nothing where the pack has failed. Fields are in the order in which they are published. */
export function resultOf({ pack, context, outcome, chart, fault }: Job): Result | undefined {
  if (fault !== undefined || !outcome) return undefined;
  const { ship, year, trace } = context;
  const { verdict, reason, missing, targetPending, provisional, attained, required } = outcome;
  const { unit, rating, cost, details = {}, notes } = outcome;
  // Field by field: spreading outcomes of many shapes takes longer than most rules do.
  const result = (
    year === undefined
      ? { ship: ship.name, rules: pack.id, verdict }
      : { ship: ship.name, year, rules: pack.id, verdict }
  ) as Result;
  if (reason !== undefined) result.reason = reason;
  if (missing) result.missing = missing;
  if (targetPending !== undefined) result.targetPending = targetPending;
  if (provisional !== undefined) result.provisional = provisional;
  if ('attained' in outcome) result.attained = attained;
  if ('required' in outcome) result.required = required;
  if (unit !== undefined) result.unit = unit;
  if (rating !== undefined) result.rating = rating;
  if (cost) result.cost = cost;
  const declaredUnit = pack.outputs.measure?.unit;
  if (unit === undefined && declaredUnit) result.unit = declaredUnit;
  result.details = details;
  if (notes && notes.length > 0) result.notes = notes;
  if (chart) result.chart = chart;
  if (trace instanceof Recorder) result.trace = trace.nodes;
  return result;
}

/** For a job without a result. */
export function faultOf({ pack, context: { ship, year }, fault = 'gave no outcome.' }: Job): Fault {
  return { ship: ship.name, ...(year !== undefined && { year }), rules: pack.id, message: fault };
}
