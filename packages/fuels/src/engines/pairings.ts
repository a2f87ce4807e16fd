import { isMethane, isOil, type EngineId, type FuelId } from '@wakeline/core';
import { hasSlip, type Dataset } from '../datasets/dataset';

export interface Pairing {
  fuel: FuelId;
  engine: EngineId;
}

const BIOFUELS: readonly FuelId[] = ['biodiesel', 'hvo', 'ethanol', 'bio-lng', 'bio-methanol'];

export const isBiofuel = (fuel: FuelId): boolean => BIOFUELS.includes(fuel);

export type Family = 'oil' | 'methane' | 'lpg' | 'alcohol' | 'hydrogen' | 'ammonia';

/** Fuels of one family differ in where they come from, and burn alike. */
export function familyOf(fuel: FuelId): Family {
  if (isOil(fuel)) return 'oil';
  if (isMethane(fuel)) return 'methane';
  if (fuel.endsWith('ethanol')) return 'alcohol';
  if (fuel.endsWith('hydrogen')) return 'hydrogen';
  return fuel.endsWith('ammonia') ? 'ammonia' : 'lpg';
}

const USUAL_ENGINES: Readonly<Record<Family, readonly [EngineId, ...EngineId[]]>> = {
  oil: ['ssd', 'msd', 'lpdf-4s', 'lpdf-2s', 'hpdf-2s', 'steam-turbine'],
  methane: ['lpdf-4s', 'lpdf-2s', 'hpdf-2s', 'lbsi', 'gas-turbine', 'steam-turbine'],
  lpg: ['hpdf-2s'],
  alcohol: ['hpdf-2s', 'msd'],
  hydrogen: ['fuel-cell', 'lpdf-4s'],
  ammonia: ['hpdf-2s', 'lpdf-4s'],
};

/** The engines in which a fuel is listed unasked. The first is taken where one is needed. */
export function usualEngines(fuel: FuelId): readonly [EngineId, ...EngineId[]] {
  const usual = USUAL_ENGINES[familyOf(fuel)];
  return fuel === 'mgo' ? [...usual, 'gas-turbine'] : usual;
}

/** The order of a listing: gas engines from the most slip to the least, then the others. */
const ENGINE_ORDER: readonly EngineId[] = [
  'lpdf-4s',
  'lpdf-2s',
  'hpdf-2s',
  'lbsi',
  'ssd',
  'msd',
  'gas-turbine',
  'steam-turbine',
  'fuel-cell',
];

/** The engines, among the fuel's usual ones, that the dataset has all it needs for. */
export function listedEngines(dataset: Dataset, fuel: FuelId): EngineId[] {
  const usual = ENGINE_ORDER.filter((engine) => usualEngines(fuel).includes(engine));
  const withSlip = usual.filter((engine) => hasSlip(dataset.engines[engine]));
  return isMethane(fuel) && withSlip.length > 0 ? withSlip : usual;
}

/** Every fuel of the dataset in each of its listed engines, engine by engine. */
export function pairingsOf(dataset: Dataset): Pairing[] {
  const fuels = Object.keys(dataset.fuels) as FuelId[];
  return ENGINE_ORDER.flatMap((engine) =>
    fuels
      .filter((fuel) => listedEngines(dataset, fuel).includes(engine))
      .map((fuel) => ({ fuel, engine })),
  );
}
