import { noteReportedFuel, reportedFuel, type Ship, type Trace } from '@wakeline/core';
import type { CiiParameters } from './parameters';
import * as S from './steps';
import type { FuelTotal } from './totals';

/** C_F from a biofuel's certificate, where that counts. */
export function certifiedFactor(
  { fuel, certifiedGPerMj }: FuelTotal,
  { biofuels }: CiiParameters,
  trace: Trace,
): number | undefined {
  if (!biofuels || certifiedGPerMj === undefined) return undefined;
  const lcv = biofuels.lcvMjPerKg[fuel];
  if (!lcv || certifiedGPerMj > biofuels.maxGPerMj) return undefined;
  const steps = trace.branch();
  steps.given(S.CERTIFIED, certifiedGPerMj);
  steps.parameter(S.MOST_CERTIFIED, biofuels.maxGPerMj, 'biofuels', 'maxGPerMj');
  steps.parameter(S.LCV, lcv, 'biofuels', 'lcvMjPerKg', fuel);
  const factor = Math.max(0, (certifiedGPerMj * lcv) / 1000);
  return steps.conclude(S.CARBON_FACTOR, 'max(0, I × LCV / 1000), as I ≤ I_max', factor);
}

/** C_F, or nothing where the version has none for the fuel. */
export function carbonFactor(
  total: FuelTotal,
  ship: Ship,
  parameters: CiiParameters,
  trace: Trace,
): number | undefined {
  const certified = certifiedFactor(total, parameters, trace);
  if (certified !== undefined) return certified;
  const { fuel } = total;
  const own = parameters.co2GPerG[fuel];
  if (own !== undefined) return trace.parameter(S.CARBON_FACTOR, own, 'co2GPerG', fuel);
  const row = reportedFuel(fuel, ship, parameters.co2GPerG, parameters.reportedAs);
  const factor = parameters.co2GPerG[row];
  if (factor === undefined) return undefined;
  noteReportedFuel(fuel, row, ship, trace);
  return trace.parameter(S.CARBON_FACTOR, factor, 'co2GPerG', row);
}
