import { InputError } from '@wakeline/core';
import { priceSchema, summarisePack, type Price } from '@wakeline/rules';
import { takesSetting } from '../assessment/settings';
import { chargesOf, netChargeUsd, presentOf, type Life } from './life';
import { entriesByYear } from './run';
import type { Setting } from './setting';

const PER_TONNE = /^[A-Z]{3}\/t/;
const TRIAL_LEVEL = 100;
const TOLERANCE_USD = 1;

/** How an option's present cost follows a pack's price. */
interface Response {
  /** The part of it that is in proportion to the price in use. */
  atPriceUsd: number;
  /** What each unit of a level price adds. */
  perUnitUsd: number;
}

/** A setting of a pack that is a price on each tonne, such as that of an allowance. */
export interface PriceSetting {
  name: string;
  label: string;
  unit: string;
  responses: Map<Life, Response>;
}

const scaled = (price: Price, factor: number): Price =>
  typeof price === 'number'
    ? price * factor
    : Object.fromEntries(Object.entries(price).map(([year, one]) => [year, one * factor]));

/** Nothing where the cost is not a straight line in the price, or the pack refuses a trial. */
function responseOf(
  life: Life,
  name: string,
  price: Price,
  setting: Setting,
): Response | undefined {
  const lines = setting.lines.filter(({ pack }) => takesSetting(pack, name));
  const costAt = (trial: Price): number => {
    const settings = { ...setting.settings, [name]: trial };
    const entries = entriesByYear(life.ship, life.burns, lines, { ...setting, settings });
    const net = (own: (typeof entries)[number]): number =>
      netChargeUsd(chargesOf(own, lines, setting)) ?? 0;
    return presentOf(entries, setting.rate.value, net);
  };
  try {
    const [half, whole] = [costAt(scaled(price, 0.5)), costAt(price)];
    const atPriceUsd = 2 * (whole - half);
    const trebled = costAt(scaled(price, 3));
    if (Math.abs(trebled - whole - 2 * atPriceUsd) > TOLERANCE_USD) return undefined;
    if (typeof price === 'number' && price > 0)
      return { atPriceUsd, perUnitUsd: atPriceUsd / price };
    return { atPriceUsd, perUnitUsd: (costAt(TRIAL_LEVEL) - whole + atPriceUsd) / TRIAL_LEVEL };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * The packs' prices that are in use, each tried through its packs. Cost is a straight line in each
 * of them, so that break-evens and draws need no further run. One for which it is not is `held`.
 */
export function priceSettingsOf(
  lives: readonly Life[],
  setting: Setting,
): { prices: PriceSetting[]; held: string[] } {
  const fields = setting.lines.flatMap(({ pack }) => summarisePack(pack).asks.settings);
  const prices: PriceSetting[] = [];
  const held: string[] = [];
  for (const field of new Map(fields.map((one) => [one.path.join('.'), one])).values()) {
    const { path, label, unit = '' } = field;
    const name = path.join('.');
    const price = priceSchema.safeParse(setting.settings[name] ?? field.default).data;
    if (path.length > 1 || !PER_TONNE.test(unit) || price === undefined) continue;
    const responses = new Map<Life, Response>();
    for (const life of lives) {
      const response = responseOf(life, name, price, setting);
      if (response) responses.set(life, response);
    }
    if (responses.size === lives.length) prices.push({ name, label, unit, responses });
    else held.push(label);
  }
  return { prices, held };
}
