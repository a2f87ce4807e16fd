import { formatNumber, listed } from '@wakeline/core';
import type { PackSummary } from '@wakeline/rules';
import {
  filterText,
  fleetMoneyText,
  tallyText,
  type FleetColumn,
  type FleetTally,
} from '@wakeline/studies';
import type { CSSProperties, ReactNode } from 'react';
import { Button } from '../ui/button';
import { ratingStyle, TINTED } from './cells';
import type { FleetAnswer } from './use-rows';

interface Slice {
  label: string;
  count: number;
  style: CSSProperties;
}

/** The ratings where there are any, else the passes against the fails. */
function slicesOf({ ratings, verdicts }: FleetTally, column: FleetColumn): Slice[] {
  if (!column.shows.includes('verdict')) return [];
  const rated = ratings.map(({ rating, count }) => ({ label: rating, count }));
  const judged = [
    { label: 'Pass', count: verdicts.pass },
    { label: 'Fail', count: verdicts.fail },
  ];
  const slices = rated.some(({ count }) => count > 0) ? rated : judged;
  const scale = slices.map(({ label }) => label);
  return slices
    .map((slice) => ({ ...slice, style: ratingStyle(slice.label, scale) }))
    .filter(({ count }) => count > 0);
}

/** A slice is never narrower than its words, so its count and not its width is the record. */
function Mix({ slices }: { slices: readonly Slice[] }): ReactNode {
  return (
    <ul className={`${TINTED} flex gap-px overflow-hidden rounded text-xs tabular-nums`}>
      {slices.map(({ label, count, style }) => (
        <li
          key={label}
          style={{ ...style, flex: `${count} 1 0` }}
          className="min-w-min content-center px-1 py-1 text-center sm:whitespace-nowrap"
        >
          <b className="font-semibold">{label}</b> {formatNumber(count)}
        </li>
      ))}
    </ul>
  );
}

interface SummaryProps {
  answer: FleetAnswer;
  packs: readonly PackSummary[];
  /** The settings, for paper. */
  settings: string;
  onShowFailing: (column: string) => void;
  onShowCosts: (column: string) => void;
}

/** What the rows of the filter come to, in words. */
export function Summary({
  answer,
  packs,
  settings,
  onShowFailing,
  onShowCosts,
}: SummaryProps): ReactNode {
  const { finding, columns, totals, view } = answer;
  const provisional = totals.costs
    .filter((money) => money.provisional !== 0)
    .map(({ currency, provisional: amount }) => ({ currency, amount }));
  const drafts = columns
    .filter(({ rules }) => packs.some(({ id, status }) => status === 'draft' && rules.includes(id)))
    .map(({ label }) => label);
  return (
    <section aria-label="Summary" className="space-y-4">
      <div aria-live="polite" className="space-y-1">
        <h2 className="finding">{finding}</h2>
        <p className="text-muted">
          {filterText(view.filter, columns)}
          {drafts.length > 0 && ` Counted here, though not law: ${listed(drafts)}.`}
          {provisional.length > 0 && ` Of the cost, ${fleetMoneyText(provisional)} is provisional.`}
          {totals.costs.length > 1 && ' Currencies are kept apart.'}
          <span className="hidden print:inline">
            {' '}
            As of {view.asOf}. {settings}
          </span>
        </p>
      </div>
      <ul aria-label="By regulation" hidden={totals.rows === 0}>
        {totals.byColumn.map((tally) => {
          const column = columns.find(({ id }) => id === tally.column);
          if (!column) return null;
          const isShown = view.filter?.column === column.id && view.filter.verdict === 'fail';
          const slices = slicesOf(tally, column);
          return (
            <li
              key={column.id}
              className="border-line grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-6 gap-y-1 border-t py-1.5 lg:grid-cols-[12rem_minmax(0,1fr)_22rem_9rem]"
            >
              <h3
                className="leading-tight font-semibold wrap-anywhere"
                title={column.rules.join(', ')}
              >
                {column.label}
              </h3>
              <p className="text-sm max-lg:order-1 max-lg:col-span-full">
                {tallyText(tally, column, totals)}{' '}
                {tally.verdicts.fail > 0 && !isShown && (
                  <Button
                    look="link"
                    aria-label={`Show those that fail ${column.label}`}
                    onClick={() => onShowFailing(column.id)}
                  >
                    Show
                  </Button>
                )}
              </p>
              <div className="max-lg:order-2 max-lg:col-span-full max-lg:empty:hidden">
                {slices.length > 0 && <Mix slices={slices} />}
              </div>
              <p className="text-right font-semibold">
                {tally.costs.length > 0 && (
                  <button
                    type="button"
                    title="Show the rows that add up to it, the dearest first"
                    className="decoration-edge hover:text-accent text-right underline decoration-dotted decoration-1 underline-offset-4 print:no-underline"
                    onClick={() => onShowCosts(column.id)}
                  >
                    {fleetMoneyText(tally.costs)}
                  </button>
                )}
              </p>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
