import { listed } from '@wakeline/core';
import { yesOrNo, type Cell, type ResultTable } from '../findings/table';
import { moneyIn, shownMoney } from './money';
import type { Bill, BillSplit, BillSum } from './schema';

export type BillTable = ResultTable;

/** The key of the row that adds up the others. */
export const ALL_ROWS = '';

interface Column {
  title: string;
  cell: (split: BillSplit) => Cell;
}

/** A sum that is not known must not read as zero. */
function cellOf(sum: BillSum | undefined, currency?: string): Cell {
  const isUnknown = sum?.complete === false && sum.money.length === 0;
  return (sum && moneyIn(sum, currency)?.amount) ?? (isUnknown ? 'not known' : '–');
}

/** One for each currency in which the `whole` is shown. */
function columnsOf(
  label: string,
  whole: BillSum,
  part: (split: BillSplit) => BillSum | undefined,
): Column[] {
  const currencies = shownMoney(whole).map(({ currency }) => currency);
  return (currencies.length > 0 ? currencies : [undefined]).map((currency) => ({
    title: currency ? `${label}, ${currency}` : label,
    cell: (split) => cellOf(part(split), currency),
  }));
}

function provisionalColumns(total: BillSum): Column[] {
  return shownMoney(total)
    .filter(({ provisional }) => provisional !== 0)
    .map(({ currency }) => ({
      title: `Of which provisional, ${currency}`,
      cell: (split) => moneyIn(split, currency)?.provisional || '–',
    }));
}

interface Row {
  key: string;
  head: Cell[];
  split: BillSplit;
}

function tableOf({ lines, total }: Bill, heads: readonly string[], own: readonly Row[]): BillTable {
  const amounts = [
    ...lines.flatMap((line, index) => columnsOf(line.label, line, (split) => split.lines[index])),
    ...columnsOf('Total', total, (split) => split),
    ...provisionalColumns(total),
  ];
  const lacking = (split: BillSplit): string =>
    listed(lines.filter((_, index) => !split.lines[index]?.complete).map(({ label }) => label));
  const all = { key: ALL_ROWS, head: ['Total', ''], split: { ...total, lines } };
  return {
    columns: [
      ...heads.map((title) => ({ title })),
      ...amounts.map(({ title }) => ({ title, decimals: 0 })),
      ...(total.complete ? [] : [{ title: 'Incomplete in' }]),
    ],
    rows: (own.length > 1 ? [...own, all] : own).map(({ key, head, split }) => ({
      key,
      cells: [
        ...head,
        ...amounts.map(({ cell }) => cell(split)),
        ...(total.complete ? [] : [lacking(split)]),
      ],
    })),
  };
}

/** A row for each year, and a column for each regulation. */
export function billByYear(bill: Bill): BillTable {
  const rows = bill.years.map((split) => {
    const key = String(split.year);
    return { key, head: [key, split.basis === 'mixed' ? 'part projected' : split.basis], split };
  });
  return tableOf(bill, ['Year', 'Activity'], rows);
}

/** A row for each ship, the dearest first where they are in one currency. */
export function billByShip(bill: Bill): BillTable {
  const isComparable = shownMoney(bill.total).length === 1;
  const amountOf = (sum: BillSum): number => (isComparable && shownMoney(sum)[0]?.amount) || 0;
  const rows = bill.ships
    .toSorted((a, b) => amountOf(b) - amountOf(a))
    .map((split) => ({ key: split.key, head: [split.ship, String(split.baseYear ?? '–')], split }));
  return tableOf(bill, ['Ship', 'Last full year'], rows);
}

/** For a spreadsheet: a row for each ship, year and regulation. An unknown cost is blank. */
export function billRows({ entries = [], lines, conversion }: Bill): Cell[][] {
  const drafts = new Set(lines.filter(({ draft }) => draft).map(({ regulation }) => regulation));
  const header = [
    ...['ship', 'year', 'basis', 'base_year', 'regulation', 'rules', 'draft', 'provisional'],
    ...['verdict', 'cost', 'currency'],
    ...(conversion ? [`cost_${conversion.currency.toLowerCase()}_${conversion.priceYear}`] : []),
    ...['gap', 'remark'],
  ];
  const rows = entries.map((entry) => [
    ...[entry.ship, entry.year, entry.basis, entry.baseYear, entry.regulation, entry.rules],
    ...[yesOrNo(drafts.has(entry.regulation)), yesOrNo(entry.provisional)],
    ...[entry.verdict, entry.cost?.amount, entry.cost?.currency],
    ...(conversion ? [entry.converted] : []),
    ...[entry.gap, [entry.reason, ...(entry.notes ?? [])].filter(Boolean).join(' ')],
  ]);
  return [header, ...rows.map((row) => row.map((cell) => cell ?? ''))];
}
