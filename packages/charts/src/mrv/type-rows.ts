import * as Plot from '@observablehq/plot';
import { formatNumber } from '@wakeline/core';
import { plotStyle } from '../frame';
import { clipped, PX_PER_CHARACTER } from '../labels';
import { rowTargets } from '../pick-targets';
import type { Canvas, Theme } from '../theme';
import { shortType } from './words';

const ROW_PX = 25;
const TOP_PX = 32;
/** The most of a panel's width that the names of types may take. */
const LABEL_SHARE = 0.42;
const LABEL_GAP_PX = 12;

export const rowsHeight = (rows: number, marginBottom = 8): number =>
  TOP_PX + Math.max(rows, 1) * ROW_PX + marginBottom;

/** A panel's own heading, at its far left. */
export const panelTitle = (text: string, marginLeft: number): Plot.Markish =>
  Plot.text([text], {
    frameAnchor: 'top-left',
    dx: -marginLeft,
    dy: 4 - TOP_PX,
    fontSize: 14,
    fontWeight: 700,
  });

interface TypeRows extends Pick<Plot.PlotOptions, 'x' | 'marginRight' | 'marginBottom'> {
  title: string;
  rows: readonly { key: string; type: string }[];
  marks: Plot.Markish[];
}

/** A row for each ship type, named at the left. Its marks take `key` as their y. */
export function typeRows(
  { title, rows, marks, marginBottom = 8, ...options }: TypeRows,
  { width, theme }: Canvas,
): Plot.PlotOptions {
  const keys = rows.map(({ key }) => key);
  const longest = Math.max(0, ...rows.map(({ type }) => shortType(type).length));
  const characters = Math.min(longest, Math.floor((width * LABEL_SHARE) / PX_PER_CHARACTER));
  const marginLeft = Math.ceil(characters * PX_PER_CHARACTER) + LABEL_GAP_PX;
  return {
    width,
    height: rowsHeight(rows.length, marginBottom),
    marginTop: TOP_PX,
    marginLeft,
    marginBottom,
    style: plotStyle(theme),
    y: { type: 'band', domain: keys, axis: null, padding: 0 },
    color: { type: 'identity' },
    ...options,
    marks: [
      panelTitle(title, marginLeft),
      Plot.text(rows, {
        y: 'key',
        text: ({ type }: { type: string }) => clipped(shortType(type), characters),
        frameAnchor: 'left',
        textAnchor: 'end',
        dx: -8,
      }),
      ...marks,
      rowTargets(keys, marginLeft),
    ],
  };
}

export interface TypeBar {
  key: string;
  type: string;
  value: number;
  /** Stands at the bar's end, in the place of an axis. */
  text: string;
  colour: keyof Theme;
}

export function typeBars(
  title: string,
  bars: readonly TypeBar[],
  canvas: Canvas,
): Plot.PlotOptions {
  const { theme } = canvas;
  const longest = Math.max(0, ...bars.map(({ text }) => text.length));
  const most = Math.max(0, ...bars.map(({ value }) => value));
  const at = { y: 'key', x: 'value' };
  return typeRows(
    {
      title,
      rows: bars,
      marginRight: Math.ceil(longest * PX_PER_CHARACTER) + LABEL_GAP_PX,
      x: { type: 'linear', domain: [0, most || 1], axis: null },
      marks: [
        Plot.barX(bars, {
          ...at,
          fill: ({ colour }: TypeBar) => theme[colour],
          insetTop: 4,
          insetBottom: 4,
        }),
        Plot.ruleX([0], { stroke: theme.muted }),
        Plot.text(bars, { ...at, text: 'text', textAnchor: 'start', dx: 6, fill: theme.muted }),
      ],
    },
    canvas,
  );
}

const UNITS = [
  [1e6, 'million '],
  [1e3, 'thousand '],
] as const;

/** Writes amounts of at most `most` with the same decimals, so that they can be compared. */
export function amountText(most: number, size: number): (amount: number) => string {
  const decimals = most / size < 1000 ? 1 : 0;
  const least = 10 ** -decimals;
  return (amount) =>
    amount > 0 && amount / size < least / 2 ? `<${least}` : formatNumber(amount / size, decimals);
}

/** The size in which to draw amounts of at most `most`, and its word with a space after it. */
export const unitFor = (most: number): readonly [size: number, word: string] =>
  UNITS.find(([size]) => most >= 10 * size) ?? [1, ''];
