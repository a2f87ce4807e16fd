type Bands<Band> = Readonly<Record<string, Band>>;
type Entry<Band> = readonly [from: string, band: Band];

interface Listed<Band> {
  from: number;
  entry: Entry<Band>;
}

// Listing an object with numbers for keys is slow, and a pack's tables are frozen.
const LISTS = new WeakMap<object, Listed<unknown>[]>();

function listOf<Band>(bands: Bands<Band>): Listed<Band>[] {
  let list = LISTS.get(bands) as Listed<Band>[] | undefined;
  if (!list) {
    list = Object.entries(bands).map((entry) => ({ from: Number(entry[0]), entry }));
    if (Object.isFrozen(bands)) LISTS.set(bands, list);
  }
  return list;
}

/** The entry that holds at `value`, in a table keyed by the whole number from which each one does. */
export function bandAt<Band>(
  bands: Bands<Band> | undefined,
  value: number,
): Entry<Band> | undefined {
  if (!bands) return undefined;
  let found: Entry<Band> | undefined;
  for (const { from, entry } of listOf(bands)) if (from <= value) found = entry;
  return found;
}

/** Where the first band starts. */
export const startOfBands = (bands: Bands<unknown>): number => listOf(bands)[0]?.from ?? NaN;
