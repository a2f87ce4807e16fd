import { counted, formatNumber } from '@wakeline/core';
import type { Report } from './upload';

type Publication = NonNullable<Report['publications']>[number];

function ofPublication({ year, ships, status, replaces = '' }: Publication): string {
  const what = `${year}: ${counted(ships, 'ship')}`;
  if (status === 'unchanged') return `${what}, already stored from the same file.`;
  return status === 'added' ? `${what} added.` : `${what}, in place of those of ${replaces}.`;
}

/** What an import did, in sentences. */
export function summaryOf({ fleet, publications = [] }: Report): string[] {
  if (!fleet) return publications.map(ofPublication);
  const { added, changed, unchanged, yearsReplaced } = fleet;
  if (added + changed === 0)
    return [
      `Nothing is new: the fleet already has all of this, for ${counted(unchanged, 'ship')}.`,
    ];
  const counts = `${counted(added, 'ship')} added, ${formatNumber(changed)} changed, ${formatNumber(unchanged)} unchanged.`;
  const replaced = `${counted(yearsReplaced, 'stored ship-year')} replaced. Each ship’s history keeps what was there.`;
  return yearsReplaced > 0 ? [counts, replaced] : [counts];
}
