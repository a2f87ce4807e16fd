import {
  CARGO_MEASURE_IDS,
  FUEL_IDS,
  LEG_KINDS,
  longList,
  oneOf,
  quantity,
  shipLogSchemaWith,
  traceNodeSchema,
  wholeNumber,
  type Lenient,
  type ShipLog,
} from '@wakeline/core';
import { declaredFields, type Registry } from '@wakeline/rules';
import { z } from 'zod';

const count = (most: number, unit: string): Lenient<number> => wholeNumber(1, most, unit);

/** What a request may say beside its ships. */
export const eeoiOptionsSchema = z.strictObject({
  /** A rolling average over this many voyages. */
  rolling: count(10_000, 'voyages').optional(),
  /** A rolling average over this many days. */
  rollingDays: count(10_000, 'days').optional(),
  /** Without it, each ship's log decides. */
  cargo: oneOf('cargo', CARGO_MEASURE_IDS, { t: 'tonnes', pax: 'passengers' }).optional(),
  perKm: z.boolean().optional(),
  /** C_F of the user's own. Pure carbon would give 3.67. */
  carbonFactors: z.partialRecord(z.enum(FUEL_IDS), quantity(0, 3.67, 'tCO2/t')).optional(),
  explain: z.boolean().optional(),
});

export type EeoiOptions = z.output<typeof eeoiOptionsSchema>;

export interface EeoiRequest extends EeoiOptions {
  ships: ShipLog[];
}

export function eeoiRequestSchema(registry: Registry): Lenient<EeoiRequest> {
  const ship = shipLogSchemaWith(declaredFields(registry.packs));
  return eeoiOptionsSchema.extend({ ships: longList(ship).min(1) });
}

const figure = z.number().nullable();
const trace = z.array(traceNodeSchema).optional();

const indicator = {
  eeoi: figure,
  /** Why `eeoi` is null. */
  reason: z.string().optional(),
  co2T: figure,
  /** In `workUnit`. */
  transportWork: figure,
};

const units = { unit: z.string(), workUnit: z.string() };

const voyageSchema = z.object({
  /** The log's name for it, else its place among the ship's rows. */
  voyage: z.string(),
  date: z.string().optional(),
  kind: z.enum(LEG_KINDS),
  distanceNm: figure,
  cargo: figure,
  ...indicator,
  rollingEeoi: figure.optional(),
  trace,
  rollingTrace: trace,
});

const shipSchema = z.object({
  ship: z.string(),
  ...indicator,
  /** `transportWork` where cargo is in tonnes. */
  transportWorkTnm: figure,
  ...units,
  cargo: z.enum(CARGO_MEASURE_IDS),
  finding: z.string(),
  /** The attained EEDI in `unit`, and why the EEOI differs from it. */
  eedi: z
    .object({ attained: z.number(), rules: z.string(), comparison: z.string(), trace })
    .optional(),
  notes: z.array(z.string()),
  voyages: z.array(voyageSchema),
  trace,
});

const fleetSchema = z.object({
  ships: z.array(z.string()),
  /** The ships of this unit whose logs are incomplete. */
  leftOut: z.array(z.string()),
  ...indicator,
  ...units,
  trace,
});

export const eeoiStudySchema = z
  .object({
    ships: z.array(shipSchema),
    /** One for each unit of cargo, since tonnes and passengers do not add up. */
    fleets: z.array(fleetSchema),
    /** The window of `rollingEeoi`, in words: "6 voyages". */
    rolling: z.string().optional(),
  })
  .meta({ id: 'Eeoi' });

export type EeoiStudy = z.output<typeof eeoiStudySchema>;
export type ShipEeoi = z.output<typeof shipSchema>;
export type VoyageEeoi = z.output<typeof voyageSchema>;
export type FleetEeoi = z.output<typeof fleetSchema>;
