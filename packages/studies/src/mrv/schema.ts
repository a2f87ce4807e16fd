import { mrvReportSchema, traceNodeSchema } from '@wakeline/core';
import { resultSchema } from '@wakeline/rules';
import { z } from 'zod';
import { LEFT_OUT_IDS, MRV_METRIC_IDS } from './metrics';

const trace = z.array(traceNodeSchema).optional();
const notes = z.array(z.string());
const totals = { ships: z.number(), co2T: z.number(), fuelT: z.number() };

const yearTotalsSchema = z.object({
  year: z.number(),
  ...totals,
  /** From 2024. */
  ch4T: z.number().optional(),
  n2oT: z.number().optional(),
  co2eT: z.number().optional(),
  /** Largest CO2 first. */
  byType: z.array(z.object({ type: z.string(), ...totals, trace })),
  /** In none of the figures above. */
  partial: z.object({ reports: z.number(), ...totals }),
  source: z.object({
    file: z.string(),
    version: z.number().optional(),
    date: z.string().optional(),
  }),
  notes,
  trace,
});

export const mrvTotalsSchema = z.object({ years: z.array(yearTotalsSchema) });

const metric = { metric: z.enum(MRV_METRIC_IDS), label: z.string(), unit: z.string() };

const quantilesSchema = z.object({
  p5: z.number(),
  p25: z.number(),
  median: z.number(),
  p75: z.number(),
  p95: z.number(),
});

const coverage = {
  /** The reports that have a value. With those left out, they are all that were selected. */
  count: z.number(),
  leftOut: z.array(z.object({ reason: z.enum(LEFT_OUT_IDS), count: z.number() })),
};

const spreadRowSchema = z.object({
  type: z.string(),
  ...metric,
  ...coverage,
  ...quantilesSchema.shape,
  trace,
});

export const mrvSpreadSchema = z.object({
  year: z.number(),
  /** Every metric, over all the types together. */
  metrics: z.array(z.object({ ...metric, ...coverage })),
  /** A row for each metric and type that has a value. */
  rows: z.array(spreadRowSchema),
  notes,
});

const charges = {
  /** The emissions that the ETS counts, before its phase-in and the ice-class rebate. */
  inScopeT: z.number(),
  allowancesT: z.number(),
  /** Each only with its price. */
  etsCostEur: z.number().optional(),
  levyUsd: z.number().optional(),
};

const termsSchema = z.object({
  rules: z.string(),
  ruleYear: z.number(),
  /** Whether the rules are of another year than the reports. */
  whatIf: z.boolean(),
  surrenderPercent: z.number(),
  euaPriceEur: z.number().optional(),
  levyPriceUsd: z.number().optional(),
});

export const mrvExposureSchema = z.object({
  year: z.number(),
  ...termsSchema.shape,
  ships: z.number(),
  co2T: z.number(),
  ...charges,
  byType: z.array(
    z.object({ type: z.string(), ships: z.number(), co2T: z.number(), ...charges, trace }),
  ),
  notes,
  trace,
});

const shipExposureSchema = z.object({
  ...charges,
  /** Set where the report's CO2 by scope does not add up to its total. */
  scopes: z.enum(['above-total', 'below-total']).optional(),
});

/** A report in a list. A figure that is not a number in the workbook is absent. */
const listedSchema = z.object({
  year: z.number(),
  imoNumber: z.string(),
  name: z.string(),
  type: z.string(),
  partial: z.string().optional(),
  co2T: z.number().optional(),
  fuelT: z.number().optional(),
  index: z.string().optional(),
  indexGPerTnm: z.number().optional(),
  co2KgPerNm: z.number().optional(),
  co2GPerTnm: z.number().optional(),
  ...shipExposureSchema.shape,
  sheet: z.string(),
  row: z.number(),
  trace,
});

export const mrvListSchema = z.object({
  year: z.number(),
  ...termsSchema.shape,
  reports: z.array(listedSchema),
  notes,
});

/** A CII or FuelEU result. Neither is the ship's official one, and `label` says so in a word or two. */
export const mrvResultSchema = resultSchema
  .extend({
    imoNumber: z.string(),
    reportYear: z.number(),
    /** `joined` rests on the user's own particulars alone, `estimate` on something estimated. */
    basis: z.enum(['joined', 'estimate']),
    label: z.string(),
  })
  .meta({ id: 'MrvResult' });

const rankSchema = z.object({
  ...metric,
  value: z.number(),
  /** 1 is the lowest, and equal values share the best of their places. */
  rank: z.number(),
  /** The ship is among its `peers`. `tied` counts the others with its value. */
  peers: z.number(),
  tied: z.number(),
  /** The share of the other peers whose value is higher. Absent where there is no other. */
  betterThanPercent: z.number().optional(),
  ...quantilesSchema.shape,
  trace,
});

const shipYearSchema = z.object({
  year: z.number(),
  file: z.string(),
  sheet: z.string(),
  report: mrvReportSchema,
  /** None for a partial report. */
  ranks: z.array(rankSchema),
  exposure: z.object({ ...termsSchema.shape, ...shipExposureSchema.shape, trace }),
  /** Only with the user's own ship, or an estimate. */
  results: z.array(mrvResultSchema),
  notes,
  /** The cell of each of the report's figures, by the symbol of its field. */
  trace,
});

/** Name and type are the newest. A year comes twice where the ship has two reports in it. */
export const mrvShipSchema = z.object({
  imoNumber: z.string(),
  name: z.string(),
  type: z.string(),
  years: z.array(shipYearSchema),
  notes,
});

export type MrvTotals = z.output<typeof mrvTotalsSchema>;
export type MrvYearTotals = z.output<typeof yearTotalsSchema>;
export type MrvQuantiles = z.output<typeof quantilesSchema>;
export type MrvSpread = z.output<typeof mrvSpreadSchema>;
export type MrvSpreadRow = z.output<typeof spreadRowSchema>;
export type MrvAppliedTerms = z.output<typeof termsSchema>;
export type MrvExposure = z.output<typeof mrvExposureSchema>;
export type MrvShipExposure = z.output<typeof shipExposureSchema>;
export type MrvListed = z.output<typeof listedSchema>;
export type MrvList = z.output<typeof mrvListSchema>;
export type MrvResult = z.output<typeof mrvResultSchema>;
export interface MrvRatings {
  results: MrvResult[];
  notes: string[];
}
export type MrvRank = z.output<typeof rankSchema>;
export type MrvShipYear = z.output<typeof shipYearSchema>;
export type MrvShip = z.output<typeof mrvShipSchema>;
