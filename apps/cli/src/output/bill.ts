import { formatNumber } from '@wakeline/core';
import { isBuiltIn, type Registry } from '@wakeline/rules';
import {
  billByShip,
  billByYear,
  billNotes,
  entryText,
  isBillable,
  type Bill,
  type BillEntry,
  type BillTable,
} from '@wakeline/studies';
import { indented } from './indented';
import { formatTable } from './table';
import { formatTrace } from './trace';

export function formatBillTable({ columns, rows }: BillTable): string {
  return formatTable(
    rows,
    columns.map(({ title, decimals }, index) => ({
      title,
      numeric: decimals !== undefined,
      cell: ({ cells: { [index]: cell } }) =>
        typeof cell === 'number' ? formatNumber(cell, decimals) : cell,
    })),
  );
}

function formatDerivation(entry: BillEntry, bill: Bill): string {
  const { ship, year, reason, notes = [], trace } = entry;
  if (!trace) return '';
  const title = `${ship}, ${year}. ${entryText(entry, bill)}`;
  return [formatTrace(title, trace) || title, reason, ...notes].filter(Boolean).join('\n');
}

export function formatBill(bill: Bill): string[] {
  const { finding, lines, ships, entries = [] } = bill;
  if (lines.length === 0) return [finding, ...bill.notes];
  const { gaps, caveats, sources } = billNotes(bill);
  return [
    finding,
    formatBillTable(billByYear(bill)),
    ships.length > 1 ? formatBillTable(billByShip(bill)) : '',
    indented('The total is incomplete.', gaps),
    [...caveats, ...sources].join('\n'),
    ...entries.map((entry) => formatDerivation(entry, bill)),
  ];
}

/** A fault is said once for all the ships and years that it struck. */
export function billWarnings(
  { gaps, lines }: Bill,
  { rules }: { rules?: string[] },
  registry: Registry,
): string[] {
  const used = new Set(lines.flatMap(({ versions }) => versions.map((version) => version.rules)));
  const unused = registry.packs.filter(
    (pack) => !rules && isBillable(pack) && !isBuiltIn(pack.id) && !used.has(pack.id),
  );
  return [
    ...gaps.filter(({ kind }) => kind === 'fault').map(({ message }) => message),
    ...unused.map(
      ({ id, status }) =>
        `${id} (${status}) is loaded but not in the bill. Name it, and the others, with --rules.`,
    ),
  ];
}
