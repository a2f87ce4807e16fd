import * as Plot from '@observablehq/plot';
import type { LegendItem, Theme } from '../theme';
import type { LabelledRow, RowsPanel } from './labelled-rows';

/** A light and a dark colour, which differ in greyscale too. */
const ENDS = [
  { label: 'Input at its low end', colour: 'upstream', field: 'atLow' },
  { label: 'At its high end', colour: 'slip', field: 'atHigh' },
] as const;

export const SWING_LEGEND: readonly LegendItem[] = ENDS.map(({ label, colour }) => ({
  label,
  colour,
}));

export interface SwingRow extends LabelledRow {
  atLow: number;
  atHigh: number;
}

/** A tornado's bars, from the central value to that at either end of each input's range. */
export const swingBars =
  (rows: readonly SwingRow[], central: number, theme: Theme): RowsPanel['marks'] =>
  (onTrack) =>
    ENDS.map(({ field, colour }) =>
      Plot.barX(rows, { ...onTrack(12), x1: () => central, x2: field, fill: theme[colour] }),
    );
