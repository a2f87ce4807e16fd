import * as Plot from '@observablehq/plot';
import { roughly } from '@wakeline/core';
import {
  complyByYear,
  complyParts,
  complySources,
  complyUsd,
  type Compliance,
  type ComplyOutcome,
} from '@wakeline/studies';
import { acrossYear } from '../dual-fuel/year-axis';
import { frame } from '../frame';
import { keyed } from '../keyed';
import { haloed } from '../labels';
import type { TabledFigure } from '../table';
import { SERIES, type Canvas, type Theme } from '../theme';
import { plainTick, scaleOf, yearsAcross } from './scale';

const MARGINS = { marginLeft: 40, marginRight: 8 };
/** The room that a bar's total needs. */
const TOTAL_PX = 27;

/** Fuel is most of every bar, so it takes the quiet colour. */
const colourOf = (part: number): keyof Theme =>
  part === 0 ? 'upstream' : (SERIES[part % SERIES.length] ?? 'muted');

interface Segment {
  year: number;
  part: number;
  from: number;
  to: number;
}

/** Costs stack up from zero, and credits down. */
function segmentsOf(study: Compliance, outcome?: ComplyOutcome): Segment[] {
  const parts = complyParts(study);
  return (outcome?.years ?? []).flatMap(({ year, cost }) => {
    const ends = { up: 0, down: 0 };
    return parts.map(({ usdOf }, part) => {
      const side = usdOf(cost) < 0 ? 'down' : 'up';
      return { year, part, from: ends[side], to: (ends[side] += usdOf(cost)) };
    });
  });
}

function yearsPanel(study: Compliance, outcome: ComplyOutcome, canvas: Canvas): Plot.PlotOptions {
  const { width, theme } = canvas;
  const [course, name] =
    outcome === study.plan ? ['plan', 'The plan'] : ['nothing', 'Doing nothing'];
  const segments = segmentsOf(study, outcome);
  const both = [study.plan, study.doingNothing].flatMap((one) => segmentsOf(study, one));
  const ends = [0, ...both.map(({ to }) => to)];
  const [size, word] = scaleOf(ends);
  const domain = [Math.min(...ends) / size, (1.1 * Math.max(...ends)) / size || 1];
  const across = yearsAcross(study, width - MARGINS.marginLeft - MARGINS.marginRight);
  const every = Math.ceil(TOTAL_PX / across.yearPx);
  const totals = outcome.years
    .filter(({ year }) => (study.lastYear - year) % every === 0)
    .map(({ year, cost }) => ({
      year,
      text: roughly(cost.totalUsd / size),
      top: Math.max(0, ...segments.filter((one) => one.year === year).map(({ to }) => to)) / size,
    }));
  return frame(
    canvas,
    { x: across.axis, y: { label: `${name}, ${word}USD a year`, tickFormat: plainTick } },
    {
      ...MARGINS,
      height: 310,
      marginBottom: 28,
      x: across.scale,
      y: { type: 'linear', domain },
      color: { type: 'identity' },
      marks: [
        Plot.rect(segments, {
          ...acrossYear(0.8),
          y1: ({ from }: Segment) => from / size,
          y2: ({ to }: Segment) => to / size,
          fill: ({ part }: Segment) => theme[colourOf(part)],
        }),
        Plot.ruleY([0], { stroke: theme.muted }),
        Plot.text(totals, {
          ...haloed(theme),
          x: 'year',
          y: 'top',
          text: 'text',
          fontSize: 11.5,
          dy: -9,
        }),
        Plot.rect(outcome.years, {
          ...acrossYear(1),
          y1: domain[0],
          y2: domain[1],
          fill: 'transparent',
          render: keyed(outcome.years.map(({ year }) => `${course}/${year}`)),
        }),
      ],
    },
  );
}

function titleOf({ plan, doingNothing, lastYear }: Compliance): string {
  const [now, before] = [plan, doingNothing].map((one) => one?.years.at(-1)?.cost.totalUsd);
  const nothing = complyUsd(before ?? 0);
  return now === undefined
    ? `With nothing done, ${lastYear} costs ${nothing}.`
    : `Under the plan ${lastYear} costs ${complyUsd(now)}, against ${nothing} with nothing done.`;
}

/** Both courses by year and part, on one scale. */
export function complyYearsFigure(study: Compliance): TabledFigure {
  const outcomes = [study.doingNothing, ...(study.plan ? [study.plan] : [])];
  return {
    id: 'years',
    name: 'Cost by year',
    title: titleOf(study),
    subtitle: 'Each year’s cost, not discounted. A measure’s capital is spread over its life.',
    legend: complyParts(study).map(({ label }, part) => ({ label, colour: colourOf(part) })),
    panels: outcomes.map((outcome) => (canvas: Canvas) => yearsPanel(study, outcome, canvas)),
    notes: complySources(study),
    caption: [],
    table: complyByYear(study),
  };
}
