import { NO_TRACE, Recorder, step, type Path, type Step, type TraceNode } from '@wakeline/core';
import { FACTOR } from './calibration';
import { leastPowerOf } from './least-power';
import type { Money } from './money';
import type { HullDesign, HullRating } from './schema';
import { totalMcrKw, withRating } from './variants';
import { lengthened } from './weights';
import type { Body, Yard } from './yard';

const MCR = step({ symbol: 'MCR', label: 'Installed power', unit: 'kW' });
const SPEED = step({ symbol: 'V_ref', label: 'Reference speed', unit: 'kn' });
const POWER = step({ symbol: 'P', label: 'Power at the reference speed', unit: 'kW' });
const LOAD = step({ symbol: 'load', label: 'Share of the MCR at which the EEDI is taken' });
const PARENT_MCR = step({ symbol: 'MCR_0', label: 'Installed power of the parent', unit: 'kW' });
const CHANGE = step({ symbol: 'ΔP', label: 'Change in power', unit: '%' });
const RATIO = step({ symbol: 'L/B', label: 'Length over breadth' });
const EFFICIENCY = step({ symbol: 'η', label: 'Propulsive efficiency' });
const LEAST = step({ symbol: 'P_min', label: 'Least power', unit: 'kW' });

/** A pack's own derivation, as a single step. */
const fromPack = (text: Step, value: number, source: string, children?: TraceNode[]): TraceNode => {
  const { symbol, label, unit } = text;
  return { symbol, label, unit, value, origin: 'computed', source, children };
};

export function eediNode({ law }: Yard, body: Body, rating: HullRating, label: string): TraceNode {
  const { trace } = law.eedi(withRating(body.ship, rating.mcrKw, rating.referenceSpeedKn), true);
  const unit = law.index.outputs.measure?.unit ?? '';
  return fromPack({ symbol: 'EEDI', label, unit }, rating.eedi, law.index.id, trace);
}

export function leastNodes(yard: Yard, body: Body): TraceNode[] {
  const { least, result } = leastPowerOf(yard, body, true);
  return least && result ? [fromPack(LEAST, least.leastKw, result.rules, result.trace)] : [];
}

/** The speed that an engine gives, proved by the power that it takes. */
export function speedNodes(
  yard: Yard,
  body: Body,
  rating: HullRating,
  subject: string,
): TraceNode[] {
  const recorder = new Recorder();
  const steps = recorder.branch(subject);
  steps.note(MCR, subject, rating.mcrKw);
  steps.note(LOAD, `from ${yard.law.index.id}`, yard.load);
  steps.note(FACTOR, 'from the parent’s trial', yard.calibration.factor);
  yard.powerKw(body, rating.referenceSpeedKn, steps);
  steps.conclude(SPEED, 'the speed at which k × P_calc = load × MCR', rating.referenceSpeedKn);
  return recorder.nodes;
}

interface Asked {
  /** The field that asks for this length. Without it, the design is the parent. */
  blame?: Path;
  explain?: boolean;
  /** For a search, which needs no IRR. */
  isRough?: boolean;
}

/** A hull with the engine that gives it the parent's reference speed. */
export function designOf(yard: Yard, money: Money, percent: number, asked: Asked): HullDesign {
  const { blame, explain, isRough } = asked;
  const recorder = explain ? new Recorder() : undefined;
  const trace = recorder ?? NO_TRACE;
  const { referenceSpeedKn, particulars, law } = yard;
  const body = blame ? yard.lengthen(percent, blame, trace) : yard.parent;
  if (!blame && explain) lengthened(particulars, 0, yard.request.redesign?.parentSteelT, trace);
  const lengthToBreadth = trace.note(RATIO, 'L / B', body.weights.lengthPpM / particulars.breadthM);

  const engine = trace.branch();
  const power = engine.branch();
  power.note(SPEED, 'the parent’s', referenceSpeedKn);
  const factor = power.note(FACTOR, 'from the parent’s trial', yard.calibration.factor);
  const at = body.powered.at(referenceSpeedKn, power);
  const powerKw = power.conclude(POWER, 'k × P_calc', factor * at.brakePowerKw);
  const parentKw = totalMcrKw(yard.parent.ship);
  const load = engine.note(LOAD, `from ${law.index.id}`, yard.load);
  const mcrKw = engine.conclude(MCR, 'P / load', percent === 0 ? parentKw : powerKw / load);
  const change = trace.branch();
  const powerChangePercent = change.conclude(
    CHANGE,
    '100 × (MCR / MCR_0 − 1)',
    100 * (change.note(MCR, 'P / load', mcrKw) / change.given(PARENT_MCR, parentKw) - 1),
  );

  const rating = yard.rate(body, referenceSpeedKn, mcrKw);
  const { least } = leastPowerOf(yard, body);
  const atLeastPower =
    least && mcrKw < least.leastKw ? yard.rateEngine(body, least.leastKw) : undefined;
  recorder?.nodes.push(
    eediNode(yard, body, rating, 'Attained EEDI'),
    ...leastNodes(yard, body),
    ...(atLeastPower
      ? [
          ...speedNodes(yard, body, atLeastPower, 'the least power'),
          eediNode(yard, body, atLeastPower, 'Attained EEDI with the least power'),
        ]
      : []),
  );
  const { frictionKN, waveKN, correlationKN, totalKN } = at;
  return {
    ...{ lengtheningPercent: percent, ...body.weights, lengthToBreadth },
    ...{ ...rating, powerKw, powerChangePercent, leastPower: least, atLeastPower },
    fuelTPerYear: money.burnt(body, blame ? NO_TRACE : trace).totalT,
    gain: blame && money.gain(body, trace, !isRough),
    resistanceKN: {
      friction: frictionKN,
      form: frictionKN * (body.powered.form.formFactor - 1),
      waves: waveKN,
      correlation: correlationKN,
      other: at.appendageKN + at.bulbKN + at.transomKN,
      total: totalKN,
    },
    wakeFraction: at.wakeFraction,
    propulsiveEfficiency: trace.note(
      EFFICIENCY,
      'P_E / P_B',
      at.effectivePowerKw / at.brakePowerKw,
    ),
    trace: recorder?.nodes,
  };
}
