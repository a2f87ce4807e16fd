import type { MrvQuantiles } from '@wakeline/studies';

const MOST_BINS = 30;
/** Tukey's far fence, in interquartile ranges above the upper quartile. */
const FENCE = 3;

export interface Bin {
  from: number;
  to: number;
  ships: number;
  /** The last bin, where it gathers every value from `from` up. */
  isOpen: boolean;
}

/** 1, 2 or 5 times a power of ten, and not less than `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((step) => step * power >= least) ?? 10);
}

/** Bins of one round width from zero. Far values share a last one, so that they stretch no axis. */
export function binsOf(values: readonly number[], { p25, p75 }: MrvQuantiles): Bin[] {
  const most = values.reduce((a, b) => Math.max(a, b), 0);
  const end = Math.min(most, Math.max(p75 + FENCE * (p75 - p25), 1.5 * p75));
  const step = roundStep(end / MOST_BINS || 1);
  // Without the rounding, 3 × 0.1 would lie above a value of 0.3.
  const edge = (at: number): number => Number((at * step).toPrecision(12));
  const bins: Bin[] = [];
  for (let at = 0; edge(at) <= most && !bins.at(-1)?.isOpen; at += 1) {
    const bin = { from: edge(at), to: edge(at + 1), isOpen: edge(at) > end };
    bins.push({ ...bin, ships: values.filter((value) => holds(bin, value)).length });
  }
  return bins;
}

export const holds = ({ from, to, isOpen }: Omit<Bin, 'ships'>, value: number): boolean =>
  value >= from && (isOpen || value < to);
