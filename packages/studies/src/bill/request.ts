import {
  label,
  lenient,
  longList,
  quantity,
  yearSchema,
  type Lenient,
  type Ship,
} from '@wakeline/core';
import type { DataPack, Registry } from '@wakeline/rules';
import { z } from 'zod';
import { assessOptionsSchema } from '../assessment/assess';
import { currencySchema } from '../economics/schema';

export const USUAL_LAST_YEAR = 2050;

export const billOptionsSchema = assessOptionsSchema
  .pick({ packs: true, asOf: true, settings: true, explain: true })
  .extend({
    /** Priced packs, one version of each regulation. Without them, the adopted ones. */
    rules: z.array(z.string()).min(1).max(100).optional(),
    /** The last year of the bill. Without it, 2050. */
    untilYear: yearSchema.optional(),
    /** Shows one ship, by name or IMO number. The whole fleet is still run, for its pools. */
    ship: label.optional(),
    /** Shows one year. All years are still run, for what carries over. */
    year: yearSchema.optional(),
    /** Of the total. */
    currency: lenient(
      (value) => (typeof value === 'string' ? value.trim().toUpperCase() : value),
      currencySchema,
    ).optional(),
    /** What one unit of each other currency is worth in `currency`. */
    exchangeRate: z.record(currencySchema, quantity(1e-6, 1e6)).optional(),
    /** The year in whose money the prices and the exchange rates are taken to be. */
    priceYear: yearSchema.optional(),
    /** `false` leaves out `entries`, which are most of a large fleet's answer. */
    entries: z.boolean().optional(),
  });

export interface BillRequest extends Omit<z.output<typeof billOptionsSchema>, 'packs'> {
  packs?: DataPack[];
  ships: Ship[];
}

export function billRequestSchema(registry: Registry): Lenient<BillRequest> {
  return billOptionsSchema.extend({ ships: longList(registry.shipSchema).min(1) });
}
