import { traceNodeSchema } from '@wakeline/core';
import { z } from 'zod';
import { limitChartSchema, outcomeSchema } from '../contract/outcome';

export const resultSchema = z
  .object({
    ship: z.string(),
    year: z.number().optional(),
    rules: z.string(),
    ...outcomeSchema.shape,
    details: outcomeSchema.shape.details.unwrap(),
    chart: limitChartSchema.optional(),
    trace: z.array(traceNodeSchema).optional(),
  })
  .meta({ id: 'Result' });

/** One pack's finding for one ship, or one ship in one year. */
export type Result = z.output<typeof resultSchema>;

export const faultSchema = z
  .object({ ship: z.string(), year: z.number().optional(), rules: z.string(), message: z.string() })
  .meta({ id: 'Fault' });

/** A pack that threw or returned nonsense. It has no result; other packs' results stand. */
export type Fault = z.output<typeof faultSchema>;

/** Whether a result leaves something to do: a failure, missing data, or a target not yet set. */
export function needsAttention({ verdict, targetPending }: Result): boolean {
  return verdict === 'fail' || verdict === 'missing-data' || targetPending === true;
}

/** How far the attained value lies above (positive) or below the required one. */
export function marginPercent({
  attained,
  required,
}: Pick<Result, 'attained' | 'required'>): number | undefined {
  return attained !== undefined && required ? 100 * (attained / required - 1) : undefined;
}

export const isDecided = ({ verdict }: Pick<Result, 'verdict'>): boolean =>
  verdict === 'pass' || verdict === 'fail';
