import {
  ICE_CLASSES,
  shipTypeSchema,
  step,
  type Ship,
  type ShipType,
  type Trace,
} from '@wakeline/core';
import type { Located } from './cells';

/** What a pack is given in the place of a report, or why there is nothing to give it. */
export type StandIn = { estimated: string[]; notes: string[] } & (
  { ship: Ship } | { verdict: 'missing-data' | 'not-applicable'; reason: string }
);

/** A report to be rated, with the user's own ship of that IMO number if there is one. */
export interface Subject extends Located {
  own?: Ship;
  /** The year whose rules apply. */
  year: number;
}

export const lacking = (reason: string): StandIn => ({
  verdict: 'missing-data',
  reason,
  estimated: [],
  notes: [],
});

/** EMSA's names that no table of the user's would be read by. */
const TYPES: ReadonlyMap<string, ShipType> = new Map([
  ['Ro-pax ship', 'ro-ro-passenger'],
  ['Ro-ro ship', 'ro-ro-cargo'],
  ['Container/ro-ro cargo ship', 'ro-ro-cargo'],
  ['Passenger ship', 'cruise-ship'],
  ['Passenger ship (Cruise Passenger ship)', 'cruise-ship'],
]);

export const shipTypeOf = (published = ''): ShipType =>
  TYPES.get(published) ?? shipTypeSchema.safeParse(published).data ?? 'other';

const TONNAGE = step({ symbol: 'GT', label: 'Gross tonnage, for the size limit alone' });
const JUST_LIABLE_GT = 5001;
/** From this year smaller general cargo and offshore ships report too. */
const SMALL_SHIPS_FROM = 2025;

export const mayBeSmall = (type: ShipType, reportYear: number): boolean =>
  (type === 'general-cargo' || type === 'other') && reportYear >= SMALL_SHIPS_FROM;

/** The user's particulars, with what the report itself says in their gaps. */
export function particularsOf({ report, own }: Subject): Ship {
  const iceClass = ICE_CLASSES.find((known) => known === report.iceClass);
  const type = own?.type ?? shipTypeOf(report.type);
  // The name ties a pack's result to its report, so no two may share one.
  const name = `${report.name} (row ${report.row} of sheet ${report.sheet + 1})`;
  return { ...(iceClass && { iceClass }), ...own, name, type };
}

/** A tonnage that passes a rule's size limit, for a ship that is in MRV only because it is above it. */
export function liableTonnage(
  { publication }: Subject,
  { type, grossTonnage }: Ship,
  trace: Trace,
): number | undefined {
  if (grossTonnage !== undefined) return grossTonnage;
  if (mayBeSmall(type, publication.year)) return undefined;
  return trace.defaulted(TONNAGE, 'only ships above 5,000 GT report under MRV', JUST_LIABLE_GT);
}
