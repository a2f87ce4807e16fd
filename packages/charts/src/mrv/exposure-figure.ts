import { counted, formatNumber } from '@wakeline/core';
import type { MrvExposure } from '@wakeline/studies';
import { captioned } from '../caption';
import type { Table, TabledFigure } from '../table';
import type { Canvas, Theme } from '../theme';
import { amountText, typeBars, unitFor } from './type-rows';
import { mrvExposureText, mrvSourceNote, type MrvSource } from './words';

const AMOUNTS = {
  ships: 'Ships',
  co2T: 'CO2 (t)',
  inScopeT: 'In the ETS’s scope (t)',
  allowancesT: 'Allowances (t)',
  etsCostEur: 'ETS cost (EUR)',
  levyUsd: 'Levy (USD)',
};

type Amount = keyof typeof AMOUNTS;

/** The key of the whole fleet's row is empty, and that of a type is its name. */
function tableOf(exposure: MrvExposure): Table {
  const given = (Object.keys(AMOUNTS) as Amount[]).filter((key) => exposure[key] !== undefined);
  return {
    columns: [
      { title: 'Ship type' },
      ...given.map((key) => ({ title: AMOUNTS[key], decimals: 0 })),
    ],
    rows: [{ ...exposure, type: '' }, ...exposure.byType].map((row) => ({
      key: row.type,
      cells: [row.type || 'All ships', ...given.map((key) => row[key] ?? '')],
    })),
  };
}

/** What the EU ETS costs each ship type, beside what a levy would raise from it. */
export function mrvExposureFigure(exposure: MrvExposure, source: MrvSource): TabledFigure {
  const { year, ships, ruleYear, whatIf, surrenderPercent, etsCostEur, levyUsd } = exposure;
  const types = exposure.byType;
  const panel = (name: string, amount: Amount, unit: string, colour: keyof Theme) => {
    const most = Math.max(0, ...types.map((row) => row[amount] ?? 0));
    const [size, word] = unitFor(most);
    const bars = types.map(({ type, [amount]: value = 0 }) => ({
      ...{ key: type, type, value, colour },
      text: amountText(most, size)(value),
    }));
    return (canvas: Canvas) => typeBars(`${name}, ${word}${unit}`, bars, canvas);
  };
  const scenario = whatIf
    ? ` A what-if, not a bill: the voyages of ${year} under the rules of ${ruleYear}.`
    : '';
  return {
    id: 'exposure',
    name: `The EU fleet’s ETS exposure, ${year}`,
    title: mrvExposureText(`the emissions of ${year}`, exposure),
    subtitle: `From the CO2 that ${counted(ships, 'ship')} reported by voyage scope, with allowances due for ${formatNumber(surrenderPercent)}% of what the ETS counts (${exposure.rules}).${scenario}`,
    legend: [],
    panels: [
      etsCostEur === undefined
        ? panel('EU ETS', 'allowancesT', 'allowances', 'series1')
        : panel('EU ETS', 'etsCostEur', 'EUR', 'series1'),
      ...(levyUsd === undefined ? [] : [panel('A levy', 'levyUsd', 'USD', 'series2')]),
    ],
    ...captioned(
      [...exposure.notes, mrvSourceNote([source])],
      exposure.notes.filter((note) => !note.startsWith('A what-if')),
    ),
    table: tableOf(exposure),
  };
}
