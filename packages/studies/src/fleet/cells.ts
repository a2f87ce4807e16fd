import {
  isCostUnknown,
  measureDecimals,
  streamRules,
  type Fault,
  type Registry,
  type Result,
  type RulePack,
} from '@wakeline/rules';
import { companyOf, lawOf, type Choice } from './choices';
import { eachLineOf, type Fleet, type FleetMember } from './fleet';
import type { FleetCell } from './schema';
import { successionOf } from './succession';

/** One regulation's results, by the place of the fleet's line. */
export interface Assessed {
  readonly choice: Choice;
  readonly fleet: Fleet;
  readonly cells: readonly (FleetCell | undefined)[];
}

/** Leaves out the details and the notes, which would take most of the memory. */
function cellOf(item: Result | Fault, pack: RulePack, share: (text: string) => string): FleetCell {
  if (!('verdict' in item)) {
    const open = pack.outputs.cost && { costOpen: true };
    return { rules: pack.id, verdict: 'error', reason: share(item.message), ...open };
  }
  const { verdict, attained, required, unit, rating, cost, reason } = item;
  const cell: FleetCell = { rules: pack.id, verdict, attained, required, unit, rating, cost };
  if (reason !== undefined) cell.reason = share(reason);
  if (item.provisional) cell.provisional = true;
  if (isCostUnknown(item, pack) || item.details.costLacks !== undefined) cell.costOpen = true;
  if (attained !== undefined) cell.decimals = measureDecimals(item, pack.outputs);
  return cell;
}

/** Said of a ship whose pool has one that the pack failed on or refused. */
export const WITHOUT_FAULTED =
  'Worked out without a ship that could not be assessed, and that could change this result.';

/** The new and the edited, with whoever shares a pool with one of them, or did. */
function changedSince(before: Assessed, fleet: Fleet, registry: Registry): FleetMember[] {
  const { gone, added } = successionOf(before.fleet, fleet);
  const left = new Set(companyOf(before.fleet, (one) => gone.has(one), before.choice, registry));
  const isTouched = (member: FleetMember): boolean => left.has(member) || added.has(member);
  return companyOf(fleet, isTouched, before.choice, registry);
}

/** With `before`, the same choice on an earlier fleet, only what may have changed is assessed. */
export function assessColumn(
  fleet: Fleet,
  choice: Choice,
  registry: Registry,
  before?: Assessed,
): Assessed {
  const pending = before ? changedSince(before, fleet, registry) : fleet.members;
  const cells = before
    ? successionOf(before.fleet, fleet).earlierPlaces.map((at) =>
        at === undefined ? undefined : before.cells[at],
      )
    : new Array<FleetCell | undefined>(fleet.lines.length).fill(undefined);
  if (before)
    for (const member of pending) eachLineOf(fleet, member, (at) => (cells[at] = undefined));

  const texts = new Map<string, string>();
  const share = (text: string): string => texts.get(text) ?? (texts.set(text, text), text);
  const [law, packs] = lawOf(choice, registry);
  const request = { ...law, ships: pending.map(({ ship }) => ship), refusalsAsFaults: true };
  const faulted = new Set<FleetMember>();
  for (const { index, result, fault } of streamRules(request, packs)) {
    const item = result ?? fault;
    const [member, pack] = [pending[index], choice.versions.find(({ id }) => id === item.rules)];
    if (!member || !pack) continue;
    if (fault) faulted.add(member);
    const cell = cellOf(item, pack, share);
    eachLineOf(fleet, member, (at, year) => {
      if (item.year === undefined || item.year === year) cells[at] = cell;
    });
  }

  const company = faulted.size > 0 && companyOf(fleet, (one) => faulted.has(one), choice, registry);
  for (const member of company || []) {
    if (faulted.has(member)) continue;
    eachLineOf(fleet, member, (at) => {
      const cell = cells[at];
      if (cell)
        cells[at] = { reason: WITHOUT_FAULTED, ...cell, ...(cell.cost && { costOpen: true }) };
    });
  }
  return { choice, fleet, cells };
}
