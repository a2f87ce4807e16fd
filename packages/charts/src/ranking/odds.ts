import * as Plot from '@observablehq/plot';
import { formatNumber } from '@wakeline/core';
import {
  describeFactors,
  formatOdds,
  oddsFinding,
  rankingNotes,
  starredName,
  type Ranking,
  type RankingHorizon,
  type RankingRow,
} from '@wakeline/studies';
import { captioned } from '../caption';
import { plotStyle } from '../frame';
import { BASES } from '../fuels/row-bars';
import { keyed } from '../keyed';
import { PX_PER_CHARACTER } from '../labels';
import type { TabledFigure } from '../table';
import type { Canvas } from '../theme';
import { rankingRowKey } from './bands';

const ROW_PX = 28;
/** Dark enough to see at a glance, and light enough to read a figure on. */
const STRONGEST = 0.5;
const NARROWEST_WITH_SIGNS_PX = 36;

function shortName(row: RankingRow, rows: readonly RankingRow[]): string {
  const isAlone = rows.every((other) => other === row || other.fuel !== row.fuel);
  return isAlone ? starredName(row) : `${starredName(row)}, ${row.id.replace(/^[^@]*@/, '')}`;
}

function matrix(horizon: RankingHorizon, { width, theme }: Canvas): Plot.PlotOptions {
  const { rows, beats, horizonYears } = horizon;
  const isWide = width > 640;
  const names = rows.map((row, at) => {
    const name = isWide ? `${starredName(row)}, ${row.detail}` : shortName(row, rows);
    return `${at + 1}. ${name}`;
  });
  const longest = Math.max(...names.map((name) => name.length));
  const marginLeft = Math.min(Math.round(0.38 * width), 12 + PX_PER_CHARACTER * longest);
  const cellPx = Math.min(72, (width - marginLeft) / rows.length);
  const isRoomy = cellPx >= NARROWEST_WITH_SIGNS_PX;
  const cells = rows.flatMap((row, y) =>
    rows.flatMap((_, x) => {
      const lead = (beats[y]?.[x] ?? 0) - (beats[x]?.[y] ?? 0);
      const text = formatOdds(horizon, y, x);
      const brief = /[<>]/.test(text) || cellPx < 13 ? '' : text.replace('%', '');
      const fill = lead > 0 ? theme.series1 : theme.series2;
      const look = { fill, strength: STRONGEST * Math.abs(lead), text: isRoomy ? text : brief };
      return x === y ? [] : [{ x, y, key: rankingRowKey(row.id, horizonYears), ...look }];
    }),
  );
  const places = rows.map((_, at) => at);
  const fontSize = isWide ? 13 : 11;
  const key = isRoomy
    ? []
    : [cellPx < 13 ? 'The table has the figures.' : 'In %. A blank is above 99 or below 1.'];
  const marginBottom = isRoomy ? 4 : 22;
  return {
    width,
    height: 44 + ROW_PX * rows.length + marginBottom,
    marginTop: 44,
    marginBottom,
    marginLeft,
    marginRight: width - marginLeft - cellPx * rows.length,
    style: plotStyle(theme, fontSize),
    x: { type: 'band', domain: places, axis: null, padding: 0.06, round: false },
    y: { type: 'band', domain: places, axis: null, padding: 0.08 },
    color: { type: 'identity' },
    opacity: { type: 'identity' },
    marks: [
      Plot.cell(cells, { x: 'x', y: 'y', fill: 'fill', fillOpacity: 'strength' }),
      Plot.text(cells, { x: 'x', y: 'y', text: 'text' }),
      Plot.text(['…warms less than number'], {
        frameAnchor: 'top-left',
        dy: -40,
        fill: theme.muted,
      }),
      Plot.text(['The chance that…'], {
        frameAnchor: 'top-left',
        dx: 2 - marginLeft,
        dy: -18,
        fill: theme.muted,
      }),
      Plot.text(key, { frameAnchor: 'bottom-left', dx: 2 - marginLeft, dy: 18, fill: theme.muted }),
      Plot.text(places, {
        x: places,
        text: places.map((at) => `${at + 1}`),
        frameAnchor: 'top',
        dy: -18,
        fontWeight: 600,
      }),
      Plot.text(names, {
        y: places,
        frameAnchor: 'left',
        dx: 2 - marginLeft,
        lineWidth: (1.08 * marginLeft) / fontSize,
        textOverflow: 'ellipsis',
      }),
      Plot.cell(cells, {
        x: 'x',
        y: 'y',
        fill: 'transparent',
        render: keyed(cells.map(({ key }) => key)),
      }),
    ],
  };
}

/** The chance that each fuel beats each other, over one of the study's horizons: else its last. */
export function oddsFigure(study: Ranking, years?: number): TabledFigure {
  const horizon = study.horizons.reduce((found, own) =>
    found.horizonYears === years ? found : own,
  );
  const { rows, horizonYears } = horizon;
  return {
    id: 'odds',
    name: 'Fuels head to head',
    title: oddsFinding(horizon),
    subtitle: `The share of ${formatNumber(study.draws)} draws in which a row’s fuel warms the climate less than a column’s, per ${BASES[study.per].of} over ${horizonYears} years. What two fuels share is drawn once for both. ${describeFactors(study)}`,
    legend: [
      { label: 'The row’s fuel is likely cleaner', colour: 'series1' },
      { label: 'The column’s is', colour: 'series2' },
    ],
    panels: [(canvas): Plot.PlotOptions => matrix(horizon, canvas)],
    ...captioned(rankingNotes({ ...study, horizons: [horizon] })),
    table: {
      columns: [
        { title: 'Chance of beating' },
        ...rows.map((row) => ({ title: shortName(row, rows) })),
      ],
      rows: rows.map((row, y) => ({
        key: rankingRowKey(row.id, horizonYears),
        cells: [
          `${starredName(row)}, ${row.detail}`,
          ...rows.map((_, x) => formatOdds(horizon, y, x)),
        ],
      })),
    },
  };
}
