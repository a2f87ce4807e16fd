import { FUEL_NAMES, Recorder, step, type Step } from '@wakeline/core';
import { fuelRow, whyNoLeakage } from '@wakeline/fuels';
import { fullNames, type LngAndOil } from '../lng-versus-oil/study';
import { crossoverOf, logHorizons } from './crossover';
import { differencePercent } from './difference';
import type { BreakEven } from './outcome';
import type { EngineBreakEven, HorizonBreakEven } from './schema';
import { cannotTell, solve, type Contest } from './solve';
import { fuelGPerKwh, leakageUnknown, slipUnknown } from './unknowns';

const ROUND_HORIZONS = [1, 2, 5, 10, 20, 50, 100, 200, 500];

const INTAKE = step({ symbol: 'm_fuel', label: 'Fuel taken in, without the pilot', unit: 'g/kWh' });
const SHARE = step({ symbol: 's*', label: 'Break-even slip', unit: '% of the fuel’s mass' });

export function contestOf({ gas, oil, baseline }: LngAndOil, gwpOver: Contest['gwpOver']): Contest {
  const names = { fuel: 'LNG', baseline: FUEL_NAMES[baseline.fuel] };
  return { fuel: gas, baseline: oil, names, gwpOver };
}

/** A break-even in g/kWh, per gram of the fuel and times `factor`. Its trace gains that step. */
export function perMassOfFuel(
  found: BreakEven,
  { fuel }: Contest,
  text: Step,
  factor = 1,
): number | null {
  const intake = fuelGPerKwh(fuel);
  if (found.status !== 'found' || !intake) return null;
  const recorder = new Recorder();
  const steps = recorder.branch();
  steps.note(INTAKE, '1000 × (1 − p) × q / LCV', intake);
  const formula = `${factor === 1 ? '' : `${factor} × `}${found.trace?.[0]?.symbol ?? ''} / m_fuel`;
  const share = steps.conclude(text, formula, (factor * found.value) / intake);
  found.trace?.push(...recorder.nodes);
  return share;
}

function horizonOf(contest: Contest, years: number, explain: boolean): HorizonBreakEven {
  const [lng, oil] = [fuelRow(contest.fuel, years), fuelRow(contest.baseline, years)];
  const recorder = explain ? new Recorder() : undefined;
  const slip = solve(contest, slipUnknown(contest), years, explain);
  const leakage = leakageUnknown(contest);
  return {
    horizonYears: years,
    lng,
    oil,
    differencePercent: differencePercent(contest, years, recorder),
    partial: lng.partial || oil.partial,
    breakEvenSlipGPerKwh: slip,
    breakEvenSlipPercent: perMassOfFuel(slip, contest, SHARE, 100),
    breakEvenLeakagePercent: leakage
      ? solve(contest, leakage, years, explain)
      : cannotTell('break-even leakage', whyNoLeakage(contest.fuel.lab.dataset)),
    ...(recorder && { trace: recorder.nodes }),
  };
}

/** All that is solved for LNG in one engine. */
export function engineBreakEven(
  pair: LngAndOil,
  gwpOver: Contest['gwpOver'],
  horizons: readonly number[],
  explain: boolean,
): EngineBreakEven {
  const contest = contestOf(pair, gwpOver);
  const drawn = [...new Set([...logHorizons(40), ...ROUND_HORIZONS, ...horizons])];
  return {
    engine: pair.subject.engine,
    baselineEngine: pair.baseline.engine,
    slipGPerKwh: fuelRow(pair.gas, 100).slipGPerKwh,
    horizons: horizons.map((years) => horizonOf(contest, years, explain)),
    ...crossoverOf({ ...contest, names: fullNames(pair) }, explain),
    curve: drawn
      .sort((a, b) => a - b)
      .map((years) => ({
        horizonYears: years,
        differencePercent: differencePercent(contest, years),
      })),
  };
}
