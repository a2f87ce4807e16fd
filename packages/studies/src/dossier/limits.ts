import { counted, formatNumber, type Ship } from '@wakeline/core';

/** They keep a report to a size that a browser opens and prints. */
export const REPORT_LIMITS = {
  /** Of the ships whose inputs and derivations it gives. A ship without activity counts as one. */
  shipYears: 300,
  activityRows: 5000,
  /** In its table of results. */
  results: 10_000,
};

/** How many items, from the first, have sizes that add up to no more than `limit`. */
export function fitting<T>(
  items: readonly T[],
  limit: number,
  sizeOf: (item: T) => number,
): number {
  let total = 0;
  const end = items.findIndex((item) => (total += sizeOf(item)) > limit);
  return end < 0 ? items.length : end;
}

/** How many ships, from the first, a report can give in full. */
export function countInFull(ships: readonly Ship[]): number {
  const { shipYears, activityRows } = REPORT_LIMITS;
  return Math.min(
    fitting(
      ships,
      shipYears,
      ({ activity }) => new Set(activity?.map(({ year }) => year)).size || 1,
    ),
    fitting(ships, activityRows, ({ activity }) => activity?.length ?? 0),
  );
}

/** What a report has no room for, in sentences. */
export function leftOutOf(
  all: number,
  listed: number,
  inFull: number,
  hasWellToWake = false,
): string[] {
  if (inFull === all && listed === all) return [];
  const { shipYears, activityRows, results } = REPORT_LIMITS;
  const some = (count: number): string =>
    `${count === 0 ? 'none' : `the first ${formatNumber(count)}`} of the ${counted(all, 'ship')}`;
  return [
    `The report gives inputs${hasWellToWake ? ', well-to-wake emissions' : ''} and derivations for ${some(inFull)}: its limit is ` +
      `${formatNumber(shipYears)} ship-years and ${formatNumber(activityRows)} rows of activity.`,
    ...(listed < all
      ? [`It lists the results of ${some(listed)}: its limit is ${formatNumber(results)} results.`]
      : []),
    'The summary counts every ship. For the others, make reports of fewer ships, or take the results as CSV or XLSX.',
  ];
}
