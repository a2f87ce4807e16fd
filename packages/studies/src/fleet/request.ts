import { shipTypeSchema, yearSchema } from '@wakeline/core';
import { resultSchema } from '@wakeline/rules';
import { z } from 'zod';
import { assessOptionsSchema } from '../assessment/assess';

/** Which packs judge the fleet, as of when, and with what settings. As for `assess`. */
export const fleetLawSchema = assessOptionsSchema.pick({ rules: true, asOf: true, settings: true });

const filterSchema = z.strictObject({
  /** Part of a name or an IMO number, whatever its case, accents and punctuation. */
  text: z.string().max(200).optional(),
  type: shipTypeSchema.optional(),
  year: yearSchema.optional(),
  /** The column in which `verdict` and `rating` are looked for. Without it, any. */
  column: z.string().optional(),
  verdict: resultSchema.shape.verdict.optional(),
  /** Any of these. */
  ratings: z.array(z.string()).min(1).max(50).optional(),
});

export const SHIP_SORTS = ['ship', 'type', 'year', 'total'] as const;
export const RESULT_SORTS = ['verdict', 'rating', 'attained', 'required', 'cost'] as const;

const sortSchema = z.strictObject({
  by: z.enum([...SHIP_SORTS, ...RESULT_SORTS]),
  /** The column of a result's field, or the currency of `total`. */
  of: z.string().optional(),
  descending: z.boolean().optional(),
});

export const fleetViewSchema = fleetLawSchema.extend({
  filter: filterSchema.optional(),
  sort: sortSchema.optional(),
});

export type FleetLaw = z.output<typeof fleetLawSchema>;
export type FleetFilter = z.output<typeof filterSchema>;
export type FleetSort = z.output<typeof sortSchema>;
export type FleetView = z.output<typeof fleetViewSchema>;
