import {
  formatNumber,
  InputError,
  NO_TRACE,
  step,
  sum,
  type Branch,
  type EngineId,
  type Step,
  type Trace,
} from '@wakeline/core';
import { assumed, read, type Factor } from '../datasets/factor';
import { ENGINE_QUANTITIES } from '../datasets/quantities';
import { TEST_CYCLE, type HoursAtLoad, type SlipAtLoad } from './loads';

const WORK = step({ symbol: 'w', label: 'Share of the work done' });
const REFERENCE = step({ symbol: 'r', label: 'load^−n where the tabled slip holds' });

/** Near to what is reported of the ICCT's FUMES: 2% from 75% load, 2.5% at 50%, 4 to 7% from 25%. */
const STEEP = assumed(0.7, 'slip goes as load^−0.7');
const LOAD_EXPONENTS: Partial<Record<EngineId, Factor>> = {
  'lpdf-4s': STEEP,
  lbsi: STEEP,
  'lpdf-2s': assumed(0.3, 'slip goes as load^−0.3'),
};
const FLAT = assumed(0, 'slip is the same at every load');

export const usualLoadExponent = (engine: EngineId): Factor => LOAD_EXPONENTS[engine] ?? FLAT;

/** The mean of a figure over a profile. Each load counts by the work done at it. */
function overProfile(
  profile: readonly HoursAtLoad[],
  atLoad: (loadPercent: number, steps: Branch) => number,
  trace: Trace = NO_TRACE,
): number {
  const working = profile.filter(({ hours }) => hours > 0);
  const work = sum(working.map(({ loadPercent, hours }) => loadPercent * hours));
  return sum(
    working.map(({ loadPercent, hours }) => {
      const steps = trace.branch(`${formatNumber(loadPercent)}% load`);
      const formula = `load × hours / Σ(load × hours), with ${formatNumber(hours)} h`;
      return steps.note(WORK, formula, (loadPercent * hours) / work) * atLoad(loadPercent, steps);
    }),
  );
}

interface TabledSlip {
  unit: Step;
  slip: Factor;
  exponent: Factor;
  /** Without it, the slip is the mean over the test cycle. */
  atLoadPercent?: number;
}

/** A tabled slip carried to another profile, along a power of the load. */
export function slipAlongPowerLaw(
  { unit, slip, exponent, atLoadPercent }: TabledSlip,
  profile: readonly HoursAtLoad[],
  trace: Trace,
): number {
  const steps = trace.branch('over the profile');
  const tabled = read(unit, slip, steps);
  const n = read(ENGINE_QUANTITIES.slipLoadExponent, exponent, steps);
  const relative = (loadPercent: number): number => (loadPercent / 100) ** -n;
  const reference =
    atLoadPercent === undefined
      ? steps.note(REFERENCE, 'its mean over E2 or E3', overProfile(TEST_CYCLE, relative))
      : steps.note(REFERENCE, `at ${formatNumber(atLoadPercent)}% load`, relative(atLoadPercent));
  const formula = `${unit.symbol} × load^−n / r`;
  const mean = overProfile(
    profile,
    (load, at) => at.conclude(unit, formula, (tabled * relative(load)) / reference),
    steps,
  );
  return steps.conclude(unit, 'Σ w × slip at the load', mean);
}

function onCurve(curve: readonly SlipAtLoad[], loadPercent: number): number {
  const sorted = curve.toSorted((a, b) => a.loadPercent - b.loadPercent);
  const below = sorted.findLast((point) => point.loadPercent <= loadPercent);
  const above = sorted.find((point) => point.loadPercent >= loadPercent);
  if (!below || !above) {
    const load = `${formatNumber(loadPercent)}% load`;
    throw InputError.at(['slipCurve'], `does not reach ${load}, at which the engine runs. Add it.`);
  }
  if (below === above) return below.slipGPerKwh;
  const along = (loadPercent - below.loadPercent) / (above.loadPercent - below.loadPercent);
  return below.slipGPerKwh + along * (above.slipGPerKwh - below.slipGPerKwh);
}

/** The mean slip over a profile, in g/kWh, on straight lines between the user's points. */
export function slipAlongCurve(
  curve: readonly SlipAtLoad[],
  profile: readonly HoursAtLoad[],
  trace: Trace,
): number {
  const unit = ENGINE_QUANTITIES.slipGPerKwh;
  const steps = trace.branch('over the profile');
  const mean = overProfile(
    profile,
    (load, at) => at.conclude(unit, 'on the user’s curve', onCurve(curve, load)),
    steps,
  );
  return steps.conclude(unit, 'Σ w × slip at the load', mean);
}
