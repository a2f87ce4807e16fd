import type { Fleet, FleetMember } from './fleet';

/** How a fleet differs from an earlier one. An edited ship is one member gone and one added. */
export interface Succession {
  readonly fleet: Fleet;
  readonly gone: ReadonlySet<FleetMember>;
  readonly added: ReadonlySet<FleetMember>;
  /** For each line, its place in the earlier fleet. */
  readonly earlierPlaces: readonly (number | undefined)[];
}

/** Every column asks the same, so the answer is kept for as long as the earlier fleet is. */
const KNOWN = new WeakMap<Fleet, Succession>();

export function successionOf(earlier: Fleet, fleet: Fleet): Succession {
  const known = KNOWN.get(earlier);
  if (known?.fleet === fleet) return known;
  const gone = new Set(earlier.members.filter((member) => !fleet.firstLines.has(member)));
  const added = new Set<FleetMember>();
  let place: number | undefined;
  const earlierPlaces = fleet.lines.map(({ member }, at) => {
    if (member !== fleet.lines[at - 1]?.member) place = earlier.firstLines.get(member);
    else if (place !== undefined) place += 1;
    if (place === undefined) added.add(member);
    return place;
  });
  const succession = { fleet, gone, added, earlierPlaces };
  KNOWN.set(earlier, succession);
  return succession;
}
