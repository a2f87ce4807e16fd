import { NO_TRACE, step, type MrvPublication, type MrvReport, type Trace } from '@wakeline/core';
import { cellOf, columnOf } from './cells';
import { describeMetric, fieldOfMetric, metricOf, type MrvMetric } from './metrics';
import type { MrvQuantiles } from './schema';
import { isFull } from './select';

const COUNT = step({ symbol: 'n', label: 'Reports with a value' });

/** The reports of one year and type that have a value of a metric, lowest first. */
export interface Peers {
  publication: MrvPublication;
  metric: MrvMetric;
  reports: readonly MrvReport[];
  sorted: { value: number; report: MrvReport }[];
}

export function peersAmong(
  publication: MrvPublication,
  reports: readonly MrvReport[],
  metric: MrvMetric,
): Peers {
  const sorted: Peers['sorted'] = [];
  for (const report of reports) {
    const value = metricOf(report, metric);
    if (typeof value === 'number') sorted.push({ value, report });
  }
  return { publication, metric, reports, sorted: sorted.sort((a, b) => a.value - b.value) };
}

export const ofType = ({ reports }: MrvPublication, type: string): MrvReport[] =>
  reports.filter((report) => report.type === type && isFull(report));

/** The values against which a ship of a type is ranked, lowest first. */
export function mrvPeerValues(
  publication: MrvPublication,
  type: string,
  metric: MrvMetric,
): number[] {
  const { sorted } = peersAmong(publication, ofType(publication, type), metric);
  return sorted.map(({ value }) => value);
}

export function countOf({ publication, metric, reports, sorted }: Peers, trace: Trace): number {
  if (trace === NO_TRACE) return sorted.length;
  const clause = columnOf(publication, reports, fieldOfMetric(metric));
  const which = `full reports of the type "${reports[0]?.type ?? ''}" that give ${describeMetric(metric).label} above 0`;
  return trace.note({ ...COUNT, clause }, which, sorted.length);
}

/** On a straight line between the two nearest values, as a spreadsheet's PERCENTILE.INC. */
function percentile(peers: Peers, symbol: string, percent: number, trace: Trace): number {
  const { publication, metric, sorted } = peers;
  const { label, unit } = describeMetric(metric);
  const position = ((sorted.length - 1) * percent) / 100;
  const steps = trace.branch();
  const valueAt = (place: number): number => {
    const { value = NaN, report } = sorted[place] ?? {};
    if (!report || trace === NO_TRACE) return value;
    const source = cellOf({ publication, report }, fieldOfMetric(metric));
    const text = step({ symbol: `x_${place + 1}`, label: `${label} of ${report.name}`, unit });
    return steps.cited(text, { source }, value);
  };
  const low = valueAt(Math.floor(position));
  const along = position % 1;
  const value = along === 0 ? low : low + along * (valueAt(Math.ceil(position)) - low);
  const text = step({ symbol, label: `${percent}th percentile`, unit });
  const formula = `the value at place 1 + ${percent}% × (n − 1), on a straight line between places`;
  return steps.conclude(text, formula, value);
}

export function quantilesOf(peers: Peers, trace: Trace): MrvQuantiles {
  const at = (symbol: string, percent: number): number => percentile(peers, symbol, percent, trace);
  return {
    p5: at('p5', 5),
    p25: at('p25', 25),
    median: at('median', 50),
    p75: at('p75', 75),
    p95: at('p95', 95),
  };
}
