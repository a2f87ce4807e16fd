import { isTechnical, type MrvMetric } from '@wakeline/studies';
import type { ReactNode } from 'react';
import { Segmented } from '../ui/segmented';
import type { MrvView } from './use-mrv-view';

export const KINDS = { technical: 'Technical efficiency', operational: 'Operational efficiency' };

export type Kind = keyof typeof KINDS;

interface Metric {
  metric: MrvMetric;
  label: string;
}

/** Those of a kind, and among them the one that the view asks for, or else the first. */
export function metricsOf<One extends Metric>(
  all: readonly One[],
  kind: Kind,
  view: MrvView,
): { options: One[]; chosen?: One } {
  const options = all.filter(({ metric }) => isTechnical(metric) === (kind === 'technical'));
  return { options, chosen: options.find(({ metric }) => metric === view[kind]) ?? options[0] };
}

interface MetricChoiceProps {
  kind: Kind;
  options: readonly Metric[];
  chosen: MrvMetric;
  view: MrvView;
}

export function MetricChoice({ kind, options, chosen, view }: MetricChoiceProps): ReactNode {
  const onChange = (metric: string): void => view.change({ [kind]: metric });
  if (options.length < 2) return null;
  if (kind === 'technical') {
    const names = options.map(({ metric, label }) => [metric, label] as const);
    return <Segmented label="Index" options={names} value={chosen} onChange={onChange} />;
  }
  return (
    <select
      aria-label="Measure"
      className="control w-auto text-sm print:hidden"
      value={chosen}
      onChange={({ target }) => onChange(target.value)}
    >
      {options.map(({ metric, label }) => (
        <option key={metric} value={metric}>
          {label}
        </option>
      ))}
    </select>
  );
}
