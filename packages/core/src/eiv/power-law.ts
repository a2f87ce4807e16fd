import { sumOf } from '../arithmetic/sum';
import { step, type Trace } from '../trace/trace';

export interface Point {
  size: number;
  value: number;
}

/** value = a × size^−c */
export interface PowerLaw {
  a: number;
  c: number;
}

export interface PowerFit extends PowerLaw {
  /** Of the logarithms, as a spreadsheet gives it for a power trend line. */
  r2: number;
  n: number;
}

/** Below this, a spread of logarithms is rounding error. */
export const NOISE = 1e-12;

const COUNT = step({ symbol: 'n', label: 'Ships in the fit' });
const MEAN_X = step({ symbol: 'x_mean', label: 'Mean of x = ln size' });
const MEAN_Y = step({ symbol: 'y_mean', label: 'Mean of y = ln EIV' });
const SXX = step({ symbol: 'S_xx', label: 'Spread of x' });
const SYY = step({ symbol: 'S_yy', label: 'Spread of y' });
const SXY = step({ symbol: 'S_xy', label: 'Joint spread of x and y' });
const R2 = step({ symbol: 'R²', label: 'Share of the spread explained' });
const C = step({ symbol: 'c', label: 'Exponent' });
const A = step({ symbol: 'a', label: 'Coefficient' });

/** Least squares on the logarithms. Nothing where the sizes are too alike to give a slope. */
export function fitPowerLaw(points: readonly Point[], trace: Trace): PowerFit | undefined {
  const logs = points.map(({ size, value }) => ({ x: Math.log(size), y: Math.log(value) }));
  const sum = (term: (point: { x: number; y: number }) => number): number => sumOf(logs, term);
  const n = points.length;
  const [xMean, yMean] = [sum(({ x }) => x) / n, sum(({ y }) => y) / n];
  const sxx = sum(({ x }) => (x - xMean) ** 2);
  const syy = sum(({ y }) => (y - yMean) ** 2);
  const sxy = sum(({ x, y }) => (x - xMean) * (y - yMean));
  const c = 0 - sxy / sxx;
  const a = Math.exp(yMean + c * xMean);
  if (!(sxx > NOISE && a > 1e-100 && a < 1e100)) return undefined;
  const r2 = syy > NOISE ? Math.min(1, sxy ** 2 / (sxx * syy)) : 1;

  trace.note(COUNT, 'count', n);
  const [ofR2, ofC, ofA] = [trace.branch(), trace.branch(), trace.branch()];
  for (const steps of [ofR2, ofC, ofA]) {
    steps.note(MEAN_X, 'Σx / n', xMean);
    steps.note(MEAN_Y, 'Σy / n', yMean);
    steps.note(SXX, 'Σ(x − x_mean)²', sxx);
    steps.note(SXY, 'Σ(x − x_mean)(y − y_mean)', sxy);
  }
  ofR2.note(SYY, 'Σ(y − y_mean)²', syy);
  ofR2.conclude(R2, 'S_xy² / (S_xx × S_yy)', r2);
  ofC.conclude(C, '−S_xy / S_xx', c);
  ofA.conclude(A, 'exp(y_mean − x_mean × S_xy / S_xx)', a);
  return { a, c, r2, n };
}
