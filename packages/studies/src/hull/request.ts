import {
  auxiliarySchema,
  fields,
  hullFormFields,
  mainEngineSchema,
  once,
  oneOf,
  partialPropellerSchema,
  quantity,
  wholeNumber,
  yearSchema,
  type Lenient,
  type Ship,
} from '@wakeline/core';
import type { DataPack, Registry } from '@wakeline/rules';
import { z } from 'zod';
import { assessOptionsSchema } from '../assessment/assess';
import { economicsShape } from '../economics';

const MOST_LENGTHENING_PERCENT = 30;

const lengthening = quantity(0, MOST_LENGTHENING_PERCENT, '%');
const speed = quantity(3, 40, 'kn');
const draught = quantity(0.3, 35, 'm');
const sfc = quantity(25, 1500, 'g/kWh');
const price = quantity(0, 1e10, 'USD');

const trialSchema = fields({
  speedKn: speed,
  /** Brake power, corrected to calm and deep water. */
  powerKw: quantity(10, 500_000, 'kW'),
  /** Mean. Without it, the ship's own. */
  draughtM: draught.optional(),
  /** By the stern. */
  trimM: quantity(-10, 10, 'm').optional(),
  displacementM3: quantity(1, 1_000_000, 'm³').optional(),
});

const redesignSchema = fields({
  lengtheningPercent: lengthening.optional(),
  /** The parent's hull steel, where it is known. The formula is scaled to it. */
  parentSteelT: quantity(1, 400_000, 't').optional(),
  /** Of the new engines, where they are not the parent's. */
  mainSfcGPerKwh: sfc.optional(),
  auxiliarySfcGPerKwh: sfc.optional(),
});

const searchSchema = fields({
  objective: oneOf('objective', ['npv', 'power', 'eedi']).optional(),
  maxLengtheningPercent: quantity(1, MOST_LENGTHENING_PERCENT, '%').optional(),
  /** Between perpendiculars. */
  maxLengthM: quantity(5, 750, 'm').optional(),
  minBlockCoefficient: quantity(0.2, 1).optional(),
  maxLengthToBreadth: quantity(1, 20).optional(),
  /** Where a hull needs less than the least power: `install` that, reject the hull (`limit`), or `ignore` it. */
  leastPower: oneOf('choice', ['install', 'limit', 'ignore']).optional(),
  eediPhase: wholeNumber(0, 99).optional(),
});

/** The fields of a study file, but for its ship. */
export const hullOptionsSchema = once(() =>
  z.strictObject({
    /** Of the parent. What is left out is estimated. */
    form: fields({
      waterlineLengthM: quantity(5, 600, 'm').optional(),
      ...hullFormFields(),
    }).optional(),
    /** As for `wakeline resistance`, but the diameter too may be left out. */
    propeller: partialPropellerSchema().optional(),
    trial: trialSchema.optional(),
    redesign: redesignSchema.optional(),
    search: searchSchema.optional(),
    /** Engines for a second design window. Their ratings are those of the ship's own. */
    onGas: fields({
      mainEngine: mainEngineSchema,
      auxiliary: auxiliarySchema.optional(),
    }).optional(),
    /** How the ship trades, under the names that the other studies use. */
    profile: fields({
      seaDays: quantity(1, 365, 'days').optional(),
      speedKn: speed.optional(),
    }).optional(),
    lifeYears: wholeNumber(1, 60).optional(),
    /** The first year in service, which places a path of prices. */
    firstYear: yearSchema.optional(),
    steelUsdPerT: quantity(0, 100_000, 'USD/t').optional(),
    /** Newbuilding prices, whose difference takes the place of the steel's cost. */
    quote: fields({
      parentUsd: price,
      redesignUsd: price,
      /** The lengthening that was quoted for. Without it, the redesign's. */
      lengtheningPercent: quantity(0.1, MOST_LENGTHENING_PERCENT, '%').optional(),
    })
      .refine(({ parentUsd, redesignUsd }) => redesignUsd >= parentUsd, {
        path: ['redesignUsd'],
        error: 'must not be below parentUsd.',
      })
      .optional(),
    discountRatePercent: economicsShape.discountRatePercent,
    fuelPricesUsdPerT: economicsShape.fuelPricesUsdPerT,
    /** A version of the EEDI, of the minimum power, or one of each. Else the newest adopted. */
    rules: z.array(z.string()).max(2).optional(),
    ...assessOptionsSchema.pick({ packs: true, asOf: true, explain: true }).shape,
  }),
);

export interface HullRequest extends Omit<z.output<ReturnType<typeof hullOptionsSchema>>, 'packs'> {
  ship: Ship;
  packs?: DataPack[];
}

export function hullRequestSchema({
  shipSchema,
}: Pick<Registry, 'shipSchema'>): Lenient<HullRequest> {
  return fields({ ship: shipSchema, ...hullOptionsSchema().shape });
}
