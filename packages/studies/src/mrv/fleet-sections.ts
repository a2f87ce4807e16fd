import { counted, formatNumber, listed } from '@wakeline/core';
import { tableOf, type Column } from '../findings/table';
import { mrvLeftOutText } from './rows';
import type { MrvAppliedTerms, MrvExposure, MrvList, MrvSpread } from './schema';
import { CHARGE_COLUMNS, derivationsOf, type MrvSection } from './section';
import type { MrvYear } from './study';

const TOTAL_COLUMNS: Column<{ ships: number; co2T: number; fuelT: number }>[] = [
  ['Ships', (row) => row.ships, 0],
  ['CO2 (t)', (row) => row.co2T, 0],
  ['Fuel (t)', (row) => row.fuelT, 0],
];

export function yearsSection(years: readonly MrvYear[]): MrvSection {
  return {
    kind: 'years',
    title: 'Full reports by year',
    table: tableOf(years, [
      ['Year', (row) => String(row.year)],
      ...TOTAL_COLUMNS,
      ['CH4 (t)', (row) => row.ch4T, 0],
      ['N2O (t)', (row) => row.n2oT, 0],
      ['CO2e (t)', (row) => row.co2eT, 0],
      ['Partial reports, apart', ({ partial }) => partial.reports || undefined, 0],
      ['Their CO2 (t)', ({ partial }) => (partial.reports ? partial.co2T : undefined), 0],
    ]),
    notes: years.flatMap(({ notes }) => notes),
    derivations: derivationsOf(years, ({ year }) => String(year)),
  };
}

export function typesSection({ year, byType }: MrvYear): MrvSection {
  return {
    kind: 'types',
    year,
    title: `${year} by type`,
    table: tableOf(byType, [['Type', (row) => row.type], ...TOTAL_COLUMNS]),
    notes: [],
    derivations: derivationsOf(byType, ({ type }) => `${type}, ${year}`),
  };
}

/** A section for each metric that some ship gives, or for the one that was asked for. */
export function spreadSections({ year, metrics, rows, notes }: MrvSpread): MrvSection[] {
  const shown = metrics.filter(({ count }) => count > 0 || metrics.length === 1);
  return shown.map((whole, at) => {
    const own = rows.filter(({ metric }) => metric === whole.metric);
    const leftOut = whole.leftOut.length > 0 ? ` Left out: ${mrvLeftOutText(whole)}.` : '';
    return {
      kind: 'spread',
      year,
      metric: whole.metric,
      title: `${whole.label} in ${year}, ${whole.unit}`,
      table: tableOf(own, [
        ['Type', (row) => row.type],
        ['Ships', (row) => row.count, 0],
        ['5%', (row) => row.p5, 2],
        ['25%', (row) => row.p25, 2],
        ['Median', (row) => row.median, 2],
        ['75%', (row) => row.p75, 2],
        ['95%', (row) => row.p95, 2],
      ]),
      notes: [
        `From ${counted(whole.count, 'report')}.${leftOut}`,
        ...(at === shown.length - 1 ? notes : []),
      ],
      derivations: derivationsOf(own, ({ type }) => `${type}, ${whole.label}, ${year}`),
    };
  });
}

export function termsInWords({
  rules,
  ruleYear,
  whatIf,
  euaPriceEur,
  levyPriceUsd,
}: MrvAppliedTerms): string {
  const prices = [
    ...(euaPriceEur === undefined ? [] : [`EUR ${formatNumber(euaPriceEur)} an allowance`]),
    ...(levyPriceUsd === undefined ? [] : [`a levy of USD ${formatNumber(levyPriceUsd)}/t`]),
  ];
  const at = prices.length > 0 ? `, at ${listed(prices)}` : '';
  return `${whatIf ? 'what-if, ' : ''}${rules} as in ${ruleYear}${at}`;
}

export function exposureSection(exposure: MrvExposure): MrvSection {
  const { year, byType, notes } = exposure;
  const rows = [...byType, { ...exposure, type: 'All' }];
  return {
    kind: 'exposure',
    year,
    title: `Exposure of ${year} (${termsInWords(exposure)})`,
    table: tableOf(rows, [
      ['Type', (row) => row.type],
      ['Ships', (row) => row.ships, 0],
      ['CO2 (t)', (row) => row.co2T, 0],
      ...CHARGE_COLUMNS,
    ]),
    notes,
    derivations: derivationsOf(rows, ({ type }) => `${type}, ${year}`),
  };
}

export function listSection(list: MrvList): MrvSection {
  const { year, reports, notes } = list;
  return {
    kind: 'list',
    year,
    title: `${counted(reports.length, 'report')} of ${year} (${termsInWords(list)})`,
    table: tableOf(reports, [
      ['IMO', (row) => row.imoNumber],
      ['Name', (row) => row.name],
      ['Type', (row) => row.type],
      ['Partial', (row) => row.partial],
      ['CO2 (t)', (row) => row.co2T, 0],
      ...CHARGE_COLUMNS.slice(1),
      ['Scopes', (row) => row.scopes?.replace('-', ' ')],
    ]),
    notes: reports.length > 0 ? notes : [],
    derivations: derivationsOf(reports, ({ name, imoNumber }) => `${name} (${imoNumber}), ${year}`),
  };
}
