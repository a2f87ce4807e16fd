import * as Plot from '@observablehq/plot';
import { formatNumber } from '@wakeline/core';
import {
  describeFactors,
  formatChance,
  rankingNotes,
  starredName,
  type Ranking,
  type RankingHorizon,
  type RankingRow,
} from '@wakeline/studies';
import { captioned } from '../caption';
import { namesNote } from '../fuel-names';
import { BASES, describeBasis, overYears } from '../fuels/row-bars';
import type { Table, TabledFigure } from '../table';
import type { Canvas, LegendItem } from '../theme';
import { labelledRows, spanOf, type LabelledRow } from './labelled-rows';

/** The share of draws from which a fuel is coloured as better or worse than the baseline. */
const SURE = 0.95;

/** The signs tell them apart where there is no colour. */
const STANDINGS = {
  better: { sign: '▼ ', label: 'Beats it in 95% of draws or more', colour: 'series1' },
  worse: { sign: '▲ ', label: 'Loses in 95% or more', colour: 'series2' },
  open: { sign: '', label: 'Neither', colour: 'muted' },
} as const;

const legendFor = (baseline: string): LegendItem[] => [
  { label: `Baseline: ${baseline}`, colour: 'ink', mark: 'dashed' },
  ...Object.values(STANDINGS).map(({ sign, label, colour }) => ({ label: sign + label, colour })),
];

export const rankingRowKey = (id: string, years: number): string => `${years} ${id}`;

function standingOf(row: RankingRow): (typeof STANDINGS)[keyof typeof STANDINGS] {
  if (row.probabilityBelowBaseline >= SURE) return STANDINGS.better;
  return row.probabilityAboveBaseline >= SURE ? STANDINGS.worse : STANDINGS.open;
}

function labelled(study: Ranking, horizon: RankingHorizon): (RankingRow & LabelledRow)[] {
  const figure = (value: number): string => formatNumber(value, BASES[study.per].decimals);
  return horizon.rows.map((row) => ({
    ...row,
    key: rankingRowKey(row.id, horizon.horizonYears),
    name: starredName(row),
    figures: `${standingOf(row).sign}${figure(row.central)} (${figure(row.p5)} to ${figure(row.p95)})`,
  }));
}

function bandsPanel(study: Ranking, horizon: RankingHorizon, canvas: Canvas): Plot.PlotOptions {
  const { theme } = canvas;
  const rows = labelled(study, horizon);
  const allRows = study.horizons.flatMap((own) => labelled(study, own));
  const colour = (row: RankingRow): string => theme[standingOf(row).colour];
  return labelledRows(
    {
      title: overYears(horizon.horizonYears),
      unit: study.unit,
      rows,
      allRows,
      domain: spanOf([0, ...allRows.flatMap(({ p5, central, p95 }) => [p5, central, p95])]),
      line: rows.find(({ id }) => id === study.baseline)?.central,
      marks: (onTrack) => [
        Plot.barX(rows, { ...onTrack(12), x1: 'p5', x2: 'p95', fill: colour, fillOpacity: 0.45 }),
        Plot.tickX(rows, { ...onTrack(12), x: 'median', stroke: colour, strokeWidth: 2 }),
        Plot.dot(rows, {
          ...onTrack(),
          x: 'central',
          r: 5,
          fill: colour,
          stroke: theme.surface,
          strokeWidth: 1,
        }),
      ],
    },
    canvas,
  );
}

function tableOf({ horizons, per, unit, baseline }: Ranking): Table {
  const { decimals } = BASES[per];
  const figures = ['Central', '5th percentile', 'Median', '95th percentile'];
  return {
    columns: [
      { title: 'Horizon' },
      { title: 'Fuel' },
      { title: 'Engine' },
      ...figures.map((name) => ({ title: `${name} (${unit})`, decimals })),
      { title: 'Against the baseline (%)', decimals: 1 },
      { title: 'Chance of beating it' },
      { title: 'Chance of being lowest' },
    ],
    rows: horizons.flatMap(({ horizonYears, rows }) =>
      rows.map((row) => ({
        key: rankingRowKey(row.id, horizonYears),
        cells: [
          `${horizonYears} years`,
          starredName(row),
          row.detail,
          ...[row.central, row.p5, row.median, row.p95],
          row.differencePercent ?? '',
          row.id === baseline ? '' : formatChance(row.probabilityBelowBaseline),
          formatChance(row.probabilityLowest),
        ],
      })),
    ),
  };
}

export const baselineOf = ({ horizons, baseline }: Ranking): RankingRow | undefined =>
  horizons[0]?.rows.find(({ id }) => id === baseline);

/** The notes of a figure that draws every fuel of the ranking. */
export function notesOnAll(study: Ranking): ReturnType<typeof captioned> {
  const fuels = study.horizons.flatMap(({ rows }) => rows.map(({ fuel }) => fuel));
  return captioned([...namesNote(fuels), ...rankingNotes(study)]);
}

export function rankingFigure(study: Ranking): TabledFigure {
  const baseline = baselineOf(study);
  const grid = study.inputs.find(({ key }) => key === 'gridKgCo2ePerKwh');
  return {
    id: 'ranking',
    name: 'Fuels ranked, well to wake',
    title: study.finding,
    subtitle: [
      describeBasis(study.per),
      `The dot and the first figure are the central value, the stroke the median, and the band 5 to 95% of ${formatNumber(study.draws)} draws.`,
      describeFactors(study),
      `The baseline is ${baseline?.name ?? ''} in a ${baseline?.detail ?? ''}${grid ? `, and electricity emits ${formatNumber(grid.central)} kgCO2e/kWh` : ''}.`,
    ].join(' '),
    legend: legendFor(baseline?.name ?? ''),
    panels: study.horizons.map((horizon) => (canvas) => bandsPanel(study, horizon, canvas)),
    ...notesOnAll(study),
    table: tableOf(study),
  };
}
