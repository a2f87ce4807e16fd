import * as Plot from '@observablehq/plot';
import { formatNumber, listed } from '@wakeline/core';
import {
  currenciesOf,
  groupsOf,
  type DiffGroup,
  type Grouping,
  type RuleDiff,
} from '@wakeline/rules';
import { labelledRows, spanOf } from '../ranking/labelled-rows';
import type { TabledFigure } from '../table';
import type { Canvas } from '../theme';
import { BY, drawnOf, frameOf, keyOf, membersOf, rowOf, tableOf } from './groups';

const SIDES = [
  { side: 'from', age: 'Old', colour: 'upstream', dy: -4.5 },
  { side: 'to', age: 'New', colour: 'combustion', dy: 4.5 },
] as const;

type Column = [title: string, valueOf: (group: DiffGroup) => number];

const costOf = ({ costs }: DiffGroup, currency: string): { from: number; to: number } =>
  costs.find((total) => total.currency === currency) ?? { from: 0, to: 0 };

function costPanel(
  groups: readonly DiffGroup[],
  currency: string,
  unknown: readonly string[],
  canvas: Canvas,
): Plot.PlotOptions {
  const bars = groups.map((group) => ({ key: keyOf(group), ...costOf(group, currency) }));
  const amounts = bars.flatMap(({ from, to }) => [from, to]);
  const isLarge = amounts.some((amount) => Math.abs(amount) >= 1e6);
  const [divisor, decimals, unit] = isLarge ? [1e6, 2, `${currency} million`] : [1, 0, currency];
  const rows = groups.map((group) => {
    const texts = SIDES.map(({ side }) =>
      unknown.includes(side)
        ? 'not known'
        : formatNumber(costOf(group, currency)[side] / divisor, decimals),
    );
    return rowOf(group, texts.join(' → '));
  });
  return labelledRows(
    {
      ...{ title: `Cost, ${unit}`, unit, rows, allRows: rows },
      domain: spanOf([0, ...amounts.map((amount) => amount / divisor)]),
      marks: (onTrack) =>
        SIDES.map(({ side, colour, dy }) =>
          Plot.barX(bars, {
            ...onTrack(8),
            dy: onTrack().dy + dy,
            x1: 0,
            x2: (bar: (typeof bars)[number]) => bar[side] / divisor,
            fill: canvas.theme[colour],
          }),
        ),
    },
    canvas,
  );
}

function titleOf(groups: readonly DiffGroup[], by: Grouping, currencies: string[]): string {
  const [currency = '', ...others] = currencies;
  if (others.length > 0) return `The costs are in ${listed(currencies)}, and are not converted.`;
  const riseOf = (group: DiffGroup): number =>
    costOf(group, currency).to - costOf(group, currency).from;
  const [most] = groups
    .filter(({ costChanged }) => costChanged > 0)
    .sort((a, b) => Math.abs(riseOf(b)) - Math.abs(riseOf(a)));
  if (!most) return 'No cost changes.';
  const rise = riseOf(most);
  return `The cost moves most ${by === 'year' ? '' : 'for '}${membersOf(most, by)}: ${rise < 0 ? 'down' : 'up'} by ${currency} ${formatNumber(Math.abs(rise), 0)}.`;
}

/** Each group's cost under both packs, with a panel for each currency. */
export function costChangeFigure(
  diff: RuleDiff,
  by: Grouping,
  fleetNotes: readonly string[] = [],
): TabledFigure {
  const groups = groupsOf(diff, by);
  const currencies = currenciesOf(groups);
  const { costs, costUnknown } = diff.summary;
  const isPartial = costUnknown.from + costUnknown.to > 0;
  // A version that prices no ship, as for want of a price, must not read as free.
  const unknown = SIDES.map(({ side }) => side).filter(
    (side) => costUnknown[side] > 0 && costs.every((total) => total[side] === 0),
  );
  const known = SIDES.filter(({ side }) => !unknown.includes(side));
  const { over, notes, caption } = frameOf(diff, by, fleetNotes);
  const columns = currencies.flatMap((currency) => {
    const totals = known.map(({ side, age }): Column => [
      `${age} (${currency})`,
      (group) => costOf(group, currency)[side],
    ]);
    const change: Column = [
      `Change (${currency})`,
      (group) => costOf(group, currency).to - costOf(group, currency).from,
    ];
    return unknown.length > 0 ? totals : [...totals, change];
  });
  return {
    id: 'cost',
    name: `Cost ${BY[by]}`,
    title: isPartial
      ? 'Some costs are not known, and are left out here.'
      : titleOf(groups, by, currencies),
    subtitle: `The total cost under each version, ${over}, with nothing else changed.`,
    legend: known.map(({ side, age, colour }) => ({ label: `${age}: ${diff[side].id}`, colour })),
    panels: currencies.map(
      (currency) => (canvas) => costPanel(drawnOf(groups, by), currency, unknown, canvas),
    ),
    notes,
    caption,
    table: tableOf(groups, by, Object.fromEntries(columns)),
  };
}
