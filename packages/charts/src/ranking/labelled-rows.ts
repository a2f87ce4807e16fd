import * as Plot from '@observablehq/plot';
import { formatNumber } from '@wakeline/core';
import { barAxis, plotStyle } from '../frame';
import { clipped, PX_PER_CHARACTER } from '../labels';
import { rowTargets } from '../pick-targets';
import { PRINT_THEME, type Canvas } from '../theme';

const MARGIN = { top: 26, right: 14, bottom: 44, left: 10 };
/** A row is a gap, its words, and the track that holds its marks. */
const GAP_PX = 9;
const LINE_PX = 16;
const TRACK_PX = 18;
/** A file may be opened without our font, and its fallback is this much wider. */
const FALLBACK_WIDTH = 1.15;

export interface LabelledRow {
  key: string;
  name: string;
  /** Follows the name, in a lighter type. */
  detail: string;
  /** Stands at the right. */
  figures: string;
}

/** The options that put a mark of some thickness in the middle of its row's track. */
type OnTrack = (thicknessPx?: number) => {
  y: string;
  dy: number;
  insetTop: number;
  insetBottom: number;
};

export interface RowsPanel {
  title: string;
  unit: string;
  rows: readonly LabelledRow[];
  /** The rows of all the figure's panels, which are laid out alike. */
  allRows: readonly LabelledRow[];
  domain: [number, number];
  /** A dashed line across every track. */
  line?: number;
  /** Draws a solid line at zero. */
  hasZero?: boolean;
  marks: (onTrack: OnTrack) => Plot.Markish[];
}

const charactersIn = (width: number): number => Math.floor(width / PX_PER_CHARACTER);

const roomBeside = ({ figures }: LabelledRow, width: number): number =>
  charactersIn(width) - figures.length - 1;

/** A name in bold and its detail in grey, as one text, so that neither has to be measured. */
function withDetails(rows: readonly LabelledRow[], { theme }: Canvas): Plot.RenderFunction {
  return (index, scales, values, dimensions, context, next) => {
    const group = next?.(index, scales, values, dimensions, context) ?? null;
    rows.forEach(({ detail }, at) => {
      const span = context.document.createElementNS('http://www.w3.org/2000/svg', 'tspan');
      span.setAttribute('fill', theme.muted);
      span.setAttribute('font-weight', '400');
      // Some readers of SVG drop a space at the start of a span.
      span.textContent = detail && `, ${detail}`;
      group?.children[at]?.appendChild(span);
    });
    return group;
  };
}

/** On one line, or with the details on a second. `dy` is that of the last line. */
function words(
  rows: readonly LabelledRow[],
  lines: number,
  dy: number,
  canvas: Canvas,
): Plot.Markish {
  const { width, theme } = canvas;
  const left = { y: 'key', frameAnchor: 'left' } as const;
  const name = { ...left, fontWeight: 600 };
  const room = width - MARGIN.left - MARGIN.right;
  // On two lines, the figures stand beside the names if those leave room, else beside the details.
  const isBesideName = lines > 1 && rows.every((row) => row.name.length <= roomBeside(row, room));
  return [
    lines === 1
      ? Plot.text(rows, { ...name, dy, text: 'name', render: withDetails(rows, canvas) })
      : [
          Plot.text(rows, {
            ...name,
            dy: dy - LINE_PX,
            text: (row: LabelledRow) => clipped(row.name, charactersIn(room)),
          }),
          Plot.text(rows, {
            ...left,
            dy,
            text: (row: LabelledRow) =>
              clipped(row.detail, isBesideName ? charactersIn(room) : roomBeside(row, room)),
            fill: theme.muted,
          }),
        ],
    Plot.text(rows, {
      y: 'key',
      dy: isBesideName ? dy - LINE_PX : dy,
      text: 'figures',
      frameAnchor: 'right',
    }),
  ];
}

/** Rows whose words stand above their marks, which leaves the whole width to a long name. */
export function labelledRows(panel: RowsPanel, canvas: Canvas): Plot.PlotOptions {
  const { title, unit, rows, allRows, domain, line, hasZero, marks } = panel;
  const { width, theme } = canvas;
  const keys = rows.map(({ key }) => key);
  const roomPx = theme === PRINT_THEME ? width / FALLBACK_WIDTH : width;
  const fits = (row: LabelledRow): boolean =>
    row.name.length + row.detail.length < roomBeside(row, roomPx);
  const lines = allRows.every(fits) ? 1 : 2;
  const wordsPx = GAP_PX + lines * LINE_PX;
  const rowPx = wordsPx + TRACK_PX;
  const onTrack: OnTrack = (thicknessPx = TRACK_PX) => {
    const inset = (rowPx - thicknessPx) / 2;
    return { y: 'key', dy: wordsPx / 2, insetTop: inset, insetBottom: inset };
  };
  const dashed = { stroke: theme.ink, strokeDasharray: '4 2' };
  return {
    width,
    height: MARGIN.top + Math.max(rows.length, 1) * rowPx + MARGIN.bottom,
    marginTop: MARGIN.top,
    marginRight: MARGIN.right,
    marginBottom: MARGIN.bottom,
    marginLeft: MARGIN.left,
    style: plotStyle(theme),
    x: { type: 'linear', domain },
    y: { type: 'band', domain: keys, axis: null, padding: 0 },
    color: { type: 'identity' },
    marks: [
      Plot.cell(rows, { ...onTrack(), fill: theme.line, fillOpacity: 0.3 }),
      barAxis(theme, { label: unit, tickFormat: (tick: number) => formatNumber(tick) }),
      // Clears the grid from behind the words.
      Plot.cell(rows, {
        y: 'key',
        insetLeft: -2,
        insetRight: -2,
        insetBottom: TRACK_PX,
        fill: theme.surface,
      }),
      Plot.text([title], {
        frameAnchor: 'top-left',
        dy: 2 - MARGIN.top,
        fontSize: 16,
        fontWeight: 700,
      }),
      ...marks(onTrack),
      hasZero
        ? Plot.tickX(rows, { ...onTrack(), x: () => 0, stroke: theme.ink, strokeWidth: 1.5 })
        : null,
      line === undefined ? null : Plot.tickX(rows, { ...onTrack(), ...dashed, x: () => line }),
      words(rows, lines, (wordsPx - TRACK_PX - LINE_PX) / 2 - 1, canvas),
      rowTargets(keys),
    ],
  };
}

/** From the least of some values to the greatest, with a little room at either end. */
export function spanOf(values: readonly number[]): [number, number] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const room = 0.02 * (most - least) || 1;
  return [least === 0 ? 0 : least - room, most + room];
}
