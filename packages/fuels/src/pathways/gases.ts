import { formatNumber, step as text, sum, type Step, type Trace } from '@wakeline/core';
import type { Link } from './chain';
import type { StepFigure } from './figures';
import { stepError } from './inherit';
import { CO2_PER_METHANE } from './substances';

/** Rounding in the last digits of a balance is not a fault. */
export const SLACK = 1e-9;

export const perKg = (symbol: string, label: string, unit = 'kg'): Step =>
  text({ symbol, label: `${label}, per kg passed on`, unit: `${unit}/kg` });

const VENTED = perKg('n_v', 'Escaped unburnt');
const RELEASED = perKg('C', 'Carbon that leaves the chain as CO2');
const AVAILABLE = perKg('C_in', 'CO2 released by the step before');
const CAPTURED = perKg('C_c', 'CO2 captured');
const UPTAKE = perKg('C_u', 'CO2 taken up');
const CO2 = perKg('CO2', 'CO2, net');
const CH4 = perKg('CH4', 'Methane');
const N2O = perKg('N2O', 'N2O');

/** Reads one of the step's figures, and records it. */
export type ReadFigure = (field: StepFigure, otherwise?: number) => number;

/** A step's masses, for each kg that it passes on. */
interface Throughput {
  intake: readonly { link: Link; kg: number }[];
  madeKg: number;
  leakedKg: number;
  capturedKg: number;
  /** What its figures per kg apply to: the kg made or, on a capture step, the kg captured. */
  handledKg: number;
}

export interface Gases {
  co2: number;
  ch4: number;
  n2o: number;
  hydrogen: number;
}

export const handledSymbol = ({ kind }: Link): string => (kind === 'capture' ? 'C_c' : 'n');

export const carbonIn = (intake: Throughput['intake']): number =>
  sum(intake.map(({ link, kg }) => kg * link.substance.co2KgPerKg));

export function captureOf(
  { step }: Link,
  availableKg: number,
  madeKg: number,
  figure: ReadFigure,
  trace: Trace,
): number {
  if (availableKg <= SLACK) {
    throw stepError(step, ['from'], 'has no CO2 to capture: the step before it releases none.');
  }
  trace.note(AVAILABLE, 'the kg drawn × that step’s CO2', availableKg);
  if (step.capturePercent !== undefined) {
    return trace.note(CAPTURED, 'c × C_in', (figure('capturePercent') / 100) * availableKg);
  }
  const captured = madeKg * figure('capturedKgPerKg');
  if (captured > availableKg + SLACK) {
    const [asked, there] = [captured, availableKg].map((kg) => formatNumber(kg / madeKg));
    const message = `captures more CO2 than there is: ${asked} kg of ${there} kg.`;
    throw stepError(step, ['capturedKgPerKg'], message);
  }
  return trace.note(CAPTURED, 'n × c', captured);
}

/** The carbon that comes in, and is neither passed on nor vented as methane, leaves as CO2. */
function releasedKg(
  { substance }: Link,
  { intake }: Throughput,
  ch4Kg: number,
  trace: Trace,
): number {
  const asMethane = ch4Kg * CO2_PER_METHANE;
  const released = carbonIn(intake) - substance.co2KgPerKg - asMethane;
  if (released <= SLACK) return 0;
  const feeds = intake
    .filter(({ link }) => link.substance.co2KgPerKg > 0)
    .map(
      ({ link, kg }) => `${formatNumber(kg)} kg of ${link.makes} × ${link.substance.co2KgPerKg}`,
    );
  const terms = [
    feeds.join(' + '),
    substance.co2KgPerKg > 0 && `${substance.co2KgPerKg} passed on`,
    asMethane > 0 && `${formatNumber(asMethane)} as methane`,
  ];
  return trace.note(RELEASED, terms.filter(Boolean).join(' − '), released);
}

/** Adds the terms that are not zero, and records their sum. A credit's name starts with a minus. */
function added(gas: Step, terms: Record<string, number>, trace: Trace): number {
  const present = Object.entries(terms).filter(([, kg]) => kg !== 0);
  if (present.length === 0) return 0;
  const formula = present
    .map(([name]) => name)
    .join(' + ')
    .replaceAll('+ −', '− ');
  return trace.note(gas, formula, sum(present.map(([, kg]) => kg)));
}

/** What a step gives off for each kg that it passes on. `emittedCo2` is before any credit. */
export function gasesOf(
  link: Link,
  masses: Throughput,
  figure: ReadFigure,
  trace: Trace,
): Gases & { emittedCo2: number } {
  const { madeKg, leakedKg, capturedKg, handledKg } = masses;
  const { methanePercent = 0 } = link.substance;
  const n = handledSymbol(link);
  const ventedLoss = link.step.ventedPercent === undefined ? 'n − 1' : '(n − 1) × v';
  const vented = added(
    VENTED,
    { [ventedLoss]: (madeKg - 1) * (figure('ventedPercent', 100) / 100), l: leakedKg },
    trace,
  );
  const ventedCh4 = (vented * methanePercent) / 100;
  const emitted = {
    C: releasedKg(link, masses, ventedCh4, trace),
    [`${n} × x_CO2`]: handledKg * figure('co2KgPerKg'),
    [`${n} × d × i / 10⁶`]: (handledKg * figure('distanceNm') * figure('co2GPerTNm')) / 1e6,
  };
  const carbon = carbonIn(masses.intake);
  const uptake = added(
    UPTAKE,
    { [`u × ${formatNumber(carbon)} of carbon, as CO2`]: (figure('uptakePercent') / 100) * carbon },
    trace,
  );
  const methane = {
    [`n_v × ${methanePercent}%`]: ventedCh4,
    [`${n} × x_CH4`]: handledKg * figure('ch4KgPerKg'),
  };
  return {
    co2: added(CO2, { ...emitted, '−C_u': -uptake, '−C_c': -capturedKg }, trace),
    ch4: added(CH4, methane, trace),
    n2o: added(N2O, { [`${n} × x_N2O`]: handledKg * figure('n2oKgPerKg') }, trace),
    hydrogen: link.makes === 'hydrogen' ? vented : 0,
    emittedCo2: sum(Object.values(emitted)),
  };
}
