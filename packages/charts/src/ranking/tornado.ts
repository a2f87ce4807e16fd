import type * as Plot from '@observablehq/plot';
import { formatNumber } from '@wakeline/core';
import {
  describeFactors,
  describePair,
  rankingNotes,
  tornadoFinding,
  type Ranking,
  type RankingHorizon,
} from '@wakeline/studies';
import { captioned } from '../caption';
import { BASES, overYears } from '../fuels/row-bars';
import type { TabledFigure } from '../table';
import type { Canvas } from '../theme';
import { rankingRowKey } from './bands';
import { labelledRows, spanOf } from './labelled-rows';
import { SWING_LEGEND, swingBars, type SwingRow } from './swing-bars';

const MOST_BARS = 8;

/** A bar opens the derivation of the tornado's fuel. What follows the "|" tells bars apart. */
const keyOf = (study: Ranking, years: number, label: string): string =>
  `${rankingRowKey(study.tornado, years)}|${label}`;

const barsOf = (study: Ranking, { horizonYears, tornado }: RankingHorizon): SwingRow[] =>
  tornado.swings.slice(0, MOST_BARS).map((swing) => ({
    ...swing,
    key: keyOf(study, horizonYears, swing.label),
    name: swing.label,
    detail: swing.ends,
    figures: '',
  }));

function tornadoPanel(study: Ranking, horizon: RankingHorizon, canvas: Canvas): Plot.PlotOptions {
  const { theme } = canvas;
  const { central } = horizon.tornado;
  const rows = barsOf(study, horizon);
  const reach = study.horizons.flatMap(({ tornado }) => [
    tornado.central,
    ...tornado.swings.flatMap(({ atLow, atHigh }) => [atLow, atHigh]),
  ]);
  const figure = formatNumber(central, BASES[study.per].decimals);
  return labelledRows(
    {
      title: `${overYears(horizon.horizonYears)}: central value ${figure}`,
      unit: study.against ? `Difference, ${study.unit}. Below 0 the first is cleaner` : study.unit,
      rows,
      allRows: study.horizons.flatMap((own) => barsOf(study, own)),
      domain: spanOf(study.against ? [0, ...reach] : reach),
      line: central,
      hasZero: Boolean(study.against),
      marks: swingBars(rows, central, theme),
    },
    canvas,
  );
}

/** How far each input moves the difference between two fuels, or one fuel's own figure. */
export function tornadoFigure(study: Ranking): TabledFigure {
  const { horizons, unit, per } = study;
  const { decimals, of } = BASES[per];
  const isCut = horizons.some(({ tornado }) => tornado.swings.length > MOST_BARS);
  return {
    id: 'tornado',
    name: 'What matters most',
    title: tornadoFinding(study),
    subtitle: `${describePair(study)}, in grams of CO2-equivalent per ${of}. Each input in turn goes to the ends of its range, while the others keep their values.${isCut ? ` The ${MOST_BARS} that matter most are drawn.` : ''} ${describeFactors(study)}`,
    legend: [
      ...SWING_LEGEND,
      { label: 'Central value', colour: 'ink', mark: 'dashed' },
      ...(study.against ? [{ label: 'No difference', colour: 'ink', mark: 'line' } as const] : []),
    ],
    panels: horizons.map((horizon) => (canvas) => tornadoPanel(study, horizon, canvas)),
    ...captioned(rankingNotes(study, [study.tornado, study.against])),
    table: {
      columns: [
        ...['Horizon', 'Input', 'Range'].map((title) => ({ title })),
        ...['At its low end', 'Central', 'At its high end'].map((name) => ({
          title: `${name} (${unit})`,
          decimals,
        })),
      ],
      rows: horizons.flatMap(({ horizonYears, tornado: { central, swings } }) =>
        swings.map(({ label, ends, atLow, atHigh }) => ({
          key: keyOf(study, horizonYears, label),
          cells: [`${horizonYears} years`, label, ends, atLow, central, atHigh],
        })),
      ),
    },
  };
}
