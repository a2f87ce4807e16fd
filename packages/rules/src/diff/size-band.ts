import { formatNumber, type Ship, type ShipType } from '@wakeline/core';

/** Ships that carry volume, and are known by their gross tonnage. */
const BY_TONNAGE: readonly ShipType[] = [
  'vehicle-carrier',
  'ro-ro-cargo',
  'ro-ro-passenger',
  'cruise-ship',
];

// The bands only group results. They are our choice, and no regulation's.
const FLOORS = [0, 10_000, 35_000, 60_000, 100_000, 200_000];

function bandsIn(unit: string): string[] {
  return FLOORS.map((floor, index) => {
    const next = FLOORS[index + 1];
    if (next === undefined) return `${formatNumber(floor)} ${unit} and above`;
    if (floor === 0) return `Below ${formatNumber(next)} ${unit}`;
    return `${formatNumber(floor)}–${formatNumber(next - 1)} ${unit}`;
  });
}

const BANDS = { deadweightT: bandsIn('dwt'), grossTonnage: bandsIn('GT') };
const UNKNOWN = 'Size not given';

/** In the order in which they are listed. */
export const SIZE_BANDS = [...BANDS.deadweightT, ...BANDS.grossTonnage, UNKNOWN];

/** By the measure that is usual for the type, or else by the other. */
export function sizeBandOf(ship: Ship): string {
  const prefersTonnage = BY_TONNAGE.includes(ship.type) && ship.grossTonnage !== undefined;
  const measure = prefersTonnage || ship.deadweightT === undefined ? 'grossTonnage' : 'deadweightT';
  const size = ship[measure] ?? NaN;
  let band = -1;
  for (const floor of FLOORS) if (floor <= size) band += 1;
  return BANDS[measure][band] ?? UNKNOWN;
}
