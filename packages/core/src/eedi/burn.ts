import { InputError, type Path } from '../input/problem';
import { FUEL_NAMES, isLitByOil, isOil, type FuelId } from '../ship/ids';
import { reportedFuel } from '../ship/reported-fuel';
import type { Consumer } from '../ship/machinery';
import { formatNumber } from '../text/numbers';
import type { EediContext } from './context';

const KJ_PER_KWH = 3600;

/** A fuel with the row of the fuel table that it takes. */
export interface TabledFuel {
  fuel: FuelId;
  row: FuelId;
  lcvKjPerKg: number;
  co2GPerG: number;
}

export interface Burn extends TabledFuel {
  sfcGPerKwh: number;
  /** The certified figure, where it is one of energy. */
  sfcKjPerKwh?: number;
  /** The parameter that stands in for missing test data. */
  fallback?: 'mainGPerKwh' | 'auxiliaryGPerKwh';
}

/** All that an engine burns. */
export interface Fuelling {
  dualFuel: boolean;
  burn: Burn;
  pilot?: Burn;
  liquidMode?: Burn;
}

export function tabledFuel(fuel: FuelId, at: Path, context: EediContext): TabledFuel | undefined {
  const { ship, method } = context;
  const row = reportedFuel(fuel, ship, method.fuels, method.reportedAs);
  const factors = method.fuels[row];
  if (factors) return { fuel, row, lcvKjPerKg: factors.lcvKjPerKg, co2GPerG: factors.co2GPerG };
  context.gaps.add([...at, 'fuel'], `the EEDI guidelines have no factors for ${FUEL_NAMES[fuel]}`);
  return undefined;
}

function burnOf(given: Consumer, at: Path, context: EediContext): Burn | undefined {
  const { fuel, sfcGPerKwh, sfcKjPerKwh } = given;
  if (fuel === undefined) context.gaps.add([...at, 'fuel']);
  if ((sfcGPerKwh ?? sfcKjPerKwh) === undefined) context.gaps.add([...at, 'sfcGPerKwh']);
  const tabled = fuel && tabledFuel(fuel, at, context);
  if (!tabled) return undefined;
  if (sfcKjPerKwh) {
    return { ...tabled, sfcKjPerKwh, sfcGPerKwh: (1000 * sfcKjPerKwh) / tabled.lcvKjPerKg };
  }
  return sfcGPerKwh === undefined ? undefined : { sfcGPerKwh, ...tabled };
}

export function energyKjPerKwh(burn: Burn | undefined): number {
  return burn ? (burn.sfcGPerKwh * burn.lcvKjPerKg) / 1000 : 0;
}

export function efficiencyPercent(burn: Burn, pilot?: Burn): number {
  return (100 * KJ_PER_KWH) / (energyKjPerKwh(burn) + energyKjPerKwh(pilot));
}

function refusePerpetualMotion(at: Path, burn: Burn | undefined, pilot?: Burn): void {
  // A figure in kJ/kWh is held to this by its schema.
  if (!burn || burn.sfcKjPerKwh || efficiencyPercent(burn, pilot) <= 100) return;
  throw InputError.at(
    [...at, 'sfcGPerKwh'],
    `${burn.sfcGPerKwh} g/kWh of ${FUEL_NAMES[burn.fuel]} is impossible: the engine would be ` +
      `${formatNumber(efficiencyPercent(burn, pilot), 0)}% efficient.`,
  );
}

/**
 * What the engine at `path` burns, or nothing where data are missing. In the EEXI, `fallback`
 * stands in for a consumption that is not given.
 */
export function fuellingOf(
  consumer: Consumer,
  path: Path,
  fallback: Burn['fallback'],
  context: EediContext,
): Fuelling | undefined {
  const usual = context.eexi?.fallbackSfc;
  if (usual && fallback && (consumer.sfcGPerKwh ?? consumer.sfcKjPerKwh) === undefined) {
    const tabled = tabledFuel(usual.fuel, path, context);
    return (
      tabled && { dualFuel: false, burn: { ...tabled, sfcGPerKwh: usual[fallback], fallback } }
    );
  }
  const burn = burnOf(consumer, path, context);
  const pilot = consumer.pilot && burnOf(consumer.pilot, [...path, 'pilot'], context);
  const liquidPath = [...path, 'liquidMode'];
  const liquidMode = consumer.liquidMode && burnOf(consumer.liquidMode, liquidPath, context);
  if (!burn || (consumer.pilot && !pilot)) return undefined;
  refusePerpetualMotion(path, burn, pilot);
  refusePerpetualMotion(liquidPath, liquidMode);
  const { engine } = consumer;
  const takesOil = Boolean(pilot ?? liquidMode) || (engine !== undefined && isLitByOil(engine));
  return { dualFuel: takesOil && !isOil(burn.fuel), burn, pilot, liquidMode };
}
