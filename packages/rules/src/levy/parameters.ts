import { flag, oneOf, yearSchema } from '@wakeline/core';
import { DATASET_IDS, datasetIdSchema } from '@wakeline/fuels';
import { z } from 'zod';
import type { YearContext } from '../contract/pack';
import { PRICE_PATH_HINT, priceSchema, yearKey, yearParameter } from '../priced/by-year';

const BASES = ['tank-to-wake', 'well-to-wake-100', 'well-to-wake-20'] as const;

/** A data pack states a proposal here. A setting overrides it for one run. */
export const levyParameterSchema = z.strictObject({
  minGrossTonnage: z.number().nonnegative(),
  startYear: yearParameter.optional(),
  /** Joined by straight lines. */
  priceUsd: z.record(yearKey, z.number().nonnegative()),
  basis: z.enum(BASES),
  dataset: z.enum(DATASET_IDS),
});

export const levySettings = z.object({
  levyPriceUsd: priceSchema.optional().meta({
    title: 'Levy',
    unit: 'USD/t',
    description: PRICE_PATH_HINT,
  }),
  levyBasis: oneOf('basis', BASES, { 'well-to-wake': 'well-to-wake-100' }).optional().meta({
    title: 'Levy: basis',
    description:
      'CO2 from the funnel (tank-to-wake, the default), or well-to-wake CO2e over 100 or 20 years.',
  }),
  levyDataset: datasetIdSchema.optional().meta({
    title: 'Levy: dataset',
    description: 'Whose factors count the tonnes. The default is fueleu-2023.',
  }),
  levyFillGaps: flag.default(false).meta({
    title: 'Levy: fill the dataset’s gaps',
    description: 'Takes what the dataset lacks from other sources, and says so.',
  }),
  levyStartYear: yearSchema.optional().meta({
    title: 'Levy: start year',
    description: 'Without it, every year is charged.',
  }),
});

export type LevyContext = YearContext<
  z.output<typeof levyParameterSchema>,
  unknown,
  z.output<typeof levySettings>
>;

/** How the tonnes are counted: as the user sets it, else as the pack does. */
export function countingOf({
  parameters,
  settings,
}: LevyContext): Pick<LevyContext['parameters'], 'basis' | 'dataset'> {
  return {
    basis: settings.levyBasis ?? parameters.basis,
    dataset: settings.levyDataset ?? parameters.dataset,
  };
}
