import {
  ENGINE_IDS,
  ENGINE_NAMES,
  engineSchema,
  formatNumber,
  FUEL_IDS,
  FUEL_NAMES,
  fuelSchema,
  isOil,
  parseInput,
  type EngineId,
  type FuelId,
} from '@wakeline/core';
import {
  conditionsShape,
  datasetSummarySchema,
  describeRunning,
  efficiencySchema,
  fuelRow,
  fuelRowSchema,
  HORIZONS_YEARS,
  openLab,
  pairingsOf,
  setUp,
  setUpWhole,
  summariseLab,
  usualEngines,
  withDefaultDataset,
  type DatasetSummary,
  type Lab,
  type Pairing,
  type Setup,
} from '@wakeline/fuels';
import { z } from 'zod';
import {
  checkBaseline,
  describeDifferences,
  differences,
  differenceSchema,
} from '../findings/warming';

/** The slip and the efficiency are those of the chosen engine; all else holds for every row. */
export const lngQuerySchema = z.strictObject({
  engine: engineSchema.optional(),
  ...conditionsShape,
  baselineFuel: fuelSchema.refine(isOil, 'must be an oil, such as "mgo".').optional(),
  baselineEngine: engineSchema.optional(),
  baselineEfficiencyPercent: efficiencySchema.optional(),
  explain: z.boolean().optional(),
});

const pairingSchema = z.object({ fuel: z.enum(FUEL_IDS), engine: z.enum(ENGINE_IDS) });

export const lngStudySchema = z.object({
  finding: z.string(),
  differences: z.array(differenceSchema),
  subject: pairingSchema,
  baseline: pairingSchema,
  dataset: datasetSummarySchema,
  /** LNG and the oils in every engine for which the dataset has all factors. */
  rows: z.array(fuelRowSchema),
});

export type LngQuery = z.input<typeof lngQuerySchema>;
export type LngStudy = z.output<typeof lngStudySchema>;

const FOSSIL: readonly FuelId[] = ['lng', 'mgo', 'vlsfo', 'hfo', 'lfo'];

type Named = Pick<Setup, 'fuel' | 'engine'>;

export const samePairing = (a: Named, b: Named): boolean =>
  a.fuel === b.fuel && a.engine === b.engine;

export const inEngine = (engine: EngineId): string => `in a ${ENGINE_NAMES[engine].toLowerCase()}`;

export interface LngAndOil {
  subject: Pairing;
  baseline: Pairing;
  gas: Setup;
  oil: Setup;
  /** With what was chosen for the two engines alone. */
  dataset: DatasetSummary;
}

/** "LNG in a lean-burn gas engine" against "MGO in a medium-speed diesel". */
export function fullNames({ subject, baseline }: Pick<LngAndOil, 'subject' | 'baseline'>): {
  fuel: string;
  baseline: string;
} {
  const where =
    baseline.engine === subject.engine ? 'in the same engine' : inEngine(baseline.engine);
  return {
    fuel: `LNG ${inEngine(subject.engine)}`,
    baseline: `${FUEL_NAMES[baseline.fuel]} ${where}`,
  };
}

/** LNG in the chosen engine, and the oil that it stands against, in a lab that may be `opened`. */
export function setUpLngAndOil(asked: z.output<typeof lngQuerySchema>, opened?: Lab): LngAndOil {
  const { slipGPerKwh, slipPercent, slipCurve, efficiencyPercent, ...shared } = asked;
  const { engine = 'lpdf-4s', baselineFuel = 'mgo', baselineEngine } = asked;
  const lab = opened ?? openLab(withDefaultDataset(shared, [baselineFuel]));
  const subject: Pairing = { fuel: 'lng', engine };
  const own = { slipGPerKwh, slipPercent, slipCurve, efficiencyPercent };
  // An engine that cannot run on the oil stands against the four-stroke diesel that it replaces.
  const ownEngine = usualEngines(baselineFuel).includes(engine) ? engine : 'msd';
  const baseline: Pairing = { fuel: baselineFuel, engine: baselineEngine ?? ownEngine };
  const summary = summariseLab(lab);
  const oilRunning = { efficiencyPercent: asked.baselineEfficiencyPercent };
  const changes = [
    ...describeRunning(own).map((phrase) => `${phrase} on LNG ${inEngine(engine)}`),
    ...describeRunning(oilRunning).map((phrase) => `${phrase} for the baseline`),
    ...summary.changes,
  ];
  return {
    subject,
    baseline,
    dataset: { ...summary, changes },
    gas: setUpWhole(lab, { ...subject, ...own }, ['engine']),
    oil: setUpWhole(lab, { ...baseline, ...oilRunning }, [
      baselineEngine ? 'baselineEngine' : 'baselineFuel',
    ]),
  };
}

/** Whether LNG in one engine warms more or less than an oil, per kWh of shaft work. */
export function lngVersusOil(query: LngQuery = {}): LngStudy {
  const asked = parseInput(lngQuerySchema, query);
  const { subject, baseline, gas, oil, dataset } = setUpLngAndOil(asked);
  const { lab } = gas;
  const chosen = [gas, oil];
  const listed = pairingsOf(lab.dataset)
    .filter(({ fuel }) => FOSSIL.includes(fuel))
    .map((pairing) => chosen.find((setup) => samePairing(setup, pairing)) ?? setUp(lab, pairing))
    .filter(({ missing }) => missing.length === 0);

  const found = differences(
    (years) => fuelRow(gas, years).wellToWakeGPerKwh,
    (years) => checkBaseline(FUEL_NAMES[baseline.fuel], fuelRow(oil, years).wellToWakeGPerKwh),
  );
  const slip = `${formatNumber(Number(fuelRow(gas, 100).slipGPerKwh.toFixed(2)))} g/kWh`;
  const names = fullNames({ subject, baseline });
  const against = describeDifferences(found, names.baseline);
  const isPartial = chosen.some((setup) => HORIZONS_YEARS.some((y) => fuelRow(setup, y).partial));
  const caveat = isPartial
    ? ' This is partial: upstream emissions stay at their 100-year total.'
    : '';
  return {
    finding: `${names.fuel} that slips ${slip} warms the climate ${against}.${caveat}`,
    differences: found,
    subject,
    baseline,
    dataset,
    rows: [...new Set([...listed, ...chosen])].flatMap((setup) =>
      HORIZONS_YEARS.map((years) => fuelRow(setup, years, asked.explain)),
    ),
  };
}
