import {
  engineSchema,
  fields,
  flag,
  fuelSchema,
  label,
  oneOf,
  quantity,
  yearSchema,
  type Lenient,
  type Ship,
} from '@wakeline/core';
import { priceSchema, yearKey, type DataPack, type Registry } from '@wakeline/rules';
import { z } from 'zod';
import { assessOptionsSchema } from '../assessment/assess';
import { economicsShape } from '../economics';
import { catalogueIdSchema, measureChoicesSchema } from '../measures/choice';

/** What one request may hold. `choices` counts each ship's speeds × sets of measures × years. */
export const COMPLY_LIMITS = {
  ships: 100,
  years: 25,
  shipYears: 1500,
  rows: 50_000,
  fuels: 6,
  speedSteps: 5,
  measuresPerShip: 6,
  choices: 150_000,
  seconds: 120,
};

const tonnes = quantity(0, 1e8, 't');

/** A fuel on offer. It takes the place of a fossil fuel, joule for joule. */
const offerSchema = fields({
  fuel: fuelSchema,
  /** Tells two offers of one fuel apart. */
  name: label.optional(),
  /** Without it, the fuel's price in `fuelPricesUsdPerT`, or ours. */
  priceUsdPerT: priceSchema.optional(),
  /** The well-to-wake value on its proof of sustainability. */
  certifiedGPerMj: quantity(-500, 500, 'gCO2e/MJ').optional(),
  cropBased: flag.optional(),
  /** Of the energy of the fuel that it replaces, on any voyage. */
  maxBlendPercent: quantity(0, 100, '%').optional(),
  /** For the whole fleet in a year, or a path by year. Without it there is no limit. */
  supplyT: z
    .union([tonnes, z.record(yearKey, tonnes).refine((path) => Object.keys(path).length > 0)], {
      error: 'must be tonnes a year, or tonnes by year such as {"2026":2000,"2035":9000}.',
    })
    .optional(),
  /** Without it, the fossil fuel of its own kind. Another kind needs `ships`. */
  replaces: oneOf('kind of fuel', ['oil', 'lng', 'methanol', 'ammonia', 'hydrogen']).optional(),
  /** The engine that burns a gas which replaces oil. */
  engine: engineSchema.optional(),
  /** By name or IMO number. Without it, every ship that burns what it replaces. */
  ships: z.array(label).max(COMPLY_LIMITS.ships).optional(),
});

const operationShape = {
  /** The average at sea, before any step. */
  speedKn: quantity(3, 45, 'kn').optional(),
  /** What a further day at sea costs, fuel apart, and so does a day off hire. */
  dayRateUsd: quantity(0, 1e7, 'USD').optional(),
  /** Of the fuel in rows with a distance. The rest is for the electrical load. */
  propulsionPercent: quantity(1, 100, '%').optional(),
  /** Consumption, as diesel oil. It turns fuel into the loads on which measures act. */
  mainGPerKwh: quantity(100, 500, 'g/kWh').optional(),
  auxiliaryGPerKwh: quantity(100, 500, 'g/kWh').optional(),
  /** Those that may be fitted: ids of the catalogue, with any figures changed, or one's own. */
  measures: measureChoicesSchema.optional(),
  /** The first year in which a measure can be on board, such as that of the next docking. */
  measuresFromYear: yearSchema.optional(),
};

const shipOperationSchema = fields({
  /** By name or IMO number. */
  ship: label,
  ...operationShape,
  /** Propulsion power, to which the catalogue's costs are scaled. Without it, the main engines'. */
  ratedKw: quantity(100, 150_000, 'kW').optional(),
  /** The catalogue's measures that the ship has already. */
  fitted: z.array(catalogueIdSchema).max(30).optional(),
});

/** What a request may say beside its ships. */
export const complyOptionsSchema = assessOptionsSchema.pick({ packs: true, explain: true }).extend({
  ...economicsShape,
  /** The priced packs, and a version of the CII if not the newest. Without it, the adopted ones. */
  rules: z.array(z.string()).max(20).optional(),
  /** Without it, the year after the fleet's last full year. */
  firstYear: yearSchema.optional(),
  /** Without it, the plan has ten years. */
  lastYear: yearSchema.optional(),
  /** The worst CII rating that a ship may have in any year. E holds none. */
  rating: oneOf('rating', ['A', 'B', 'C', 'D', 'E']).optional(),
  /** How far below that rating's boundary a ship must stay. */
  ratingMarginPercent: quantity(0, 20, '%').optional(),
  /** By regulation: the CII's further reduction in each year after the pack's last target. */
  laterStepPercent: z.record(z.string(), quantity(0, 20, 'points a year').optional()).optional(),
  fuels: z.array(offerSchema).max(COMPLY_LIMITS.fuels).optional(),
  /** Cuts in speed that a ship may choose from, anew in each year. */
  speedStepsPercent: z
    .array(quantity(0, 40, '%'))
    .max(COMPLY_LIMITS.speedSteps)
    .optional(),
  /** For all the measures fitted in the plan's years. */
  capitalBudgetUsd: quantity(0, 1e11, 'USD').optional(),
  ...operationShape,
  /** For single ships. What is said here goes before what is said of the fleet. */
  operation: z.array(shipOperationSchema).max(COMPLY_LIMITS.ships).optional(),
  banking: flag.optional(),
  /** `whole` borrows only a deficit that is within the cap. `part` borrows the cap of a larger one. */
  borrowing: oneOf('way of borrowing', ['none', 'whole', 'part'], { no: 'none' }).optional(),
  pooling: flag.optional(),
  /** The search ends within this of the least cost, as a share of the cost that a plan can change. */
  gapPercent: quantity(0, 20, '%').optional(),
  /** Of the solver's time. The best plan so far is then returned. */
  timeLimitSeconds: quantity(0.1, COMPLY_LIMITS.seconds, 's').optional(),
  /** With `explain`, the ship whose years are derived, by name or IMO number. Else the first. */
  ship: label.optional(),
});

export type OfferRequest = z.output<typeof offerSchema>;
export type ShipOperation = z.output<typeof shipOperationSchema>;

export interface ComplyRequest extends Omit<z.output<typeof complyOptionsSchema>, 'packs'> {
  packs?: DataPack[];
  ships: Ship[];
}

export function complyRequestSchema(registry: Registry): Lenient<ComplyRequest> {
  const tooMany = `a plan may have ${COMPLY_LIMITS.ships} ships at most. Split the fleet.`;
  return complyOptionsSchema.extend({
    ships: z.array(registry.shipSchema).min(1).max(COMPLY_LIMITS.ships, tooMany),
  });
}
