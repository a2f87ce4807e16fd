export const TARGET_YEARS = [2030, 2040, 2050] as const;
type TargetYear = (typeof TARGET_YEARS)[number];

export const MEASURE_IDS = ['well-to-wake', 'tank-to-wake', 'intensity'] as const;
export type MeasureId = (typeof MEASURE_IDS)[number];

export const MEASURES: Readonly<Record<MeasureId, { title: string; unit: string }>> = {
  'well-to-wake': { title: 'Well-to-wake total', unit: 'MtCO2e a year' },
  'tank-to-wake': { title: 'Tank-to-wake total', unit: 'MtCO2e a year' },
  intensity: { title: 'CO2 per transport work', unit: '% of 2008' },
};

export interface Target {
  strategy: 2018 | 2023;
  year: TargetYear;
  measure: MeasureId;
  /** Against 2008. */
  cutPercent: number;
  name: string;
}

function target(
  strategy: Target['strategy'],
  year: TargetYear,
  measure: MeasureId,
  cutPercent: number,
  name = `−${cutPercent}%`,
): Target {
  return { strategy, year, measure, cutPercent, name };
}

export const TARGET_SOURCES =
  'Targets, against 2008: the IMO’s strategies of 2018, MEPC.304(72), read as tank-to-wake, and of 2023, MEPC.377(80), which is well-to-wake and replaces it, keeping its cut in intensity by 2030. The figures for total emissions in 2030 and 2040 are indicative checkpoints.';

export const TARGETS: readonly Target[] = [
  target(2023, 2030, 'well-to-wake', 20),
  target(2023, 2030, 'well-to-wake', 30, 'striving for −30%'),
  target(2018, 2030, 'intensity', 40),
  target(2023, 2040, 'well-to-wake', 70),
  target(2023, 2040, 'well-to-wake', 80, 'striving for −80%'),
  target(2023, 2050, 'well-to-wake', 100, 'net zero'),
  target(2018, 2050, 'tank-to-wake', 50),
  target(2018, 2050, 'intensity', 70),
];
