import { isRecord, type Path } from '@wakeline/core';
import { stringify } from 'safe-stable-stringify';
import { isItemList, matchItems, nameOf, type Item } from './match-items';
import type { Change } from './schema';

interface Place {
  path: Path;
  names: readonly string[];
}

const at = ({ path, names }: Place): Pick<Change, 'path' | 'item'> => ({
  path: [...path],
  ...(names.length > 0 && { item: names.join(', ') }),
});

function inGroup(from: Item, to: Item, place: Place): Change[] {
  const [old, next] = [new Map(Object.entries(from)), new Map(Object.entries(to))];
  return [...new Set([...next.keys(), ...old.keys()])].flatMap((key) =>
    compare(old.get(key), next.get(key), { ...place, path: [...place.path, key] }),
  );
}

function inList(from: Item[], to: Item[], place: Place): Change[] {
  const placeOf = (item: Item, index: number): Place => ({
    path: [...place.path, index],
    names: [...place.names, nameOf(item)].filter(Boolean),
  });
  const origins = matchItems(from, to);
  const order = to.flatMap((_, index) => origins.get(index) ?? []);
  const kept = new Set(order);
  const isReordered = order.some((origin, index) => origin < (order[index - 1] ?? 0));
  return [
    ...from.flatMap((item, index): Change[] =>
      kept.has(index) ? [] : [{ ...at(placeOf(item, index)), change: 'removed', from: item }],
    ),
    ...to.flatMap((item, index): Change[] => {
      const old = from[origins.get(index) ?? -1];
      const own = placeOf(item, index);
      return old ? inGroup(old, item, own) : [{ ...at(own), change: 'added', to: item }];
    }),
    ...(isReordered ? [{ ...at(place), change: 'reordered' as const }] : []),
  ];
}

function compare(from: unknown, to: unknown, place: Place): Change[] {
  if (stringify(from) === stringify(to)) return [];
  // A group or a list that comes or goes is told by its parts, as one that was there would be.
  const [old = Array.isArray(to) ? [] : {}, next = Array.isArray(from) ? [] : {}] = [from, to];
  const parts =
    isRecord(old) && isRecord(next)
      ? inGroup(old, next, place)
      : isItemList(old) && isItemList(next)
        ? inList(old, next, place)
        : [];
  if (parts.length > 0) return parts;
  if (from === undefined) return [{ ...at(place), change: 'added', to }];
  if (to === undefined) return [{ ...at(place), change: 'removed', from }];
  return [{ ...at(place), change: 'changed', from, to }];
}

/** What differs between two documents. The order of keys does not; a list of numbers is one value. */
export function changesBetween(from: object, to: object): Change[] {
  return compare(from, to, { path: [], names: [] });
}
