import { bandAt, sumOf, type Trace } from '@wakeline/core';
import { MJ_PER_KWH } from '@wakeline/fuels';
import type { CountedLeg } from '../eu-scope/shares';
import type { Findings } from '../priced/findings';
import { allocateCleanestFirst, deductProRata } from './allocation';
import { iceDeductionMj } from './ice';
import type { FuelEuContext } from './parameters';
import * as S from './steps';
import { countedMj, suppliesOf, type Supply } from './supplies';

export interface Intensity {
  attained: number;
  energyMj: number;
  rfnboMj: number;
  iceMj: number;
  windFactor: number;
  /** Whether the way of allocating had more than one fuel to choose from. */
  isAllocated: boolean;
}

function shoreEnergyMj(legs: readonly CountedLeg[], trace: Trace): number {
  // Shore power is taken in port, so all of it counts where both ports are the EU's.
  const kwh = sumOf(
    legs,
    ({ row, scope, share }) => (row.shorePowerKwh ?? 0) * (scope === 'extra-eu' ? share : 1),
  );
  if (kwh === 0) return 0;
  const steps = trace.branch();
  steps.note(S.SHORE_KWH, 'Σ of the rows, an extra-eu one by its share', kwh);
  return steps.conclude(S.SHORE, '3.6 MJ/kWh × W_shore, with no emissions', MJ_PER_KWH * kwh);
}

function windFactorOf(
  { activity, parameters }: FuelEuContext,
  findings: Findings,
  trace: Trace,
): number {
  if (activity.every(({ windRatio }) => windRatio === undefined)) return 1;
  const ratios = activity.flatMap(({ windRatio }) => windRatio ?? []);
  const least = ratios.reduce((a, b) => Math.min(a, b));
  if (ratios.some((ratio) => ratio !== least)) {
    findings.note(
      `The wind ratio is the ship’s, and its rows differ. The least, ${least}, is used.`,
    );
  }
  // The margin keeps a ratio that is on a step from falling below it in binary.
  const band = bandAt(parameters.windFactor, 100 * trace.given(S.WIND_RATIO, least) + 1e-9);
  return band ? trace.parameter(S.WIND, band[1], 'windFactor', band[0]) : 1;
}

function concludeSupply(supply: Supply, isCleanestFirst: boolean): number {
  const { steps, fullMj, partMj, allocatedMj, deductedMj } = supply;
  steps.note(S.IN_FULL, '1000 × LCV × its mass there', fullMj);
  if (partMj > 0) {
    steps.note(S.IN_PART, '1000 × LCV × its mass there', partMj);
    steps.note(
      S.ALLOCATED,
      isCleanestFirst ? 'cleanest fuels first' : 'share × E_part',
      allocatedMj,
    );
  }
  if (deductedMj > 0) {
    steps.note(
      S.ICE_OF_LOT,
      isCleanestFirst ? 'dirtiest fuels first' : 'its part of E_ice',
      deductedMj,
    );
  }
  const formula = `E_full${partMj > 0 ? ' + E_alloc' : ''}${deductedMj > 0 ? ' − E_ice,i' : ''}`;
  return steps.conclude(S.OF_LOT, formula, countedMj(supply));
}

/** The year's intensity, or nothing where data are missing or no energy counts. */
export function intensityOf(
  legs: readonly CountedLeg[],
  context: FuelEuContext,
  findings: Findings,
): Intensity | undefined {
  const steps = context.trace.branch();
  const energy = steps.branch();
  const supplies = suppliesOf(legs, context, findings, energy);
  if (findings.gaps.length > 0) return undefined;
  const iceMj = iceDeductionMj(legs, supplies, context, findings, energy);
  const shoreMj = shoreEnergyMj(legs, energy);
  const isCleanestFirst = context.settings.fuelEuAllocation === 'cleanest-first';
  deductProRata(supplies, iceMj);
  if (isCleanestFirst) allocateCleanestFirst(supplies, iceMj, shoreMj);

  const energyMj = sumOf(supplies, (supply) => concludeSupply(supply, isCleanestFirst)) + shoreMj;
  if (energyMj === 0) return undefined;
  const total = (weightOf: (supply: Supply) => number): number =>
    sumOf(supplies, (supply) => countedMj(supply) * weightOf(supply));
  energy.conclude(S.ENERGY, shoreMj > 0 ? 'Σ E_i + E_shore' : 'Σ E_i', energyMj);
  const emissionsT = steps.note(S.EMISSIONS, 'Σ E_i × WtW / 10⁶', total((s) => s.gPerMj) / 1e6);
  const bonusMj = total(({ reward }) => reward - 1);
  if (bonusMj > 0) steps.note(S.REWARDED, 'E + Σ E_i × (RWD − 1)', energyMj + bonusMj);
  const windFactor = windFactorOf(context, findings, steps);
  const formula = `${windFactor < 1 ? 'f_wind × ' : ''}10⁶ × G / ${bonusMj > 0 ? 'E_RWD' : 'E'}`;
  return {
    attained: steps.conclude(
      S.ATTAINED,
      formula,
      (windFactor * 1e6 * emissionsT) / (energyMj + bonusMj),
    ),
    energyMj,
    rfnboMj: total(({ isRfnbo }) => Number(isRfnbo)),
    iceMj,
    windFactor,
    isAllocated: sumOf(supplies, ({ partMj }) => Number(partMj > 0 || iceMj > 0)) > 1,
  };
}
