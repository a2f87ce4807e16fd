import { FUEL_NAMES, NO_TRACE, type Trace } from '@wakeline/core';
import { Burn } from '../priced/burn';
import { stepIn } from '../priced/by-year';
import type { Findings } from '../priced/findings';
import { fieldOf, lackWholeCertificate, lotsOf, MASS, nameOf, type Lot } from '../priced/lots';
import { FALLBACK_DATASETS, type NzfContext } from './parameters';
import * as S from './steps';
import { tableYearOf } from './targets';

const HIGH_SULPHUR =
  'HFO is taken as above 0.5% sulphur. The IMO’s well-to-tank differs for less: enter that as vlsfo.';

/** By the certificate, else by the IMO's default, else by the user's fall-back dataset. */
function wellToWakeGPerMj(
  lot: Lot,
  burn: Burn,
  context: NzfContext,
  findings: Findings,
  trace: Trace,
): number {
  const { fuel, certifiedGPerMj, row } = lot;
  const { fallbackUpstreamGPerMj: fallbacks, fuels } = context.parameters;
  const name = FUEL_NAMES[fuel];
  if (certifiedGPerMj !== undefined) {
    const upstream = (steps: Trace): number => burn.certifiedUpstreamGPerMj(certifiedGPerMj, steps);
    const isFossil =
      fuels[fuel]?.upstreamCo2eGPerMj !== undefined ||
      FALLBACK_DATASETS.some((id) => fuel in fallbacks[id]);
    if (isFossil && upstream(NO_TRACE) < 0) lackWholeCertificate(lot, findings);
    return burn.wellToWakeGPerMj(trace, upstream);
  }
  if (burn.has('upstreamCo2eGPerMj')) {
    if (fuel === 'hfo') findings.note(HIGH_SULPHUR);
    return burn.wellToWakeGPerMj(trace);
  }
  const id = context.settings.nzfFallbackDataset;
  const fallback = id && fallbacks[id][fuel];
  if (id && fallback !== undefined) {
    findings.note(`The IMO has no well-to-tank for ${name}. It is taken from ${id}.`);
    return burn.wellToWakeGPerMj(trace, (steps) =>
      steps.parameter(S.FALLBACK, fallback, 'fallbackUpstreamGPerMj', id, fuel),
    );
  }
  const able = FALLBACK_DATASETS.filter((other) => fuel in fallbacks[other]);
  const remedy = able.length > 0 ? `, or set nzfFallbackDataset to ${able.join(' or ')}` : '';
  findings.lackInRow(
    row,
    `${fieldOf(lot)}.certifiedGPerMj`,
    `the IMO has no well-to-tank for ${name}: give ${fuel}_certified_g_per_mj${remedy}`,
  );
  // So that a missing engine is reported along with it.
  burn.slipShare(NO_TRACE);
  return NaN;
}

/** The year's intensity, or nothing where data are missing or no fuel was burnt. */
export function intensityOf(
  context: NzfContext,
  findings: Findings,
): { attained: number; energyMj: number; znzEnergyMj: number } | undefined {
  const { ship, activity, parameters, trace } = context;
  const steps = trace.branch();
  const energy = steps.branch();
  const znz = trace.branch();
  const znzMax = stepIn(
    parameters.znzMaxGPerMj,
    tableYearOf(context),
    S.ZNZ_MAX,
    znz,
    'znzMaxGPerMj',
  );
  let [energyMj, emissionsG, znzEnergyMj] = [0, 0, 0];
  for (const lot of lotsOf(ship, activity, findings)) {
    const own = energy.branch(nameOf(lot, trace));
    const burn = new Burn(lot, context, findings, own);
    const mj = 1000 * own.given(MASS, lot.massT) * burn.factor('lcvMjPerKg', own);
    const gPerMj = wellToWakeGPerMj(lot, burn, context, findings, own);
    energyMj += own.conclude(S.OF_LOT, '1000 × M × LCV', mj);
    emissionsG += mj * gPerMj;
    if (gPerMj <= znzMax) znzEnergyMj += mj;
  }
  if (findings.gaps.length > 0 || energyMj === 0) return undefined;
  energy.conclude(S.ENERGY, 'Σ E_i', energyMj);
  steps.note(S.EMISSIONS, 'Σ E_i × WtW / 10⁶', emissionsG / 1e6);
  const attained = steps.conclude(S.ATTAINED, '10⁶ × G / E', emissionsG / energyMj);
  if (znzEnergyMj > 0) znz.conclude(S.ZNZ, 'Σ E_i where WtW ≤ GFI_ZNZ', znzEnergyMj);
  return { attained, energyMj, znzEnergyMj };
}
