import { ENGINE_IDS, traceNodeSchema } from '@wakeline/core';
import { datasetSummarySchema, rangeBasisSchema } from '@wakeline/fuels';
import { z } from 'zod';

const rowSchema = z.object({
  /** "lng@hpdf-2s", and then whatever the candidate says of its own running. */
  id: z.string(),
  fuel: z.string(),
  engine: z.enum(ENGINE_IDS),
  /** "Grey ammonia". */
  name: z.string(),
  /** "high-pressure two-stroke", and the candidate's own running. */
  detail: z.string(),
  /** With every input at its value, as `compareFuels` gives it. */
  central: z.number(),
  /** They add up to `central`. `n2o` is the exhaust's, which `combustion` here leaves out. */
  stages: z.object({
    upstream: z.number(),
    combustion: z.number(),
    slip: z.number(),
    n2o: z.number(),
  }),
  /** The masses behind `stages.slip` and `stages.n2o`. */
  slipGPerKwh: z.number(),
  n2oGPerKwh: z.number(),
  median: z.number(),
  p5: z.number(),
  p95: z.number(),
  /** Of the central value from the baseline's. Null where the baseline's is nil. */
  differencePercent: z.number().nullable(),
  probabilityBelowBaseline: z.number(),
  probabilityAboveBaseline: z.number(),
  probabilityLowest: z.number(),
  partial: z.boolean(),
  notes: z.array(z.string()),
  trace: z.array(traceNodeSchema).optional(),
});

const inputSchema = z.object({
  key: z.string(),
  label: z.string(),
  unit: z.string(),
  central: z.number(),
  /** Of a warming potential. */
  horizonYears: z.number().optional(),
  /** Absent where the input has no range. */
  range: z
    .object({
      low: z.number(),
      high: z.number(),
      basis: rangeBasisSchema,
      rule: z.string(),
      source: z.string(),
    })
    .optional(),
  /** The ids of the rows that rest on it at this value. */
  usedBy: z.array(z.string()),
});

const swingSchema = z.object({
  /** Inputs that move together share a bar. */
  keys: z.array(z.string()),
  label: z.string(),
  /** "2.75 to 12.1 g/kWh". */
  ends: z.string(),
  atLow: z.number(),
  atHigh: z.number(),
});

const horizonResultSchema = z.object({
  horizonYears: z.number(),
  /** The lowest central value first. */
  rows: z.array(rowSchema),
  /** `beats[i][j]` is the share of draws in which row i is below row j. A tie counts for neither. */
  beats: z.array(z.array(z.number())),
  /** Of the tornado's fuel, less the one that it is compared with. */
  tornado: z.object({ central: z.number(), swings: z.array(swingSchema) }),
});

export const rankingSchema = z
  .object({
    finding: z.string(),
    per: z.enum(['kwh', 'mj']),
    unit: z.string(),
    draws: z.number(),
    seed: z.number(),
    /** The ids of rows. */
    baseline: z.string(),
    tornado: z.string(),
    against: z.string().nullable(),
    horizons: z.array(horizonResultSchema),
    /** The candidates that cannot be ranked, with what the dataset lacks. */
    missing: z.array(z.object({ id: z.string(), factors: z.array(z.string()) })),
    inputs: z.array(inputSchema),
    dataset: datasetSummarySchema,
    /** Whether any row rests on a factor from another source than the dataset. */
    gapsFilled: z.boolean(),
    notes: z.array(z.string()),
  })
  .meta({ id: 'FuelRanking' });

export type Ranking = z.output<typeof rankingSchema>;
export type RankingHorizon = z.output<typeof horizonResultSchema>;
export type RankingRow = z.output<typeof rowSchema>;
export type RankingInput = z.output<typeof inputSchema>;
