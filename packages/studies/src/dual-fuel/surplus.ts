import { flag, InputError } from '@wakeline/core';
import { assumed } from '@wakeline/fuels';
import { regulationOf, type Price, type Result, type RulePack } from '@wakeline/rules';
import { takesSetting } from '../assessment/settings';
import type { Defaults } from '../trading/figure';
import type { DualFuelRequest } from './request';

/** The details in which a pack reports a surplus, in tonnes. The first that it gives counts. */
const SURPLUS_DETAILS = ['adjustedBalanceTco2e', 'balanceTco2e', 'surplusT'];

/** The settings, with their values, under which a pack carries no surplus into a later year. */
const UNBANKED: Readonly<Record<string, boolean | string>> = {
  fuelEuBanking: false,
  nzfSurplusUse: 'none',
};

/** Less is what rounding leaves of a year that just meets its limit. */
const LEAST_SURPLUS_T = 0.01;

const USUAL_PRICE = assumed(200, 'well below the penalty that it spares a buyer, in every year');

export const earnsSurplus = ({ outputs: { details = {} } }: RulePack): boolean =>
  SURPLUS_DETAILS.some((name) => name in details);

/** A pack that settles across years may bank a surplus, unless we know how to stop it. */
export const canSellSurplus = (pack: RulePack): boolean =>
  earnsSurplus(pack) &&
  (!pack.settle || Object.keys(UNBANKED).some((name) => takesSetting(pack, name)));

export function surplusIn(details: Result['details'] = {}): number {
  const found = SURPLUS_DETAILS.map((name) => details[name]).find((one) => one !== undefined);
  return typeof found === 'number' && found >= LEAST_SURPLUS_T ? found : 0;
}

/** Whether surpluses are sold, and the settings that keep them from being banked as well. */
export function surplusUse(
  take: Defaults<DualFuelRequest>,
  packs: readonly RulePack[],
): { sells: boolean; settings: Record<string, unknown> } {
  if (!packs.some(earnsSurplus)) return { sells: false, settings: {} };
  const { settings = {} } = take.given;
  const banking = Object.entries(UNBANKED).find(([name, off]) => {
    const given = settings[name];
    const isRead = given !== undefined && packs.some((pack) => takesSetting(pack, name));
    return isRead && (flag.safeParse(given).data ?? given) !== off;
  });
  const use = banking
    ? take.choice('surplus', 'A surplus', 'bank', `as the setting ${banking[0]} asks`)
    : take.choice('surplus', 'A surplus', 'sell', 'it is sold in its year, and none is banked');
  if (use === 'bank') return { sells: false, settings: {} };
  if (!banking) return { sells: true, settings: UNBANKED };
  const message = 'would bank a surplus that is also sold. Leave it out, or set surplus to "bank".';
  throw InputError.at(['settings', banking[0]], message);
}

export function surplusPrice(
  take: Defaults<DualFuelRequest>,
  pack: RulePack,
  label: string,
): Price {
  const regulation = regulationOf(pack.id);
  const given = take.given.surplusPriceUsdPerT?.[regulation];
  if (given !== undefined) return given;
  const { value, source } = USUAL_PRICE;
  const path = ['surplusPriceUsdPerT', regulation];
  take.assumptions.add({
    path,
    label: `${label}: price of a surplus`,
    value,
    unit: 'USD/t',
    source,
  });
  return value;
}
