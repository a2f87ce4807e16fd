import { SHIP_TYPES } from '@wakeline/core';
import { packSummarySchema, resultSchema } from '@wakeline/rules';
import { z } from 'zod';

const moneySchema = z.object({ amount: z.number(), currency: z.string() });

/** What the table keeps of a result. */
const cellSchema = z.object({
  ...resultSchema.pick({
    rules: true,
    reason: true,
    attained: true,
    required: true,
    unit: true,
    rating: true,
    cost: true,
    provisional: true,
  }).shape,
  /** `error` where the pack failed on the ship or refused one of its values. `reason` says how. */
  verdict: z.enum([...resultSchema.shape.verdict.options, 'error']),
  /** Set where a price, a target or some data is missing, so that `cost` is absent or may change. */
  costOpen: z.boolean().optional(),
  /** With fewer, `attained` could look like a limit that it is not. */
  decimals: z.int().optional(),
});

const rowSchema = z.object({
  id: z.string(),
  ship: z.string(),
  imoNumber: z.string().optional(),
  type: z.enum(SHIP_TYPES),
  /** Absent for a ship without activity. */
  year: z.number().optional(),
  /** By column. A design's result stands in each of the ship's years. */
  results: z.record(z.string(), cellSchema),
  /** The year's known costs, in each currency. */
  total: z.array(moneySchema),
});

const columnSchema = z.object({
  /** The regulation, or the pack where two of its versions were asked for. */
  id: z.string(),
  label: z.string(),
  basis: packSummarySchema.shape.basis,
  /** The packs that gave its results. */
  rules: z.array(z.string()),
  /** The fields that its results have anywhere in the fleet. */
  shows: z.array(z.enum(['verdict', 'rating', 'attained', 'cost'])),
  /** From best to worst. */
  ratings: z.array(z.string()),
  /** Of `attained` and `required`. */
  units: z.array(z.string()),
  currencies: z.array(z.string()),
});

/** Counts ships for a design's regulation, and ship-years for a yearly one. */
const tallySchema = z.object({
  column: z.string(),
  verdicts: z.record(cellSchema.shape.verdict, z.int()),
  ratings: z.array(z.object({ rating: z.string(), count: z.int() })),
  costs: z.array(moneySchema),
  /** Those whose inputs do not speak to the regulation, and so have no verdict and no cost. */
  withoutResult: z.int(),
  /** Ship-years that have no result because the regulation was not yet in force. */
  beforeInForce: z.int(),
  costOpen: z.int(),
  provisional: z.int(),
});

const totalsSchema = z.object({
  ships: z.int(),
  rows: z.int(),
  years: z.array(z.number()),
  /** Ships with a pass or a fail, with a fail, and with `missing-data` or `error`, anywhere. */
  decidedShips: z.int(),
  failingShips: z.int(),
  openShips: z.int(),
  /** Currencies are never converted. `provisional` is part of `amount`. */
  costs: z.array(moneySchema.extend({ provisional: z.number() })),
  byColumn: z.array(tallySchema),
});

export const fleetWindowSchema = z.object({
  finding: z.string(),
  /** The whole fleet, whatever the filter. */
  fleet: z.object({
    ships: z.int(),
    rows: z.int(),
    years: z.array(z.number()),
    types: z.array(z.enum(SHIP_TYPES)),
    currencies: z.array(z.string()),
  }),
  columns: z.array(columnSchema),
  /** Of all rows that pass the filter. */
  totals: totalsSchema,
  rows: z.array(rowSchema),
});

export type FleetMoney = z.output<typeof moneySchema>;
export type FleetCell = z.output<typeof cellSchema>;
export type FleetRow = z.output<typeof rowSchema>;
export type FleetColumn = z.output<typeof columnSchema>;
export type FleetTally = z.output<typeof tallySchema>;
export type FleetTotals = z.output<typeof totalsSchema>;
export type FleetWindow = z.output<typeof fleetWindowSchema>;
