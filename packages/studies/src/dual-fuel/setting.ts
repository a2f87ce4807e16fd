import { checkKeys } from '@wakeline/core';
import { openLab, type Lab } from '@wakeline/fuels';
import { regulationOf, type Price, type Registry } from '@wakeline/rules';
import { settingsOf } from '../assessment/settings';
import type { Line } from '../bill/schema';
import { Economics } from '../economics';
import { USUAL_FIRST_YEAR } from '../economics/first-year';
import { Defaults, recorded, type Figure } from '../trading/figure';
import type { Extended } from '../trading/later-targets';
import { setsLimit } from '../trading/packs';
import { isPastUsualLife, tradingSettingOf, type TradingSetting } from '../trading/setting';
import type { Blend } from './design';
import type { DualFuelRequest } from './request';
import { canSellSurplus, surplusPrice, surplusUse } from './surplus';

export interface PricedLine extends Extended {
  line: Line;
  /** Present where a surplus under it is sold. */
  surplusPrice?: Price;
}

/** All that the options of one study share. */
export interface Setting extends TradingSetting {
  take: Defaults<DualFuelRequest>;
  isRetrofit: boolean;
  rate: Figure;
  lines: PricedLine[];
  /** Whether a priced pack sets a limit that a blend could meet. */
  hasLimit: boolean;
  /** The lab in which a blend's fuel has its certified value. */
  labFor: (blend?: Blend) => Lab;
}

function labsOf(take: Defaults<DualFuelRequest>): Setting['labFor'] {
  const { gwpSet, leakagePercent } = take.given;
  const why = 'the factors of FuelEU, which cover the most fuels';
  const dataset = take.choice('dataset', 'Factors for the warming', 'fueleu-2023', why);
  const labs = new Map<string, Lab>();
  return (blend) => {
    const settings = blend && { [`${blend.fuel}.certifiedGPerMj`]: blend.certified.value };
    const key = JSON.stringify(settings ?? {});
    const lab =
      labs.get(key) ?? openLab({ dataset, gwpSet, leakagePercent, settings, fillGaps: true });
    labs.set(key, lab);
    return lab;
  };
}

function projectOf(take: Defaults<DualFuelRequest>): DualFuelRequest['project'] {
  const { ship, lifeYears, firstYear = USUAL_FIRST_YEAR } = take.given;
  // Activity alone does not make a retrofit that would be refused for want of a life.
  const hasLife = lifeYears !== undefined || !isPastUsualLife(ship, firstYear);
  const isInService =
    ship.yearBuilt === undefined
      ? hasLife && ship.activity?.some(({ year }) => year < firstYear)
      : ship.yearBuilt < firstYear;
  return isInService
    ? take.choice('project', 'Project', 'retrofit', 'the ship is in service')
    : take.choice('project', 'Project', 'newbuilding', 'the ship is still to be built');
}

export function settingOf(request: DualFuelRequest, registry: Registry): Setting {
  const economics = new Economics(request);
  const take = new Defaults(request, [], economics.assumptions);
  const isRetrofit = projectOf(take) === 'retrofit';
  const rate = recorded((trace) => economics.discountRatePercent(trace));
  const labFor = labsOf(take);
  const { dataset } = labFor();
  const trading = tradingSettingOf(request, registry, { economics, isRetrofit, dataset });

  const regulations = registry.packs.map(({ id }) => regulationOf(id));
  checkKeys(['surplusPriceUsdPerT'], 'regulation', request.surplusPriceUsdPerT, regulations);
  const packs = trading.lines.map(({ pack }) => pack);
  const surplus = surplusUse(take, packs);
  return {
    ...trading,
    ...{ take, isRetrofit, rate, labFor },
    lines: trading.lines.map((one) => ({
      ...one,
      surplusPrice:
        surplus.sells && canSellSurplus(one.pack)
          ? surplusPrice(take, one.pack, one.line.label)
          : undefined,
    })),
    hasLimit: packs.some(setsLimit),
    settings: { ...trading.settings, ...settingsOf(packs, surplus.settings) },
  };
}
