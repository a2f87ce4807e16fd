import { FUEL_NAMES, NO_TRACE, type Branch, type Trace } from '@wakeline/core';
import type { YearContext } from '../contract/pack';
import { carbonFactor } from './carbon-factor';
import type { Placed } from './limits';
import type { CiiParameters } from './parameters';
import * as S from './steps';
import type { YearTotals } from './totals';

const G_PER_T = 1e6;

export type CiiContext = YearContext<CiiParameters>;

interface AttainedCii {
  value: number;
  /** All of the year's, before corrections. */
  co2T: number;
  /** The index before corrections, where there are any. */
  uncorrected?: number;
}

function deductibleShare({ year, parameters: { corrections } }: CiiContext, trace: Trace): number {
  if (!corrections) return 0;
  const { share, inYear, fallPerYear } = corrections.deductible;
  const steps = trace.branch();
  steps.parameter(S.FIRST_SHARE, share, 'corrections', 'deductible', 'share');
  steps.parameter(S.FIRST_YEAR, String(inYear), 'corrections', 'deductible', 'inYear');
  steps.parameter(S.SHARE_FALL, fallPerYear, 'corrections', 'deductible', 'fallPerYear');
  const inThisYear = Math.max(0, share - fallPerYear * Math.max(0, year - inYear));
  return steps.conclude(S.DEDUCTIBLE, 'k_0 − Δk × (year − year_0)', inThisYear);
}

/** `share` is the deductible share where the CO2 is counted with corrections. */
function co2T({ fuels }: YearTotals, context: CiiContext, steps: Branch, share?: number): number {
  const result = share === undefined ? S.guidelinesOf(context.parameters).co2 : S.COUNTED_CO2;
  let sum = 0;
  for (const total of fuels) {
    const one = steps === NO_TRACE ? steps : steps.branch(FUEL_NAMES[total.fuel]);
    let massT = one.note(S.FUEL_MASS, 'sum over the year’s rows', total.massT);
    const factor = carbonFactor(total, context.ship, context.parameters, one) ?? NaN;
    let formula = 'C_F × FC';
    if (share !== undefined && total.excludedT + total.cargoT > 0) {
      massT -= one.note(S.EXCLUDED_MASS, 'sum over the excluded rows', total.excludedT);
      massT -= share * one.note(S.CARGO_MASS, 'sum over the other rows', total.cargoT);
      formula = 'C_F × (FC − FC_voyage − k × FC_cargo)';
    }
    sum += one.conclude(result, formula, factor * massT);
  }
  return steps.conclude(result, 'sum over the fuels', sum);
}

function uncorrectedCii(
  totals: YearTotals,
  { measure, capacity }: Placed,
  context: CiiContext,
  steps: Trace,
): AttainedCii {
  const emittedT = co2T(totals, context, steps.branch());
  const work = steps.branch();
  work.given(measure.capacity, capacity);
  work.note(S.DISTANCE, 'sum over the year’s rows', totals.distanceNm);
  const transportWork = work.conclude(measure.work, 'Capacity × D_t', capacity * totals.distanceNm);
  return { value: (G_PER_T * emittedT) / transportWork, co2T: emittedT };
}

function correctedWork(
  totals: YearTotals,
  placed: Placed,
  { ship }: CiiContext,
  trace: Trace,
): number {
  const steps = trace.branch('corrected');
  let work = steps.given(placed.measure.capacity, placed.capacity);
  for (const [name, factor] of Object.entries(S.FACTORS)) {
    const given = ship.ciiFactors?.[name as keyof typeof S.FACTORS];
    work *= given ? steps.given(factor, given) : steps.defaulted(factor, 'none is claimed', 1);
  }
  work *=
    steps.note(S.DISTANCE, 'sum over the year’s rows', totals.distanceNm) -
    steps.note(S.EXCLUDED_DISTANCE, 'sum over the excluded rows', totals.excludedNm);
  return steps.conclude(
    placed.measure.work,
    'f_i × f_m × f_c × f_iVSE × Capacity × (D_t − D_x)',
    work,
  );
}

function isCorrected({ fuels, excludedNm }: YearTotals, { ship, parameters }: CiiContext): boolean {
  const hasFactors =
    parameters.corrections && ship.ciiFactors && Object.keys(ship.ciiFactors).length > 0;
  return (
    hasFactors === true || excludedNm > 0 || fuels.some((use) => use.excludedT + use.cargoT > 0)
  );
}

/**
 * The attained CII, with its steps on `steps`, which the caller concludes. Every fuel must have a
 * factor, and some distance must count.
 */
export function attainedCii(
  totals: YearTotals,
  placed: Placed,
  context: CiiContext,
  steps: Trace,
): AttainedCii {
  if (!isCorrected(totals, context)) return uncorrectedCii(totals, placed, context, steps);
  const before = steps.branch();
  const plain = uncorrectedCii(totals, placed, context, before);
  before.conclude(placed.measure.uncorrected, '10⁶ × M / W', plain.value);

  const counted = steps.branch();
  const countedT = co2T(totals, context, counted, deductibleShare(context, counted));
  const value = (G_PER_T * countedT) / correctedWork(totals, placed, context, steps);
  return { value, co2T: plain.co2T, uncorrected: plain.value };
}
