import type * as Plot from '@observablehq/plot';
import { formatNumber } from '@wakeline/core';
import type { Compliance } from '@wakeline/studies';
import { yearAxis } from '../dual-fuel/year-axis';

const SCALES = [
  [1e9, 'billion '],
  [1e6, 'million '],
  [1e3, 'thousand '],
] as const;

/** The size in which an axis counts these values, and the word for it. */
export function scaleOf(values: readonly number[]): readonly [size: number, word: string] {
  const most = Math.max(...values.map(Math.abs));
  return SCALES.find(([size]) => most >= 2 * size) ?? [1, ''];
}

export const plainTick = (tick: number): string => formatNumber(tick);

/** The plan's years along x. A few keep the width of bars, and do not swell to fill the frame. */
export function yearsAcross(
  { firstYear, lastYear }: Compliance,
  widthPx: number,
): { axis: Plot.AxisXOptions; scale: Plot.ScaleOptions; yearPx: number } {
  const count = lastYear - firstYear + 1;
  const spare = Math.max(5 - count, 0) / 2 + 0.5;
  const yearPx = widthPx / (lastYear - firstYear + 2 * spare);
  return {
    axis: yearAxis(firstYear, lastYear, yearPx * count),
    scale: { type: 'linear', domain: [firstYear - spare, lastYear + spare] },
    yearPx,
  };
}
