import { sumOf } from '../arithmetic/sum';
import { step, type Trace } from '../trace/trace';
import type { EivMethod } from './estimate';
import { fitPowerLaw, NOISE, type Point, type PowerFit, type PowerLaw } from './power-law';

/** How a ship's distance from the line is measured: as a ratio, or as a difference. */
export const RESIDUALS = ['log', 'linear'] as const;
export type Residuals = (typeof RESIDUALS)[number];

type ReferenceFit =
  | { outcome: 'too-few-ships' | 'one-size' }
  | {
      outcome: 'fitted';
      line: PowerFit;
      firstLine: PowerFit;
      /** For each point, its distance from the first line in standard deviations. */
      points: { deviations: number; isOutlier: boolean }[];
    };

/** Two points always lie on a line, and leave nothing to measure a deviation by. */
const LEAST_SHIPS = 3;

const FORMULAS = { log: 'ln(EIV / line)', linear: 'EIV − line' };
const RESIDUAL = step({ symbol: 'r', label: 'A ship’s distance from the line' });
const DEVIATION = step({ symbol: 's', label: 'Standard deviation about the first line' });
const LIMIT = step({ symbol: 'k', label: 'Standard deviations allowed' });
const DROPPED = step({ symbol: 'n_out', label: 'Outliers dropped' });

export function lineAt({ a, c }: PowerLaw, size: number): number {
  return a * size ** -c;
}

/** Fits a line, drops the points that lie too far from it, and fits once more. */
export function fitReferenceLine(
  all: readonly Point[],
  method: EivMethod,
  asked: Residuals | undefined,
  trace: Trace,
): ReferenceFit {
  if (all.length < LEAST_SHIPS) return { outcome: 'too-few-ships' };
  const dropping = trace.branch();
  const first = dropping.branch();
  const firstLine = fitPowerLaw(all, first);
  if (!firstLine) return { outcome: 'one-size' };

  const space = asked ?? 'log';
  if (asked) first.given(RESIDUAL, FORMULAS[space]);
  else first.parameter(RESIDUAL, FORMULAS[space], 'residuals');
  const residuals = all.map(({ size, value }) =>
    space === 'log' ? Math.log(value / lineAt(firstLine, size)) : value - lineAt(firstLine, size),
  );
  const squares = sumOf(residuals, (residual) => residual ** 2);
  const spread = first.conclude(
    DEVIATION,
    '√(Σr² / (n − 2))',
    Math.sqrt(squares / (all.length - 2)),
  );
  const limit = dropping.parameter(LIMIT, method.outlierDeviations, 'outlierDeviations');
  const points = residuals.map((residual) => {
    const deviations = squares > NOISE ? residual / spread : 0;
    return { deviations, isOutlier: Math.abs(deviations) > limit };
  });
  const kept = all.filter((_, index) => !points[index]?.isOutlier);
  dropping.conclude(DROPPED, 'ships with |r| > k × s', all.length - kept.length);

  const line = fitPowerLaw(kept, trace);
  return line ? { outcome: 'fitted', line, firstLine, points } : { outcome: 'one-size' };
}
