import { describeGaps, type Gap } from '@wakeline/core';
import { z } from 'zod';

export const outcomeSchema = z.strictObject({
  verdict: z.enum(['pass', 'fail', 'not-applicable', 'missing-data']),
  /** Why there is no pass or fail. */
  reason: z.string().optional(),
  /** The fields that a `missing-data` verdict asks for. */
  missing: z.array(z.string()).optional(),
  /** Set where the rule will apply to the year, but its target is not yet decided. */
  targetPending: z.boolean().optional(),
  /** Set where a figure rests on a target or price that the law has not set. A note says which. */
  provisional: z.boolean().optional(),
  attained: z.number().optional(),
  required: z.number().optional(),
  /** Of both, where it is not the one that the pack declares. */
  unit: z.string().optional(),
  rating: z.string().optional(),
  cost: z.strictObject({ amount: z.number(), currency: z.string().length(3) }).optional(),
  details: z
    .record(
      z.string(),
      z.union([z.number(), z.string(), z.boolean(), z.array(z.number())]).optional(),
    )
    .optional(),
  /** What was taken for granted, in sentences. */
  notes: z.array(z.string()).optional(),
});

/** What a pack finds for one ship, or one ship in one year. */
export type Outcome = z.output<typeof outcomeSchema>;

export function notApplicable(reason: string): Outcome {
  return { verdict: 'not-applicable', reason };
}

export function missingData(gaps: readonly Gap[]): Outcome {
  return {
    verdict: 'missing-data',
    reason: describeGaps(gaps),
    missing: gaps.map((gap) => gap.field),
  };
}

/**
 * A copy for `settle` to write on. Not by spreading: V8 takes several times as long to add a field
 * to an object that a spread has made.
 */
export function revisable(
  outcome: Outcome,
): Outcome & Required<Pick<Outcome, 'details' | 'notes'>> {
  const copy = Object.assign({}, outcome) as ReturnType<typeof revisable>;
  copy.details = Object.assign({}, outcome.details);
  copy.notes = outcome.notes?.slice() ?? [];
  return copy;
}

export const limitChartSchema = z
  .strictObject({
    xLabel: z.string(),
    /** Where the ship stands on the x axis. */
    x: z.number(),
    lines: z.array(
      z.strictObject({
        label: z.string(),
        /** Whether this is the line that the ship must meet. */
        applies: z.boolean(),
        points: z.array(z.strictObject({ x: z.number(), y: z.number() })),
      }),
    ),
  })
  .meta({ id: 'LimitChart' });

/** A rule's limits around a ship, as lines that any chart can draw. */
export type LimitChart = z.output<typeof limitChartSchema>;
