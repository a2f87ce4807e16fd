import { InputError, mapAll, quote } from '@wakeline/core';
import {
  adoptedVersions,
  findPack,
  regulationOf,
  type Registry,
  type RulePack,
} from '@wakeline/rules';
import { chooseLines, isBillable } from '../bill/lines';
import type { Line } from '../bill/schema';
import type { TradingRequest } from './request';

export const setsLimit = ({ outputs }: RulePack): boolean => outputs.measure?.better === 'lower';

const givesRating = ({ basis, outputs }: RulePack): boolean =>
  basis === 'year' && outputs.ratings !== undefined;

/** A design index shows that it knows dual-fuel engines by reporting how much gas counts. */
export const givesDesignIndex = ({
  basis,
  outputs: { measure, details = {} },
}: RulePack): boolean =>
  basis === 'design' && measure?.better === 'lower' && 'gasFraction' in details;

export interface ChosenPacks {
  /** One version of each priced regulation, for all the years. */
  priced: { line: Line; pack: RulePack }[];
  rating?: RulePack;
  /** Where the request names one. */
  design?: RulePack;
  notes: string[];
}

export function choosePacks(
  { rules, asOf }: Pick<TradingRequest, 'rules' | 'asOf'>,
  { packs }: Registry,
): ChosenPacks {
  const named = mapAll(rules ?? [], (id, index) => {
    const pack = findPack(packs, id, ['rules', index]);
    const rival = rules?.slice(0, index).find((other) => regulationOf(other) === regulationOf(id));
    if (rival !== undefined && rival !== id) {
      const message = `${quote(rival)} and ${quote(id)} are versions of one regulation. Keep one.`;
      throw InputError.at(['rules', index], message);
    }
    if (isBillable(pack) || givesRating(pack) || givesDesignIndex(pack)) return pack;
    const message = `${quote(id)} gives no yearly cost, rating or design index, so it has no place here.`;
    throw InputError.at(['rules', index], message);
  });
  const ids = rules && named.filter(isBillable).map(({ id }) => id);
  const { lines, notes } = chooseLines({ ships: [], rules: ids, asOf }, packs);
  return {
    priced: lines.map((line) => ({
      line,
      pack: findPack(packs, line.versions[0]?.rules ?? '', ['rules']),
    })),
    rating: named.find(givesRating) ?? adoptedVersions(packs, asOf).flat().find(givesRating),
    design: named.find(givesDesignIndex),
    notes,
  };
}
