import { fuelSchema, isRecord, lenient, quantity, type FuelId, type Lenient } from '@wakeline/core';
import { priceSchema } from '@wakeline/rules';
import { z } from 'zod';

export const currencySchema = z
  .string()
  .regex(/^[A-Z]{3}$/, 'must be a currency’s code in three capitals, such as EUR.');

/** A value for each of some fuels, which may go by their everyday names. */
function byFuel<Value>(value: z.ZodType<Value>): Lenient<Partial<Record<FuelId, Value>>> {
  const read = (table: unknown, context: z.RefinementCtx): unknown => {
    if (!isRecord(table)) return table;
    const byId = new Map<FuelId, unknown>();
    for (const [name, one] of Object.entries(table)) {
      const { data: fuel, error } = fuelSchema.safeParse(name);
      const refuse = (message = ''): void =>
        context.addIssue({ code: 'custom', path: [name], message });
      if (fuel === undefined) refuse(error.issues[0]?.message);
      else if (byId.has(fuel)) refuse(`names ${fuel} a second time.`);
      else if (one !== null && one !== '') byId.set(fuel, one);
    }
    return Object.fromEntries(byId);
  };
  return lenient(read, z.record(z.string(), value));
}

/** The fields of every study that weighs money. All of it is in US dollars, without inflation. */
export const economicsShape = {
  /** Real, a year. */
  discountRatePercent: quantity(0, 50, '%').optional(),
  /** One price for a fuel, or a path by year. */
  fuelPricesUsdPerT: byFuel(priceSchema).optional(),
  /** What one unit of each other currency is worth in US dollars. */
  exchangeRate: z.record(currencySchema, quantity(1e-6, 1e6)).optional(),
  /** The packs' settings, such as the price of an allowance. */
  settings: z.record(z.string(), z.unknown()).optional(),
};

export type EconomicsInputs = z.output<z.ZodObject<typeof economicsShape>>;
