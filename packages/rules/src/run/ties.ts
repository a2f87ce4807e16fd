import type { Ship } from '@wakeline/core';
import type { RulePack } from '../contract/pack';
import { ownSettings } from './settings';

/** Names, such as a pool's. Ships that have none in common cannot change each other's outcomes. */
export type Ties<Settings = never> = (ship: Ship, settings: Settings) => readonly string[];

// By function and not by pack, as a data pack settles with its parent's code.
const TIES = new WeakMap<object, Ties | 'none'>();
const WHOLE_FLEET: Ties = () => [''];

/** Lets `settle` be run on a few ships at a time. Any other gets the whole fleet at once. */
export function tiedBy<Settle extends object>(ties: Ties | 'none', settle: Settle): Settle {
  TIES.set(settle, ties);
  return settle;
}

export const shipKeyOf = (ship: Ship): string => ship.imoNumber ?? ship.name;

/** By a ship's index: those that must be settled with it, itself too, in order. Else it is alone. */
export type Circles = readonly (readonly number[] | undefined)[];

type Settings = Readonly<Record<string, unknown>>;

function tiesOf(pack: RulePack, given: Settings): ((ship: Ship) => readonly string[])[] {
  const settle = Reflect.get(pack, 'settle') as object | undefined;
  const ties = settle ? (TIES.get(settle) ?? WHOLE_FLEET) : 'none';
  if (ties === 'none') return [];
  try {
    const settings = pack.settings.parse(ownSettings(pack, given));
    return [(ship) => ties(ship, settings as never)];
  } catch {
    // That is told when the pack first runs, and it then settles nothing.
    return [];
  }
}

/** Which ships the packs settle together: those with a tie in common, at any remove. */
export function circlesOf(
  ships: readonly Ship[],
  packs: readonly RulePack[],
  settings: Settings,
): Circles {
  // Versions that share their code and their settings' schema share their ties.
  const distinct = packs.filter(
    (pack, at) =>
      !packs
        .slice(0, at)
        .some((other) => other.settle === pack.settle && other.settings === pack.settings),
  );
  const finders = distinct.flatMap((pack) => tiesOf(pack, settings));
  if (finders.length === 0) return [];
  // A union-find, whose root is the first ship of each circle.
  const parents = ships.map((_ship, index) => index);
  const rootOf = (index: number): number => {
    let at = index;
    while (parents[at] !== at) at = parents[at] = parents[parents[at] ?? at] ?? at;
    return at;
  };
  const firsts = new Map<string, number>();
  ships.forEach((ship, index) => {
    for (const find of finders) {
      for (const tie of find(ship)) {
        const first = firsts.get(tie);
        if (first === undefined) firsts.set(tie, index);
        else {
          const [a, b] = [rootOf(first), rootOf(index)];
          parents[Math.max(a, b)] = Math.min(a, b);
        }
      }
    }
  });
  const circles = ships.map((): number[] | undefined => undefined);
  for (let index = 0; index < ships.length; index++) {
    const root = rootOf(index);
    if (root !== index) (circles[index] = circles[root] ??= [root]).push(index);
  }
  return circles;
}
