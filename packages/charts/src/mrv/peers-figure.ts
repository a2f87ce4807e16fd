import * as Plot from '@observablehq/plot';
import { formatNumber } from '@wakeline/core';
import type { MrvRank, MrvShipYear } from '@wakeline/studies';
import { captioned } from '../caption';
import { frame } from '../frame';
import { clipped, haloed } from '../labels';
import type { TabledFigure } from '../table';
import { DASHES, PALE_OPACITY, type Canvas } from '../theme';
import { binsOf, holds, type Bin } from './bins';
import { metricName, mrvSourceNote, pluralOf } from './words';

const HEIGHT_PX = 280;
const LONGEST_NAME = 20;

interface Peers {
  of: MrvShipYear;
  rank: MrvRank;
  /** Of all the peers, the ship's own among them. */
  values: readonly number[];
}

const ORDINALS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

/** "joint 3rd of 40". */
export function rankText({ rank, peers, tied }: MrvRank): string {
  const suffix = ORDINALS[new Intl.PluralRules('en-GB', { type: 'ordinal' }).select(rank)] ?? 'th';
  return `${tied > 0 ? 'joint ' : ''}${formatNumber(rank)}${suffix} of ${formatNumber(peers)}`;
}

/** CO2 per distance last, because a rank by it mostly tells a ship's size. */
export const mrvTellingRanks = (ranks: readonly MrvRank[]): MrvRank[] =>
  ranks.toSorted((a, b) => Number(a.metric === 'co2KgPerNm') - Number(b.metric === 'co2KgPerNm'));

function peersPanel({ of, rank }: Peers, bins: readonly Bin[], canvas: Canvas): Plot.PlotOptions {
  const { theme } = canvas;
  const { value, median, unit } = rank;
  const open = bins.find(({ isOpen }) => isOpen);
  const end = bins.at(-1)?.to ?? 1;
  const at = open && holds(open, value) ? (open.from + open.to) / 2 : value;
  const most = Math.max(1, ...bins.map(({ ships }) => ships));
  const top = 1.25 * most;
  const marker = (
    x: number,
    y: number,
    text: string,
    stroke: string,
    isLeft: boolean,
  ): Plot.Markish => [
    Plot.ruleX([x], {
      y1: 0,
      y2: y,
      stroke,
      ...(stroke === theme.ink ? { strokeDasharray: DASHES } : { strokeWidth: 2.5 }),
    }),
    Plot.text([text], {
      ...haloed(theme),
      ...{ x: () => x, y: () => y, dy: 5, fontWeight: 600 },
      ...(isLeft ? { textAnchor: 'end', dx: -6 } : { textAnchor: 'start', dx: 6 }),
    }),
  ];
  return frame(
    canvas,
    {
      x: { label: unit, ticks: Math.min(6, canvas.width / 100) },
      y: {
        label: 'Ships',
        ticks: Math.min(5, most),
        interval: most < 5 ? 1 : undefined,
        tickFormat: (tick: number) => formatNumber(tick),
      },
    },
    {
      height: HEIGHT_PX,
      marginLeft: 42,
      x: { type: 'linear', domain: [0, end] },
      y: { type: 'linear', domain: [0, top] },
      color: { type: 'identity' },
      marks: [
        Plot.rect(bins, {
          ...{ x1: 'from', x2: 'to', y1: 0, y2: 'ships', insetLeft: 0.5, insetRight: 0.5 },
          fill: ({ isOpen }: Bin) => (isOpen ? theme.muted : theme.series1),
          fillOpacity: PALE_OPACITY,
        }),
        Plot.ruleY([0], { stroke: theme.muted }),
        marker(median, 1.12 * most, `Median ${formatNumber(median, 2)}`, theme.ink, median < at),
        marker(
          at,
          top,
          `${clipped(of.report.name, LONGEST_NAME)} ${formatNumber(value, 2)}`,
          theme.series2,
          at > end / 2,
        ),
      ],
    },
  );
}

function titleOf({ of: { report }, rank }: Peers): string {
  const { metric, betterThanPercent } = rank;
  const [name, peers] = [metricName(metric), pluralOf(report.type)];
  if (betterThanPercent === undefined) return `No other ${peers} reported their ${name}.`;
  // Rounded down, so that the second of a thousand is not better than 100%.
  const share = formatNumber(Math.floor(betterThanPercent));
  return `By ${name}, ${report.name} is ${rankText(rank)} ${peers}: better than ${share}% of the others.`;
}

/** How one ship's peers are spread, and where it stands among them. */
export function mrvPeersFigure(peers: Peers): TabledFigure {
  const { of, rank, values } = peers;
  const { name, imoNumber, type } = of.report;
  const bins = binsOf(values, rank);
  const open = bins.find(({ isOpen }) => isOpen);
  const size = 'Peers are all ships of the type, whatever their size and trade.';
  return {
    id: `peers-${rank.metric}`,
    name: `IMO ${imoNumber} among its peers by ${metricName(rank.metric)}, ${of.year}`,
    title: titleOf(peers),
    subtitle: `${rank.label} of ${pluralOf(type)} in ${of.year}, in ${rank.unit}. The lowest ranks first.`,
    legend: [
      { label: name, colour: 'series2', mark: 'line' },
      { label: 'Its peers', colour: 'series1', mark: 'pale' },
      ...(open
        ? [
            {
              label: `All from ${formatNumber(open.from)} up`,
              colour: 'muted',
              mark: 'pale',
            } as const,
          ]
        : []),
    ],
    panels: [(canvas) => peersPanel(peers, bins, canvas)],
    ...captioned([size, mrvSourceNote([of])], [size]),
    table: {
      columns: [
        { title: `From (${rank.unit})`, decimals: 2 },
        { title: 'To below', decimals: 2 },
        { title: 'Ships', decimals: 0 },
        { title: 'This ship' },
      ],
      rows: bins.map((bin) => ({
        key: String(bin.from),
        cells: [
          ...[bin.from, bin.isOpen ? '' : bin.to, bin.ships],
          holds(bin, rank.value) ? `${name}: ${formatNumber(rank.value)}` : '',
        ],
      })),
    },
  };
}
