import { formatNumber } from '@wakeline/core';
import {
  COMPLY_FLOWS,
  complyActions,
  complyRatingText,
  type ComplyCell,
  type ComplyRow,
} from '@wakeline/studies';
import type { ReactNode } from 'react';
import { ratingTint } from '../cii/rating-tint';

type GridView = 'actions' | 'balance';

function Actions({ cell }: { cell: ComplyCell }): ReactNode {
  return (
    <>
      <span className="block text-sm font-bold">{complyRatingText(cell)} </span>
      {Object.entries(complyActions(cell)).map(([word, figure]) => (
        <span key={word} className="block">
          <span className="font-semibold">{figure}</span> {figure === '+1' ? 'measure' : word}{' '}
        </span>
      ))}
    </>
  );
}

function Balance({ cell: { now } }: { cell: ComplyCell }): ReactNode {
  const flows = COMPLY_FLOWS.flatMap(([flow, label]) => {
    const tonnes = Math.round(now.balance?.[flow] ?? 0);
    return tonnes === 0 ? [] : { label, tonnes, isPaid: flow === 'penalisedT' };
  });
  if (flows.length === 0) return '–';
  return flows.map(({ label, tonnes, isPaid }) => (
    <span key={label} className={`flex justify-between gap-2 ${isPaid ? 'text-fail' : ''}`}>
      {label} <span className="font-semibold">{formatNumber(tonnes, 0)} </span>
    </span>
  ));
}

interface PlanGridProps {
  rows: readonly ComplyRow[];
  view: GridView;
  onPick: (key: string) => void;
}

/** Ships down, years across. Each cell opens its derivation. */
export function PlanGrid({ rows, view, onPick }: PlanGridProps): ReactNode {
  const Content = view === 'actions' ? Actions : Balance;
  return (
    <div className="max-h-[42rem] scroll-pt-10 scroll-pl-32 overflow-auto print:max-h-none">
      <table className="h-px w-full text-xs leading-tight tabular-nums">
        <thead className="bg-surface sticky top-0 z-2 text-sm">
          <tr>
            <th scope="col" className="bg-surface sticky left-0 py-2 text-left font-semibold">
              Ship
            </th>
            {rows[0]?.cells.map(({ now: { year } }) => (
              <th key={year} scope="col" className="py-2 font-semibold">
                {year}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ ship, cells }, index) => (
            <tr key={index}>
              <th
                scope="row"
                className="bg-surface sticky left-0 z-1 w-28 min-w-24 py-1.5 pr-2 text-left align-top text-sm font-semibold wrap-anywhere"
              >
                {ship}
              </th>
              {cells.map((cell) => (
                <td
                  key={cell.key}
                  style={view === 'actions' ? ratingTint(cell.now.cii?.rating) : undefined}
                  className={`${view === 'actions' ? 'border-surface border-2' : 'border-line border'} p-0`}
                >
                  <button
                    type="button"
                    title="Show the derivation"
                    aria-haspopup="dialog"
                    className="hover:bg-ink/7 flex size-full min-h-12 min-w-16 flex-col px-1 py-1.5 whitespace-nowrap -outline-offset-2"
                    onClick={() => onPick(cell.key)}
                  >
                    <Content cell={cell} />
                  </button>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
