import {
  resistanceAt,
  sum,
  type AdverseWeather,
  type Consumer,
  type HullForm,
  type Ship,
} from '@wakeline/core';
import type { HullRequest } from './request';
import { SEA_WATER_T_PER_M3, type Weights } from './weights';

export const totalMcrKw = ({ mainEngines = [] }: Ship): number =>
  sum(mainEngines.map(({ mcrKw = 0 }) => mcrKw));

/** The ship as a design: a power limit, a measured curve and a record belong to the one built. */
export function asDesign(ship: Ship): Ship {
  const { activity, speedPowerCurve, limitedReferenceSpeedKn, mainEngines, ...rest } = ship;
  return { ...rest, mainEngines: mainEngines?.map(({ limitedMcrKw, ...engine }) => engine) };
}

/** Several engines keep their shares. */
export function withRating(ship: Ship, totalKw: number, referenceSpeedKn: number): Ship {
  const scale = totalKw / totalMcrKw(ship);
  const mainEngines = ship.mainEngines?.map((one) => ({ ...one, mcrKw: (one.mcrKw ?? 0) * scale }));
  return { ...ship, referenceSpeedKn, mainEngines };
}

function withSfc<C extends Consumer>(consumer: C, sfcGPerKwh?: number): C {
  return sfcGPerKwh ? { ...consumer, sfcGPerKwh, sfcKjPerKwh: undefined } : consumer;
}

export function redesigned(ship: Ship, weights: Weights, { redesign }: HullRequest): Ship {
  const { lengthPpM, blockCoefficient, displacementT, addedSteelT } = weights;
  return {
    ...ship,
    ...{ lengthPpM, blockCoefficient, displacementM3: displacementT / SEA_WATER_T_PER_M3 },
    lightweightT: ship.lightweightT && ship.lightweightT + addedSteelT,
    mainEngines: ship.mainEngines?.map((engine) => withSfc(engine, redesign?.mainSfcGPerKwh)),
    auxiliary: ship.auxiliary && withSfc(ship.auxiliary, redesign?.auxiliarySfcGPerKwh),
  };
}

/** What was measured on the parent moves as the method says that it would. The rest is kept. */
export function carriedOver(data: AdverseWeather, from: HullForm, to: HullForm): AdverseWeather {
  const { lateralWindageAreaM2: side, wettedSurfaceM2: surface, formFactor } = data;
  const { calmWaterResistanceKN: calm, calmWaterSpeedKn: speedKn = 4 } = data;
  const totalKN = (form: HullForm): number => resistanceAt(form, speedKn).totalKN;
  return {
    ...data,
    ...(side && { lateralWindageAreaM2: (side * to.length) / from.length }),
    ...(surface && { wettedSurfaceM2: (surface * to.wettedSurface) / from.wettedSurface }),
    ...(formFactor && { formFactor: Math.max(1, formFactor + to.formFactor - from.formFactor) }),
    ...(calm && { calmWaterResistanceKN: (calm * totalKN(to)) / totalKN(from) }),
  };
}

/** Without tanks, gas counts as the primary fuel. The electric load stays the ship's own. */
export function onGas(ship: Ship, gas: NonNullable<HullRequest['onGas']>): Ship {
  const { tanks, mainEngines, auxiliary = {}, ...rest } = ship;
  const { powerKw, loads, generatorEfficiency } = auxiliary;
  const { limitedMcrKw, ...engine } = gas.mainEngine;
  return {
    ...rest,
    mainEngines: mainEngines?.map(({ mcrKw }) => ({ ...engine, mcrKw })),
    auxiliary: gas.auxiliary
      ? { powerKw, loads, generatorEfficiency, ...gas.auxiliary }
      : auxiliary,
  };
}
