import {
  blockCoefficientOf,
  formatNumber,
  InputError,
  interpolate,
  M_PER_S_PER_KN,
  operatingPointOf,
  SEA_WATER_KG_PER_M3,
  plainStep,
  type MissingData,
  type Ship,
  type Trace,
} from '@wakeline/core';
import { caseOf, cite, Lacking, type Case } from './case';
import { conditionsOf, type Conditions } from './conditions';
import { thrustKN, wakeOf } from './interaction';
import type { LevelTwo } from './parameters';
import { curveOf } from './propeller';
import { resistanceKN } from './resistance';

const LENGTH = plainStep('L_pp', 'Length between perpendiculars', 'm');
const BREADTH = plainStep('B', 'Breadth', 'm');
const DRAUGHT = plainStep('d', 'Summer draught', 'm');
const COUNT = plainStep('N', 'Propellers');
const DIAMETER = plainStep('D', 'Propeller diameter', 'm');
const RATED = plainStep('n_MCR', 'Propeller speed at MCR', 'rpm');
const TRANSMISSION = plainStep('η_S', 'Transmission efficiency');
const ROTATIVE = plainStep('η_R', 'Relative rotative efficiency');
const ADVANCE_SPEED = plainStep('V_A', 'Speed of advance', 'm/s');
const REVOLUTIONS = plainStep('n_P', 'Propeller speed in adverse weather', 'rpm');
const TORQUE = plainStep('Q', 'Torque of each propeller', 'kN·m');
const BRAKE = plainStep('P_B', 'Brake power in adverse weather', 'kW');
const EXPONENT = plainStep('x', 'Exponent of the engine’s load limit');
const AVAILABLE = plainStep('f', 'Share of its MCR that the engine gives at that speed');
const LEAST = plainStep('P_min', 'Minimum propulsion power, level 2', 'kW');

export interface LevelTwoResult extends Conditions, Pick<Case, 'estimated' | 'doubts'> {
  rpm: number;
  ratedRpm: number;
  brakePowerKw: number;
  /** Absent where the propeller would have to turn faster than the engine can, whatever its MCR. */
  leastKw?: number;
}

/** The limit on torque, as a share of MCR at these revolutions. Nothing above its top speed. */
function availableShareOf(one: Case, rpm: number, trace: Trace): number | undefined {
  const { engineLimit, ratedRpm } = one.data;
  const percent = (100 * rpm) / ratedRpm;
  if (!engineLimit) {
    one.estimated.push('engineLimit');
    if (percent > 100) return undefined;
    const exponent = cite(trace, EXPONENT, one.rule.assumed.limitExponent, 'assumed.limitExponent');
    return trace.note(AVAILABLE, '(n_P / n_MCR)^x', (percent / 100) ** exponent);
  }
  const points = engineLimit.map(
    ({ rpmPercent, powerPercent }) => [rpmPercent, powerPercent] as const,
  );
  const [least = 0, most = 0] = [points[0]?.[0], points.at(-1)?.[0]];
  if (percent > Math.max(most, 100)) return undefined;
  if (percent < least || percent > most) {
    throw new Lacking(
      'engineLimit',
      `it must reach ${formatNumber(percent, 1)}% of the rated speed`,
    );
  }
  return trace.note(
    AVAILABLE,
    'the given load limit at n_P / n_MCR',
    interpolate(points, percent) / 100,
  );
}

function assessCase(one: Case, installedKw: number, trace: Trace): LevelTwoResult {
  const { data, rule, ship } = one;
  const steps = trace.branch();
  steps.given(LENGTH, one.lengthM);
  steps.given(BREADTH, one.breadthM);
  steps.given(DRAUGHT, one.draughtM);
  blockCoefficientOf(ship, steps);
  const conditions = conditionsOf(one, steps);
  const resistance = resistanceKN(one, conditions, steps);
  const count = data.propellers
    ? steps.given(COUNT, data.propellers)
    : steps.defaulted(COUNT, 'a single screw', 1);
  const wake = wakeOf(one, steps);
  const thrust = thrustKN(one, resistance, wake, steps);
  const diameterM = steps.given(DIAMETER, data.propellerDiameterM);
  const ratedRpm = steps.given(RATED, data.ratedRpm);
  const efficiency =
    (data.transmissionEfficiency
      ? steps.given(TRANSMISSION, data.transmissionEfficiency)
      : cite(steps, TRANSMISSION, rule.transmissionEfficiency, 'transmissionEfficiency')) *
    (data.relativeRotativeEfficiency
      ? steps.given(ROTATIVE, data.relativeRotativeEfficiency)
      : steps.defaulted(ROTATIVE, 'as in open water', 1));

  const turning = steps.branch();
  const curve = curveOf(one, installedKw * efficiency, turning);
  const advanceSpeedMPerS = turning.note(
    ADVANCE_SPEED,
    'U (1 − w)',
    conditions.speedKn * M_PER_S_PER_KN * (1 - wake),
  );
  const duty = {
    thrustKN: thrust,
    advanceSpeedMPerS,
    diameterM,
    densityKgPerM3: SEA_WATER_KG_PER_M3,
  };
  const point = operatingPointOf(curve, duty, turning);
  if (!point) {
    throw new Lacking(
      'openWater',
      'it must reach the ship’s thrust loading, which is near an advance ratio of 0, with an efficiency between 0 and 1',
    );
  }
  const rpm = turning.conclude(REVOLUTIONS, '60 n', point.rpm);
  steps.note(TORQUE, 'K_Q ρ n² D⁵', (60 * point.openWaterPowerKw) / (2 * Math.PI * rpm));
  const brakePowerKw = steps.note(
    BRAKE,
    'N 2π n Q / (η_S η_R)',
    (count * point.openWaterPowerKw) / efficiency,
  );
  const share = availableShareOf(one, rpm, steps);
  const { estimated, doubts } = one;
  const result = { ...conditions, rpm, ratedRpm, brakePowerKw, estimated, doubts };
  if (share) return { ...result, leastKw: steps.conclude(LEAST, 'P_B / f', brakePowerKw / share) };
  steps.conclude({ ...LEAST, unit: '' }, 'n_P is above the engine’s top speed', 'out of reach');
  return result;
}

/** The least MCR of an engine with the ship's rated speed and load limit, on the ship's propeller. */
export function assessLevelTwo(
  ship: Ship,
  rule: LevelTwo,
  installedKw: number,
  trace: Trace,
): LevelTwoResult | MissingData {
  const one = caseOf(ship, rule);
  if ('gaps' in one) return one;
  if (one.data.propellerDiameterM >= 2 * one.draughtM) {
    throw InputError.at(
      ['adverseWeather', 'propellerDiameterM'],
      `puts the shaft above water at a draughtM of ${formatNumber(one.draughtM)} m.`,
    );
  }
  try {
    return assessCase(one, installedKw, trace);
  } catch (error) {
    if (error instanceof Lacking) return { gaps: error.gaps };
    throw error;
  }
}
