import { formatNumber } from '@wakeline/core';
import type { Cell } from '@wakeline/files';
import { choicesNote, isWhole, labNotes, type FuelComparison } from '@wakeline/fuels';
import { formatTable } from './table';
import { formatTrace } from './trace';
import { orMissing, stageColumns } from './well-to-wake';

type Row = FuelComparison['rows'][number];

const FIELDS = [
  'fuel',
  'engine',
  'dataset',
  'horizonYears',
  'wellToTankGPerMj',
  'tankToWakeGPerMj',
  'wellToWakeGPerMj',
  'wellToWakeGPerKwh',
] as const;

function describeMissing({ rows, dataset }: FuelComparison): string {
  const names = new Set(rows.flatMap((row) => (isWhole(row) ? [] : row.missing)));
  if (names.size === 0) return '';
  const remedy = '--set NAME=VALUE gives one, and --fill-gaps those that another source has.';
  return `Missing from ${dataset.id}: ${[...names].join(', ')}. ${remedy}`;
}

export function formatFuels(comparison: FuelComparison): string[] {
  const { rows, dataset } = comparison;
  const table = formatTable<Row>(rows, [
    { title: 'Fuel', cell: (row) => row.fuel },
    { title: 'Engine', cell: (row) => row.engine },
    { title: 'Years', cell: (row) => formatNumber(row.horizonYears), numeric: true },
    ...stageColumns<Row>((row) => row.stagesGPerMj, 1),
    { title: 'Per MJ', cell: (row) => orMissing(row.wellToWakeGPerMj, 1), numeric: true },
    { title: 'Per kWh', cell: (row) => orMissing(row.wellToWakeGPerKwh, 0), numeric: true },
    { title: '', cell: (row) => (row.partial ? 'partial' : undefined) },
  ]);
  return [
    `Well-to-wake gCO2e, per MJ of fuel by stage and in all, and per kWh of shaft work\n${table}`,
    describeMissing(comparison),
    labNotes(dataset, rows, '\n').join('\n'),
    ...rows.map((row) => formatTrace(`${row.fuel} in ${row.engine}`, row.trace)),
  ];
}

export function fuelCells({ rows, dataset }: FuelComparison): Cell[][] {
  const source = [dataset.attribution, ...choicesNote(dataset)].join(' ');
  return [
    [...FIELDS, 'notes', 'slipGPerKwh', 'source'],
    ...rows.map((row) => [
      ...FIELDS.map((field) => row[field] ?? 'missing'),
      ...[row.notes.join(' '), row.slipGPerKwh ?? 'missing', source],
    ]),
  ];
}
