import { counted, formatNumber, listed } from '@wakeline/core';
import { tableOf, type Column } from '../findings/table';
import { termsInWords } from './fleet-sections';
import type { MrvRatings, MrvResult, MrvShip } from './schema';
import { CHARGE_COLUMNS, derivationsOf, type MrvSection } from './section';
import { amountOf } from './select';

/** Above this, results are counted and not listed. */
const MOST_LISTED = 200;

const once = (notes: readonly string[]): string[] => [...new Set(notes)];
const titleOf = ({ ship, reportYear, rules }: MrvResult): string =>
  `${ship}, ${reportYear}, ${rules}`;
const remarksOf = ({ reason, notes = [] }: MrvResult): string[] =>
  reason ? [reason, ...notes] : notes;

function countedSection(title: string, { results, notes }: MrvRatings): MrvSection {
  const counts = new Map<string, number>();
  for (const { rules, year, label, rating, verdict } of results) {
    const key = [rules, year, rating ?? verdict, label].join('\n');
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const rows = [...counts].sort(([a], [b]) => (a < b ? -1 : 1));
  const titles = ['Rules', 'As in', 'Result', 'Basis'];
  return {
    kind: 'results',
    title,
    table: tableOf(rows, [
      ...titles.map((name, at): Column<[string, number]> => [name, ([key]) => key.split('\n')[at]]),
      ['Ships', ([, count]) => count, 0],
    ]),
    notes: [
      `Each of the ${counted(results.length, 'result')} is in the CSV, XLSX and JSON, with its reason and notes.`,
      ...notes,
    ],
    derivations: derivationsOf(results, titleOf),
  };
}

export function resultsSection({ results, notes }: MrvRatings, isOfOne = false): MrvSection {
  const years = listed(new Set(results.map(({ reportYear }) => reportYear)));
  const title = `CII and FuelEU from the EU voyages${years && ` of ${years}`}: not official results`;
  if (results.length > MOST_LISTED) return countedSection(title, { results, notes });
  const shared = results.flatMap((result) => {
    const alike = results.filter(({ rules }) => rules === result.rules);
    const isShared = (remark: string): boolean =>
      alike.every((one) => remarksOf(one).includes(remark));
    const own = isOfOne ? `${result.rules}, ${result.reportYear}` : titleOf(result);
    return remarksOf(result).map((remark) => `${isShared(remark) ? result.rules : own}: ${remark}`);
  });
  return {
    kind: 'results',
    title,
    table: tableOf(results, [
      ['IMO', (row) => (isOfOne ? undefined : row.imoNumber)],
      ['Name', (row) => (isOfOne ? undefined : row.ship)],
      ['Report', (row) => String(row.reportYear)],
      ['Rules', (row) => row.rules],
      ['As in', (row) => String(row.year)],
      ['Verdict', (row) => row.verdict],
      ['Attained', (row) => row.attained, 2],
      ['Required', (row) => row.required, 2],
      ['Unit', (row) => (row.attained === undefined ? undefined : row.unit)],
      ['Rating', (row) => row.rating],
      ['Cost', ({ cost }) => cost && `${cost.currency} ${formatNumber(cost.amount, 0)}`],
      ['Basis', (row) => row.label],
    ]),
    notes: [...once(shared), ...notes],
    derivations: derivationsOf(results, (result) => `${titleOf(result)} (${result.label})`),
  };
}

export function shipSections({ name, imoNumber, type, years, notes }: MrvShip): MrvSection[] {
  const ranks = years.flatMap(({ year, ranks: own }) => own.map((rank) => ({ year, ...rank })));
  const exposures = years.map(({ year, report, exposure }) => ({
    year: report.partial ?? year,
    ...exposure,
  }));
  const results = years.flatMap((year) => year.results);
  const isOfAll = (note: string): boolean => years.every((year) => year.notes.includes(note));
  return [
    {
      kind: 'ship',
      title: `${name}, IMO ${imoNumber}, ${type}`,
      table: tableOf(years, [
        ['Year', ({ year, report }) => report.partial ?? String(year)],
        ['Then named', ({ report }) => (report.name === name ? undefined : report.name)],
        ['Then typed', ({ report }) => (report.type === type ? undefined : report.type)],
        ['CO2 (t)', ({ report }) => amountOf(report.co2T), 0],
        ['Fuel (t)', ({ report }) => amountOf(report.fuelT), 0],
        ['At sea (h)', ({ report }) => amountOf(report.hoursAtSea), 0],
        ['Ice class', ({ report }) => report.iceClass],
        ['Row in the workbook', ({ report }) => String(report.row)],
      ]),
      notes: [],
      derivations: derivationsOf(
        years,
        ({ year, report }) => `Reported in ${report.partial ?? year}`,
      ),
    },
    {
      kind: 'ranks',
      title: 'Among its peers',
      table: tableOf(ranks, [
        ['Year', (row) => String(row.year)],
        ['Metric', (row) => row.label],
        ['Value', (row) => row.value, 2],
        ['Median', (row) => row.median, 2],
        ['Unit', (row) => row.unit],
        ['Rank', (row) => row.rank, 0],
        ['Of', (row) => row.peers, 0],
        ['Tied with', (row) => row.tied || undefined, 0],
        ['Better than (%)', (row) => row.betterThanPercent, 1],
      ]),
      notes: ranks.length > 0 ? notes : ['No full report of this ship gives a value to rank.'],
      derivations: derivationsOf(ranks, ({ label, year }) => `${label}, ${year}`),
    },
    {
      kind: 'ship',
      title: `Exposure (${once(exposures.map(termsInWords)).join('; ')})`,
      table: tableOf(exposures, [['Year', (row) => String(row.year)], ...CHARGE_COLUMNS]),
      notes: once(
        years.flatMap(({ year, report, notes: own }) =>
          own.map((note) =>
            isOfAll(note) || note.includes(String(year))
              ? note
              : `${report.partial ?? year}: ${note}`,
          ),
        ),
      ),
      derivations: derivationsOf(exposures, ({ year }) => `Exposure of ${year}`),
    },
    ...(results.length > 0 ? [resultsSection({ results, notes: [] }, true)] : []),
  ];
}
