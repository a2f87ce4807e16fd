import { FUEL_IDS, type FuelId } from '@wakeline/core';
import { pathwayFootprint, type PathwayFootprint } from '../pathways/footprint';
import { pathwayIdSchema } from '../pathways/ids';
import { hasSlip, isInGases, isInTotal, type Dataset, type FuelFactors } from './dataset';
import { assumed, type Factor } from './factor';
import { fueleu2023 } from './fueleu-2023';
import { icct2020 } from './icct-2020';
import { imoLca2024 } from './imo-lca-2024';
import { leakageOf, leakedGPerMj } from './leakage';
import type { FuelFactorName } from './quantities';

/** Well-to-tank over 100 years, net of the CO2 taken up, in gCO2e/MJ. */
const FEEMS_UPSTREAM: Partial<Record<FuelId, number>> = {
  biodiesel: -26.1,
  hvo: -20.7,
  'bio-lng': -38.9,
  'bio-methanol': -58.4,
};

const METHANOL_FEED_GAS = assumed(
  1000 / 48 / 0.6,
  'methanol keeps 60% of the energy of the natural gas that it is made from',
);

/** 2.42% of a fuel of 50 MJ/kg. */
const BIO_METHANE_LEAK: Factor = {
  ...assumed(
    24.2 / 50,
    'bio-LNG’s total includes the 2.42% that a bio-methane plant leaks in the Navigate model',
  ),
  from: 'elsewhere',
};

const TOTAL: FuelFactorName[] = ['upstreamCo2eGPerMj', 'ch4GwpInTotal'];
const GASES: FuelFactorName[] = ['upstreamCo2GPerMj', 'upstreamCh4GPerMj', 'upstreamN2oGPerMj'];

function elsewhere(value: number, what: string, source: string): Factor {
  return { value, source: `Gap filled: ${what} from ${source}`, from: 'elsewhere' };
}

function borrow(donor: Dataset, fuel: FuelId, names: FuelFactorName[], what: string): FuelFactors {
  return Object.fromEntries(
    names.flatMap((name) => {
      const factor = donor.fuels[fuel]?.[name];
      return factor ? [[name, { ...factor, ...elsewhere(factor.value, what, donor.id) }]] : [];
    }),
  );
}

function exhaustOf(fuel: FuelId, own: FuelFactors): FuelFactors {
  const names: FuelFactorName[] = ['lcvMjPerKg'];
  if (!own.co2GPerMj) names.push('co2GPerG');
  if (!own.ch4GPerMj) names.push('ch4GPerG');
  if (!own.n2oGPerMj && !own.n2oGPerG) names.push('n2oGPerG', 'fuelCellN2oGPerG');
  const donor = fueleu2023.fuels[fuel] ? fueleu2023 : imoLca2024;
  return borrow(donor, fuel, names, 'the fuel’s properties and exhaust');
}

/** A pathway's well-to-tank as a dataset's factors, with its gas leaking at the dataset's rate. */
export function footprintFactors(
  { co2GPerMj, ch4GPerMj, n2oGPerMj, electricityKwhPerMj, feedGasGPerMj }: PathwayFootprint,
  leakagePercent: number,
  cited: (value: number) => Factor,
): FuelFactors {
  return {
    upstreamCo2GPerMj: cited(co2GPerMj),
    upstreamCh4GPerMj: cited(ch4GPerMj + leakedGPerMj(leakagePercent, feedGasGPerMj)),
    upstreamN2oGPerMj: cited(n2oGPerMj),
    ...(electricityKwhPerMj > 0 && { electricityKwhPerMj: cited(electricityKwhPerMj) }),
    ...(feedGasGPerMj > 0 && { feedGasGPerMj: cited(feedGasGPerMj) }),
  };
}

function fromPathway(fuel: FuelId, own: FuelFactors, leakagePercent: number): FuelFactors {
  const id = pathwayIdSchema.safeParse(fuel).data;
  if (!id) return {};
  const cited = (value: number): Factor => ({
    ...elsewhere(value, 'well-to-tank', `our pathway ${id}`),
    caveat: 'Gap filled: well-to-tank from our pathways, which rest in part on our assumptions',
  });
  return footprintFactors(pathwayFootprint(id, own.lcvMjPerKg?.value), leakagePercent, cited);
}

function upstreamOf(fuel: FuelId, own: FuelFactors, leakagePercent: number): FuelFactors {
  if (isInTotal(own)) return {};
  if (icct2020.fuels[fuel]) return borrow(icct2020, fuel, GASES, 'well-to-tank');
  if (isInGases(own)) return fromPathway(fuel, own, leakagePercent);
  const feems = FEEMS_UPSTREAM[fuel];
  if (feems !== undefined) {
    return {
      upstreamCo2eGPerMj: elsewhere(feems, 'well-to-tank', 'the fuel table of SINTEF’s FEEMS'),
      ch4GwpInTotal: fueleu2023.warming.ch4Over100Years,
    };
  }
  const total = borrow(fueleu2023, fuel, TOTAL, 'well-to-tank');
  return total.upstreamCo2eGPerMj ? total : fromPathway(fuel, own, leakagePercent);
}

/** The methane within a 100-year total, without which no other horizon can be had. */
function methaneInTotal(fuel: FuelId, own: FuelFactors, leakagePercent: number): FuelFactors {
  const what = 'the methane within the well-to-tank total';
  if (fuel === 'bio-lng') return { upstreamCh4GPerMj: BIO_METHANE_LEAK };
  const like = fuel === 'lfo' ? 'vlsfo' : fuel;
  if (icct2020.fuels[like]) return borrow(icct2020, like, ['upstreamCh4GPerMj'], what);
  const feedGas =
    own.feedGasGPerMj ??
    (fuel === 'methanol'
      ? METHANOL_FEED_GAS
      : fromPathway(fuel, own, leakagePercent).feedGasGPerMj);
  if (!feedGas) return {};
  const leaked = elsewhere(
    leakedGPerMj(leakagePercent, feedGas.value),
    what,
    'LNG’s leakage, on the gas that the fuel is made from',
  );
  const source = feedGas.source.replace('well-to-tank', 'the gas used');
  return {
    feedGasGPerMj:
      feedGas.from === 'elsewhere' ? { ...feedGas, source, caveat: leaked.source } : feedGas,
    upstreamCh4GPerMj: leaked,
  };
}

function filledFuel(fuel: FuelId, own: FuelFactors, leakagePercent: number): FuelFactors {
  const burnt = { ...exhaustOf(fuel, own), ...own };
  const filled = { ...upstreamOf(fuel, burnt, leakagePercent), ...burnt };
  return isInTotal(filled) ? { ...methaneInTotal(fuel, burnt, leakagePercent), ...filled } : filled;
}

/** A dataset with its gaps filled from other sources, each factor marked. Its own all stay. */
export function withGapsFilled(dataset: Dataset): Dataset {
  const fuels = { ...dataset.fuels };
  // The gas that other fuels are made from leaks as LNG's does, so LNG is filled first.
  const leakagePercent = leakageOf(filledFuel('lng', fuels.lng ?? {}, NaN))?.value ?? NaN;
  for (const fuel of FUEL_IDS) fuels[fuel] = filledFuel(fuel, fuels[fuel] ?? {}, leakagePercent);

  const engines = { ...dataset.engines };
  for (const [engine, { slipGPerKwh }] of Object.entries(icct2020.engines)) {
    const id = engine as keyof typeof engines;
    if (!slipGPerKwh || hasSlip(engines[id])) continue;
    const filled = elsewhere(slipGPerKwh.value, 'methane slip', icct2020.id);
    engines[id] = { ...engines[id], slipGPerKwh: { ...slipGPerKwh, ...filled } };
  }
  return { ...dataset, fuels, engines };
}
