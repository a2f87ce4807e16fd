import {
  citationSchema,
  longList,
  SHIP_TYPES,
  yearSchema,
  type Lenient,
  type Ship,
} from '@wakeline/core';
import { z } from 'zod';
import { packSummarySchema } from '../contract/describe';
import { dataPackSchema, type DataPack } from '../contract/extend';
import type { Registry } from '../registry/registry';
import { faultSchema, resultSchema } from '../run/result';

export const diffOptionsSchema = z.strictObject({
  /** Pack ids: the old version, and the new one. */
  from: z.string(),
  to: z.string(),
  /** Data packs for this request alone. */
  packs: z.array(dataPackSchema).max(20).optional(),
  /** Each goes to whichever of the two packs takes it. */
  settings: z.record(z.string(), z.unknown()).optional(),
  /** Counts and lists one year alone. The others still run, as they may have banked or borrowed. */
  year: z
    .union([z.int(), z.literal('most-affected')], 'must be a year, or "most-affected".')
    .optional(),
  /** Looks ahead to this year: each ship repeats its last full one, and `to` starts when in force. */
  untilYear: yearSchema.optional(),
  explain: z.boolean().optional(),
  /** Lists the unaffected too. */
  all: z.boolean().optional(),
  /** Lists the ship at this index alone, affected or not. The others still count, as in a pool. */
  only: z.int().min(0).optional(),
});

export interface DiffRequest extends Omit<z.output<typeof diffOptionsSchema>, 'packs'> {
  packs?: DataPack[];
  ships?: Ship[];
}

export function diffRequestSchema(registry: Registry): Lenient<DiffRequest> {
  return diffOptionsSchema.extend({ ships: longList(registry.shipSchema).optional() });
}

const parameterChangeSchema = z.object({
  path: z.string(),
  change: z.enum(['added', 'removed', 'changed']),
  /** `null` on the side that lacks the parameter. */
  from: z.unknown().optional(),
  to: z.unknown().optional(),
  unit: z.string().optional(),
  /** Only where the old value has another unit. */
  fromUnit: z.string().optional(),
  fromSource: citationSchema.optional(),
  toSource: citationSchema.optional(),
});

const versionChangeSchema = z.object({
  field: z.enum(['status', 'adoptedOn', 'inForceFrom']),
  from: z.string().nullable(),
  to: z.string().nullable(),
});

const shipChangeSchema = z.object({
  ship: z.string(),
  year: z.number().optional(),
  /** The ship's place among the ships given, from 0. It tells ships of one name apart. */
  index: z.int(),
  imoNumber: z.string().optional(),
  type: z.enum(SHIP_TYPES),
  /** Its size band. */
  size: z.string(),
  changes: z.array(z.enum(['verdict', 'rating', 'cost'])),
  /** For the owner. Absent where the two results cannot be ranked. */
  direction: z.enum(['worse', 'better']).optional(),
  from: resultSchema,
  to: resultSchema,
  /** Of a projected year: the one whose activity it repeats. */
  repeatsYear: z.number().optional(),
});

const tallySchema = z.object({
  /** Pairs of results, whatever their verdicts: one a ship, or one a ship and year. */
  assessed: z.int(),
  /** Of those, the pairs that differ in verdict, rating or cost. */
  affected: z.int(),
  verdictChanged: z.int(),
  ratingChanged: z.int(),
  costChanged: z.int(),
  worse: z.int(),
  better: z.int(),
  /** Totals over all pairs. Currencies are never converted. */
  costs: z.array(z.object({ currency: z.string(), from: z.number(), to: z.number() })),
});

/** A rating of `null` stands for none. */
const flowSchema = z.object({
  from: z.string().nullable(),
  to: z.string().nullable(),
  count: z.int(),
});

const summarySchema = tallySchema.extend({
  /** The ships behind `assessed`. */
  ships: z.int(),
  /** Pairs in which neither pack gives a pass or a fail. */
  undecided: z.int(),
  /** Unaffected pairs whose attained or required value moves all the same. */
  figuresMoved: z.int(),
  /** Ships, or ship-years, on which a pack failed. They are in no other count. */
  faulted: z.int(),
  /** Results of a priced pack that have no cost, for want of data, a target or a price. */
  costUnknown: z.object({ from: z.int(), to: z.int() }),
  verdictFlows: z.array(flowSchema),
  /** Empty where ratings are not compared. */
  ratingFlows: z.array(flowSchema),
  byType: z.array(
    tallySchema.extend({
      type: z.enum(SHIP_TYPES),
      bySize: z.array(tallySchema.extend({ size: z.string() })),
    }),
  ),
  /** Every year of the input, even where the rest is of one. */
  byYear: z.array(tallySchema.extend({ year: z.number() })),
});

export const ruleDiffSchema = z
  .object({
    from: packSummarySchema,
    to: packSummarySchema,
    finding: z.string(),
    /** Present where `ships` and `summary` are of one year alone. */
    year: z.number().optional(),
    /** As in the request. */
    untilYear: z.number().optional(),
    /** Changes of status and dates. */
    version: z.array(versionChangeSchema),
    /** Whether the packs calculate with different code, so that `parameters` is not all. */
    codeDiffers: z.boolean(),
    parameters: z.array(parameterChangeSchema),
    /** The affected, in input order. */
    ships: z.array(shipChangeSchema),
    summary: summarySchema,
    notes: z.array(z.string()),
    /** Present only where a pack failed. */
    faults: z.array(faultSchema).optional(),
  })
  .meta({ id: 'RuleDiff' });

export type RuleDiff = z.output<typeof ruleDiffSchema>;
export type ParameterChange = z.output<typeof parameterChangeSchema>;
export type VersionChange = z.output<typeof versionChangeSchema>;
export type ShipChange = z.output<typeof shipChangeSchema>;
export type DiffTally = z.output<typeof tallySchema>;
export type DiffFlow = z.output<typeof flowSchema>;
export type DiffSummary = z.output<typeof summarySchema>;
