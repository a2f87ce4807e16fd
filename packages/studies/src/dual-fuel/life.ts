import { NO_TRACE, sumOf, type Ship } from '@wakeline/core';
import { priceIn } from '@wakeline/rules';
import type { BillEntry } from '../bill/schema';
import { presentValue } from '../economics';
import { named } from '../trading/figure';
import type { Leg } from '../trading/profile';
import { burnsOf } from './blend-share';
import type { Burn } from './burn';
import type { Option } from './options';
import { entriesByYear } from './run';
import type { DualFuelCharge, DualFuelYear } from './schema';
import type { PricedLine, Setting } from './setting';
import { shipOf } from './ship';
import { earnsSurplus, surplusIn } from './surplus';

export const CARBON_PRICE = named('p_C', 'Price on well-to-wake CO2e', 'USD/t');
export const SURPLUS_PRICE = named('p_S', 'Price of a surplus', 'USD/t');

export type Horizon = keyof DualFuelYear['co2eT'];
export type CostYear = Omit<DualFuelYear, 'cii' | 'savingUsd' | 'cumulativeUsd' | 'trace'>;

/** An option through all the years. */
export interface Life {
  option: Option;
  ship: Ship;
  burns: Burn[];
  entries: BillEntry[][];
  years: CostYear[];
}

function chargeOf(entry: BillEntry, priced: PricedLine, setting: Setting): DualFuelCharge {
  const { regulation, year, cost, gap, reason, details, provisional = false } = entry;
  const { pack, surplusPrice = 0, lastStatedYear } = priced;
  const assumed = provisional || year > lastStatedYear;
  if (gap) return { regulation, surplusUsd: 0, assumed, reason };
  const surplusT = earnsSurplus(pack) ? surplusIn(details) : undefined;
  return {
    regulation,
    costUsd: cost ? cost.amount * setting.economics.usdPer(cost.currency) : 0,
    surplusT,
    surplusUsd: (surplusT ?? 0) * priceIn(surplusPrice, year, SURPLUS_PRICE, NO_TRACE),
    assumed,
    reason,
  };
}

/** What the regulations charge, less the surplus sold; nothing where a charge is not known. */
export const netChargeUsd = (charges: readonly DualFuelCharge[]): number | undefined =>
  charges.some(({ costUsd }) => costUsd === undefined)
    ? undefined
    : sumOf(charges, ({ costUsd = 0, surplusUsd }) => costUsd - surplusUsd);

export const chargesOf = (
  entries: readonly BillEntry[],
  lines: readonly PricedLine[],
  setting: Setting,
): DualFuelCharge[] =>
  entries.flatMap((entry, at) => (lines[at] ? chargeOf(entry, lines[at], setting) : []));

function yearOf(option: Option, burn: Burn, entries: BillEntry[], setting: Setting): CostYear {
  const { year, kwh } = burn;
  const fuels = [...burn.massT].map(([fuel, massT]) => ({
    fuel,
    massT,
    costUsd: massT * setting.economics.fuelPriceUsdPerT(fuel, year),
  }));
  const warmingT = (horizon: Horizon): number =>
    option.streams.reduce((sum, { gPerKwh }, at) => sum + (kwh[at] ?? 0) * gPerKwh[horizon], 0) /
    1e6;
  const co2eT = { over20Years: warmingT('over20Years'), over100Years: warmingT('over100Years') };
  const { carbonPriceUsdPerT = 0 } = setting.take.given;
  const own = {
    fuelUsd: sumOf(fuels, ({ costUsd }) => costUsd),
    carbonUsd: co2eT.over100Years * priceIn(carbonPriceUsdPerT, year, CARBON_PRICE, NO_TRACE),
    runningUsd: option.running.value,
    cargoUsd: option.cargo.value,
  };
  const charges = chargesOf(entries, setting.lines, setting);
  const net = netChargeUsd(charges);
  const totalUsd = net === undefined ? net : net + sumOf(Object.values(own), (usd) => usd);
  return { year, fuels, blendPercent: 100 * burn.blendShare, ...own, charges, totalUsd, co2eT };
}

export function lifeOf(option: Option, legs: readonly Leg[], setting: Setting): Life {
  const ship = shipOf(option, setting);
  const burns = burnsOf(option, ship, legs, setting);
  const entries = entriesByYear(ship, burns, setting.lines, setting);
  const years = burns.map((burn, at) => yearOf(option, burn, entries[at] ?? [], setting));
  return { option, ship, burns, entries, years };
}

/** The present value of something that each year has at its end. */
export const presentOf = <Year>(
  years: readonly Year[],
  ratePercent: number,
  amount: (year: Year) => number,
): number => presentValue([0, ...years.map(amount)], ratePercent);

/** The outlay and then each year's cost; nothing where a year's is not known. */
export function costsOf({ option, years }: Life): number[] | undefined {
  const totals = years.flatMap(({ totalUsd }) => totalUsd ?? []);
  const outlay = option.capital.value + option.offHire.value;
  return totals.length === years.length ? [outlay, ...totals] : undefined;
}

/** What an option saves on the baseline, at the start and then in each year. */
export function savingsOf(life: Life, baseline: Life): number[] | undefined {
  const [own, usual] = [costsOf(life), costsOf(baseline)];
  return own && usual?.map((cost, at) => cost - (own[at] ?? 0));
}

export function npvOf(life: Life, baseline: Life, ratePercent: number): number | undefined {
  const savings = savingsOf(life, baseline);
  return savings && presentValue(savings, ratePercent);
}
