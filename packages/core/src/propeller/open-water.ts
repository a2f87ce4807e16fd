import { interpolate } from '../arithmetic/interpolate';
import { plainStep } from '../resistance/method';
import type { Trace } from '../trace/trace';

const LOADING = plainStep('K_T/J²', 'Thrust loading');
const ADVANCE = plainStep('J', 'Advance ratio');
const THRUST = plainStep('K_T', 'Thrust coefficient');
const TORQUE = plainStep('K_Q', 'Torque coefficient');
const REVOLUTIONS = plainStep('n', 'Revolutions', '1/s');
const EFFICIENCY = plainStep('η_0', 'Open-water efficiency');

/** A propeller's coefficients against its advance ratio, from `least` to `most`. */
export interface OpenWaterCurve {
  least: number;
  most: number;
  thrustAt(advanceRatio: number): number;
  torqueAt(advanceRatio: number): number;
}

/** What one propeller has to do. */
export interface Duty {
  thrustKN: number;
  advanceSpeedMPerS: number;
  diameterM: number;
  densityKgPerM3: number;
}

export interface OperatingPoint {
  advanceRatio: number;
  thrustCoefficient: number;
  torqueCoefficient: number;
  rpm: number;
  openWaterEfficiency: number;
  /** 2π ρ n³ D⁵ K_Q. */
  openWaterPowerKw: number;
}

type Measured = Pick<OperatingPoint, 'advanceRatio' | 'thrustCoefficient' | 'torqueCoefficient'>;

/** Straight lines through the points of an open-water test, which rise in their advance ratio. */
export function measuredCurveOf(points: readonly Measured[]): OpenWaterCurve {
  const thrust = points.map((point) => [point.advanceRatio, point.thrustCoefficient] as const);
  const torque = points.map((point) => [point.advanceRatio, point.torqueCoefficient] as const);
  return {
    least: points[0]?.advanceRatio ?? 0,
    most: points.at(-1)?.advanceRatio ?? 0,
    thrustAt: (ratio) => interpolate(thrust, ratio),
    torqueAt: (ratio) => interpolate(torque, ratio),
  };
}

/** Enough to reach the last digit of a number between 0 and 2. */
const HALVINGS = 56;

/** Where `holds` stops holding, between two ends. */
export function boundary(least: number, most: number, holds: (value: number) => boolean): number {
  let [low, high] = [least, most];
  for (let turn = 0; turn < HALVINGS; turn += 1) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

const loadingOf = (duty: Duty): number =>
  (1000 * duty.thrustKN) / (duty.densityKgPerM3 * (duty.advanceSpeedMPerS * duty.diameterM) ** 2);

/** Where the curve gives the thrust that is asked of it. Undefined where that is off the curve. */
export function operatingPointOf(
  curve: OpenWaterCurve,
  duty: Duty,
  trace: Trace,
): OperatingPoint | undefined {
  const { advanceSpeedMPerS, diameterM, densityKgPerM3 } = duty;
  const loading = trace.note(LOADING, 'T / (ρ V_A² D²)', loadingOf(duty));
  const suffices = (ratio: number): boolean => curve.thrustAt(ratio) >= loading * ratio ** 2;
  if (!suffices(curve.least) || curve.thrustAt(curve.most) > loading * curve.most ** 2)
    return undefined;
  const advanceRatio = trace.note(
    ADVANCE,
    'where the open-water curve has that loading',
    boundary(curve.least, curve.most, suffices),
  );
  const thrustCoefficient = trace.note(THRUST, 'the curve at J', curve.thrustAt(advanceRatio));
  const torqueCoefficient = trace.note(TORQUE, 'the curve at J', curve.torqueAt(advanceRatio));
  const efficiency = (advanceRatio * thrustCoefficient) / (2 * Math.PI * torqueCoefficient);
  if (!(efficiency > 0 && efficiency < 1)) return undefined;
  const perSecond = trace.note(
    REVOLUTIONS,
    'V_A / (J D)',
    advanceSpeedMPerS / (advanceRatio * diameterM),
  );
  return {
    advanceRatio,
    thrustCoefficient,
    torqueCoefficient,
    rpm: 60 * perSecond,
    openWaterEfficiency: trace.note(EFFICIENCY, 'J K_T / (2π K_Q)', efficiency),
    openWaterPowerKw:
      (2 * Math.PI * densityKgPerM3 * perSecond ** 3 * diameterM ** 5 * torqueCoefficient) / 1000,
  };
}
