import type * as Plot from '@observablehq/plot';

const YEAR_PX = 44;

/** The years from `first` to `last` that there is room to name. */
export function yearAxis(first: number, last: number, widthPx: number): Plot.AxisXOptions {
  const count = last - first + 1;
  const every = [1, 2, 5, 10].find((step) => (step * widthPx) / count >= YEAR_PX) ?? 20;
  const years = Array.from({ length: count }, (_, at) => first + at);
  return { label: null, ticks: years.filter((year) => year % every === 0), tickFormat: String };
}

/** A bar of this share of a year's width. */
export const acrossYear = (share: number): Plot.RectOptions => ({
  x1: ({ year }: { year: number }) => year - share / 2,
  x2: ({ year }: { year: number }) => year + share / 2,
});
