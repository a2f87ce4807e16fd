import { decimalsToTellApart, formatNumber, roughly } from '@wakeline/core';
import type { Cell, ResultTable } from '../findings/table';
import type { MeasureGain, MeasureIndex, MeasuresStudy, StudiedMeasure } from './schema';

export const MEASURE_STATUSES: Readonly<Record<StudiedMeasure['status'], string>> = {
  pays: 'Pays',
  costs: 'Does not pay',
  displaced: 'A rival is taken',
  'saves-nothing': 'Saves no fuel',
  barred: 'Not for this ship',
  'left-out': 'Left out',
};

export const measureIndexTitle = ({ label, year }: MeasuresStudy['indices'][number]): string =>
  year === undefined ? label : `${label} in ${year}`;

/** The letter of a rating, or else the verdict. */
export const measureVerdict = ({ rating, verdict }: MeasureIndex): string =>
  rating ??
  { pass: 'passes', fail: 'fails', 'not-applicable': 'no limit', 'missing-data': 'not known' }[
    verdict
  ];

/** "3.41, passes", or "4.02, C". */
export function measureIndexText(index: MeasureIndex, decimals: number): string {
  const { attained, required } = index;
  if (attained === undefined) return measureVerdict(index);
  const shown = formatNumber(attained, decimalsToTellApart(decimals, attained, required));
  return `${shown}, ${measureVerdict(index)}`;
}

const SIZES = ['savingPercent', 'powerKw', 'savingGPerKwh', 'speedCutPercent', 'limitPercent'];
const SAVED_OF: Partial<Record<StudiedMeasure['actsOn'], string>> = {
  propulsion: ' of propulsion',
  electrical: ' of electricity',
  'waste-heat': ' of main power',
  speed: ' slower',
  'shaft-generator': ' of the sea load',
};

/** "4% of propulsion". */
export function measureSizeText({ figures, actsOn }: StudiedMeasure): string {
  const { value = 0, unit = '' } =
    figures.find(({ name }) => SIZES.includes(name)) ?? figures[0] ?? {};
  const of = unit === '%' ? (SAVED_OF[actsOn] ?? '') : '';
  const share = figures.find(({ name }) => name === 'availability')?.value ?? 1;
  return `${roughly(value * share)}${unit.startsWith('%') ? '' : ' '}${unit}${of}`;
}

/** "10 to 15% of propulsion". */
export function measureClaimText({ claimed }: StudiedMeasure): string | undefined {
  if (!claimed) return undefined;
  const range = [...new Set([claimed.low, claimed.high])].join(' to ');
  return `${range}${claimed.unit.startsWith('%') ? '' : ' '}${claimed.unit}`;
}

const NONE = '–';

const GAIN_COLUMNS: { title: string; decimals: number; of: (gain: MeasureGain) => Cell }[] = [
  { title: 'CO2 saved (t a year)', decimals: 0, of: (gain) => gain.co2T },
  { title: 'Fuel saved (t a year)', decimals: 0, of: (gain) => gain.fuelT },
  { title: 'Capital (USD)', decimals: 0, of: (gain) => gain.capitalUsd },
  { title: 'NPV (USD)', decimals: 0, of: (gain) => gain.npvUsd },
  { title: 'Payback (years)', decimals: 1, of: (gain) => gain.paybackYears ?? 'never' },
  { title: 'Net cost (USD/t)', decimals: 0, of: (gain) => gain.netUsdPerT ?? NONE },
  { title: 'Before regulation (USD/t)', decimals: 0, of: (gain) => gain.usdPerT ?? NONE },
];

const gainCells = (gain: MeasureGain): Cell[] => GAIN_COLUMNS.map(({ of }) => of(gain));
const gainTitles = (): ResultTable['columns'] => GAIN_COLUMNS.map(({ of, ...column }) => column);

/** Each bar, then the two packages. A row's key is that of its `measureDerivation`. */
export function measureCurveTable({ curve, paying, all }: MeasuresStudy): ResultTable {
  const total = (key: string, title: string, gain: MeasureGain): ResultTable['rows'][number] => ({
    key,
    cells: [title, ...gainCells(gain)],
  });
  return {
    columns: [{ title: 'Measure' }, ...gainTitles()],
    rows: [
      ...curve.map(({ id, title, gain }, at) => total(`step:${id}`, `${at + 1}. ${title}`, gain)),
      total('paying', 'Those that pay', paying.gain),
      total('all', 'The whole curve', all.gain),
    ],
  };
}

/** Each measure as the only one on the ship, the highest NPV first. */
export function measuresAlone({
  measures,
}: MeasuresStudy): (StudiedMeasure & { alone: MeasureGain })[] {
  return measures
    .flatMap(({ alone, ...one }) => (alone ? { ...one, alone } : []))
    .sort((a, b) => b.alone.npvUsd - a.alone.npvUsd);
}

export function measureAloneTable(study: MeasuresStudy): ResultTable {
  return {
    columns: [
      { title: 'Measure' },
      { title: 'Category' },
      ...gainTitles(),
      { title: 'Break-even capital (USD)', decimals: 0 },
      ...study.indices.map((one) => ({ title: measureIndexTitle(one), decimals: one.decimals })),
    ],
    rows: measuresAlone(study).map(({ id, title, category, alone, breakEvenCapitalUsd }) => ({
      key: `alone:${id}`,
      cells: [
        ...[title, category, ...gainCells(alone), breakEvenCapitalUsd ?? NONE],
        ...alone.indices.map(({ attained }) => attained ?? NONE),
      ],
    })),
  };
}

/** Why measures are not on the curve: a line for each reason, with all that it holds for. */
export function measureReasons({ measures }: MeasuresStudy): string[] {
  return [...new Set(measures.flatMap(({ reason }) => reason ?? []))].map((reason) => {
    const titles = measures.filter((one) => one.reason === reason).map(({ title }) => title);
    return `${titles.join('; ')}: ${reason}`;
  });
}

/** The ship as it is, and with each package that differs from the one before it. */
export function measureStages({ baseline, paying, all }: MeasuresStudy): {
  key: string;
  title: string;
  indices: MeasureIndex[];
}[] {
  const [some, every] = [paying.measures.length, all.measures.length];
  return [
    { key: 'baseline', title: 'As it is', indices: baseline.indices },
    ...(some > 0 ? [{ key: 'paying', title: 'With those that pay', ...paying.gain }] : []),
    ...(every > some ? [{ key: 'all', title: 'With the whole curve', ...all.gain }] : []),
  ];
}

/**
 * What lies behind a row: its own steps and each pack's, which are there only with `explain`. A key
 * such as `index:1:paying` asks for one pack's alone.
 */
export function measureDerivation(
  study: MeasuresStudy,
  key: string,
): { title: string; parts: { words: string; trace: MeasureGain['trace'] }[] } {
  const all = [
    { key: 'baseline', title: 'The ship as it is', of: study.baseline },
    { key: 'paying', title: 'With those that pay', of: study.paying.gain },
    { key: 'all', title: 'With the whole curve', of: study.all.gain },
    ...study.curve.map(({ id, title, gain }) => ({
      key: `step:${id}`,
      title: `${title}, on top of those before it`,
      of: gain,
    })),
    ...study.measures.map(({ id, title, alone }) => ({
      key: `alone:${id}`,
      title: `${title}, alone`,
      of: alone,
    })),
  ];
  const [, place, row = key] = /^index:(\d+):(.*)/.exec(key) ?? [];
  const { title = '', of } = all.find((one) => one.key === row) ?? {};
  const indices = study.indices.map((index, at) => ({
    words: `${measureIndexTitle(index)} (${index.rules})`,
    trace: of?.indices[at]?.trace,
  }));
  if (place) return { title, parts: indices.filter((_, at) => at === Number(place)) };
  return { title, parts: [{ words: 'Fuel and money', trace: of?.trace }, ...indices] };
}
