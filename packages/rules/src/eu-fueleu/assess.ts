import { formatNumber } from '@wakeline/core';
import { missingData, notApplicable, type Outcome } from '../contract/outcome';
import { countedLegs } from '../eu-scope/shares';
import { checkStatedOnce } from '../priced/accounts';
import { firstYearOf, stepIn } from '../priced/by-year';
import { Findings } from '../priced/findings';
import { intensityOf } from './intensity';
import { shorePenaltyEur, subtargetOf } from './other-penalties';
import type { FuelEuContext } from './parameters';
import * as S from './steps';

const FOR_THE_YEAR = ['pool', 'borrow', 'carriedBalanceT', 'priorDeficitYears'] as const;

function limitGPerMj({ year, parameters, trace }: FuelEuContext): number {
  const steps = trace.branch();
  const reference = steps.parameter(S.REFERENCE, parameters.referenceGPerMj, 'referenceGPerMj');
  const percent = stepIn(parameters.reductionPercent, year, S.REDUCTION, steps, 'reductionPercent');
  return steps.conclude(S.LIMIT, 'I_ref × (1 − Z)', reference * (1 - percent / 100));
}

/** The year on its own. `settle` adds banking, pooling, borrowing and the penalty on a deficit. */
export function assessFuelEu(context: FuelEuContext): Outcome {
  const { ship, year, parameters, settings, trace } = context;
  const { aboveGrossTonnage, outermostPercent } = parameters;
  const firstYear = firstYearOf(parameters.reductionPercent);
  if (year < firstYear) return notApplicable(`FuelEU Maritime applies from ${firstYear}.`);
  const size = (): string => `FuelEU Maritime applies above ${formatNumber(aboveGrossTonnage)} GT`;
  if ((ship.grossTonnage ?? Infinity) <= aboveGrossTonnage) return notApplicable(`${size()}.`);

  const findings = new Findings(context);
  if (context.activity.length > 1) {
    for (const key of FOR_THE_YEAR) checkStatedOnce(context, key, findings);
  }
  const { counted } = countedLegs(context, findings, ({ scope }) => {
    if (scope === 'eu-berth') return undefined;
    findings.note(`Voyages to or from an outermost region count ${outermostPercent}%.`);
    return [outermostPercent, 'outermostPercent'];
  });
  if (ship.grossTonnage === undefined && counted.length > 0) findings.lack('grossTonnage', size());
  const intensity = intensityOf(counted, context, findings);
  if (!intensity) {
    const { gaps, notes } = findings;
    if (gaps.length > 0) return missingData(gaps);
    return Object.assign(notApplicable(`No energy was used within the EU’s scope in ${year}.`), {
      notes,
    });
  }

  const { attained, energyMj, iceMj, windFactor, isAllocated } = intensity;
  const required = limitGPerMj(context);
  const balanceTco2e = ((required - attained) * energyMj) / 1e6;
  trace.note(S.BALANCE, '(I_limit − I) × E / 10⁶', balanceTco2e);
  const shorePowerPenaltyEur = shorePenaltyEur(context, findings);
  const subtarget = subtargetOf(intensity, context, findings);
  const details: Outcome['details'] = { energyMj, balanceTco2e };
  if (isAllocated) details.allocation = settings.fuelEuAllocation;
  if (iceMj > 0) details.iceDeductionMj = iceMj;
  if (windFactor < 1) details.windFactor = windFactor;
  if (shorePowerPenaltyEur !== undefined) details.shorePowerPenaltyEur = shorePowerPenaltyEur;
  if (subtarget) Object.assign(details, subtarget);
  const verdict = balanceTco2e >= 0 ? 'pass' : 'fail';
  const outcome: Outcome = { verdict, attained, required, details, notes: findings.notes };
  if (subtarget && !parameters.rfnbo.subtarget.applies) outcome.provisional = true;
  return outcome;
}
