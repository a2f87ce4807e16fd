import { isRecord, type Path } from '@wakeline/core';
import { stringify } from 'safe-stable-stringify';
import { countRenamed, isItemList, matchItems, nameOf, type Item } from './match-items';

/** A value that both sides changed, each in its own way. An absent one was removed. */
export interface Clash {
  /** An index counts in the merged document. */
  path: (string | number)[];
  yours?: unknown;
  theirs?: unknown;
}

const isSame = (a: unknown, b: unknown): boolean => stringify(a) === stringify(b);

function mergeLists(
  base: Item[],
  yours: Item[],
  theirs: Item[],
  path: Path,
  clashes: Clash[],
): unknown[] {
  const [yourOrigins, theirOrigins] = [matchItems(base, yours), matchItems(base, theirs)];
  const kept = new Map([...yourOrigins].map(([index, origin]) => [origin, yours[index]]));
  const added = yours.filter((_, index) => !yourOrigins.has(index));
  const merged: unknown[] = [];
  const take = (...versions: [unknown, unknown, unknown]): void => {
    const item = mergeValues(...versions, [...path, merged.length], clashes);
    if (item !== undefined) merged.push(item);
  };
  theirs.forEach((item, index) => {
    const origin = theirOrigins.get(index);
    if (origin !== undefined) {
      take(base[origin], kept.get(origin), item);
      return;
    }
    // What both have added under one name is one item: twice, its fuel would count twice.
    const equal = added.findIndex((own) => isSame(own, item));
    const twin = equal >= 0 ? equal : added.findIndex((own) => nameOf(own) === nameOf(item));
    take(undefined, twin < 0 ? undefined : added.splice(twin, 1)[0], item);
  });
  const theyKept = new Set(theirOrigins.values());
  for (const [origin, item] of kept) if (!theyKept.has(origin)) take(base[origin], item, undefined);
  return [...merged, ...added];
}

function mergeValues(
  base: unknown,
  yours: unknown,
  theirs: unknown,
  path: Path,
  clashes: Clash[],
): unknown {
  if (isSame(base, yours)) return theirs;
  if (isSame(base, theirs) || isSame(yours, theirs)) return yours;
  // Items that were both added, or now differ in name, may not be one item, so their parts do not mix.
  const mayBeTwo = (a: Item, b: Item): boolean =>
    typeof path.at(-1) === 'number' && (base === undefined || countRenamed(a, b) > 0);
  if (isRecord(yours) && isRecord(theirs) && !mayBeTwo(yours, theirs)) {
    const before = isRecord(base) ? base : {};
    const entries = Object.keys({ ...theirs, ...yours }).map(
      (key) =>
        [key, mergeValues(before[key], yours[key], theirs[key], [...path, key], clashes)] as const,
    );
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  // A list whose last item is removed goes with it.
  const [before = [], own = [], other = []] = [base, yours, theirs];
  if (isItemList(before) && isItemList(own) && isItemList(other)) {
    const merged = mergeLists(before, own, other, path, clashes);
    return merged.length > 0 || (yours && theirs) ? merged : undefined;
  }
  clashes.push({ path: [...path], yours, theirs });
  return yours;
}

/** Two edits of one document as one. Where they clash yours stands, and the clash is listed. */
export function mergeEdits(
  base: object,
  yours: object,
  theirs: object,
): { merged: Record<string, unknown>; clashes: Clash[] } {
  const clashes: Clash[] = [];
  const merged = mergeValues(base, yours, theirs, [], clashes);
  return { merged: isRecord(merged) ? merged : {}, clashes };
}
