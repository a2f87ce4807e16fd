import * as Plot from '@observablehq/plot';
import { formatNumber, roughly } from '@wakeline/core';
import type { MrvSpreadRow } from '@wakeline/studies';
import { extent, type Range } from '../domain';
import { PALE_OPACITY, type Canvas } from '../theme';
import { typeRows } from './type-rows';

/** The axis ends this many times beyond the medians, whatever a type's tails hold. */
const FURTHEST = 10;
/** Types whose medians differ by more than this cannot share a linear axis. */
const LOG_FROM_RATIO = 8;
const MEDIAN_PX = 46;
const TICK_PX = 34;

interface Axis {
  type: 'linear' | 'log';
  domain: Range;
}

export function axisOf(rows: readonly MrvSpreadRow[]): Axis {
  if (rows.length === 0) return { type: 'linear', domain: [0, 1] };
  const [least, most] = extent(rows.map(({ median }) => median));
  const [low, high] = extent(rows.flatMap(({ p5, p95 }) => [p5, p95]));
  const top = Math.min(high, most * FURTHEST);
  return most / least > LOG_FROM_RATIO || top / least > LOG_FROM_RATIO * 2
    ? { type: 'log', domain: [Math.max(low, least / FURTHEST), top] }
    : { type: 'linear', domain: [0, top] };
}

/** Round values, the more of them in each power of ten the more room there is. */
function logTicks([low, high]: Range, widthPx: number): number[] {
  const decadePx = widthPx / Math.log10(high / low);
  const steps = [
    [1, 2, 5],
    [1, 3],
  ].find(({ length }) => decadePx >= length * TICK_PX) ?? [1];
  const first = Math.floor(Math.log10(low));
  return Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, at) => first + at)
    .flatMap((power) => steps.map((step) => step * 10 ** power))
    .filter((tick) => tick >= low && tick <= high);
}

/** A box from quartile to quartile, a line from the 5th percentile to the 95th, and the median. */
export function spreadPanel(
  title: string,
  spread: readonly MrvSpreadRow[],
  canvas: Canvas,
): Plot.PlotOptions {
  const { width, theme } = canvas;
  const x = axisOf(spread);
  const [low, high] = x.domain;
  const rows = spread.map((row) => ({ ...row, key: row.type }));
  const ticks = x.type === 'log' ? logTicks(x.domain, width / 2) : Math.round(width / 110);
  const box = { y: 'key', x1: 'p25', x2: 'p75', insetTop: 6, insetBottom: 6 };
  const beyond = (at: number, arrow: string, isCut: (row: MrvSpreadRow) => boolean): Plot.Markish =>
    Plot.text(rows.filter(isCut), {
      y: 'key',
      x: () => at,
      text: () => arrow,
      fontSize: 18,
      dy: -1,
      fill: theme.series1,
    });
  const atRight = { frameAnchor: 'right', dx: MEDIAN_PX } as const;
  return typeRows(
    {
      ...{ title, rows, x: { ...x, clamp: true } },
      marginRight: MEDIAN_PX,
      marginBottom: x.type === 'log' ? 44 : 26,
      marks: [
        Plot.gridX({ ticks, stroke: theme.line, strokeOpacity: 1 }),
        Plot.axisX({
          ...{
            ticks,
            tickSize: 0,
            color: theme.muted,
            labelAnchor: 'center',
            labelArrow: 'none',
            labelOffset: 38,
          },
          label: x.type === 'log' ? 'Logarithmic scale' : null,
          tickFormat: (tick: number) => formatNumber(tick),
        }),
        Plot.ruleY(rows, {
          y: 'key',
          x1: 'p5',
          x2: 'p95',
          stroke: theme.series1,
          strokeWidth: 1.5,
        }),
        Plot.barX(rows, { ...box, fill: theme.surface }),
        Plot.barX(rows, { ...box, fill: theme.series1, fillOpacity: PALE_OPACITY }),
        Plot.tickX(rows, { y: 'key', x: 'median', inset: 4, stroke: theme.ink, strokeWidth: 2.5 }),
        beyond(low, '‹', ({ p5 }) => p5 < low),
        beyond(high, '›', ({ p95 }) => p95 > high),
        Plot.text(['Median'], {
          ...atRight,
          frameAnchor: 'top-right',
          dy: -13,
          fontSize: 11.5,
          fill: theme.muted,
        }),
        Plot.text(rows, {
          ...atRight,
          y: 'key',
          text: ({ median }: MrvSpreadRow) => roughly(median),
        }),
      ],
    },
    canvas,
  );
}
