import { regulationOf, type RulePack } from '../contract/pack';
import { isDecided, type Result } from '../run/result';
import type { Pair } from './pairs';
import type { ShipChange } from './schema';
import { sizeBandOf } from './size-band';

/** Less than this is the rounding of a sum, not a change of cost. */
const HALF_CENT = 0.005;

/** The ratings of both packs from best to worst, unless they are different regulations' scales. */
export function sharedRatings(from: RulePack, to: RulePack): readonly string[] | undefined {
  const [old = [], next = []] = [from.outputs.ratings, to.outputs.ratings];
  if (old.join() === next.join()) return next;
  return regulationOf(from.id) === regulationOf(to.id) ? [] : undefined;
}

/** Whether what the rule asks of the ship is still open. */
export const isOpen = ({ verdict, targetPending }: Result): boolean =>
  verdict === 'missing-data' || (verdict === 'not-applicable' && targetPending === true);

export type Packs = Readonly<Record<'from' | 'to', RulePack>>;

/** Whether a pack that sets a price leaves this cost open, as for want of data or of the price. */
export const isCostUnknown = (result: Result, { outputs }: RulePack): boolean =>
  outputs.cost !== undefined && !result.cost && (isOpen(result) || isDecided(result));

/** No cost counts as zero. NaN where two amounts are in different currencies. */
function costRise({ from, to }: Pair): number {
  const [old = 0, next = 0] = [from.cost?.amount, to.cost?.amount];
  if (old !== 0 && next !== 0 && from.cost?.currency !== to.cost?.currency) return NaN;
  return Math.abs(next - old) < HALF_CENT ? 0 : next - old;
}

/** Failing decides; then the rating; then the cost. */
function directionOf(
  pair: Pair,
  packs: Packs,
  ratings: readonly string[] = [],
): ShipChange['direction'] {
  const { from, to } = pair;
  if (isOpen(from) || isOpen(to)) return undefined;
  const [old, next] = [ratings.indexOf(from.rating ?? ''), ratings.indexOf(to.rating ?? '')];
  const rise = [
    Number(to.verdict === 'fail') - Number(from.verdict === 'fail'),
    old < 0 || next < 0 ? 0 : next - old,
    isCostUnknown(from, packs.from) || isCostUnknown(to, packs.to) ? 0 : costRise(pair),
  ].find(Boolean);
  return rise === undefined ? undefined : rise > 0 ? 'worse' : 'better';
}

export function changeOf(
  pair: Pair,
  packs: Packs,
  ratings: readonly string[] | undefined,
): ShipChange {
  const { index, subject, from, to } = pair;
  const { ship, year } = subject;
  const changes: ShipChange['changes'] = [];
  if (from.verdict !== to.verdict) changes.push('verdict');
  if (ratings && from.rating !== to.rating) changes.push('rating');
  if (costRise(pair) !== 0) changes.push('cost');
  const direction = changes.length > 0 && directionOf(pair, packs, ratings);
  // Field by field, in the published order: spreads are too slow for a whole fleet.
  const change = (
    year === undefined ? { ship: ship.name, index } : { ship: ship.name, year, index }
  ) as ShipChange;
  if (ship.imoNumber) change.imoNumber = ship.imoNumber;
  change.type = ship.type;
  change.size = sizeBandOf(ship);
  change.changes = changes;
  if (direction) change.direction = direction;
  change.from = from;
  change.to = to;
  return change;
}
