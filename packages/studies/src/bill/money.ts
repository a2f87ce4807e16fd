import { InputError, listed, Recorder, step } from '@wakeline/core';
import type { BillRequest } from './request';
import type { BillEntry, BillMoney, BillSum, Conversion } from './schema';

/** Refuses exchange rates that cannot be read, before anything is computed. */
export function checkRates({ currency, exchangeRate = {}, priceYear }: BillRequest): void {
  if (Object.keys(exchangeRate).length === 0) return;
  const problems = Object.entries({ currency, priceYear })
    .filter(([, value]) => value === undefined)
    .map(([field]) => ({ path: [field], message: 'is required with an exchange rate.' }));
  if (currency !== undefined && (exchangeRate[currency] ?? 1) !== 1) {
    problems.push({
      path: ['exchangeRate', currency],
      message: `${currency} is the currency of the total. Give what one unit of another is worth in it.`,
    });
  }
  if (problems.length > 0) throw new InputError(problems);
}

/** How the costs come into one currency or, where that is wanted and cannot be, what it lacks. */
export function conversionFor(
  entries: readonly BillEntry[],
  { currency, exchangeRate = {}, priceYear }: BillRequest,
): { conversion?: Conversion; note?: string } {
  const charged = [...new Set(entries.flatMap(({ cost }) => cost?.currency ?? []))];
  if (currency === undefined) {
    const note = `${listed(charged)} are kept apart: one total takes a currency, an exchange rate and a price year.`;
    return charged.length > 1 ? { note } : {};
  }
  const foreign = charged.filter((code) => code !== currency);
  if (foreign.length === 0) return {};
  const lacking = foreign.filter((code) => exchangeRate[code] === undefined);
  if (lacking.length > 0 || priceYear === undefined) {
    const year = priceYear === undefined ? ', and a price year' : '';
    return {
      note: `There is no total in ${currency}: it takes an exchange rate for ${listed(lacking)}${year}.`,
    };
  }
  const used = Object.entries(exchangeRate).filter(([code]) => foreign.includes(code));
  return { conversion: { currency, exchangeRate: Object.fromEntries(used), priceYear } };
}

/** The entry with its cost in the currency of the total, and that step in its derivation. */
export function converted(entry: BillEntry, conversion: Conversion): BillEntry {
  const { cost, trace } = entry;
  if (!cost) return entry;
  const { currency, exchangeRate, priceYear } = conversion;
  const rate = exchangeRate[cost.currency];
  if (rate === undefined) return { ...entry, converted: cost.amount };
  const amount = cost.amount * rate;
  if (!trace) return { ...entry, converted: amount };
  const steps = new Recorder();
  const unit = `${currency}/${cost.currency}`;
  steps.given(step({ symbol: 'r', label: `Exchange rate, in ${priceYear} prices`, unit }), rate);
  const total = step({ symbol: `C_${currency}`, label: `Cost in ${currency}`, unit: currency });
  steps.note(total, `cost in ${cost.currency} × r`, amount);
  return { ...entry, converted: amount, trace: [...trace, ...steps.nodes] };
}

function add(purse: Map<string, BillMoney>, currency: string, amount: number, of: BillEntry): void {
  const empty = { currency, amount: 0, reported: 0, projected: 0, provisional: 0 };
  const money = purse.get(currency) ?? empty;
  money.amount += amount;
  money[of.basis] += amount;
  if (of.provisional) money.provisional += amount;
  purse.set(currency, money);
}

export function billSumOf(entries: readonly BillEntry[], conversion?: Conversion): BillSum {
  const own = new Map<string, BillMoney>();
  const inOne = new Map<string, BillMoney>();
  for (const entry of entries) {
    if (entry.cost) add(own, entry.cost.currency, entry.cost.amount, entry);
    if (conversion && entry.converted !== undefined)
      add(inOne, conversion.currency, entry.converted, entry);
  }
  return {
    money: [...own.values()].sort((a, b) => (a.currency < b.currency ? -1 : 1)),
    converted: [...inOne.values()][0],
    complete: entries.every(({ gap }) => gap === undefined),
  };
}

/** A sum as it is shown: in one currency where it can be, else in each of its own. */
export const shownMoney = ({ money, converted }: BillSum): BillMoney[] =>
  converted ? [converted] : money;

export const moneyIn = (sum: BillSum, currency?: string): BillMoney | undefined =>
  shownMoney(sum).find((money) => money.currency === currency);
