import { z } from 'zod';
import { dayOf, isoDate } from '../input/date';
import { fields, flag, isRecord, label, oneOf } from '../input/fields';
import { lenient, type Lenient } from '../input/lenient';
import { longList } from '../input/long-list';
import { quantity, wholeYear } from '../input/quantity';
import { engineSchema, fuelSchema } from './ids';

const fuelMass = quantity(0, 1_000_000, 't');

export const yearSchema = wholeYear(1990, 2100);

const fuelUseSchema = fields({
  fuel: fuelSchema,
  massT: fuelMass,
  engine: engineSchema.optional(),
  certifiedGPerMj: quantity(-500, 500, 'gCO2e/MJ').optional(),
  /** A biofuel made from food or feed crops. */
  cropBased: flag.optional(),
  /** The parts of `massT` burnt for cooling cargo, for heating it, and for discharge pumps. */
  reeferT: fuelMass.optional(),
  heatingT: fuelMass.optional(),
  pumpsT: fuelMass.optional(),
}).refine(
  // The tolerance lets parts that add up to the whole in decimals do so in binary.
  ({ massT, reeferT = 0, heatingT = 0, pumpsT = 0 }) =>
    reeferT + heatingT + pumpsT <= Math.abs(massT) + 1e-9,
  {
    path: ['massT'],
    error:
      'is all of this fuel, so it cannot be less than its parts for reefers, heating and pumps.',
  },
);

/** A voyage or a whole year. Rows of one ship and year add up. */
export const activityShape = {
  year: yearSchema,
  /** The day on which the voyage or period ends. */
  date: isoDate.optional(),
  voyage: label.optional(),
  fromPort: label.optional(),
  toPort: label.optional(),
  distanceNm: quantity(0, 400_000, 'nm').optional(),
  seaDays: quantity(0, 366, 'days').optional(),
  portDays: quantity(0, 366, 'days').optional(),
  /** The load on board, or a year's total. Only the load gives an EEOI. */
  cargoT: quantity(0, 1e8, 't').optional(),
  /** Loaded containers. */
  teu: quantity(0, 1e7, 'TEU').optional(),
  emptyTeu: quantity(0, 1e7, 'TEU').optional(),
  passengers: quantity(0, 1e8).optional(),
  cars: quantity(0, 1e7).optional(),
  scope: oneOf('scope', ['intra-eu', 'extra-eu', 'eu-berth', 'non-eu']).optional(),
  /** Why the CII leaves this row out. */
  exclusion: oneOf('exclusion', ['ice', 'safety', 'none'], { no: 'none' }).optional(),
  fuels: longList(fuelUseSchema),
  shorePowerKwh: quantity(0, 1e9, 'kWh').optional(),
  windRatio: quantity(0, 10).optional(),
  pool: label.optional(),
};

export type Activity = z.output<z.ZodObject<typeof activityShape>>;
export type FuelUse = Activity['fuels'][number];

function withYearOfDate(row: unknown): unknown {
  if (!isRecord(row) || !row.date || row.year) return row;
  const date = dayOf(row.date);
  if (!date) return row;
  // A key after a spread would give each copy a hidden class of its own, at ten times the cost.
  const dated = { year: 0, ...row };
  dated.year = Number(date.slice(0, 4));
  return dated;
}

/** Rows of activity. One without a year takes that of its date. */
export function activityRows<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodArray<Lenient<z.output<z.ZodObject<Shape>>>> {
  return longList(lenient(withYearOfDate, fields(shape)));
}
