import type { Cell } from '@wakeline/files';
import { describePair, rankingNotes, type Ranking } from '@wakeline/studies';
import { rangesOf, swingsOf } from './ranking';

export type RankingChart = 'ranking' | 'stages' | 'odds' | 'tornado';

const TABLES: Record<RankingChart, (study: Ranking) => Cell[][]> = {
  ranking: ({ horizons, unit }) => [
    [
      ...['horizon_years', 'candidate', 'central', 'p5', 'median', 'p95', 'unit'],
      ...['share_below_baseline', 'share_lowest', 'partial'],
    ],
    ...horizons.flatMap(({ horizonYears, rows }) =>
      rows.map((row) => [
        ...[horizonYears, row.id, row.central, row.p5, row.median, row.p95, unit],
        ...[row.probabilityBelowBaseline, row.probabilityLowest, row.partial ? 'yes' : ''],
      ]),
    ),
  ],
  stages: ({ horizons, unit }) => [
    [
      ...['horizon_years', 'candidate', 'upstream', 'combustion_less_n2o', 'slip', 'n2o'],
      ...['central', 'p5', 'p95', 'unit', 'slip_g_per_kwh', 'n2o_g_per_kwh', 'partial'],
    ],
    ...horizons.flatMap(({ horizonYears, rows }) =>
      rows.map(({ stages: { upstream, combustion, slip, n2o }, ...row }) => [
        ...[horizonYears, row.id, upstream, combustion, slip, n2o, row.central, row.p5, row.p95],
        ...[unit, row.slipGPerKwh, row.n2oGPerKwh, row.partial ? 'yes' : ''],
      ]),
    ),
  ],
  odds: ({ horizons }) => [
    ['horizon_years', 'candidate', 'against', 'share_below'],
    ...horizons.flatMap(({ horizonYears, rows, beats }) =>
      rows.flatMap((row, i) =>
        rows.flatMap(({ id }, j) =>
          i === j ? [] : [[horizonYears, row.id, id, beats[i]?.[j] ?? '']],
        ),
      ),
    ),
  ],
  tornado: (study) => [
    ['horizon_years', 'input', 'range', 'at_low', 'central', 'at_high', 'unit'],
    ...swingsOf(study).map(({ years, label, ends, atLow, central, atHigh }) => [
      ...[years, label, ends, atLow, central, atHigh, study.unit],
    ]),
  ],
};

/** A chart's numbers, with the ranges and the sources beneath. */
export function rankingCells(study: Ranking, chart: RankingChart): Cell[][] {
  return [
    ...TABLES[chart](study),
    [],
    ['range_on', 'low', 'value', 'high', 'unit', 'source'],
    ...rangesOf(study).map(({ key, low, central, high, unit, source }) => [
      key,
      low,
      central,
      high,
      unit,
      source,
    ]),
    [],
    ...(chart === 'tornado' ? [[describePair(study)]] : []),
    ...rankingNotes(study).map((note) => [note]),
  ];
}
