import { counted } from '@wakeline/core';
import { diffValid, type DiffRequest, type Registry, type RuleDiff } from '@wakeline/rules';
import type { Fleet, FleetMember } from './fleet';
import { gravestFirst } from './gravity';
import { withoutRefused } from './refusals';

export type FleetDiffRequest = Omit<DiffRequest, 'ships' | 'only' | 'all' | 'explain' | 'page'>;

export interface FleetDiff extends Omit<RuleDiff, 'ships'> {
  /** The affected, the gravest first. */
  ships: (RuleDiff['ships'][number] & { id: string })[];
}

/** A rule diff whose summary is of the whole fleet. It lists `most` of the affected, or derives `only` one. */
export function diffFleet(
  fleet: Fleet,
  request: FleetDiffRequest,
  registry: Registry,
  { most, only }: { most: number; only?: FleetMember },
): FleetDiff {
  const { value, accepted, refused } = withoutRefused(fleet.members, (members) => {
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
