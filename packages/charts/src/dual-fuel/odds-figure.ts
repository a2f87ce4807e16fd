import * as Plot from '@observablehq/plot';
import { formatNumber } from '@wakeline/core';
import { formatChance, type DualFuel } from '@wakeline/studies';
import { labelledRows } from '../ranking/labelled-rows';
import type { TabledFigure } from '../table';
import { baselineOf, moneyNotes } from './words';

function rangesNote({ uncertainty: { drivers, correlation, seed } }: DualFuel): string {
  const ranges = drivers.map(
    ({ label, lowPercent, highPercent }) =>
      `${label} ${formatNumber(lowPercent)} to ${formatNumber(highPercent)}%`,
  );
  return `5th to 95th percentiles, as shares of the value in use: ${ranges.join('; ')}. Prices of one market have a correlation of ${formatNumber(correlation)}. Seed ${seed}.`;
}

/** How often each option is the cheapest under uncertain prices. Undefined without draws. */
export function dualFuelOddsFigure(study: DualFuel): TabledFigure | undefined {
  const baselineId = baselineOf(study).id;
  const rows = study.options
    .flatMap(({ id, name, odds }) =>
      odds
        ? {
            key: id,
            name,
            detail:
              id === baselineId ? '' : `beats conventional in ${formatChance(odds.beatsBaseline)}`,
            figures: formatChance(odds.cheapest),
            percent: 100 * odds.cheapest,
            beatsPercent: id === baselineId ? '' : 100 * odds.beatsBaseline,
          }
        : [],
    )
    .sort((a, b) => b.percent - a.percent);
  const [first, second] = rows;
  if (!first) return undefined;
  const next = second?.percent ? `, and “${second.name}” in ${second.figures}` : '';
  return {
    id: 'odds',
    name: 'The chance of being the cheapest',
    title: `“${first.name}” is the cheapest in ${first.figures} of the draws${next}.`,
    subtitle: `The share of ${formatNumber(study.uncertainty.draws)} draws of the prices in which each option has the least cost over the life. It is only as good as the ranges that the prices are drawn from.`,
    legend: [],
    panels: [
      (canvas): Plot.PlotOptions =>
        labelledRows(
          {
            title: 'Chance of being the cheapest',
            unit: '% of the draws',
            rows,
            allRows: rows,
            domain: [0, 100],
            marks: (onTrack) => [
              Plot.barX(rows, {
                ...onTrack(14),
                x1: () => 0,
                x2: 'percent',
                fill: canvas.theme.series1,
              }),
            ],
          },
          canvas,
        ),
    ],
    notes: [rangesNote(study), ...moneyNotes(study)],
    table: {
      columns: [
        { title: 'Option' },
        { title: 'Cheapest (% of draws)', decimals: 1 },
        { title: 'Beats the conventional ship (% of draws)', decimals: 1 },
      ],
      rows: rows.map(({ key, name, percent, beatsPercent }) => ({
        key,
        cells: [name, percent, beatsPercent],
      })),
    },
  };
}
