import { quote, type Problem, type Ship } from '@wakeline/core';
import { isNumbered, type Identity } from '../store/fleet-identity';

export interface StoredShip {
  id: string;
  revision: number;
  isTyped: boolean;
  identity: Identity;
  ship: Ship;
}

/** A ship of the files, and the stored ship that it is, if any. */
export interface Match {
  stored?: StoredShip;
  problem?: Problem;
  note?: string;
}

/**
 * Finds each ship of the files among the stored ones: by IMO number, else by a name that only one
 * has. A stored ship without a number takes that of its namesake. `undefined` stands for a ship
 * whose name cannot be read, which the schema refuses.
 */
export function matchShips(
  identities: readonly (Identity | undefined)[],
  stored: Iterable<StoredShip>,
): Match[] {
  const byKey = new Map<string, StoredShip>();
  const byName = new Map<string, StoredShip[]>();
  for (const one of stored) {
    const { key, nameKey } = one.identity;
    byKey.set(key, one);
    const namesakes = byName.get(nameKey);
    if (namesakes) namesakes.push(one);
    else byName.set(nameKey, [one]);
  }
  const inFiles = new Set(identities.map((identity) => identity?.key));

  const find = (identity: Identity): Match => {
    const exact = byKey.get(identity.key);
    const namesakes = byName.get(identity.nameKey) ?? [];
    if (isNumbered(identity)) {
      const unnumbered = namesakes.find((one) => !isNumbered(one.identity));
      return {
        stored:
          exact ?? (unnumbered && !inFiles.has(unnumbered.identity.key) ? unnumbered : undefined),
      };
    }
    if (namesakes.length <= 1) return { stored: namesakes[0] };
    if (exact) {
      const note =
        'shares its name with a ship that has an IMO number. The file gives none, and is read as this one.';
      return { stored: exact, note };
    }
    const numbers = namesakes
      .map(({ ship }) => ship.imoNumber)
      .sort()
      .join(', ');
    const message = `${quote(identity.name)} could be any of several ships in the fleet (IMO ${numbers}). Give its IMO number.`;
    return { problem: { path: ['name'], message } };
  };

  const claimed = new Map<string, Identity>();
  return identities.map((identity) => {
    if (!identity) return {};
    const match = find(identity);
    const key = match.stored?.identity.key ?? identity.key;
    const first = claimed.get(key);
    claimed.set(key, first ?? identity);
    if (!first || match.problem) return match;
    const message =
      match.stored && first.key !== identity.key
        ? `this ship and an earlier one, ${quote(first.name)}, could both be ${quote(match.stored.ship.name)} of the fleet. Give each its IMO number, here and in the fleet.`
        : `this is the same ship as an earlier one, ${quote(first.name)}. The fleet holds a ship once: join the two, or give each its own name or IMO number.`;
    return { ...match, problem: { path: ['name'], message } };
  });
}
