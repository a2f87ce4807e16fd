import { NO_TRACE, Recorder, step } from '@wakeline/core';
import { cellOf, traced, type Located } from './cells';
import { describeMetric, fieldOfMetric, metricOf, MRV_METRIC_IDS } from './metrics';
import { countOf, ofType, peersAmong, quantilesOf } from './peers';
import type { MrvRank } from './schema';
import { isFull } from './select';

const LOWER = step({ symbol: 'n_lower', label: 'Peers with a lower value' });
const HIGHER = step({ symbol: 'n_higher', label: 'Peers with a higher value' });
const RANK = step({ symbol: 'rank', label: 'Rank' });
const BETTER = step({ symbol: 'betterThanPercent', label: 'Better than', unit: '%' });

/** A full report's place among those of its year and type, on each metric that it has. */
export function ranksOf(at: Located, explain = false): MrvRank[] {
  const { publication, report } = at;
  if (!isFull(report)) return [];
  const alike = ofType(publication, report.type);
  return MRV_METRIC_IDS.flatMap((metric) => {
    const value = metricOf(report, metric);
    if (typeof value !== 'number') return [];
    const recorder = explain ? new Recorder() : undefined;
    const trace = recorder ?? NO_TRACE;
    const about = describeMetric(metric);
    const source = cellOf(at, fieldOfMetric(metric));
    trace.cited(step({ symbol: 'value', label: about.label, unit: about.unit }), { source }, value);

    const peers = peersAmong(publication, alike, metric);
    const count = countOf(peers, trace);
    const where = (test: (other: number) => boolean): number =>
      peers.sorted.filter((peer) => test(peer.value)).length;
    const [lower, higher] = [where((other) => other < value), where((other) => other > value)];
    const steps = trace.branch();
    const rank = steps.conclude(RANK, 'n_lower + 1', steps.note(LOWER, 'counted', lower) + 1);
    const share = (towards = trace.branch()): number => {
      towards.note(HIGHER, 'counted', higher);
      return towards.conclude(BETTER, 'n_higher / (n − 1)', (100 * higher) / (count - 1));
    };
    return {
      ...about,
      value,
      rank,
      peers: count,
      tied: count - lower - higher - 1,
      ...(count > 1 && { betterThanPercent: share() }),
      ...quantilesOf(peers, trace),
      ...traced(recorder),
    };
  });
}
