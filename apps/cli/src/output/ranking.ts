import { counted, roughly } from '@wakeline/core';
import {
  describePair,
  formatChance,
  formatOdds,
  oddsFinding,
  rankingNotes,
  tornadoFinding,
  type Ranking,
  type RankingHorizon,
} from '@wakeline/studies';
import { formatTable, numeric } from './table';
import { formatTrace } from './trace';

const BASES = { assumption: 'our assumption', derived: 'IPCC AR6', user: 'yours' } as const;

const decimalsOf = ({ per }: Ranking): number => (per === 'mj' ? 1 : 0);

function bands(study: Ranking, { horizonYears, rows }: RankingHorizon): string {
  const decimals = decimalsOf(study);
  const table = formatTable(rows, [
    { title: 'Fuel', cell: ({ id, partial }) => (partial ? `${id}*` : id) },
    numeric('Central', decimals, (row) => row.central),
    numeric('Slip', decimals, (row) => row.stages.slip),
    numeric('N2O', decimals, (row) => row.stages.n2o),
    numeric('5%', decimals, (row) => row.p5),
    numeric('Median', decimals, (row) => row.median),
    numeric('95%', decimals, (row) => row.p95),
    numeric('Change (%)', 1, (row) => row.differencePercent),
    {
      title: 'Beats baseline',
      cell: (row) => (row.id === study.baseline ? '' : formatChance(row.probabilityBelowBaseline)),
      numeric: true,
    },
    { title: 'Lowest', cell: (row) => formatChance(row.probabilityLowest), numeric: true },
  ]);
  return `Over ${counted(horizonYears, 'year')}, in ${study.unit}, against ${study.baseline}\n${table}`;
}

function odds(horizon: RankingHorizon): string {
  const places = [...horizon.rows.entries()];
  const table = formatTable(places, [
    { title: 'Chance of beating', cell: ([i, { id }]) => `${String(i + 1).padStart(2)} ${id}` },
    ...places.map(([j]) => ({
      title: String(j + 1),
      cell: ([i]: (typeof places)[number]) => formatOdds(horizon, i, j),
      numeric: true,
    })),
  ]);
  return places.length > 1 ? `${oddsFinding(horizon)}\n${table}` : '';
}

export const swingsOf = ({
  horizons,
}: Ranking): ({ years: number; central: number } & RankingHorizon['tornado']['swings'][number])[] =>
  horizons.flatMap(({ horizonYears: years, tornado: { central, swings } }) =>
    swings.map((swing) => ({ years, central, ...swing })),
  );

function tornado(study: Ranking): string {
  const decimals = decimalsOf(study);
  const table = formatTable(swingsOf(study), [
    { title: 'Years', cell: ({ years }) => String(years), numeric: true },
    { title: 'Input', cell: ({ label }) => label },
    numeric('At low', decimals, (swing) => swing.atLow),
    numeric('Central', decimals, (swing) => swing.central),
    numeric('At high', decimals, (swing) => swing.atHigh),
  ]);
  return [tornadoFinding(study), table && `${describePair(study)}, in ${study.unit}\n${table}`]
    .filter(Boolean)
    .join('\n');
}

export const rangesOf = ({
  inputs,
}: Ranking): (Omit<Ranking['inputs'][number], 'range'> &
  NonNullable<Ranking['inputs'][number]['range']>)[] =>
  inputs.flatMap(({ range, ...input }) => (range ? [{ ...input, ...range }] : []));

function ranges(study: Ranking, withSources: boolean): string {
  const figures = { Low: 'low', Value: 'central', High: 'high' } as const;
  const rows = rangesOf(study);
  return formatTable(rows, [
    { title: 'Range on', cell: ({ key }) => key },
    ...Object.entries(figures).map(([title, field]) => ({
      title,
      cell: (row: (typeof rows)[number]) => roughly(row[field]),
      numeric: true,
    })),
    { title: 'Unit', cell: ({ unit }) => unit },
    { title: 'Source', cell: ({ basis, source }) => (withSources ? source : BASES[basis]) },
  ]);
}

export function formatRanking(study: Ranking, oddsYears: number | undefined): string[] {
  const { horizons } = study;
  const traces = horizons.flatMap(({ rows }) => rows.map((row) => formatTrace(row.id, row.trace)));
  return [
    study.finding,
    ...horizons.map((horizon) => bands(study, horizon)),
    ...horizons.filter(({ horizonYears }) => horizonYears === oddsYears).map(odds),
    tornado(study),
    ranges(study, traces.some(Boolean)),
    rankingNotes(study).join('\n'),
    ...traces,
  ];
}
