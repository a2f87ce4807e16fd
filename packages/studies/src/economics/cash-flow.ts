/** Money by year, gains positive. The first is paid at once, and each other at its year's end. */
export type CashFlows = readonly number[];

/** What one unit of money, `years` from now, is worth now. */
export const discountFactor = (ratePercent: number, years: number): number =>
  (1 + ratePercent / 100) ** -years;

export const presentValue = (flows: CashFlows, ratePercent: number): number =>
  flows.reduce((sum, flow, year) => sum + flow * discountFactor(ratePercent, year), 0);

/** What one unit at the end of each of `years` years is worth now. */
export const annuityFactor = (ratePercent: number, years: number): number =>
  ratePercent === 0 ? years : (1 - discountFactor(ratePercent, years)) / (ratePercent / 100);

/** Where `f` is zero, between two points at which its signs differ. */
function zeroBetween(f: (x: number) => number, from: number, to: number): number {
  const sign = Math.sign(f(from));
  if (sign === 0) return from;
  let [near, far] = [from, to];
  for (let halving = 0; halving < 60; halving++) {
    const middle = (near + far) / 2;
    if (Math.sign(f(middle)) === sign) near = middle;
    else far = middle;
  }
  return (near + far) / 2;
}

/** From −90% to 1,000%, each a hundredth above the last in its growth factor. */
const TRIAL_RATES_PERCENT = Array.from({ length: 474 }, (_, at) => 100 * (0.1 * 1.01 ** at - 1));

/**
 * Every rate at which the present value is zero. Flows that change sign more than once can have
 * several, as when a fuel pays while it earns a surplus, and costs once the limit has passed it.
 */
export function zeroValueRatesPercent(flows: CashFlows): number[] {
  const valueAt = (ratePercent: number): number => presentValue(flows, ratePercent);
  const isGain = TRIAL_RATES_PERCENT.map((rate) => valueAt(rate) > 0);
  return TRIAL_RATES_PERCENT.flatMap((rate, at) => {
    const next = TRIAL_RATES_PERCENT[at + 1];
    return next === undefined || isGain[at] === isGain[at + 1]
      ? []
      : zeroBetween(valueAt, rate, next);
  });
}

/**
 * The IRR. There is none without an outlay at the start, or without exactly one such rate. Where
 * the flows gain in sum, rates below zero do not count: any loss in the last year gives one.
 */
export function internalRatePercent(flows: CashFlows): number | undefined {
  if ((flows.find((flow) => flow !== 0) ?? 0) >= 0) return undefined;
  const gains = presentValue(flows, 0) > 0;
  const rates = zeroValueRatesPercent(flows).filter((rate) => !gains || rate > 0);
  return rates.length === 1 ? rates[0] : undefined;
}

/**
 * The years until the running total is no longer negative, and stays so to the end. A year's money
 * is taken to come in evenly. With a rate, it is the discounted payback.
 */
export function paybackYears(flows: CashFlows, ratePercent = 0): number | undefined {
  let total = 0;
  let years = 0;
  for (const [year, flow] of flows.entries()) {
    const worth = flow * discountFactor(ratePercent, year);
    if (total < 0 && total + worth >= 0) years = year - 1 - total / worth;
    total += worth;
  }
  return total < 0 ? undefined : years;
}
