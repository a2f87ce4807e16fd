import {
  longList,
  oneOf,
  RESIDUALS,
  SHIP_TYPES,
  traceNodeSchema,
  type Lenient,
  type Ship,
} from '@wakeline/core';
import type { Registry } from '@wakeline/rules';
import { z } from 'zod';

const optionsSchema = z.strictObject({
  /** The EEDI pack whose lines the fits are held against. Without it, the newest adopted. */
  rules: z.string().optional(),
  residuals: oneOf('residuals', RESIDUALS).optional(),
  explain: z.boolean().optional(),
});

export interface ReferenceLineRequest extends z.output<typeof optionsSchema> {
  ships: Ship[];
}

export function referenceLineRequestSchema(registry: Registry): Lenient<ReferenceLineRequest> {
  return optionsSchema.extend({ ships: longList(registry.shipSchema).min(1) });
}

const trace = z.array(traceNodeSchema).optional();
const fitSchema = z.object({ a: z.number(), c: z.number(), r2: z.number(), n: z.number() });

const shipSchema = z.object({
  /** Its place among the request's ships, from 0. */
  index: z.number(),
  ship: z.string(),
  imoNumber: z.string().optional(),
  size: z.number(),
  eiv: z.number(),
  /** From the first line, in standard deviations; positive is above it. */
  deviations: z.number().optional(),
  outlier: z.boolean(),
  trace,
});

const comparisonSchema = z.object({
  at: z.enum(['smallest', 'median', 'largest']),
  size: z.number(),
  fitted: z.number(),
  imo: z.number(),
  /** How far the fitted line lies above (positive) or below the IMO's. */
  differencePercent: z.number(),
  trace,
});

const lineSchema = z.object({
  type: z.enum(SHIP_TYPES),
  outcome: z.enum(['fitted', 'too-few-ships', 'one-size']),
  finding: z.string(),
  sizeField: z.enum(['deadweightT', 'grossTonnage']),
  unit: z.string(),
  /** Whether the EIV is the one that the IMO's line for this type was fitted on. */
  likeForLike: z.boolean(),
  /** EIV = a × size^−c, without the outliers. Present where the outcome is `fitted`. */
  ...fitSchema.partial().shape,
  firstFit: fitSchema.optional(),
  dropped: z.array(z.string()),
  comparison: z.array(comparisonSchema),
  /** Both lines across the ships' sizes, for drawing. */
  curve: z.array(
    z.object({ size: z.number(), fitted: z.number().optional(), imo: z.number().optional() }),
  ),
  notes: z.array(z.string()),
  ships: z.array(shipSchema),
  trace,
});

export const referenceLineStudySchema = z
  .object({
    rules: z.string(),
    /** The packs that `rules` can name. */
    availableRules: z.array(z.string()),
    lines: z.array(lineSchema),
    leftOut: z.array(z.object({ ship: z.string(), type: z.enum(SHIP_TYPES), reason: z.string() })),
  })
  .meta({ id: 'ReferenceLines' });

export type ReferenceLineStudy = z.output<typeof referenceLineStudySchema>;
/** The line of one type of ship. */
export type FleetLine = z.output<typeof lineSchema>;
export type ShipEiv = z.output<typeof shipSchema>;
