import { formatNumber, listed } from '@wakeline/core';
import { moneyText } from '../findings/amounts';
import { BY_DEFAULT } from './assumptions';
import { shownMoney } from './money';
import type { Bill, BillEntry, BillSum } from './schema';

/** "EUR 41.2 million plus USD 3 million". */
export const sumText = (sum: BillSum): string =>
  shownMoney(sum).map(moneyText).join(' plus ') || (sum.complete ? 'nothing' : 'not known');

/** "2025" or "2024 to 2050". */
export function periodOf({ years }: Pick<Bill, 'years'>): string {
  return [...new Set([years[0]?.year, years.at(-1)?.year])].join(' to ');
}

export function subjectOf({ ships: [first, ...others] }: Pick<Bill, 'ships'>): string {
  return first && others.length === 0 ? first.ship : `${formatNumber(others.length + 1)} ships`;
}

/** From the last year that was reported, or else the first that costs anything, to the last. */
function trendOf({ years }: Pick<Bill, 'years'>): string {
  const charged = years.filter((year) => shownMoney(year).some(({ amount }) => amount !== 0));
  const from = charged.findLast(({ basis }) => basis === 'reported') ?? charged[0];
  const to = years.at(-1);
  if (!from || !to || from === to || sumText(from) === sumText(to)) return '';
  return `, going from ${sumText(from)} in ${from.year} to ${sumText(to)} in ${to.year}`;
}

export function findingOf(bill: Omit<Bill, 'finding'>): string {
  const { total, lines, years, ships } = bill;
  if (lines.length === 0) return 'No adopted regulation puts a price on emissions at that date.';
  const subject = `${ships.length > 1 ? 'these ' : ''}${subjectOf(bill)}`;
  const period = `${years.length > 1 ? 'from' : 'in'} ${periodOf(bill)}`;
  if (total.money.length === 0 && !total.complete)
    return `The bill of ${subject} ${period} is not known, as none of its figures could be worked out.`;
  const isProjected = years.some(({ basis }) => basis !== 'reported');
  const lead = isProjected ? 'On unchanged trading, the bill' : 'The bill';
  const drafts = lines.filter(({ draft }) => draft);
  const shown = shownMoney(total);
  const caveats = [
    drafts.length > 0 && (drafts.length > 1 ? 'draft rules' : 'a draft rule'),
    shown.some(({ provisional }) => provisional !== 0) && 'provisional figures',
  ].filter(Boolean);
  const including = caveats.length > 0 ? `, with ${listed(caveats)}` : '';
  return total.complete
    ? `${lead} of ${subject} comes to ${sumText(total)} ${period}${shown.length > 1 ? '' : trendOf(bill)}${including}.`
    : `${lead} of ${subject} ${period} is incomplete: what is known comes to ${sumText(total)}${including}.`;
}

const MOST_GAPS = 8;

/** What a reader of the bill has to know beside its figures: gaps, assumptions and sources. */
export function billNotes({ gaps, notes, assumptions, lines }: Bill): {
  gaps: string[];
  caveats: string[];
  sources: string[];
} {
  const defaults = assumptions.filter((text) => text.startsWith(BY_DEFAULT));
  const more = gaps.length - MOST_GAPS;
  return {
    gaps: [
      ...gaps.slice(0, MOST_GAPS).map(({ message }) => message),
      ...(more > 0
        ? [`…and ${formatNumber(more)} more; the rows of the spreadsheet say each.`]
        : []),
    ],
    caveats: [...notes, ...assumptions.filter((text) => !defaults.includes(text))],
    sources: [
      ...defaults,
      ...lines.flatMap(({ label, versions }) =>
        versions.map(({ rules, source }) => `${label} follows ${rules}: ${source}.`),
      ),
    ],
  };
}

/** An entry in a line: "EU ETS: EUR 1,068,102 (projected, provisional)". */
export function entryText(entry: BillEntry, { lines }: Bill): string {
  const { regulation, cost, gap, basis, provisional } = entry;
  const label = lines.find((line) => line.regulation === regulation)?.label ?? regulation;
  const none = gap ? 'not known' : 'does not apply';
  const amount = cost ? `${cost.currency} ${formatNumber(cost.amount, 0)}` : none;
  return `${label}: ${amount} (${basis}${provisional ? ', provisional' : ''})`;
}

/** The ship with the largest bill, where the ships' bills can be compared. */
export function dearestShipText(bill: Bill): string {
  const [whole, ...others] = shownMoney(bill.total);
  const amountOf = (sum: BillSum): number => shownMoney(sum)[0]?.amount ?? 0;
  const [first, second] = bill.ships.toSorted((a, b) => amountOf(b) - amountOf(a));
  const isComparable = whole && others.length === 0 && bill.total.complete;
  if (!isComparable || !first || !second || amountOf(first) <= Math.max(amountOf(second), 0))
    return `The bill by ship, ${periodOf(bill)}`;
  return `${first.ship} pays the most: ${sumText(first)} of ${sumText(bill.total)}.`;
}
