import { formatNumber, formatPath } from '@wakeline/core';
import type { Cell } from '@wakeline/files';
import {
  assumedValue,
  MEASURE_STATUSES,
  measureAloneTable,
  measureClaimText,
  measureCurveTable,
  measureDerivation,
  measureIndexText,
  measureIndexTitle,
  measureReasons,
  measuresAlone,
  measureSizeText,
  measureStages,
  type MeasureGain,
  type MeasureIndex,
  type MeasuresStudy,
} from '@wakeline/studies';
import { indented } from './indented';
import { formatAssumptions } from './study';
import { formatTable, numeric, type Column } from './table';
import { formatTrace } from './trace';

type Alone = ReturnType<typeof measuresAlone>[number];

function gainColumns<Row>(of: (row: Row) => MeasureGain): Column<Row>[] {
  return [
    numeric('CO2 t/yr', 0, (row) => of(row).co2T),
    numeric('Capital USD', 0, (row) => of(row).capitalUsd),
    numeric('NPV USD', 0, (row) => of(row).npvUsd),
    numeric('Payback yr', 1, (row) => of(row).paybackYears ?? null),
    numeric('Net USD/t', 0, (row) => of(row).netUsdPerT ?? null),
  ];
}

function indexColumns<Row>(study: MeasuresStudy, of: (row: Row) => MeasureIndex[]): Column<Row>[] {
  return study.indices.map((index, at) => ({
    title: measureIndexTitle(index),
    cell(row): string | undefined {
      const found = of(row)[at];
      return found && measureIndexText(found, index.decimals);
    },
  }));
}

function formatDerivations(study: MeasuresStudy): string[] {
  const keys = [
    ...measureStages(study).map(({ key }) => key),
    ...study.curve.map(({ id }) => `step:${id}`),
    ...measuresAlone(study).map(({ id }) => `alone:${id}`),
  ];
  return keys.flatMap((key) => {
    const { title, parts } = measureDerivation(study, key);
    return parts.map(({ words, trace }) => formatTrace(`${title}: ${words}`, trace));
  });
}

export function formatMeasures(study: MeasuresStudy): string[] {
  const { finding, baseline, curve, paying, all, assumptions, notes } = study;
  const bars = [
    ...curve.map((bar, at) => ({ ...bar, title: `${at + 1}. ${bar.title}` })),
    { title: 'Those that pay', gain: paying.gain },
    { title: 'The whole curve', gain: all.gain },
  ];
  const off = measureReasons(study);
  return [
    finding,
    `As it is, it burns ${formatNumber(baseline.fuelT, 0)} t of fuel a year, and emits ${formatNumber(baseline.co2T, 0)} t of CO2.`,
    formatTable(bars, [
      { title: 'Each on top of those above', cell: ({ title }) => title },
      ...gainColumns<(typeof bars)[number]>(({ gain }) => gain),
    ]),
    formatTable(measureStages(study), [
      { title: 'The ship', cell: ({ title }) => title },
      ...indexColumns<ReturnType<typeof measureStages>[number]>(study, ({ indices }) => indices),
    ]),
    formatTable(measuresAlone(study), [
      { title: 'Each alone', cell: ({ id }) => id },
      { title: 'Category', cell: ({ category }) => category },
      { title: 'Saving', cell: measureSizeText },
      ...gainColumns<Alone>(({ alone }) => alone),
      ...study.indices.map(({ label, decimals }, at) =>
        numeric<Alone>(label, decimals, ({ alone }) => alone.indices[at]?.attained),
      ),
    ]),
    indented('Not on the curve:', off),
    formatAssumptions(assumptions),
    notes.join('\n'),
    ...formatDerivations(study),
  ];
}

export function measuresRows(study: MeasuresStudy): Cell[][] {
  const rowsOf = (title: string, table: ReturnType<typeof measureCurveTable>): Cell[][] => [
    [title, ...table.columns.slice(1).map((column) => column.title)],
    ...table.rows.map(({ cells }) => cells),
    [],
  ];
  return [
    ...rowsOf('Measure, on top of those above', measureCurveTable(study)),
    ...rowsOf('Measure, alone', measureAloneTable(study)),
    ['Measure', 'Status', 'Claimed', 'Figure', 'Value', 'Unit', 'Source'],
    ...measuresAlone(study).flatMap((one) =>
      one.figures.map(({ label, value, unit, source }) => [
        ...[one.title, MEASURE_STATUSES[one.status], measureClaimText(one) ?? ''],
        ...[label, value, unit, source],
      ]),
    ),
    [],
    ['Assumed', 'Value', 'Field', 'Source'],
    ...study.assumptions.map((one) => [
      one.label,
      assumedValue(one),
      formatPath(one.path),
      one.source,
    ]),
    [],
    ...[study.finding, ...study.warnings, ...study.notes].map((note) => [note]),
  ];
}
