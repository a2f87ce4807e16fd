import type { DiffFlow, DiffTally, ShipChange } from './schema';

/** The value under a key, which is made at its first use. */
export function under<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

/** Entries in the order of `order`, and then as they came. */
export function inOrder<Key, Value>(map: Map<Key, Value>, order: readonly Key[]): [Key, Value][] {
  const place = (key: Key): number => (order.includes(key) ? order.indexOf(key) : order.length);
  return [...map].sort(([a], [b]) => place(a) - place(b));
}

class Amounts {
  private readonly totals: { currency: string; amount: number }[] = [];

  get currencies(): string[] {
    return this.totals.map(({ currency }) => currency);
  }

  add({ currency, amount }: { currency: string; amount: number }): void {
    const total = this.totals.find((known) => known.currency === currency);
    if (total) total.amount += amount;
    else this.totals.push({ currency, amount: 0 + amount });
  }

  in(currency: string): number {
    return this.totals.find((known) => known.currency === currency)?.amount ?? 0;
  }
}

/** Counts the changes of a group of ships as they pass. */
export class Tally {
  private readonly counts = {
    assessed: 0,
    affected: 0,
    verdictChanged: 0,
    ratingChanged: 0,
    costChanged: 0,
    worse: 0,
    better: 0,
  };
  private readonly from = new Amounts();
  private readonly to = new Amounts();

  add({ changes, direction, from, to }: ShipChange): void {
    const { counts } = this;
    counts.assessed += 1;
    if (changes.length > 0) counts.affected += 1;
    for (const change of changes) {
      if (change === 'verdict') counts.verdictChanged += 1;
      else if (change === 'rating') counts.ratingChanged += 1;
      else counts.costChanged += 1;
    }
    if (direction === 'worse') counts.worse += 1;
    if (direction === 'better') counts.better += 1;
    if (from.cost) this.from.add(from.cost);
    if (to.cost) this.to.add(to.cost);
  }

  get total(): DiffTally {
    const { counts, from, to } = this;
    const costs = [...new Set([...from.currencies, ...to.currencies])].map((currency) => ({
      currency,
      from: from.in(currency),
      to: to.in(currency),
    }));
    return { ...counts, costs };
  }
}

export const newTally = (): Tally => new Tally();

type End = DiffFlow['from'];

const newArrivals = (): Map<End, number> => new Map();

/** How many go from each verdict, or rating, to each. */
export class Flows {
  private readonly leaving = new Map<End, Map<End, number>>();

  add(from: End = null, to: End = null): void {
    const arrivals = under(this.leaving, from, newArrivals);
    arrivals.set(to, (arrivals.get(to) ?? 0) + 1);
  }

  listed(order: readonly string[]): DiffFlow[] {
    return inOrder(this.leaving, order).flatMap(([from, arrivals]) =>
      inOrder(arrivals, order).map(([to, count]) => ({ from, to, count })),
    );
  }
}
