import { isoDate, longList, traceNodeSchema, type Lenient, type Ship } from '@wakeline/core';
import type { Registry } from '@wakeline/rules';
import { z } from 'zod';

const optionsSchema = z.strictObject({
  /** The name or IMO number of one of `ships`, where there are several. */
  ship: z.string().optional(),
  /** A pack that counts a power limit. Without it, the newest adopted one. */
  rules: z.string().optional(),
  /** Leaves out the versions adopted after this day. */
  asOf: isoDate.optional(),
  explain: z.boolean().optional(),
});

export interface PowerLimitRequest extends z.output<typeof optionsSchema> {
  ships: Ship[];
}

export function powerLimitRequestSchema(registry: Registry): Lenient<PowerLimitRequest> {
  return optionsSchema.extend({ ships: longList(registry.shipSchema).min(1) });
}

const pointSchema = z.object({
  limitedMcrKw: z.number(),
  attained: z.number(),
  referenceSpeedKn: z.number(),
});

/** The ship at one limit. */
export type LimitPoint = z.output<typeof pointSchema>;

export const powerLimitSchema = z
  .object({
    ship: z.string(),
    rules: z.string(),
    /** What `attained` and `required` measure: "EEXI". */
    index: z.string(),
    unit: z.string().optional(),
    source: z.string(),
    outcome: z.enum([
      'limited',
      'no-limit-needed',
      'no-limit-suffices',
      'not-applicable',
      'missing-data',
    ]),
    finding: z.string(),
    /** Over all engines. `null` unless the outcome is `limited`. */
    limitedMcrKw: z.number().nullable(),
    /** These two are at the limit where there is one, else at the installed power. */
    referenceSpeedKn: z.number().nullable(),
    attained: z.number().nullable(),
    required: z.number().nullable(),
    /** ΣMCR, or the rated output of a diesel-electric ship's propulsion motors. */
    installedKw: z.number().optional(),
    shareOfMcrPercent: z.number().optional(),
    unlimited: pointSchema.omit({ limitedMcrKw: true }).optional(),
    speedLostKn: z.number().optional(),
    /** In the order of `mainEngines`. Absent where the limit is on propulsion motors. */
    engines: z.array(z.object({ mcrKw: z.number(), limitedMcrKw: z.number() })).optional(),
    /** The limit that gives the lowest index, where even that fails. */
    best: pointSchema.optional(),
    /** Present where ships of this type and size have a minimum power line. */
    minimumPower: z
      .object({ rules: z.string(), requiredKw: z.number(), limitIsBelow: z.boolean() })
      .optional(),
    /** Why the outcome is `not-applicable` or `missing-data`. */
    reason: z.string().optional(),
    missing: z.array(z.string()).optional(),
    notes: z.array(z.string()),
    /** From a low limit up to the installed power. */
    curve: z.array(pointSchema),
    trace: z.array(traceNodeSchema).optional(),
  })
  .meta({ id: 'PowerLimit' });

export type PowerLimit = z.output<typeof powerLimitSchema>;
