import { counted } from '@wakeline/core';
import {
  diffValid,
  linkedShips,
  withDataPacks,
  type DiffRequest,
  type Registry,
  type RuleDiff,
} from '@wakeline/rules';
import type { Fleet, FleetMember } from './fleet';
import { gravestFirst } from './gravity';
import { withoutRefused } from './refusals';

export type FleetDiffRequest = Omit<DiffRequest, 'ships' | 'only' | 'all' | 'explain' | 'page'>;

export interface FleetDiff extends Omit<RuleDiff, 'ships'> {
  /** The affected, the gravest first. */
  ships: (RuleDiff['ships'][number] & { id: string })[];
}

/** The member, and all that can change its results under either pack. */
function circleOf(
  { members }: Fleet,
  member: FleetMember,
  request: FleetDiffRequest,
  registry: Registry,
): FleetMember[] {
  const { from, to } = diffValid({ ...request, year: undefined }, registry);
  const ships = members.map(({ ship }) => ship);
  const law = { ships, rules: [from.id, to.id], settings: request.settings };
  const linked = linkedShips(
    [members.indexOf(member)],
    law,
    withDataPacks(registry, request.packs),
  );
  return linked.flatMap((index) => members[index] ?? []);
}

/**
 * A rule diff over the whole fleet, which lists `most` of the affected. With `only`, it derives
 * that ship, and runs over it and its pool alone.
 */
export function diffFleet(
  fleet: Fleet,
  request: FleetDiffRequest,
  registry: Registry,
  { most, only }: { most: number; only?: FleetMember },
): FleetDiff {
  const counting = only ? circleOf(fleet, only, request, registry) : fleet.members;
  const { value, accepted, refused } = withoutRefused(counting, (members) => {
    const at = only ? members.indexOf(only) : -1;
    const ships = members.map(({ ship }) => ship);
    const listing =
      at < 0 ? { page: { size: most, compare: gravestFirst } } : { only: at, explain: true };
    return diffValid({ ...request, ships, ...listing }, registry);
  });
  const [[first, reason] = []] = refused;
  const leftOut = first
    ? `Left out, as a pack refuses one of their values: ${counted(refused.size, 'ship')}. The first is ${first.ship.name}, ${String(reason)}`
    : [];
  const listed = only && refused.has(only) ? [] : value.ships;
  return {
    ...value,
    ships: listed.map((change) => ({ ...change, id: accepted[change.index]?.id ?? '' })),
    notes: value.notes.concat(leftOut),
    ...(value.faults && { faults: value.faults.slice(0, most) }),
  };
}
