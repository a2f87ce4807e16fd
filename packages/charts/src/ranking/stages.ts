import * as Plot from '@observablehq/plot';
import { formatNumber, roughly } from '@wakeline/core';
import {
  describeFactors,
  stagesFinding,
  starredName,
  type Ranking,
  type RankingHorizon,
  type RankingRow,
} from '@wakeline/studies';
import { BASES, describeBasis, overYears } from '../fuels/row-bars';
import type { Table, TabledFigure } from '../table';
import type { Canvas } from '../theme';
import { baselineOf, notesOnAll, rankingRowKey } from './bands';
import { labelledRows, spanOf, type LabelledRow } from './labelled-rows';

const STAGES = [
  { label: 'Upstream', colour: 'upstream' },
  { label: 'Combustion, less N2O', colour: 'combustion' },
  { label: 'Methane slip', colour: 'slip' },
  { label: 'N2O in the exhaust', colour: 'n2o' },
] as const;

type Colour = (typeof STAGES)[number]['colour'];

/** The bar stands in the upper part of its track, and the band beneath it. */
const BAR = { thicknessPx: 11, shiftPx: -3 };
const BAND = { thicknessPx: 2, shiftPx: 6.5 };

const CREDITS =
  'Left of zero is the CO2 taken up in making a fuel, net of its upstream emissions. The dot and the number are the total.';

/** Only the upstream can be a credit. It is drawn to the left of zero. */
const creditOf = ({ stages }: RankingRow): number => Math.min(stages.upstream, 0);

function segmentsOf(row: RankingRow): { from: number; to: number; colour: Colour }[] {
  let to = creditOf(row);
  return STAGES.map(({ colour }) => ({
    from: to,
    to: (to += Math.abs(row.stages[colour])),
    colour,
  }));
}

function labelled({ per }: Ranking, horizon: RankingHorizon): (RankingRow & LabelledRow)[] {
  return horizon.rows.map((row) => ({
    ...row,
    key: rankingRowKey(row.id, horizon.horizonYears),
    name: `${starredName(row)}, ${row.detail}`,
    detail: [
      ...(row.slipGPerKwh > 0 ? [`slip ${roughly(row.slipGPerKwh)} g/kWh`] : []),
      `N2O ${formatNumber(Number(row.n2oGPerKwh.toPrecision(2)))} g/kWh`,
    ].join(', '),
    figures: formatNumber(row.central, BASES[per].decimals),
  }));
}

function stagesPanel(study: Ranking, horizon: RankingHorizon, canvas: Canvas): Plot.PlotOptions {
  const { theme } = canvas;
  const rows = labelled(study, horizon);
  const allRows = study.horizons.flatMap((own) => labelled(study, own));
  const segments = rows.flatMap((row) => segmentsOf(row).map((own) => ({ ...own, key: row.key })));
  const ends = allRows.flatMap((row) => [
    row.p5,
    row.p95,
    creditOf(row),
    row.central - creditOf(row),
  ]);
  return labelledRows(
    {
      title: overYears(horizon.horizonYears),
      unit: study.unit,
      rows,
      allRows,
      domain: spanOf([0, ...ends]),
      line: rows.find(({ id }) => id === study.baseline)?.central,
      hasZero: allRows.some((row) => creditOf(row) < 0),
      marks: (onTrack) => {
        const at = ({ thicknessPx, shiftPx }: typeof BAR): ReturnType<typeof onTrack> => {
          const place = onTrack(thicknessPx);
          return { ...place, dy: place.dy + shiftPx };
        };
        const fill = ({ colour }: { colour: Colour }): string => theme[colour];
        return [
          Plot.barX(segments, { ...at(BAR), x1: 'from', x2: 'to', fill }),
          Plot.barX(rows, { ...at(BAND), x1: 'p5', x2: 'p95', fill: theme.muted }),
          Plot.dot(rows, { ...at(BAND), x: 'central', r: 2.5, fill: theme.muted }),
        ];
      },
    },
    canvas,
  );
}

function tableOf({ horizons, per, unit }: Ranking): Table {
  const figures = [
    ...STAGES.map(({ label }) => label),
    'Total',
    '5th percentile',
    '95th percentile',
  ];
  return {
    columns: [
      ...['Horizon', 'Fuel', 'Engine'].map((title) => ({ title })),
      ...figures.map((name) => ({ title: `${name} (${unit})`, decimals: BASES[per].decimals })),
      { title: 'Slip (gCH4/kWh)', decimals: 2 },
      { title: 'N2O (g/kWh)', decimals: 3 },
    ],
    rows: horizons.flatMap(({ horizonYears, rows }) =>
      rows.map((row) => ({
        key: rankingRowKey(row.id, horizonYears),
        cells: [
          ...[`${horizonYears} years`, starredName(row), row.detail],
          ...STAGES.map(({ colour }) => row.stages[colour]),
          ...[row.central, row.p5, row.p95, row.slipGPerKwh, row.n2oGPerKwh],
        ],
      })),
    ),
  };
}

/** Each ranked fuel's warming by where it arises, with methane slip and N2O apart. */
export function stagesFigure(study: Ranking): TabledFigure {
  const hasCredits = study.horizons.some(({ rows }) => rows.some((row) => creditOf(row) < 0));
  return {
    id: 'stages',
    name: 'Fuels by stage, well to wake',
    title: stagesFinding(study),
    subtitle: [describeBasis(study.per), hasCredits && CREDITS, describeFactors(study)]
      .filter(Boolean)
      .join(' '),
    legend: [
      ...STAGES,
      { label: 'Total (dot), 5 to 95%', colour: 'muted', mark: 'line' },
      { label: `Baseline: ${baselineOf(study)?.name ?? ''}`, colour: 'ink', mark: 'dashed' },
    ],
    panels: study.horizons.map((horizon) => (canvas) => stagesPanel(study, horizon, canvas)),
    ...notesOnAll(study),
    table: tableOf(study),
  };
}
