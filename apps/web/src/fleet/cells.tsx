import { RATING_TINTS } from '@wakeline/charts';
import { formatNumber } from '@wakeline/core';
import type { FleetCell, FleetColumn, FleetRow } from '@wakeline/studies';
import type { CSSProperties, ReactNode } from 'react';

const VERDICTS: Record<FleetCell['verdict'], [text: string, look: string]> = {
  pass: ['Pass', 'text-pass'],
  fail: ['Fail', 'text-fail font-bold'],
  'missing-data': ['No data', 'text-caution'],
  'not-applicable': ['n/a', 'text-muted'],
  error: ['Error', 'text-caution font-bold'],
};

export const PROVISIONAL = '*';
export const OPEN = '†';

/** Any pack's scale, from best to worst, is spread over the tints of the CII's. */
export function ratingStyle(rating: string, scale: readonly string[]): CSSProperties {
  const tints = Object.values(RATING_TINTS);
  const share = scale.length > 1 ? scale.indexOf(rating) / (scale.length - 1) : 0.5;
  const { colour = 'muted', opacity = 0 } = tints[Math.round(share * (tints.length - 1))] ?? {};
  // Light text needs a fainter tint behind it.
  const percent = `calc(${100 * opacity}% * var(--tint, 1))`;
  return { background: `color-mix(in srgb, var(--color-${colour}) ${percent}, transparent)` };
}

export const TINTED = 'not-print:dark:[--tint:0.65]';

function marks(isProvisional?: boolean, isOpen?: boolean): ReactNode {
  const words = [isProvisional && 'provisional', isOpen && 'incomplete'].filter(Boolean);
  if (words.length === 0) return undefined;
  return (
    <span className="text-caution font-bold">
      <span aria-hidden>{`${isProvisional ? PROVISIONAL : ''}${isOpen ? OPEN : ''}`}</span>
      <span className="sr-only"> ({words.join(', ')})</span>
    </span>
  );
}

export const withDetail = (main: ReactNode, detail?: string): ReactNode => (
  <span className="block min-w-0 leading-tight">
    <span className="block truncate">{main}</span>
    {detail && <span className="text-muted block truncate text-xs">{detail}</span>}
  </span>
);

const figure = (value?: number, decimals?: number): string | undefined =>
  value === undefined ? undefined : formatNumber(value, decimals);

function verdict(cell: FleetCell): ReactNode {
  const [text, look] = VERDICTS[cell.verdict];
  return (
    <span className={look}>
      {text}
      {marks(cell.provisional)}
    </span>
  );
}

/** What each of a regulation's fields shows of a result. */
export const RESULT_CELLS: Record<
  FleetColumn['shows'][number],
  (cell: FleetCell, column: FleetColumn) => ReactNode
> = {
  verdict,
  rating: ({ rating }, { ratings }) =>
    rating && (
      <span
        style={ratingStyle(rating, ratings)}
        className={`${TINTED} min-w-7 truncate rounded px-1 py-0.5 text-center font-semibold`}
      >
        {rating}
      </span>
    ),
  attained: ({ attained, required, decimals }) =>
    (attained ?? required) !== undefined &&
    withDetail(
      figure(attained, decimals) ?? '–',
      required === undefined ? undefined : `vs ${formatNumber(required, decimals)}`,
    ),
  cost(cell, { shows, currencies }) {
    const { cost, costOpen, provisional } = cell;
    if (!cost && !shows.includes('verdict') && cell.verdict !== 'pass') return verdict(cell);
    if (!cost) return costOpen && <span className="text-caution">Not known</span>;
    return (
      <span className={cost.amount === 0 ? 'text-muted' : ''}>
        {formatNumber(cost.amount, 0)}
        {currencies.length > 1 && ` ${cost.currency}`}
        {marks(provisional, costOpen)}
      </span>
    );
  },
};

/** The results whose cost is in the year's total in one currency, or would be if it were known. */
export function partsOfTotal(
  { results }: FleetRow,
  currency: string,
  columns: readonly FleetColumn[],
): FleetCell[] {
  return columns
    .filter(({ basis }) => basis === 'year')
    .flatMap(({ id, currencies }) => {
      const cell = results[id];
      const possible = cell?.cost ? [cell.cost.currency] : currencies;
      const isPriced = cell?.cost ?? cell?.costOpen;
      return cell && isPriced && (possible.length === 0 || possible.includes(currency)) ? cell : [];
    });
}

/** The year's cost in one currency, marked as its parts are. */
export function totalCell(
  row: FleetRow,
  currency: string,
  columns: readonly FleetColumn[],
): ReactNode {
  const parts = partsOfTotal(row, currency, columns);
  const isOpen = parts.some(({ costOpen }) => costOpen);
  const money = row.total.find((one) => one.currency === currency);
  if (!money || (isOpen && money.amount === 0))
    return isOpen && <span className="text-caution">Not known</span>;
  const isProvisional = parts.some(({ cost, provisional }) => cost && provisional);
  return (
    <span className="font-semibold">
      {formatNumber(money.amount, 0)}
      {marks(isProvisional, isOpen)}
    </span>
  );
}
