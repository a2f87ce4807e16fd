import { MRV_FIGURES, MRV_INDICES, type MrvField, type MrvReport } from '@wakeline/core';

const OPERATIONAL = [
  'co2KgPerNm',
  'co2GPerTnm',
  'co2GPerDwtNm',
  'co2GPerM3Nm',
  'co2GPerPaxNm',
  'co2GPerFreightTnm',
] as const;

export const MRV_METRIC_IDS = [...MRV_INDICES, ...OPERATIONAL] as const;

export type MrvMetric = (typeof MRV_METRIC_IDS)[number];
type Index = (typeof MRV_INDICES)[number];

/** Why a report has no value of a metric, in words that follow a count. */
export const MRV_LEFT_OUT = {
  'other-index': 'with another index',
  'unnamed-index': 'with a value of no named index',
  'not-applicable': 'not applicable',
  'division-by-zero': 'with no distance or cargo to divide by',
  blank: 'blank',
  zero: 'given as zero',
  unreadable: 'unreadable',
} as const;

export type LeftOut = keyof typeof MRV_LEFT_OUT;

export const LEFT_OUT_IDS = Object.keys(MRV_LEFT_OUT) as [LeftOut, ...LeftOut[]];

export const isTechnical = (metric: MrvMetric): metric is Index =>
  MRV_INDICES.some((index) => index === metric);

export const fieldOfMetric = (metric: MrvMetric): MrvField & keyof MrvReport =>
  isTechnical(metric) ? 'indexGPerTnm' : metric;

export function describeMetric(metric: MrvMetric): {
  metric: MrvMetric;
  label: string;
  unit: string;
} {
  if (isTechnical(metric)) return { metric, label: metric, unit: 'gCO2/(t·nm)' };
  return { metric, ...MRV_FIGURES[metric] };
}

/** A report's value, or why it has none. No ship moves without emitting, so a zero is none. */
export function metricOf(report: MrvReport, metric: MrvMetric): number | LeftOut {
  const value = isTechnical(metric) ? report.indexGPerTnm : report[metric];
  if (isTechnical(metric) && report.index !== metric) {
    if (report.index) return 'other-index';
    if (typeof value === 'number' && value > 0) return 'unnamed-index';
  }
  return value === 0 ? 'zero' : (value ?? 'blank');
}
