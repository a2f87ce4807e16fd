import * as Plot from '@observablehq/plot';
import { listed, roughly, sum } from '@wakeline/core';
import { complyBalances, type Compliance, type ComplyBalance } from '@wakeline/studies';
import { acrossYear } from '../dual-fuel/year-axis';
import { frame } from '../frame';
import type { TabledFigure } from '../table';
import { BAND_OPACITY, type Canvas, type LegendItem } from '../theme';
import { plainTick, scaleOf, yearsAcross } from './scale';

const MARGINS = { marginLeft: 44, marginRight: 12 };

type Flow = LegendItem & { flow: keyof ComplyBalance };
type Year = ComplyBalance & { year: number };

const FLOWS: readonly Flow[] = [
  { flow: 'bankedT', label: 'In the bank at the year’s end', colour: 'series3', mark: 'line' },
  { flow: 'fromPoolT', label: 'Passed between ships', colour: 'series1', mark: 'line' },
  { flow: 'borrowedT', label: 'Borrowed', colour: 'series4', mark: 'line' },
  { flow: 'penalisedT', label: 'Deficit penalised', colour: 'series2', mark: 'line' },
];

const yearsOf = ({ years }: Compliance['doingNothing']): Year[] =>
  years.flatMap(({ year, balance }) => (balance ? { year, ...balance } : []));

const totalT = (years: readonly Year[], flow: keyof ComplyBalance): number =>
  Math.round(sum(years.map((one) => one[flow])));

function balancePanel(study: Compliance, flows: readonly Flow[], canvas: Canvas): Plot.PlotOptions {
  const { width, theme } = canvas;
  const years = yearsOf(study.plan ?? study.doingNothing);
  const values = [0, ...years.flatMap((one) => [one.ownT, ...flows.map(({ flow }) => one[flow])])];
  const [size, word] = scaleOf(values);
  const domain = [Math.min(...values), Math.max(...values, 1)].map((end) => (1.08 * end) / size);
  const across = yearsAcross(study, width - MARGINS.marginLeft - MARGINS.marginRight);
  return frame(
    canvas,
    { x: across.axis, y: { label: `${word}tCO2e`, tickFormat: plainTick } },
    {
      ...MARGINS,
      height: 310,
      marginBottom: 28,
      x: across.scale,
      y: { type: 'linear', domain },
      marks: [
        Plot.rect(years, {
          ...acrossYear(0.6),
          y1: 0,
          y2: ({ ownT }: Year) => ownT / size,
          fill: theme.muted,
          fillOpacity: BAND_OPACITY,
        }),
        Plot.ruleY([0], { stroke: theme.muted }),
        flows.map(({ flow, colour }) => {
          const at = { x: 'year', y: (one: Year): number => one[flow] / size };
          return [
            Plot.line(years, { ...at, stroke: theme[colour], strokeWidth: 2.5 }),
            Plot.dot(years, { ...at, r: 3.5, fill: theme[colour], stroke: theme.surface }),
          ];
        }),
      ],
    },
  );
}

function titleOf({ plan, doingNothing }: Compliance): string {
  const deficit = (tonnes: number): string =>
    tonnes > 0 ? `a penalty on ${roughly(tonnes)} tCO2e` : 'no penalty';
  const before = deficit(totalT(yearsOf(doingNothing), 'penalisedT'));
  if (!plan) return `With nothing done, the fleet pays ${before}.`;
  const years = yearsOf(plan);
  const used = Object.entries({
    banks: 'bankedT',
    borrows: 'borrowedT',
    pools: 'fromPoolT',
  } as const)
    .filter(([, flow]) => totalT(years, flow) > 0)
    .map(([verb]) => verb);
  const acts = used.length > 0 ? `${listed(used)}, and pays` : 'pays';
  return `The plan ${acts} ${deficit(totalT(years, 'penalisedT'))}. Doing nothing pays ${before}.`;
}

/** Banking, borrowing and pooling. There is no figure where no rule keeps a balance. */
export function complyBalanceFigure(study: Compliance): TabledFigure | undefined {
  const line = study.lines.find(({ keepsBalance }) => keepsBalance);
  const years = yearsOf(study.plan ?? study.doingNothing);
  if (!line || years.length === 0) return undefined;
  const flows = FLOWS.filter(({ flow }) => totalT(years, flow) > 0);
  return {
    id: 'balance',
    name: 'Banking, borrowing and pooling',
    title: titleOf(study),
    subtitle: `${line.label}: the fleet’s compliance balance, in tonnes of CO2e. Below zero is a deficit.`,
    legend: [{ label: 'The year’s own balance', colour: 'muted', mark: 'band' }, ...flows],
    panels: [(canvas) => balancePanel(study, flows, canvas)],
    notes: [
      'What is brought in comes from the bank or, where negative, repays an advance.',
      `Rules: ${line.rules}, ${line.source}.`,
    ],
    table: complyBalances(study),
  };
}
