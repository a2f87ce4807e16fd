import { NO_TRACE, Recorder, type MrvPublication, type MrvReport } from '@wakeline/core';
import { traced } from './cells';
import { describeMetric, LEFT_OUT_IDS, metricOf, MRV_METRIC_IDS, type MrvMetric } from './metrics';
import { countOf, peersAmong, quantilesOf, type Peers } from './peers';
import type { MrvSelection } from './request';
import type { MrvSpread, MrvSpreadRow } from './schema';
import { byType, isFull, selected } from './select';

const NOTES = [
  'EEDI, EEXI and EIV are defined differently, so each has its own spread.',
  'Some published values are impossibly large or small. They are kept, and the spread runs from the 5th to the 95th percentile so that they barely move it.',
];

function coverageOf(
  reports: readonly MrvReport[],
  metric: MrvMetric,
): Pick<MrvSpreadRow, 'count' | 'leftOut'> {
  const values = reports.map((report) => metricOf(report, metric));
  return {
    count: values.filter((value) => typeof value === 'number').length,
    leftOut: LEFT_OUT_IDS.map((reason) => ({
      reason,
      count: values.filter((value) => value === reason).length,
    })).filter(({ count }) => count > 0),
  };
}

function rowOf(type: string, peers: Peers, explain = false): MrvSpreadRow {
  const recorder = explain ? new Recorder() : undefined;
  const trace = recorder ?? NO_TRACE;
  return {
    type,
    ...describeMetric(peers.metric),
    count: countOf(peers, trace),
    ...quantilesOf(peers, trace),
    leftOut: coverageOf(peers.reports, peers.metric).leftOut,
    ...traced(recorder),
  };
}

/** The percentiles of each metric of efficiency within each type, the most numerous type first. */
export function mrvSpread(all: readonly MrvPublication[], request: MrvSelection = {}): MrvSpread {
  const { publication, reports } = selected(all, request);
  const full = reports.filter(isFull);
  const metrics = MRV_METRIC_IDS.map((id) => ({ ...describeMetric(id), ...coverageOf(full, id) }));
  const types = [...byType(full)].sort(([, a], [, b]) => b.length - a.length);
  const rows = MRV_METRIC_IDS.flatMap((metric) =>
    types.flatMap(([type, own]) => {
      const peers = peersAmong(publication, own, metric);
      return peers.sorted.length > 0 ? rowOf(type, peers, request.explain) : [];
    }),
  );
  return { year: publication.year, metrics, rows, notes: NOTES };
}
