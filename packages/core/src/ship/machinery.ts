import { z } from 'zod';
import { fields, label, oneOf } from '../input/fields';
import { quantity } from '../input/quantity';
import { engineSchema, FUEL_NAMES, fuelSchema, isOil, whyEngineCannotBurn } from './ids';

/** A fifth of the gas: several times the worst engine measured at its test load. */
const slipSchema = quantity(0, 30, 'g/kWh');

const sfcSchema = quantity(25, 1500, 'g/kWh');
export const enginePowerSchema = quantity(10, 150_000, 'kW');
export const efficiencySchema = quantity(0.5, 1);

const consumerShape = {
  engine: engineSchema.optional(),
  fuel: fuelSchema.optional(),
  sfcGPerKwh: sfcSchema.optional(),
  /** Instead of `sfcGPerKwh`, where the consumption is certified as energy, as that of gas is. */
  sfcKjPerKwh: quantity(3600, 30_000, 'kJ/kWh').optional(),
  slipGPerKwh: slipSchema.optional(),
  pilot: fields({ fuel: fuelSchema, sfcGPerKwh: quantity(0, 200, 'g/kWh') }).optional(),
  liquidMode: fields({ fuel: fuelSchema, sfcGPerKwh: sfcSchema }).optional(),
};

/** What a main engine and the auxiliary plant have in common: how they burn fuel. */
export type Consumer = z.output<z.ZodObject<typeof consumerShape>>;

function checkFuels(consumer: Consumer, context: z.RefinementCtx): void {
  const { engine, fuel, liquidMode, sfcGPerKwh, sfcKjPerKwh } = consumer;
  const refuse = (path: string[], message: string | undefined): void => {
    if (message) context.addIssue({ code: 'custom', path, message });
  };
  if (sfcGPerKwh && sfcKjPerKwh) refuse(['sfcKjPerKwh'], 'must not be given with sfcGPerKwh.');
  if (engine && fuel) refuse(['engine'], whyEngineCannotBurn(engine, fuel));
  if (!liquidMode) return;
  if (fuel && isOil(fuel)) {
    refuse(
      ['liquidMode'],
      `is for a dual-fuel engine whose "fuel" is its gas, and ${FUEL_NAMES[fuel]} is an oil.`,
    );
  } else if (!isOil(liquidMode.fuel)) {
    refuse(['liquidMode', 'fuel'], `must be an oil, not "${liquidMode.fuel}".`);
  } else if (engine) {
    refuse(['liquidMode'], whyEngineCannotBurn(engine, liquidMode.fuel));
  }
}

export const mainEngineSchema = fields({
  mcrKw: enginePowerSchema.optional(),
  /** An overridable limit on engine or shaft power. It counts in the EEXI, not in the EEDI. */
  limitedMcrKw: enginePowerSchema.optional(),
  ...consumerShape,
})
  .superRefine(checkFuels)
  .refine(({ mcrKw = Infinity, limitedMcrKw = 0 }) => limitedMcrKw <= mcrKw, {
    path: ['limitedMcrKw'],
    error: 'must not be above mcrKw.',
  });

const loadSchema = fields({
  name: label.optional(),
  /** The rated electric power of the consumer. */
  powerKw: quantity(0, 150_000, 'kW'),
  /** The product of its load, duty and time factors at sea. Without it, 1. */
  serviceFactor: quantity(0, 1).optional(),
});

export const auxiliarySchema = fields({
  /** The whole of P_AE, as an electric power table gives it, instead of the formula. */
  powerKw: quantity(0, 150_000, 'kW').optional(),
  /** The electric power table itself, propulsion apart. It needs `generatorEfficiency`. */
  loads: z.array(loadSchema).min(1).max(1000).optional(),
  /** The generators' mean, weighted by power. For `loads` and for a shaft motor. */
  generatorEfficiency: efficiencySchema.optional(),
  ...consumerShape,
})
  .superRefine(checkFuels)
  .refine(({ powerKw, loads }) => powerKw === undefined || !loads, {
    path: ['loads'],
    error: 'must not be given with powerKw, which is their result.',
  });

export const tankSchema = fields({
  fuel: fuelSchema,
  volumeM3: quantity(0.1, 300_000, 'm³'),
  densityKgPerM3: quantity(10, 1200, 'kg/m³').optional(),
  fillingRate: quantity(0.01, 1).optional(),
});

export const innovationSchema = fields({
  kind: oneOf('kind', ['mechanical', 'electrical']),
  powerKw: quantity(0, 150_000, 'kW'),
  availability: quantity(0, 1).optional(),
});

export type Tank = z.output<typeof tankSchema>;
export type Innovation = z.output<typeof innovationSchema>;
