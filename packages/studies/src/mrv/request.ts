import { flag, label, oneOf, yearSchema } from '@wakeline/core';
import { z } from 'zod';

/** Which reports a question is about. Without a year, the newest that is at hand. */
export const mrvSelectionSchema = z.strictObject({
  year: yearSchema.optional(),
  /** A ship type as published, in any case. */
  type: label.optional(),
  /** Words of a name, or digits of an IMO number. */
  search: z.string().max(200).optional(),
  explain: z.boolean().optional(),
});

/** The rules under which reports are priced or rated. */
export const mrvTermsSchema = z.strictObject({
  /** The year whose rules apply. Without it, a report's own year wherever the rule covers that. */
  ruleYear: yearSchema.optional(),
  /** Versions of the EU ETS, the CII or FuelEU, in the place of the newest adopted. */
  rules: z.array(z.string()).max(10).optional(),
  /** `euaPriceEur`, `levyPriceUsd`, and the settings of the CII and FuelEU, as for `assess`. */
  settings: z.record(z.string(), z.unknown()).optional(),
  /** What to do where a report's CO2 by scope exceeds its total. The default is `capped`. */
  scopes: oneOf('choice', ['capped', 'as-reported']).optional(),
  /** Estimates the capacity and the fuel split that the user's own ships do not give. */
  estimate: flag.optional(),
});

export const mrvRequestSchema = mrvSelectionSchema.extend(mrvTermsSchema.shape);

export type MrvSelection = z.output<typeof mrvSelectionSchema>;
export type MrvTerms = z.output<typeof mrvTermsSchema>;
export type MrvRequest = z.output<typeof mrvRequestSchema>;
