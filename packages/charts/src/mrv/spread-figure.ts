import { counted, formatNumber, listed, roughly, sum } from '@wakeline/core';
import {
  describeMetric,
  isTechnical,
  MRV_LEFT_OUT,
  type MrvMetric,
  type MrvSpread,
  type MrvSpreadRow,
} from '@wakeline/studies';
import { captioned } from '../caption';
import type { Table, TabledFigure } from '../table';
import { axisOf, spreadPanel } from './spread-panel';
import { metricName, mrvSourceNote, pluralOf, type MrvSource } from './words';

/** With fewer ships, the 5th and 95th percentiles are all but the extremes. */
const FEWEST_DRAWN = 10;

const QUANTILES = {
  p5: '5th percentile',
  p25: 'Lower quartile',
  median: 'Median',
  p75: 'Upper quartile',
  p95: '95th percentile',
};

type LeftOut = MrvSpreadRow['leftOut'];

const countOf = (leftOut: LeftOut): number => sum(leftOut.map(({ count }) => count));

const reasonsOf = (leftOut: LeftOut): string =>
  listed(leftOut.map(({ reason, count }) => `${formatNumber(count)} ${MRV_LEFT_OUT[reason]}`));

function titleOf(rows: readonly MrvSpreadRow[], metric: MrvMetric, year: number): string {
  const name = metricName(metric);
  const [lowest, highest] = [rows[0], rows.at(-1)];
  if (!lowest || !highest) return `No ship reported its ${name} for ${year}.`;
  const of = ({ median, type }: MrvSpreadRow): string => `${roughly(median)} for ${pluralOf(type)}`;
  return lowest === highest
    ? `The median ${name} is ${of(lowest)}.`
    : `The median ${name} runs from ${of(lowest)} to ${of(highest)}.`;
}

function tableOf(rows: readonly MrvSpreadRow[], unit: string): Table {
  const quantiles = Object.keys(QUANTILES) as (keyof typeof QUANTILES)[];
  return {
    columns: [
      { title: 'Ship type' },
      { title: 'Ships with a value', decimals: 0 },
      ...quantiles.map((key) => ({ title: `${QUANTILES[key]} (${unit})`, decimals: 2 })),
      { title: 'Left out', decimals: 0 },
      { title: 'Why' },
    ],
    rows: rows.map((row) => ({
      key: row.type,
      cells: [
        ...[row.type, row.count, ...quantiles.map((key) => row[key])],
        ...[countOf(row.leftOut), reasonsOf(row.leftOut)],
      ],
    })),
  };
}

/** One measure of efficiency by ship type, in percentiles, which an absurd report cannot move. */
export function mrvSpreadFigure(
  spread: MrvSpread,
  metric: MrvMetric,
  source: MrvSource,
): TabledFigure {
  const { year } = spread;
  const { label, unit } = describeMetric(metric);
  const rows = spread.rows
    .filter((row) => row.metric === metric)
    .sort((a, b) => a.median - b.median);
  const many = rows.filter(({ count }) => count >= FEWEST_DRAWN);
  const drawn = many.length > 0 ? many : rows;
  const few = rows.filter((row) => !drawn.includes(row));
  const { leftOut = [] } = spread.metrics.find((one) => one.metric === metric) ?? {};
  const [low, high] = axisOf(drawn).domain;
  const omissions = [
    leftOut.length > 0 &&
      `Left out: ${counted(countOf(leftOut), 'ship')}, of which ${reasonsOf(leftOut)}.`,
    few.length > 0 &&
      `Only in the table, with fewer than ${FEWEST_DRAWN} values: ${listed(few.map(({ type }) => type))}.`,
    drawn.some(({ p5, p95 }) => p5 < low || p95 > high) &&
      'A line that ends in an arrow runs on beyond the axis.',
  ].filter((note) => note !== false);
  const kind = isTechnical(metric) ? 'technical' : 'operational';
  const meaning = isTechnical(metric) ? 'Efficiency as designed' : 'Efficiency as sailed';
  return {
    id: kind,
    name: `${label} by ship type, ${year}`,
    title: titleOf(drawn, metric, year),
    subtitle: `${meaning}, in ${unit}, of ${counted(sum(rows.map(({ count }) => count)), 'ship')} in ${year}. Lower is better within a type; types do different work.`,
    legend: [
      { label: 'Middle half of the ships', colour: 'series1', mark: 'pale' },
      { label: 'Nine in ten', colour: 'series1', mark: 'line' },
    ],
    panels: drawn.length > 0 ? [(canvas) => spreadPanel(`${label}, ${unit}`, drawn, canvas)] : [],
    ...captioned([...omissions, ...spread.notes, mrvSourceNote([source])], omissions),
    table: tableOf(rows, unit),
  };
}
