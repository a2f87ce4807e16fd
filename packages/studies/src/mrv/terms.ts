import { InputError, mapAll, parseInput, quote, unknownName, within } from '@wakeline/core';
import {
  adoptedVersions,
  euEts2023,
  euFuelEu2023,
  findPack,
  imoCii2021,
  isBeforeForce,
  priceSchema,
  regulationOf,
  type CiiParameters,
  type EtsParameters,
  type Price,
  type Registry,
  type RulePack,
} from '@wakeline/rules';
import { z } from 'zod';
import { extendsPack } from '../cii/pack';
import type { MrvTerms } from './request';

export type FuelEuPack = RulePack<(typeof euFuelEu2023)['parameters']>;

/** A request's terms, with its packs found and its prices read. */
export interface Terms extends MrvTerms {
  ets: RulePack<EtsParameters>;
  cii: RulePack<CiiParameters>;
  fuelEu: FuelEuPack;
  euaPriceEur?: Price;
  levyPriceUsd?: Price;
}

function versionOf<P>(
  base: RulePack<P>,
  named: RulePack[],
  registry: Registry,
  year?: number,
): RulePack<P> {
  const isVersion = (pack: RulePack): boolean => extendsPack(pack, base);
  const [chosen, second] = named.filter(isVersion);
  if (chosen && second) {
    throw InputError.at(
      ['rules'],
      `${chosen.id} and ${second.id} are versions of one rule. Keep one.`,
    );
  }
  const inForce = (): RulePack | undefined =>
    adoptedVersions(registry.packs)
      .flat()
      .find((one) => regulationOf(one.id) === regulationOf(base.id) && !isBeforeForce(one, year));
  const pack = chosen ?? inForce();
  return pack && isVersion(pack) ? (pack as RulePack<P>) : base;
}

/** For the reports of `year`, which an amendment that comes into force later does not touch. */
export function termsOf(request: MrvTerms, registry: Registry, year?: number): Terms {
  const { rules = [], settings = {}, ruleYear = year } = request;
  const named = [...new Set(mapAll(rules, (id, i) => findPack(registry.packs, id, ['rules', i])))];
  const packs = {
    ets: versionOf(euEts2023, named, registry, ruleYear),
    cii: versionOf(imoCii2021, named, registry, ruleYear),
    fuelEu: versionOf(euFuelEu2023, named, registry, ruleYear),
  };
  const used: RulePack[] = Object.values(packs);
  const stray = named.find((pack) => !used.includes(pack));
  if (stray) {
    const why = `${quote(stray.id)} is no version of the EU ETS, the CII or FuelEU. For a levy, set levyPriceUsd.`;
    throw InputError.at(['rules'], why);
  }
  const known = [...used.flatMap((pack) => Object.keys(pack.settings.shape)), 'levyPriceUsd'];
  mapAll(Object.keys(settings), (name) => {
    if (known.includes(name)) return;
    throw InputError.at(['settings', name], unknownName('setting', name, known));
  });
  const price = priceSchema.optional();
  const schema = z.object({ euaPriceEur: price, levyPriceUsd: price });
  return { ...request, ...packs, ...within(['settings'], () => parseInput(schema, settings)) };
}
