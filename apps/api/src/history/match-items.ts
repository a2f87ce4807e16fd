import { isRecord } from '@wakeline/core';
import { stringify } from 'safe-stable-stringify';

export type Item = Readonly<Record<string, unknown>>;

/** The fields that say which item of a list this is, and not how much of it there is. */
const IDENTIFYING_FIELDS = ['id', 'name', 'year', 'date', 'voyage'];
const NAMING_FIELDS = [...IDENTIFYING_FIELDS, 'scope', 'fuel', 'engine'];
/** Above this many pairs, items are not compared each with each. */
const MOST_PAIRS = 40_000;
/** Items of different names are one item, renamed, if this share of their values agrees. */
const LEAST_LIKENESS = 0.5;

export const isItemList = (value: unknown): value is Item[] =>
  Array.isArray(value) && value.every(isRecord);

export function nameOf(item: Item): string {
  return NAMING_FIELDS.map((field) => item[field])
    .filter((value) => typeof value === 'string' || typeof value === 'number')
    .join(', ');
}

/** How many of the identifying fields that both items state differ. */
export const countRenamed = (a: Item, b: Item): number =>
  IDENTIFYING_FIELDS.filter((field) => field in a && field in b && a[field] !== b[field]).length;

function factsOf(value: unknown, path = ''): string[] {
  if (typeof value !== 'object' || value === null) return [`${path}=${String(value)}`];
  return Object.entries(value).flatMap(([key, child]) => factsOf(child, `${path}/${key}`));
}

interface Placed {
  index: number;
  item: Item;
}
type Pair = [old: Placed, next: Placed];

function inOrder(old: Placed[], next: Placed[]): Pair[] {
  return old.flatMap((one, place): Pair[] => (next[place] ? [[one, next[place]]] : []));
}

/** Every pair that is at least so alike: the most alike first, then the least moved. */
function byLikeness(old: Placed[], next: Placed[], least: number): Pair[] {
  const known = old.map((one) => ({ one, facts: new Set(factsOf(one.item)) }));
  return next
    .flatMap((other) => {
      const stated = factsOf(other.item);
      return known.map(({ one, facts }) => ({
        pair: [one, other] satisfies Pair,
        likeness:
          stated.filter((fact) => facts.has(fact)).length / Math.max(facts.size, stated.length, 1),
        moved: Math.abs(one.index - other.index),
      }));
    })
    .filter(({ likeness }) => likeness >= least)
    .sort((a, b) => b.likeness - a.likeness || a.moved - b.moved)
    .map(({ pair }) => pair);
}

const areFew = (old: Placed[], next: Placed[]): boolean => old.length * next.length <= MOST_PAIRS;

/** Voyages on one route are much alike, so one that differs in year and name is another voyage. */
const renamed = (old: Placed[], next: Placed[]): Pair[] =>
  byLikeness(old, next, LEAST_LIKENESS).filter(([a, b]) => countRenamed(a.item, b.item) < 2);

/** Each round pairs items that share a key, among those that earlier rounds left. */
const ROUNDS: [keyOf: (item: Item) => string, pairs: typeof inOrder][] = [
  [(item) => stringify(item), inOrder],
  [nameOf, (old, next) => (areFew(old, next) ? byLikeness(old, next, 0) : inOrder(old, next))],
  [() => '', (old, next) => (areFew(old, next) ? renamed(old, next) : [])],
];

/**
 * For each item of the newer list that was in the older one, its index there. So a row put in
 * front of a hundred others is one addition, and not a hundred changes.
 */
export function matchItems(old: readonly Item[], next: readonly Item[]): Map<number, number> {
  const origins = new Map<number, number>();
  const taken = new Set<number>();
  for (const [keyOf, pairs] of ROUNDS) {
    const groups = new Map<string, [Placed[], Placed[]]>();
    const add = (side: 0 | 1, item: Item, index: number): void => {
      if ((side === 0 ? taken : origins).has(index)) return;
      const key = keyOf(item);
      const group = groups.get(key) ?? [[], []];
      group[side].push({ index, item });
      groups.set(key, group);
    };
    old.forEach((item, index) => add(0, item, index));
    next.forEach((item, index) => add(1, item, index));
    for (const [one, other] of [...groups.values()].flatMap((group) => pairs(...group))) {
      if (taken.has(one.index) || origins.has(other.index)) continue;
      taken.add(one.index);
      origins.set(other.index, one.index);
    }
  }
  return origins;
}
