import { step, type MrvReport, type Trace } from '@wakeline/core';
import { readFigure, type Located } from './cells';
import type { MrvTerms } from './request';
import type { MrvShipExposure } from './schema';
import { amountOf } from './select';

export const SCOPES = ['intra-eu', 'extra-eu', 'eu-berth'] as const;

/** Ours: taken for rounding. An excess gets only the tonne, lest more be charged than was emitted. */
const ROUNDING = { t: 1, share: 0.001 };
const CAP = step({ symbol: 'k', label: 'Scale that brings the scopes down to the total' });
const CAP_BASIS = {
  source: 'Our assumption: the total is right, and each scope is too high by the same share',
  basis: 'assumption',
} as const;

/** A report's CO2 by the scopes of the EU's rules. */
export interface Scoped {
  co2T: Record<(typeof SCOPES)[number], number>;
  /** What each must be multiplied by. */
  scale: number;
  mismatch?: MrvShipExposure['scopes'];
  /** The scopes' sum less the total, where they do not match. */
  excessT: number;
}

type PortFigure = 'berthCo2T' | 'portCo2T';

/**
 * From 2024 "within ports" stands beside "at berth", and the header does not say whether it holds
 * it. So the reading is taken that comes nearest to what the voyages leave of the total.
 */
function portFigures(report: MrvReport, restT: number): PortFigure[] {
  if (!amountOf(report.portCo2T)) return ['berthCo2T'];
  const miss = (figures: PortFigure[]): number =>
    Math.abs(figures.reduce((left, figure) => left - (amountOf(report[figure]) ?? 0), restT));
  const readings: PortFigure[][] = [['berthCo2T'], ['portCo2T'], ['berthCo2T', 'portCo2T']];
  return readings.reduce((best, reading) => (miss(reading) < miss(best) ? reading : best));
}

export function scopedCo2(at: Located, { scopes }: MrvTerms, trace: Trace): Scoped {
  const intra = readFigure(at, 'intraEuCo2T', trace) ?? 0;
  const extra =
    (readFigure(at, 'outboundCo2T', trace) ?? 0) + (readFigure(at, 'inboundCo2T', trace) ?? 0);
  const totalT = amountOf(at.report.co2T);
  let port = 0;
  for (const figure of portFigures(at.report, (totalT ?? 0) - intra - extra)) {
    port += readFigure(at, figure, trace) ?? 0;
  }
  const co2T = { 'intra-eu': intra, 'extra-eu': extra, 'eu-berth': port };
  const sumT = intra + extra + port;
  const excessT = sumT - (totalT ?? sumT);
  const slackT = Math.max(ROUNDING.t, excessT < 0 ? ROUNDING.share * (totalT ?? 0) : 0);
  if (totalT === undefined || Math.abs(excessT) <= slackT) {
    return { co2T, scale: 1, excessT: 0 };
  }
  if (excessT < 0) return { co2T, scale: 1, mismatch: 'below-total', excessT };
  if (scopes === 'as-reported') return { co2T, scale: 1, mismatch: 'above-total', excessT };
  readFigure(at, 'co2T', trace);
  const scale = trace.cited(CAP, CAP_BASIS, totalT / sumT);
  return { co2T, scale, mismatch: 'above-total', excessT };
}
