import { formatNumber, type TraceNode } from '@wakeline/core';
import { useState, type ReactNode } from 'react';
import { Dialog } from '../ui/dialog';
import { Derivable } from './derivable';
import { Symbols, TraceTree } from './trace-tree';

/** The step that gave a value: the one of its name if there is one, else the outermost. */
export function stepGiving(
  nodes: readonly TraceNode[],
  value: unknown,
  name: string,
): TraceNode | undefined {
  const flatten = (level: readonly TraceNode[]): TraceNode[] =>
    level.length > 0 ? [...level, ...flatten(level.flatMap((node) => node.children ?? []))] : [];
  const equal = flatten(nodes).filter((node) => node.value === value);
  return equal.find((node) => node.label.startsWith(name) || node.symbol === name) ?? equal[0];
}

export function StepDialog({ node, onClose }: { node: TraceNode; onClose: () => void }): ReactNode {
  return (
    <Dialog title={node.label} onClose={onClose}>
      <TraceTree nodes={[node]} openDepth={2} />
    </Dialog>
  );
}

export interface Stat {
  label: string;
  unit?: string;
  /** Without it, the stat is left out. */
  text?: string;
  /** Unrounded, by which its step is found in the trace. */
  value?: unknown;
  isMain?: boolean;
}

/** A stat that shows a number, and is left out where there is none. */
export function numberStat(
  label: string,
  value: number | null | undefined,
  decimals: number,
  unit?: string,
): Stat {
  const text = typeof value === 'number' ? formatNumber(value, decimals) : undefined;
  return { label, unit, value, text };
}

interface StatsProps {
  stats: readonly Stat[];
  trace?: readonly TraceNode[];
}

/** A result's headline numbers, each of which opens its derivation. */
export function Stats({ stats, trace = [] }: StatsProps): ReactNode {
  const [opened, setOpened] = useState<TraceNode>();
  return (
    <>
      <dl className="grid grid-cols-2 items-end gap-x-4 gap-y-3 sm:flex sm:flex-wrap sm:gap-x-8">
        {stats.map(({ label, unit, text, value, isMain }) => {
          const node = stepGiving(trace, value, label);
          return (
            text && (
              <div key={label} className={isMain ? 'col-span-2' : undefined}>
                <dt className="text-muted text-sm">
                  <Symbols text={unit ? `${label}, ${unit}` : label} />
                </dt>
                <dd className={isMain ? 'text-4xl font-semibold' : 'text-xl leading-8'}>
                  {node ? <Derivable onOpen={() => setOpened(node)}>{text}</Derivable> : text}
                </dd>
              </div>
            )
          );
        })}
      </dl>
      {opened && <StepDialog node={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}

/** The whole derivation, folded, at the foot of a card. */
export function Derivation({
  label,
  trace,
}: {
  label: string;
  trace?: readonly TraceNode[];
}): ReactNode {
  if (!trace?.length) return null;
  return (
    <section aria-label={label} className="border-line border-t pt-4">
      <h3 className="eyebrow mb-1">Derivation</h3>
      <TraceTree nodes={trace} openDepth={0} />
    </section>
  );
}
