import { counted, quote, type Activity, type Ship } from '@wakeline/core';
import type { Outcome } from '../contract/outcome';
import type { LedgerEntry, YearContext } from '../contract/pack';
import { isDecided } from '../run/result';
import { shipKeyOf } from '../run/ties';
import type { Findings } from './findings';

type Entry = LedgerEntry<YearContext<unknown>>;

/** The entries of each year, of a ledger that has the earliest year first. */
export function yearByYear<E extends Entry>(ledger: readonly E[]): E[][] {
  const years: E[][] = [];
  for (const entry of ledger) {
    const last = years.at(-1);
    if (last?.[0]?.year === entry.year) last.push(entry);
    else years.push([entry]);
  }
  return years;
}

/** What a ship's record is kept under from year to year. */
export type Account = string | Ship;

/** Ships share a record by their key, unless two under one key have the same year: two variants. */
export function accountsOf(ledger: readonly Entry[]): (entry: Entry) => Account {
  if (ledger.every(({ year }, at) => at === 0 || year !== ledger[at - 1]?.year))
    return ({ shipKey }) => shipKey;
  const lastYears = new Map<string, number>();
  const variants = new Set<string>();
  for (const { shipKey, year } of ledger) {
    if (lastYears.get(shipKey) === year) variants.add(shipKey);
    lastYears.set(shipKey, year);
  }
  return ({ ship, shipKey }) => (variants.has(shipKey) ? ship : shipKey);
}

/** What ties a ship to others: its key, and the pools that it is in. */
export function accountTies(ship: Ship, pools: 'fleet' | 'stated' | 'none'): string[] {
  if (pools === 'fleet') return [pools];
  const ties = [shipKeyOf(ship)];
  if (pools === 'none') return ties;
  for (const { pool } of ship.activity ?? []) if (pool !== undefined) ties.push(pool);
  return ties;
}

/** For a ship whose account is not its key. It may be one ship twice, whose surplus would count double. */
export const variantNote = ({ shipKey }: Entry): string =>
  `Two ships are listed as ${quote(shipKey)} in one year, so each is settled on its own rows and outside any pool. Join their rows, or give each its own name or IMO number.`;

/** What a pack tells the bill where its cost may change once more is known. Spread it into the details. */
export const COST_LACKS = { costLacks: { label: 'Cost lacks' } };

/** The members of a pool whose part in it is not known, in words. */
export function unknownAmong(
  members: readonly { entry: Entry; isVariant: boolean }[],
): string | undefined {
  const [first, ...others] = members.filter(({ entry: { outcome }, isVariant }) =>
    isDecided(outcome) ? isVariant : outcome.verdict === 'missing-data',
  );
  const more = others.length > 0 ? ` and ${counted(others.length, 'other ship')}` : '';
  return first && first.entry.ship.name + more;
}

export const partInPool = (ships: string): string => `the part of ${ships} in the pool`;

/** Items by a key, in their order. Those without a key are left out. */
export function grouped<T, Key>(
  items: Iterable<T>,
  keyOf: (item: T) => Key | undefined,
): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** A value that holds for a whole year. Any of its rows may state it. */
export function statedForYear<Row, Key extends keyof Row>(
  { activity }: { activity: readonly Row[] },
  key: Key,
): Row[Key] | undefined {
  for (const row of activity) if (row[key] !== undefined) return row[key];
  return undefined;
}

/** Reports the rows that contradict an earlier one on a value that holds for the whole year. */
export function checkStatedOnce<Row extends Activity>(
  subject: { activity: readonly Row[] },
  key: keyof Row & string,
  findings: Findings,
): void {
  const stated = statedForYear(subject, key);
  if (stated === undefined) return;
  for (const row of subject.activity) {
    if (row[key] === undefined || row[key] === stated) continue;
    const why = `one value for the whole year, and not both ${quote(stated)} and ${quote(row[key])}`;
    findings.lackInRow(row, key, why, key);
  }
}

/** A number that `assess` left among the details for `settle`. */
export function detailOf({ details }: Outcome, key: string): number {
  const value = details?.[key];
  return typeof value === 'number' ? value : 0;
}
