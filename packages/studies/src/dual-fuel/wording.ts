import {
  counted,
  formatNumber,
  FUEL_NAMES,
  isOil,
  listed,
  sumOf,
  type FuelId,
} from '@wakeline/core';
import { formatChance } from '../ranking/wording';
import { usdText } from '../findings/amounts';
import { describeDifferences, differences, type Difference } from '../findings/warming';
import type { DualFuel, DualFuelOption } from './schema';

type Warming = Pick<DualFuelOption, 'co2eT'>;

export const dollars = (amount: number): string => usdText(Math.abs(amount));

function warmingAgainst(option: Warming, baseline: Warming): Difference[] {
  const over =
    ({ co2eT }: Warming) =>
    (years: number): number =>
      years === 20 ? co2eT.over20Years : co2eT.over100Years;
  return differences(over(option), over(baseline));
}

/** A smaller excess would read as "as much as". */
const warmsMore = ({ differencePercent }: Difference): boolean => differencePercent >= 0.05;

/** The share of the draws that oil or dual fuel has to win for the answer to be clear. */
const CLEAR_ODDS = 2 / 3;

export function passesYetWarms(
  option: Pick<DualFuelOption, 'name' | 'designIndex' | 'co2eT'>,
  baseline: Warming,
  oil: FuelId,
  index = 'design index',
): DualFuelOption['passesYetWarms'] {
  const { verdict, attained, required } = option.designIndex ?? {};
  const found = warmingAgainst(option, baseline);
  const horizonsYears = found.filter(warmsMore).map(({ horizonYears }) => horizonYears);
  if (verdict !== 'pass' || horizonsYears.length === 0) return undefined;
  const figures =
    attained === undefined || required === undefined
      ? ''
      : ` (${formatNumber(attained, 2)} against ${formatNumber(required, 2)})`;
  const warms = describeDifferences(found, `the diesel ship on ${FUEL_NAMES[oil]}`);
  const sentence = `${option.name} passes the ${index}${figures}, yet from well to wake it warms ${warms}.`;
  return { horizonsYears, sentence };
}

/** The least costly of some options, the earliest winning a tie. */
export function leastCostly(options: readonly DualFuelOption[]): DualFuelOption | undefined {
  const cents = ({ presentUsd }: DualFuelOption): number =>
    Math.round(100 * (presentUsd.total ?? 0));
  const known = options.filter(({ presentUsd }) => presentUsd.total !== undefined);
  return known.toSorted((a, b) => cents(a) - cents(b))[0];
}

/** What speaks against the cheapest option: ", though it fails the EEDI". */
function though(best: DualFuelOption, baseline: DualFuelOption, index = 'design index'): string {
  const more = warmingAgainst(best, baseline).filter(warmsMore);
  const faults = [
    best.designIndex?.verdict === 'fail' && `fails the ${index}`,
    more.length > 0 && `warms ${describeDifferences(more, FUEL_NAMES[baseline.fuel])}`,
  ].filter((text) => text !== false);
  return faults.length > 0 ? `, though it ${listed(faults)}` : '';
}

/**
 * Sets the best dual-fuel option against the best on oil. The baseline alone would flatter it, as
 * that pays every penalty which a blend could avoid.
 */
export function findingOf({
  ship,
  options,
  firstYear,
  lastYear,
  designIndexLabel,
}: Omit<DualFuel, 'finding'>): string {
  const [baseline] = options;
  const best = leastCostly(options);
  if (!best || baseline?.npvUsd === undefined)
    return `Which fuel is cheapest for ${ship} is not known, as a regulation’s cost could not be worked out.`;

  const unknown = options.filter(({ npvUsd }) => npvUsd === undefined).length;
  const leftOut = unknown > 0 ? `, leaving out ${counted(unknown, 'option')} of unknown cost` : '';
  const opening = `Over ${counted(lastYear - firstYear + 1, 'year')}${leftOut},`;
  const isOnOil = isOil(best.fuel);
  const rival = leastCostly(options.filter(({ fuel }) => isOil(fuel) !== isOnOil));
  const others = new Set([rival, baseline].filter((one) => one !== undefined));
  const leads = [...others]
    .filter((other) => other !== best)
    .map((other) => {
      const name = other === baseline ? 'the conventional ship' : `“${other.name}”`;
      return `${dollars((best.npvUsd ?? 0) - (other.npvUsd ?? 0))} less than ${name}`;
    });
  const odds = best.odds
    ? `, and is the cheapest in ${formatChance(best.odds.cheapest)} of price draws`
    : '';
  const choice = `“${best.name}” costs ${listed(leads) || 'least'}${odds}${though(best, baseline, designIndexLabel)}.`;
  if (!rival) return `${opening} for ${ship}, ${choice}`;

  const alike = options.filter(({ fuel }) => isOil(fuel) === isOnOil);
  const isClose = best.odds && sumOf(alike, (one) => one.odds?.cheapest ?? 0) < CLEAR_ODDS;
  const verdict = isClose ? 'is a close call' : isOnOil ? 'does not pay' : 'pays';
  return `${opening} dual fuel ${verdict} for ${ship}: ${choice}`;
}
