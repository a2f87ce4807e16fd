import type { TraceNode } from '@wakeline/core';
import { displayFigures } from '@wakeline/rules';
import { useState, type ReactNode } from 'react';
import { Derivable } from '../../derivation/derivable';
import { StepDialog, stepGiving } from '../../derivation/stats';
import { Notice } from '../../ui/states';
import {
  anchorOf,
  detailed,
  isCharge,
  keyOf,
  overallSentence,
  underpowered,
  type Judged,
} from './findings';
import { VerdictBadge } from './verdict';

interface RowProps {
  judged: Judged;
  hasCard: boolean;
  onOpen: (node: TraceNode) => void;
}

function Row({ judged: { result, outputs }, hasCard, onOpen }: RowProps): ReactNode {
  const { verdict, reason, missing, trace = [] } = result;
  const shown = { ...displayFigures(result, outputs), rating: result.rating };
  const name = [outputs.cost?.label ?? outputs.measure?.label ?? result.rules, result.year]
    .filter(Boolean)
    .join(' ');
  const figure = (label: string, key: 'rating' | 'attained' | 'required' | 'cost'): ReactNode => {
    const text = shown[key];
    const node = stepGiving(trace, key === 'cost' ? result.cost?.amount : result[key], label);
    return (
      text && (
        <span>
          <span className="text-muted">{label}</span>{' '}
          <strong className="font-semibold">
            {node ? <Derivable onOpen={() => onOpen(node)}>{text}</Derivable> : text}
          </strong>
        </span>
      )
    );
  };
  return (
    <li className="border-line grid grid-cols-[1fr_auto] items-baseline gap-x-4 gap-y-1 border-t py-2.5 sm:grid-cols-[10rem_1fr_auto]">
      <p className="leading-tight wrap-anywhere">
        {hasCard ? (
          <button
            type="button"
            className="link text-left font-semibold"
            onClick={() => document.getElementById(anchorOf(result))?.focus()}
          >
            {name}
          </button>
        ) : (
          <span className="font-semibold">{name}</span>
        )}
        <span className="text-muted block text-xs">{result.rules}</span>
      </p>
      <p className="flex flex-wrap items-baseline gap-x-4 max-sm:order-last max-sm:col-span-2">
        {figure('Rating', 'rating')}
        {figure('Attained', 'attained')}
        {figure('Required', 'required')}
        {shown.attained && <span className="text-muted text-sm">{result.unit}</span>}
        {figure('Cost', 'cost')}
        {isCharge({ result, outputs }) && !shown.cost && (
          <span className="text-muted text-sm">No price is given.</span>
        )}
        {verdict !== 'pass' && !missing && !hasCard && reason && (
          <span className="text-muted text-sm">{reason}</span>
        )}
      </p>
      <VerdictBadge {...{ result, outputs }} />
    </li>
  );
}

interface SummaryCardProps {
  all: readonly Judged[];
  /** Those that have a card on the page to link to. */
  withCards?: readonly Judged[];
  /** A remark on them all. */
  children?: ReactNode;
}

/** Every verdict on one line. */
export function SummaryCard({
  all,
  withCards = detailed(all),
  children,
}: SummaryCardProps): ReactNode {
  const [opened, setOpened] = useState<TraceNode>();
  const warning = underpowered(all);
  return (
    <section aria-label="All verdicts" className="card space-y-4 pb-2 sm:pb-3">
      <h2 className="finding">{overallSentence(all)}</h2>
      {children}
      {warning.length > 0 && (
        <Notice tone="error" title="This design may be underpowered">
          <p>{warning.join(' ')}</p>
        </Notice>
      )}
      <ul>
        {all.map((judged) => (
          <Row
            key={keyOf(judged.result)}
            judged={judged}
            hasCard={withCards.includes(judged)}
            onOpen={setOpened}
          />
        ))}
      </ul>
      {opened && <StepDialog node={opened} onClose={() => setOpened(undefined)} />}
    </section>
  );
}
