import { sumOf } from '@wakeline/core';
import { priceIn } from '../priced/by-year';
import type { Findings } from '../priced/findings';
import type { Intensity } from './intensity';
import type { FuelEuContext } from './parameters';
import * as S from './steps';

/** The penalty for port calls without shore power, where there is one. */
export function shorePenaltyEur(
  { ship, year, activity, parameters: { shorePower }, trace }: FuelEuContext,
  findings: Findings,
): number | undefined {
  const kwh = sumOf(activity, (row) => row.missedShorePowerKwh ?? 0);
  if (year < shorePower.fromYear || !shorePower.shipTypes.includes(ship.type)) {
    if (kwh > 0) findings.note('Missed shore power costs nothing for this type and year.');
    return undefined;
  }
  if (activity.every((row) => row.missedShorePowerKwh === undefined)) {
    findings.note(
      `Shore power is required at berth from ${shorePower.fromYear}. No penalty for it is counted without missed_shore_power_kwh.`,
    );
  }
  if (kwh === 0) return undefined;
  const steps = trace.branch();
  const penalty =
    steps.given(S.MISSED, kwh) *
    steps.parameter(S.SHORE_RATE, shorePower.penaltyEurPerKwh, 'shorePower', 'penaltyEurPerKwh');
  return steps.conclude(S.SHORE_PENALTY, 'W_missed × P_shore', penalty);
}

/** How the year stands against the e-fuel subtarget, where that applies. */
export function subtargetOf(
  { energyMj, rfnboMj }: Intensity,
  { year, parameters, settings, trace }: FuelEuContext,
  findings: Findings,
): { rfnboShortfallMj: number; rfnboPenaltyEur?: number } | undefined {
  const { applies, fromYear, percent } = parameters.rfnbo.subtarget;
  if (year < fromYear || !(settings.fuelEuSubtarget ?? applies)) return undefined;
  if (!applies) findings.note('The e-fuel subtarget is applied by your choice. It is not yet law.');
  const short = trace.branch();
  short.parameter(S.SUBTARGET, percent, 'rfnbo', 'subtarget', 'percent');
  short.note(S.RFNBO, 'Σ E_i of certified e-fuels', rfnboMj);
  const rfnboShortfallMj = Math.max(0, (percent / 100) * energyMj - rfnboMj);
  short.conclude(S.SHORTFALL, 'max(0, t_RFNBO × E − E_RFNBO)', rfnboShortfallMj);
  if (rfnboShortfallMj === 0) return { rfnboShortfallMj };
  if (settings.rfnboPriceGapEur === undefined) {
    findings.note('The cost leaves out the shortfall of e-fuels: set rfnboPriceGapEur.');
    return { rfnboShortfallMj };
  }
  const steps = trace.branch();
  const penalty =
    (rfnboShortfallMj /
      steps.parameter(S.MJ_PER_T, parameters.penalty.mjPerT, 'penalty', 'mjPerT')) *
    priceIn(settings.rfnboPriceGapEur, year, S.PRICE_GAP, steps);
  steps.conclude(S.RFNBO_PENALTY, 'CB_RFNBO / LCV_VLSFO × P_d', penalty);
  return { rfnboShortfallMj, rfnboPenaltyEur: penalty };
}
