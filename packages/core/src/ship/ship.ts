import { z } from 'zod';
import { isoDate } from '../input/date';
import { fields, flag, isRecord, label, oneOf } from '../input/fields';
import { lenient, type Lenient } from '../input/lenient';
import { parseInput } from '../input/parse';
import { quantity, wholeYear } from '../input/quantity';
import { activityRows, activityShape, yearSchema, type Activity } from './activity';
import { adverseWeatherSchema } from './adverse-weather';
import { cargoGearSchema, gasCompressorsSchema, reliquefactionSchema } from './cargo-plant';
import {
  propulsionMotorsSchema,
  shaftGeneratorSchema,
  shaftMotorSchema,
  speedPowerCurveSchema,
  speedSchema,
} from './drive';
import { iceClassSchema, propulsionSchema, namesChemicalTanker, shipTypeSchema } from './ids';
import { auxiliarySchema, innovationSchema, mainEngineSchema, tankSchema } from './machinery';

const correction = quantity(0.1, 5).optional();

const datesSchema = fields({
  contract: isoDate.optional(),
  keel: isoDate.optional(),
  delivery: isoDate.optional(),
}).superRefine((dates, context) => {
  // A yard may lay a keel before it has a contract, so only the delivery has to come last.
  for (const event of ['contract', 'keel'] as const) {
    const date = dates[event];
    if (date && dates.delivery && dates.delivery < date) {
      const message = `must not be before the ${event} date, ${date}.`;
      context.addIssue({ code: 'custom', path: ['delivery'], message });
    }
  }
});

const imoNumberSchema = lenient(
  (value) =>
    typeof value === 'string' || typeof value === 'number'
      ? String(value)
          .replace(/^\s*IMO\s*/i, '')
          .trim()
      : value,
  z.string().regex(/^\d{7}$/, 'must be seven digits.'),
);

/** The fields that a ship may have beside its name and type. A pack picks its inputs from these. */
export const shipFields = {
  imoNumber: imoNumberSchema,
  deadweightT: quantity(1, 700_000, 't'),
  grossTonnage: quantity(1, 600_000),
  lightweightT: quantity(1, 400_000, 't'),
  commonStructuralRules: flag,
  /** The deadweight that the ship would have without its voluntary structural enhancement. */
  unenhancedDeadweightT: quantity(1, 700_000, 't'),
  /** V_ref, at the shaft power of the EEDI: after a shaft generator, and with a shaft motor. */
  referenceSpeedKn: speedSchema,
  /** V_ref at the limited power, for the EEXI. */
  limitedReferenceSpeedKn: speedSchema,
  /** Speed against shaft power at the EEDI's draught. It gives each V_ref that is not stated. */
  speedPowerCurve: speedPowerCurveSchema,
  dates: datesSchema,
  /** Gives a study the ship's age. The rules turn on `dates`, and do not read it. */
  yearBuilt: wholeYear(1900, 2100),
  /** Without it, `propulsionMotors` or a main engine's type decides; else it is conventional. */
  propulsion: propulsionSchema,
  /** Of a diesel-electric ship, the generating sets that feed its propulsion motors. */
  mainEngines: z.array(mainEngineSchema).min(1).max(20),
  /** The motors of a diesel-electric ship, taken together. */
  propulsionMotors: propulsionMotorsSchema,
  /** All shaft generators (power take-off), taken together. */
  shaftGenerator: shaftGeneratorSchema,
  /** All shaft motors (power take-in), taken together. */
  shaftMotor: shaftMotorSchema,
  /** An LNG carrier's plant for its boil-off. It needs `cargoTankVolumeM3`. */
  reliquefaction: reliquefactionSchema,
  /** The compressors that feed an LNG carrier's engines with boil-off. */
  gasCompressors: gasCompressorsSchema,
  auxiliary: auxiliarySchema,
  tanks: z.array(tankSchema).max(100),
  vlsfoGrade: oneOf('grade', ['hfo', 'lfo']),
  innovations: z.array(innovationSchema).max(20),
  iceClass: iceClassSchema,
  blockCoefficient: quantity(0.2, 1),
  lengthPpM: quantity(5, 550, 'm'),
  breadthM: quantity(1, 150, 'm'),
  draughtM: quantity(0.3, 35, 'm'),
  displacementM3: quantity(1, 1_000_000, 'm³'),
  cargoTankVolumeM3: quantity(1, 1_000_000, 'm³'),
  chemicalTanker: flag,
  /** A shuttle tanker with redundant propulsion: two engines and two propellers. */
  redundantShuttleTanker: flag,
  /** A ship of the type `gas-carrier` that is built to carry LNG in bulk. */
  carriesLng: flag,
  /** A general cargo ship's cranes, side loaders and ramps. */
  cargoGear: cargoGearSchema,
  /** Windage, resistance, propeller and engine limit, for the power needed in adverse weather. */
  adverseWeather: adverseWeatherSchema,
  /** A high-speed craft under SOLAS chapter X. */
  highSpeed: flag,
  /** The factors of MEPC.355(78), as they stand in the EEDI or EEXI technical file. */
  ciiFactors: fields({ fi: correction, fm: correction, fc: correction, fiVse: correction }),
  overrides: fields({
    fi: correction,
    fj: quantity(0.05, 1).optional(),
    fc: correction,
    fl: correction,
    fw: quantity(0.1, 1).optional(),
    fm: correction,
  }),
};

const shipShape = {
  name: label,
  type: shipTypeSchema,
  ...z.object(shipFields).partial().shape,
};

export interface Ship extends z.output<z.ZodObject<typeof shipShape>> {
  activity?: Activity[];
}

/** Fields that rule packs declare, on a ship and on a row of its activity. */
export interface ExtraFields {
  ship?: z.ZodRawShape;
  activity?: z.ZodRawShape;
}

/** The fields that need no pack. */
export const CORE_FIELDS: Required<ExtraFields> = { ship: shipShape, activity: activityShape };

/** Extra fields are optional, and cannot redefine one of the core's. */
function extend<Shape extends z.ZodRawShape>(own: Shape, more: z.ZodRawShape = {}): Shape {
  return { ...own, ...z.object(more).partial().shape, ...own };
}

/** A ship typed as "Chemical tanker" must not lose that on becoming a `tanker`. */
function withChemicalFlag(ship: unknown): unknown {
  return isRecord(ship) && namesChemicalTanker(ship.type)
    ? { chemicalTanker: true, ...ship }
    : ship;
}

export function shipSchemaWith(extra: ExtraFields): Lenient<Ship> {
  const activity = activityRows(extend(activityShape, extra.activity)).optional();
  return lenient(withChemicalFlag, fields(extend({ ...shipShape, activity }, extra.ship)));
}

export type Voyage = Omit<Activity, 'year'> & { year?: number };

/** A ship as a voyage log knows it: perhaps without its type, and its voyages without a year. */
export interface ShipLog extends Omit<Ship, 'type' | 'activity'> {
  type?: Ship['type'];
  activity?: Voyage[];
}

export function shipLogSchemaWith(extra: ExtraFields): Lenient<ShipLog> {
  const row = { ...activityShape, year: yearSchema.optional() };
  const activity = activityRows(extend(row, extra.activity)).optional();
  const own = { ...shipShape, type: shipTypeSchema.optional(), activity };
  return lenient(withChemicalFlag, fields(extend(own, extra.ship)));
}

export const shipSchema = shipSchemaWith({});

/** Validates a ship, and turns everyday spellings ("Bulk Carrier", "MDO") into ids. */
export function parseShip(value: unknown): Ship {
  return parseInput(shipSchema, value);
}
