import { formatNumber, type TraceNode } from '@wakeline/core';
import type { DualFuel, DualFuelOption } from '@wakeline/studies';
import { numberColumn, stacked, type Report, type Text } from '../report';
import { plain } from '../signs';
import { costParts } from './cost-parts';
import { baselineOf, HORIZONS } from './words';

export function addYears(report: Report, study: DualFuel, option: DualFuelOption): void {
  const parts = costParts(study).filter((part) => part.yearUsd && part.presentUsd(option) !== 0);
  const thousands = (usd: number | undefined, isAssumed = false): string =>
    usd === undefined ? 'not known' : `${isAssumed ? '*' : ''}${plain(usd / 1000, 0)}`;
  const totals =
    option === baselineOf(study) ? (['totalUsd'] as const) : (['totalUsd', 'savingUsd'] as const);
  report.table(
    [
      'Year',
      ...(option.blendFuel ? [numberColumn('Blend', '%')] : []),
      ...parts.map(({ label }) => numberColumn(label, 'USD k')),
      ...totals.map((key) => numberColumn(key === 'totalUsd' ? 'Total' : 'Saving', 'USD k')),
      numberColumn(study.rating?.label ?? 'Rating'),
      ...HORIZONS.map(({ years }) => numberColumn(`${years} years`, 'tCO2e')),
    ],
    option.years.map((one) => [
      String(one.year),
      ...(option.blendFuel ? [formatNumber(one.blendPercent, 1)] : []),
      ...parts.map((part) => thousands(part.yearUsd?.(one), part.isAssumed?.(one))),
      ...totals.map((key) => thousands(one[key])),
      one.cii.rating ? `${one.cii.assumed ? '*' : ''}${one.cii.rating}` : '–',
      ...HORIZONS.map(({ key }) => formatNumber(one.co2eT[key], 0)),
    ]),
    'long',
    option.name,
  );
}

const isYearsTerm = ({ symbol, children }: TraceNode): boolean =>
  !children && /_\d{4}$/.test(symbol);

/** A sum over the years keeps its first and last term, as the tables of the years have the rest. */
function shortened(nodes: readonly TraceNode[]): TraceNode[] {
  const between = nodes.filter(isYearsTerm).slice(1, -1);
  return nodes
    .filter((node) => !between.includes(node))
    .map((node) => (node.children ? { ...node, children: shortened(node.children) } : node));
}

export function addDerivations(report: Report, options: readonly DualFuelOption[]): void {
  if (!options.some(({ trace }) => trace)) return;
  report
    .section('derivations', 'Derivations', 'annex')
    .add(
      'p',
      'Of the conventional ship, and of the option that this report features. A sum over the years shows its first and last term. The study’s page derives every other option and year.',
      'aside',
    );
  for (const { id, name, trace = [], years, designIndex, againstOil } of options) {
    report.subsection(`of-${id}`, name).derivation(shortened(trace));
    if (againstOil?.trace)
      report
        .add('h4', 'Against the cheapest option on oil')
        .derivation(shortened(againstOil.trace));
    if (designIndex?.trace) report.add('h4', designIndex.rules).derivation(designIndex.trace);
    for (const one of years)
      if (one.trace) report.add('h4', `The year ${one.year}`).derivation(one.trace);
  }
}

export function addVersions(report: Report, study: DualFuel): void {
  const { lines, rating, options, designIndexLabel = 'Design index', warmingSource } = study;
  const indices = new Set(options.flatMap(({ designIndex }) => designIndex?.rules ?? []));
  const packs = [...lines, ...(rating ? [{ ...rating, draft: false }] : [])];
  report.section('versions', 'Rule packs and factors').table(
    [
      { title: 'Id', holds: 'id' },
      { title: 'Use and source', holds: 'words' },
    ],
    [
      ...packs.map(({ rules, label, source, draft }): Text[] => [
        rules,
        stacked(draft ? `${label}: a draft, not adopted law` : label, [source]),
      ]),
      ...[...indices].map((id) => [id, designIndexLabel]),
      ['Warming', warmingSource],
    ],
    'long',
  );
}
