import type { Change } from '@wakeline/api';
import { formatNumber } from '@wakeline/core';
import { useState, type ReactNode } from 'react';
import { Button } from '../ui/button';
import type { Wording } from './wording';

const AT_FIRST = 8;
const AT_A_TIME = 100;

function Values({ change, wording }: { change: Change; wording: Wording }): ReactNode {
  const { path } = change;
  const text = (value: unknown): string | undefined =>
    value === undefined ? wording.absent?.(path) : wording.value(path, value);
  if (change.change === 'reordered') return 'put in another order';
  const [from, to] = [text(change.from), text(change.to)];
  const said = (word: string, value?: string, isNow = false): ReactNode => (
    <>
      <span className="text-muted">{word}</span>{' '}
      <span className={isNow ? 'font-semibold' : ''}>{value}</span>
    </>
  );
  if (from === undefined) return said('added:', to, typeof change.to !== 'object');
  if (to === undefined) return said('removed; it was', from);
  return (
    <>
      {said('from', from)} {said('to', to, true)}
    </>
  );
}

/** A list of which the start is shown, and more on request. */
export function useFirst<T>(items: readonly T[], noun: string): [shown: T[], more: ReactNode] {
  const [count, setCount] = useState(AT_FIRST);
  const left = items.length - count;
  return [
    items.slice(0, count),
    left > 0 && (
      <>
        <Button look="link" onClick={() => setCount(count + AT_A_TIME)}>
          Show {left > AT_A_TIME && `${AT_A_TIME} of `}
          {formatNumber(left)} more {noun}
          {left > 1 && 's'}
        </Button>
        <p className="text-muted hidden text-sm print:block">And {formatNumber(left)} more.</p>
      </>
    ),
  ];
}

export function ChangeList({
  changes,
  wording,
}: {
  changes: readonly Change[];
  wording: Wording;
}): ReactNode {
  const [shown, more] = useFirst(changes, 'change');
  return (
    <>
      <ul className="space-y-1.5 text-sm wrap-anywhere">
        {shown.map((change, index) => (
          <li key={index} className="grid gap-x-4 sm:grid-cols-[2fr_3fr]">
            <span>
              {wording.name(change.path)}{' '}
              {change.item && typeof (change.to ?? change.from) !== 'object' && (
                <span className="text-muted">({wording.item?.(change.item) ?? change.item}) </span>
              )}
            </span>
            <span className="tabular-nums">
              <Values {...{ change, wording }} />
            </span>
          </li>
        ))}
      </ul>
      {more}
    </>
  );
}
