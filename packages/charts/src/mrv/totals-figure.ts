import { capitalised, counted, formatNumber, listed } from '@wakeline/core';
import { mrvNoteOnUk, type MrvTotals, type MrvYearTotals } from '@wakeline/studies';
import { captioned } from '../caption';
import type { Table, TabledFigure } from '../table';
import { SERIES, type Canvas, type Theme } from '../theme';
import { amountText, rowsHeight, typeBars, unitFor } from './type-rows';
import { inWords, mrvSourceNote, percentText, pluralOf } from './words';
import { yearColumns } from './year-columns';

/** The largest types have a colour each, and the rest share one. */
const COLOURED = SERIES.slice(0, 5);
const REST = 'muted';
const LEAST_HEIGHT_PX = 260;

function changeText(shown: MrvYearTotals, before?: MrvYearTotals): string {
  if (!before?.co2T) return '';
  const change = shown.co2T - before.co2T;
  if (change === 0) return `, as much as in ${before.year}`;
  const share = percentText(Math.abs(change), before.co2T).replace('<', 'under ');
  const hasLostUk = mrvNoteOnUk(before.year).length > mrvNoteOnUk(shown.year).length;
  const caveat = hasLostUk ? ', when the United Kingdom’s ports still counted' : '';
  return `, ${share} ${change < 0 ? 'less' : 'more'} than in ${before.year}${caveat}`;
}

function titleOf(shown: MrvYearTotals, before?: MrvYearTotals): string {
  const { year, ships, co2T, byType } = shown;
  const [largest, second] = byType;
  const total = `In ${year}, ${counted(ships, 'ship')} reported ${inWords(co2T)} tonnes of CO2 to the EU${changeText(shown, before)}.`;
  if (!largest || !second || co2T === 0) return total;
  return `${total} ${capitalised(pluralOf(largest.type))} emitted the most: ${percentText(largest.co2T, co2T)}.`;
}

function partialNotes(years: readonly MrvYearTotals[]): string[] {
  const parts = years
    .filter(({ partial }) => partial.reports > 0)
    .map(
      ({ year, partial }) =>
        `${formatNumber(partial.reports)} in ${year} (${formatNumber(partial.co2T, 0)} t of CO2)`,
    );
  return parts.length > 0
    ? [`Partial reports are counted apart, and not drawn: ${listed(parts)}.`]
    : [];
}

/** A row's key is its year, and after a space its type. */
function tableOf(years: readonly MrvYearTotals[]): Table {
  return {
    columns: [
      { title: 'Year' },
      { title: 'Ship type' },
      ...['Ships', 'CO2 (t)', 'Fuel (t)'].map((title) => ({ title, decimals: 0 })),
    ],
    rows: [...years].reverse().flatMap((all) => {
      const { year, byType, partial } = all;
      const row = (
        key: string,
        name: string,
        { ships, co2T, fuelT }: Pick<MrvYearTotals, 'ships' | 'co2T' | 'fuelT'>,
      ): Table['rows'][number] => ({ key, cells: [String(year), name, ships, co2T, fuelT] });
      return [
        row(String(year), 'All full reports', all),
        ...byType.map((one) => row(`${year} ${one.type}`, one.type, one)),
        ...(partial.reports > 0 ? [row(`${year} `, 'Partial reports, apart', partial)] : []),
      ];
    }),
  };
}

/** One year's CO2 by ship type, by default the newest, beside the totals of every year. */
export function mrvTotalsFigure({ years }: MrvTotals, year?: number): TabledFigure {
  const shown = years.find((one) => one.year === year) ?? years.at(-1);
  if (!shown) throw new RangeError('A figure of totals needs a year.');
  const named = shown.byType.slice(0, COLOURED.length).map(({ type }) => type);
  const colourOf = (type: string): keyof Theme => COLOURED[named.indexOf(type)] ?? REST;
  const most = Math.max(...years.map(({ co2T }) => co2T));
  const [size, word] = unitFor(most);
  const bars = shown.byType.map(({ type, co2T }) => ({
    ...{ key: `${shown.year} ${type}`, type, value: co2T, colour: colourOf(type) },
    text: `${amountText(most, size)(co2T)} (${percentText(co2T, shown.co2T)})`,
  }));
  const columns = {
    ...{ years, colourOf, colours: [...COLOURED.slice(0, named.length), REST] as const },
    height: Math.max(rowsHeight(bars.length), LEAST_HEIGHT_PX),
  };
  const hasRest = years.some(({ byType }) => byType.some(({ type }) => colourOf(type) === REST));
  const hasYears = years.length > 1;
  const before = years[years.indexOf(shown) - 1];
  const partial = partialNotes(years);
  const notes = [...new Set(years.flatMap((one) => one.notes))];
  return {
    id: 'totals',
    name: 'The EU fleet’s CO2 by type and year',
    title: titleOf(shown, before),
    subtitle:
      'CO2 from voyages to, from and between European ports and at berth, in full reports under EU MRV.',
    legend: hasYears
      ? [
          ...named.map((label) => ({ label, colour: colourOf(label) })),
          ...(hasRest ? [{ label: 'All the rest', colour: REST } as const] : []),
        ]
      : [],
    panels: [
      (canvas) => typeBars(`By type in ${shown.year}, ${word}t of CO2`, bars, canvas),
      ...(hasYears ? [(canvas: Canvas) => yearColumns(columns, canvas)] : []),
    ],
    ...captioned(
      [...partial, ...notes, mrvSourceNote(years.map(({ source }) => source))],
      // Without the note on the United Kingdom, its leaving would pass for a fall in emissions.
      [...new Set([...partial, ...shown.notes, ...years.flatMap((one) => mrvNoteOnUk(one.year))])],
    ),
    table: tableOf(years),
  };
}
