import * as Plot from '@observablehq/plot';
import { formatNumber } from '@wakeline/core';
import type { Stages } from '@wakeline/fuels';
import { barAxis, plotStyle } from './frame';
import { rowTargets } from './pick-targets';
import type { Canvas, LegendItem } from './theme';

const STAGES = ['upstream', 'combustion', 'slip'] as const;
const MARGIN = { top: 46, right: 8, bottom: 44 };
const PX_PER_CHARACTER = 7.2;

export const STAGE_LEGEND: readonly LegendItem[] = [
  { label: 'Upstream', colour: 'upstream' },
  { label: 'Combustion', colour: 'combustion' },
  { label: 'Methane slip', colour: 'slip' },
];

export interface Bar {
  /** Unique in its panel. The drawn row carries it as `data-key`. */
  key: string;
  /** Bars of one group stand together under its name. */
  group?: string;
  label: string;
  stages: Stages;
  emphasised?: boolean;
  /** Shown after the total. */
  remark?: string;
}

export interface BarPanel {
  title: string;
  bars: Bar[];
  baseline?: { label: string; value: number };
}

export interface BarScale {
  unit: string;
  decimals: number;
  /** The longest bar of all panels, so that they share one scale. */
  longest: number;
  /** The largest credit of all panels, as a negative number or 0. */
  lowest: number;
  /** Beyond the longest bar, for its number and any remark. */
  labelRoomPx: number;
  rowHeightPx: number;
}

const totalOf = ({ stages }: Bar): number => stages.upstream + stages.combustion + stages.slip;

/** Only the upstream can be a credit. It is drawn to the left of zero. */
const creditOf = ({ stages }: Bar): number => Math.min(stages.upstream, 0);

const endOf = (bar: Bar): number => totalOf(bar) - creditOf(bar);

function segmentsOf(bar: Bar): { key: string; stage: keyof Stages; from: number; to: number }[] {
  let to = creditOf(bar);
  return STAGES.map((stage) => ({
    key: bar.key,
    stage,
    from: to,
    to: (to += Math.abs(bar.stages[stage])),
  }));
}

/** One horizon's stacked bars: upstream, combustion and slip. */
function emissionBars(panel: BarPanel, scale: BarScale, canvas: Canvas): Plot.PlotOptions {
  const { bars, baseline } = panel;
  const { width, theme } = canvas;
  const groups = [...new Set(bars.flatMap((bar) => bar.group ?? []))];
  const rows = [...new Set(bars.map((bar) => bar.group ?? bar.key))].flatMap((row) => [
    row,
    ...bars.filter(({ group }) => group === row).map(({ key }) => key),
  ]);
  const marginLeft = 18 + PX_PER_CHARACTER * Math.max(...bars.map((bar) => bar.label.length));
  const plotWidth = width - marginLeft - MARGIN.right;
  const span =
    ((scale.longest - scale.lowest || 1) * plotWidth) / Math.max(plotWidth - scale.labelRoomPx, 20);
  const textOf = (bar: Bar): string =>
    `${formatNumber(totalOf(bar), scale.decimals)} ${bar.remark ?? ''}`.trim();
  /** At the bar's end or, where the baseline would run through it, just past the baseline. */
  const labelX = (bar: Bar): number => {
    const [end, line] = [endOf(bar), baseline?.value ?? 0];
    const length = ((8 + PX_PER_CHARACTER * textOf(bar).length) * span) / plotWidth;
    return end < line && line < end + length ? line : end;
  };
  const halo = { stroke: theme.surface, strokeWidth: 5, fill: theme.ink };
  const leftEdge = { frameAnchor: 'left', textAnchor: 'start', dx: -marginLeft } as const;
  const labels = (shown: Bar[], fontWeight: number): Plot.Markish => [
    Plot.text(shown, {
      y: 'key',
      text: 'label',
      frameAnchor: 'left',
      textAnchor: 'end',
      dx: -8,
      fontWeight,
    }),
    Plot.text(shown, {
      ...halo,
      y: 'key',
      x: labelX,
      text: textOf,
      textAnchor: 'start',
      dx: 6,
      fontWeight,
    }),
  ];

  return {
    width,
    height: MARGIN.top + rows.length * scale.rowHeightPx + MARGIN.bottom,
    marginTop: MARGIN.top,
    marginRight: MARGIN.right,
    marginBottom: MARGIN.bottom,
    marginLeft,
    style: plotStyle(theme),
    x: { domain: [scale.lowest, scale.lowest + span] },
    y: { domain: rows, axis: null, padding: 0.22 },
    color: { domain: STAGES, range: STAGES.map((stage) => theme[stage]) },
    marks: [
      barAxis(theme, { label: scale.unit }),
      Plot.text([panel.title], {
        ...leftEdge,
        frameAnchor: 'top-left',
        dy: -MARGIN.top + 2,
        fontSize: 16,
        fontWeight: 700,
      }),
      Plot.barX(bars.flatMap(segmentsOf), { y: 'key', x1: 'from', x2: 'to', fill: 'stage' }),
      Plot.dot(
        bars.filter((bar) => creditOf(bar) < 0),
        { y: 'key', x: totalOf, symbol: 'diamond', fill: theme.surface, stroke: theme.ink },
      ),
      baseline && [
        Plot.ruleX([baseline.value], { stroke: theme.ink, strokeDasharray: '3 3', insetTop: -4 }),
        Plot.text([baseline], {
          x: 'value',
          text: 'label',
          frameAnchor: 'top',
          dy: -19,
          fill: theme.muted,
          fontSize: 12,
        }),
      ],
      Plot.text(groups, {
        ...leftEdge,
        ...halo,
        y: (group: string) => group,
        dy: 1,
        fontWeight: 600,
        fill: theme.muted,
      }),
      labels(
        bars.filter((bar) => !bar.emphasised),
        400,
      ),
      labels(
        bars.filter((bar) => bar.emphasised),
        700,
      ),
      rowTargets(
        bars.map(({ key }) => key),
        marginLeft,
      ),
    ],
  };
}

/** The panels of a figure, on one scale. */
export function horizonPanels(
  panels: readonly BarPanel[],
  scale: Omit<BarScale, 'longest' | 'lowest' | 'labelRoomPx'>,
): ((canvas: Canvas) => Plot.PlotOptions)[] {
  const bars = panels.flatMap((panel) => panel.bars);
  const ends = {
    longest: Math.max(...bars.map(endOf)),
    lowest: Math.min(...bars.map(creditOf)),
    labelRoomPx: bars.some((bar) => bar.remark) ? 84 : 44,
  };
  return panels.map((panel) => (canvas) => emissionBars(panel, { ...scale, ...ends }, canvas));
}
