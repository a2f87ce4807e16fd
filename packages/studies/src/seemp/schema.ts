import {
  fields,
  label,
  longList,
  quantity,
  SHIP_TYPES,
  yearSchema,
  type Lenient,
  type Ship,
} from '@wakeline/core';
import type { Registry } from '@wakeline/rules';
import { z } from 'zod';
import { ciiYearSchema } from '../cii/years';

const passage = z.string().trim().max(5000);

const measureSchema = fields({
  name: label,
  /** Of the fuel per mile that the other measures leave. */
  savingPercent: quantity(0, 99, '%'),
  /** Without these, the measure runs through the whole plan. */
  fromYear: yearSchema.optional(),
  toYear: yearSchema.optional(),
  responsible: label.optional(),
  description: passage.optional(),
}).refine(({ fromYear = 0, toYear = Infinity }) => fromYear <= toYear, {
  path: ['toYear'],
  error: 'must not be before fromYear.',
});

/** What the company decides and writes. */
export const planSchema = fields({
  /** Without it, the year after the ship's latest finished one. */
  firstYear: yearSchema.optional(),
  measures: z.array(measureSchema).max(50).optional(),
  company: label.optional(),
  dataCollection: passage.optional(),
  selfEvaluation: passage.optional(),
  correctiveActions: passage.optional(),
});

export type Plan = z.output<typeof planSchema>;
export type Measure = z.output<typeof measureSchema>;

export interface SeempRequest {
  ships: Ship[];
  /** The name or IMO number of the one to plan for, where there are several. */
  ship?: string;
  plan?: Plan;
  /** A version of the CII. Without it, the newest adopted one. */
  rules?: string;
  explain?: boolean;
}

export function seempRequestSchema(registry: Registry): Lenient<SeempRequest> {
  return z.strictObject({
    ships: longList(registry.shipSchema).min(1),
    ship: label.optional(),
    plan: planSchema.optional(),
    rules: z.string().optional(),
    explain: z.boolean().optional(),
  });
}

const plannedYearSchema = ciiYearSchema.extend({
  /** The CII and rating without the measures. */
  unchanged: ciiYearSchema.pick({ attained: true, rating: true }),
  /** Of all the measures that run in the year. */
  savingPercent: z.number(),
  /** The further cut in fuel per mile that would meet the required CII. */
  shortfallPercent: z.number().optional(),
});

export const seempSchema = z
  .object({
    ship: z.string(),
    particulars: z.object({
      type: z.enum(SHIP_TYPES),
      imoNumber: z.string().optional(),
      deadweightT: z.number().optional(),
      grossTonnage: z.number().optional(),
      iceClass: z.string().optional(),
    }),
    rules: z.string(),
    source: z.string(),
    unit: z.string(),
    finding: z.string(),
    /** The year whose trade the plan's years repeat. */
    baseYear: z.number(),
    /** Up to three years before the plan. */
    history: z.array(ciiYearSchema),
    /** The plan's three years, with `attained` as planned. */
    years: z.array(plannedYearSchema),
    /** `due` is of the record so far. `plannedYear` is the first planned year that would call for one. */
    correctiveAction: z.object({
      due: z.boolean(),
      plannedYear: z.number().optional(),
      finding: z.string(),
    }),
    plan: planSchema,
    notes: z.array(z.string()),
  })
  .meta({ id: 'Seemp' });

export type Seemp = z.output<typeof seempSchema>;
export type PlannedYear = z.output<typeof plannedYearSchema>;
