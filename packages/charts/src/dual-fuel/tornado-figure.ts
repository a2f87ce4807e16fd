import type * as Plot from '@observablehq/plot';
import { counted, inSentence } from '@wakeline/core';
import type { DualFuel, DualFuelOption } from '@wakeline/studies';
import { labelledRows, spanOf } from '../ranking/labelled-rows';
import { SWING_LEGEND, swingBars } from '../ranking/swing-bars';
import { signed } from '../signs';
import type { TabledFigure } from '../table';
import type { Canvas } from '../theme';
import { MILLION, moneyNotes, usdMillion } from './words';

const MOST_BARS = 10;

function tornadoPanel(
  { id, tornado, npvUsd = 0 }: DualFuelOption,
  canvas: Canvas,
): Plot.PlotOptions {
  const { theme } = canvas;
  const central = npvUsd / MILLION;
  const rows = tornado.slice(0, MOST_BARS).map((swing) => {
    const [atLow, atHigh] = [swing.lowNpvUsd / MILLION, swing.highNpvUsd / MILLION];
    return {
      key: `${id}||${swing.id}`,
      name: swing.label,
      detail: `${swing.low} to ${swing.high}`,
      figures: `${signed(atLow, 1)} to ${signed(atHigh, 1)}`,
      atLow,
      atHigh,
    };
  });
  return labelledRows(
    {
      title: `Net present value: ${signed(central, 1)} as it stands`,
      unit: 'USD million. Above 0 the option pays',
      rows,
      allRows: rows,
      domain: spanOf([0, central, ...rows.flatMap(({ atLow, atHigh }) => [atLow, atHigh])]),
      line: central,
      hasZero: true,
      marks: swingBars(rows, central, theme),
    },
    canvas,
  );
}

/** `rival` is what the option's NPV is against, as a sentence names it. */
function tornadoFigure(
  study: DualFuel,
  option: DualFuelOption,
  rival: string,
): TabledFigure | undefined {
  const { id, name, tornado, npvUsd } = option;
  const [widest] = tornado;
  if (!widest || npvUsd === undefined) return undefined;
  const turning = tornado.filter((swing) =>
    [swing.lowNpvUsd, swing.highNpvUsd].some((usd) => usd > 0 !== npvUsd > 0),
  );
  const turn =
    turning.length > 0
      ? `${counted(turning.length, 'input')} can ${turning.length > 1 ? 'each ' : ''}turn it into a ${npvUsd > 0 ? 'loss' : 'gain'}`
      : `no input alone makes it ${npvUsd > 0 ? 'dearer' : 'cheaper'}`;
  const reach = usdMillion(Math.abs(widest.highNpvUsd - widest.lowNpvUsd));
  return {
    id: 'tornado',
    name: 'What moves the NPV most',
    title: `Against ${rival}, the NPV of “${name}” turns most on the ${inSentence(widest.label)}, which moves it by ${reach}; ${turn}.`,
    subtitle: `Each input in turn goes to the ends of its range, while the others keep their values.${tornado.length > MOST_BARS ? ` The ${MOST_BARS} that matter most are drawn.` : ''}`,
    legend: [
      ...SWING_LEGEND,
      { label: 'As it stands', colour: 'ink', mark: 'dashed' },
      { label: 'Breaks even', colour: 'ink', mark: 'line' },
    ],
    panels: [(canvas): Plot.PlotOptions => tornadoPanel(option, canvas)],
    notes: moneyNotes(study),
    table: {
      columns: [
        ...['Input', 'Low end', 'High end'].map((title) => ({ title })),
        ...['low', 'high'].map((end) => ({ title: `NPV at the ${end} end (USD)`, decimals: 0 })),
      ],
      rows: tornado.map((swing) => ({
        key: `${id}||${swing.id}`,
        cells: [swing.label, swing.low, swing.high, swing.lowNpvUsd, swing.highNpvUsd],
      })),
    },
  };
}

/** How far each input moves one option's NPV. Undefined where that is not known. */
export const dualFuelTornadoFigure = (
  study: DualFuel,
  option: DualFuelOption,
): TabledFigure | undefined => tornadoFigure(study, option, 'the conventional ship');

/** The same against the cheapest option on oil, where that is not the conventional ship. */
export function dualFuelOilTornadoFigure(
  study: DualFuel,
  option: DualFuelOption,
): TabledFigure | undefined {
  const rival = study.options.find(({ id }) => id === option.againstOil?.option);
  const figure =
    rival && tornadoFigure(study, { ...option, ...option.againstOil }, `“${rival.name}”`);
  return figure && { ...figure, id: 'oil-tornado', name: 'What moves the choice against oil' };
}
