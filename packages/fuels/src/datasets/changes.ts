import { InputError, type EngineId, type FuelId } from '@wakeline/core';
import type { WarmingFactors } from '../warming/sets';
import { isInTotal, type Dataset, type EngineFactors, type FuelFactors } from './dataset';
import type { EngineFactorName, FuelFactorName } from './quantities';

/** Factors that take the place of a dataset's. */
export interface Changes {
  warming?: Partial<WarmingFactors>;
  fuels?: Partial<Record<FuelId, FuelFactors>>;
  engines?: Partial<Record<EngineId, EngineFactors>>;
}

type Name = FuelFactorName | EngineFactorName;

/** Ways to state one thing, of which only one can hold. */
const RIVALS: readonly (readonly Name[])[] = [
  ['upstreamCo2GPerMj', 'upstreamCo2eGPerMj', 'certifiedGPerMj'],
  ['upstreamN2oGPerMj', 'upstreamCo2eGPerMj', 'certifiedGPerMj'],
  ['electricityKwhPerMj', 'upstreamCo2eGPerMj', 'certifiedGPerMj'],
  ['co2GPerMj', 'co2GPerG'],
  ['ch4GPerMj', 'ch4GPerG'],
  ['n2oGPerMj', 'n2oGPerG'],
  ['slipGPerKwh', 'slipPercent'],
];

const OF_THE_OLD_TOTAL: readonly Name[] = ['upstreamCh4GPerMj', 'feedGasGPerMj', 'ch4GwpInTotal'];

/** What else a new factor makes out of date. */
const OUTDATES: Partial<Record<Name, readonly Name[]>> = {
  upstreamCo2eGPerMj: OF_THE_OLD_TOTAL,
  certifiedGPerMj: OF_THE_OLD_TOTAL,
  oilEfficiencyPercent: ['hfoEfficiencyPercent'],
};

function changed<Factors extends FuelFactors | EngineFactors>(
  old: Factors | undefined,
  change: Factors,
  path: string[],
): Factors {
  const given = Object.keys(change) as Name[];
  const rivals = RIVALS.filter((names) => names.some((name) => given.includes(name)));
  const [clash] = rivals
    .map((names) => names.filter((name) => given.includes(name)))
    .filter((names) => names.length > 1);
  if (clash) throw InputError.at(path, `has both ${clash.join(' and ')}. Keep one of them.`);
  const outdated = [...rivals.flat(), ...given.flatMap((name) => OUTDATES[name] ?? [])];
  const kept = Object.entries(old ?? {}).filter(([name]) => !outdated.includes(name as Name));
  return { ...Object.fromEntries(kept), ...change };
}

/** A dataset with some factors replaced or added. A new total is taken to rest on its own set. */
export function withChanges(dataset: Dataset, changes: Changes): Dataset {
  const warming = { ...dataset.warming, ...changes.warming };
  const [fuels, engines] = [{ ...dataset.fuels }, { ...dataset.engines }];
  for (const [id, change] of Object.entries(changes.fuels ?? {}) as [FuelId, FuelFactors][]) {
    const fuel = changed(fuels[id], change, ['fuels', id]);
    fuels[id] = isInTotal(fuel) ? { ch4GwpInTotal: warming.ch4Over100Years, ...fuel } : fuel;
  }
  for (const [id, change] of Object.entries(changes.engines ?? {}) as [EngineId, EngineFactors][]) {
    engines[id] = changed(engines[id], change, ['engines', id]);
  }
  return { ...dataset, warming, fuels, engines };
}
