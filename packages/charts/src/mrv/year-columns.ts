import * as Plot from '@observablehq/plot';
import { sum } from '@wakeline/core';
import type { MrvYearTotals } from '@wakeline/studies';
import { plotStyle } from '../frame';
import { keyed } from '../keyed';
import type { Canvas, Theme } from '../theme';
import { amountText, panelTitle, unitFor } from './type-rows';

/** The room that a number within a column needs. */
const LABEL = { heightPx: 18, widthPx: 34 };
const WIDEST_COLUMN_PX = 130;
const MARGIN = { marginTop: 32, marginBottom: 26 };

interface YearColumns {
  years: readonly MrvYearTotals[];
  /** From the foot of a column up. */
  colours: readonly (keyof Theme)[];
  colourOf: (type: string) => keyof Theme;
  height: number;
}

/** A column of CO2 for each year at hand, stacked by the colours of the types. */
export function yearColumns(
  { years, colours, colourOf, height }: YearColumns,
  { width, theme }: Canvas,
): Plot.PlotOptions {
  const most = Math.max(...years.map(({ co2T }) => co2T));
  const [size, word] = unitFor(most);
  const top = 1.08 * most || 1;
  const segments = years.flatMap(({ year, byType }) => {
    let to = 0;
    return colours.map((colour) => {
      const co2T = sum(
        byType.filter(({ type }) => colourOf(type) === colour).map((one) => one.co2T),
      );
      return { year, colour, co2T, from: to, to: (to += co2T) };
    });
  });
  type Segment = (typeof segments)[number];
  const inner = Math.min(width, years.length * WIDEST_COLUMN_PX);
  const tonnesPerPx = top / (height - MARGIN.marginTop - MARGIN.marginBottom);
  const hasRoom = ({ co2T }: Segment): boolean =>
    co2T > LABEL.heightPx * tonnesPerPx && inner / years.length > LABEL.widthPx / 0.75;
  const text = ({ co2T }: { co2T: number }): string => amountText(most, size)(co2T);
  const margin = (width - inner) / 2;
  return {
    ...{ width, height, ...MARGIN, marginLeft: margin, marginRight: margin },
    style: plotStyle(theme),
    x: { type: 'band', domain: years.map(({ year }) => year), padding: 0.25 },
    y: { type: 'linear', domain: [0, top], axis: null },
    color: { type: 'identity' },
    marks: [
      panelTitle(`By year, ${word}t of CO2`, margin),
      Plot.axisX({ tickSize: 0, label: null, tickFormat: String }),
      Plot.barY(segments, {
        ...{ x: 'year', y1: 'from', y2: 'to' },
        fill: ({ colour }: Segment) => theme[colour],
        stroke: theme.surface,
      }),
      Plot.ruleY([0], { stroke: theme.muted }),
      Plot.text(segments.filter(hasRoom), {
        x: 'year',
        y: ({ from, to }: Segment) => (from + to) / 2,
        text,
        fill: theme.surface,
        fontWeight: 600,
      }),
      Plot.text(years, { x: 'year', y: 'co2T', text, dy: -11, fontSize: 15, fontWeight: 700 }),
      Plot.barY(years, {
        ...{ x: 'year', y1: 0, y2: top, fill: 'transparent' },
        render: keyed(years.map(({ year }) => String(year))),
      }),
    ],
  };
}
