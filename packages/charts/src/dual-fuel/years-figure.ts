import * as Plot from '@observablehq/plot';
import { formatNumber, listed } from '@wakeline/core';
import type { DualFuel, DualFuelOption, DualFuelYear } from '@wakeline/studies';
import { padded, type Range } from '../domain';
import { frame } from '../frame';
import { keyed } from '../keyed';
import { clipped } from '../labels';
import type { Table, TabledFigure } from '../table';
import { PALE_OPACITY, type Canvas } from '../theme';
import { costParts, stackOf, type CostPart, type Stacked } from './cost-parts';
import { characterPx } from './name-width';
import { baselineOf, HORIZONS, MILLION, moneyNotes, usdMillion, yearKey } from './words';
import { acrossYear, yearAxis } from './year-axis';

const MARGINS = { marginTop: 52, marginLeft: 36, marginRight: 8, marginBottom: 28 };
const BAR_WIDTH = 0.8;

type Bar = Stacked & { year: number; isAssumed: boolean };

const yearlyParts = (study: DualFuel): CostPart[] =>
  costParts(study).filter((part) => part.yearUsd);

const barsOf = (parts: readonly CostPart[], { years }: DualFuelOption): Bar[] =>
  years.flatMap((one) =>
    stackOf(parts, (part) => (part.yearUsd?.(one) ?? 0) / MILLION).map((bar) => ({
      ...bar,
      year: one.year,
      isAssumed: bar.part.isAssumed?.(one) ?? false,
    })),
  );

function yearsPanel(
  study: DualFuel,
  option: DualFuelOption,
  domain: Range,
  canvas: Canvas,
): Plot.PlotOptions {
  const { firstYear, lastYear } = study;
  const { width, theme } = canvas;
  const bars = barsOf(yearlyParts(study), option);
  const roomPx = width - MARGINS.marginLeft - MARGINS.marginRight;
  const span = { y1: 'from', y2: 'to' };
  return frame(
    canvas,
    {
      x: yearAxis(firstYear, lastYear, roomPx),
      y: { label: null, tickFormat: (tick: number) => formatNumber(tick) },
    },
    {
      ...MARGINS,
      x: { type: 'linear', domain: [firstYear - 0.5, lastYear + 0.5] },
      y: { type: 'linear', domain },
      color: { type: 'identity' },
      opacity: { type: 'identity' },
      marks: [
        Plot.text([clipped(option.name, Math.floor(width / (1.15 * characterPx(theme))))], {
          frameAnchor: 'top-left',
          dx: 2 - MARGINS.marginLeft,
          dy: 2 - MARGINS.marginTop,
          fontSize: 14,
          fontWeight: 700,
        }),
        Plot.text(['USD million a year'], {
          frameAnchor: 'top-left',
          dx: 2 - MARGINS.marginLeft,
          dy: 22 - MARGINS.marginTop,
          fill: theme.muted,
        }),
        Plot.rect(bars, { ...acrossYear(BAR_WIDTH), ...span, fill: theme.surface }),
        Plot.rect(bars, {
          ...acrossYear(BAR_WIDTH),
          ...span,
          fill: ({ part }: Bar) => theme[part.colour],
          fillOpacity: ({ isAssumed }: Bar) => (isAssumed ? PALE_OPACITY : 1),
        }),
        Plot.ruleX(
          bars.filter(({ isAssumed }) => isAssumed),
          {
            x: 'year',
            ...span,
            stroke: theme.surface,
            strokeWidth: (BAR_WIDTH * roomPx) / option.years.length + 1,
            strokeDasharray: '1.5 3',
          },
        ),
        Plot.ruleY([0], { stroke: theme.muted }),
        Plot.rect(option.years, {
          ...acrossYear(1),
          y1: domain[0],
          y2: domain[1],
          fill: 'transparent',
          render: keyed(option.years.map(({ year }) => yearKey(option, year))),
        }),
      ],
    },
  );
}

/** Every figure of some options' years. */
function yearsTable(study: DualFuel, options: readonly DualFuelOption[]): Table {
  const parts = yearlyParts(study);
  const { label = 'Rating' } = study.rating ?? {};
  const assumedIn = ({ charges, cii }: DualFuelYear): string[] => [
    ...study.lines.filter((_, at) => charges[at]?.assumed).map((line) => line.label),
    ...(cii.assumed ? [label] : []),
  ];
  return {
    columns: [
      { title: 'Option' },
      { title: 'Year' },
      { title: 'Blend (%)', decimals: 1 },
      ...[...parts, { label: 'Total' }, { label: 'Saving' }].map((part) => ({
        title: `${part.label} (USD)`,
        decimals: 0,
      })),
      { title: label },
      ...HORIZONS.map(({ years }) => ({ title: `tCO2e, ${years} years`, decimals: 0 })),
      { title: 'Assumed' },
    ],
    rows: options.flatMap((option) =>
      option.years.map((one) => ({
        key: yearKey(option, one.year),
        cells: [
          option.name,
          String(one.year),
          one.blendPercent,
          ...[...parts.map((part) => part.yearUsd?.(one)), one.totalUsd, one.savingUsd].map(
            (usd) => usd ?? 'not known',
          ),
          one.cii.rating ?? '',
          ...HORIZONS.map(({ key }) => one.co2eT[key]),
          listed(assumedIn(one)),
        ],
      })),
    ),
  };
}

function yearsFinding(study: DualFuel, { name, years }: DualFuelOption): string {
  const ends = [...new Set([years[0], years.at(-1)])].flatMap((one) =>
    one?.savingUsd === undefined
      ? []
      : `${usdMillion(Math.abs(one.savingUsd))} ${one.savingUsd < 0 ? 'more' : 'less'} in ${one.year}`,
  );
  if (ends.length === 0)
    return `A regulation’s cost is not known, so the years of ${study.ship} are incomplete.`;
  return `Against the conventional ship, “${name}” costs ${ends.join(', and ')}.`;
}

/** What one option and the conventional ship pay in each year, on one scale. */
export function dualFuelYearsFigure(study: DualFuel, featured: DualFuelOption): TabledFigure {
  const shown = [baselineOf(study), featured];
  const parts = yearlyParts(study);
  const bars = shown.flatMap((option) => barsOf(parts, option));
  const domain = padded([0, ...bars.map(({ to }) => to)], 0.02);
  return {
    id: 'years',
    name: 'Cost by year',
    title: yearsFinding(study, featured),
    subtitle:
      'The fuel bill and each regulation’s cost in each year, not discounted. A surplus that is sold is drawn below zero.',
    legend: [
      ...parts
        .filter((part) => bars.some((bar) => bar.part === part))
        .map(({ label, colour }) => ({ label, colour })),
      ...(bars.some((bar) => bar.isAssumed)
        ? [{ label: 'Its target or price is assumed', colour: 'muted', mark: 'striped' } as const]
        : []),
    ],
    panels: shown.map((option) => (canvas) => yearsPanel(study, option, domain, canvas)),
    notes: moneyNotes(study),
    table: yearsTable(study, shown.toReversed()),
  };
}
