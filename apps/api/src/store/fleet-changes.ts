import type { Ship } from '@wakeline/core';
import { eq, sql, type SQL } from 'drizzle-orm';
import type { Database } from './database';
import { findFleetShip, type FleetShipRecord } from './fleet';
import { identityOf } from './fleet-identity';
import { fleetCounter, fleetRemovals, fleetShips, fleetShipVersions } from './fleet-schema';
import { hash } from './hash';
import type { Target } from './ships';
import { inTurn } from './turns';

export type FleetShipSaving =
  | { status: 'saved'; saved: FleetShipRecord }
  | { status: 'missing' }
  /** Someone else has saved since the revision that the editor saw. */
  | { status: 'conflict'; current: FleetShipRecord }
  /** Another ship has this IMO number or, where neither has one, this name. */
  | { status: 'taken'; other: FleetShipRecord };

/**
 * Runs a change while other writers of the fleet wait; readers do not. `count` raises the counter
 * and gives its new value, so a change that turns out to be none leaves every cache valid.
 */
export function changeFleet<T>(
  db: Database,
  change: (tx: Database, count: () => Promise<number>) => Promise<T>,
): Promise<T> {
  const locked = async (tx: Database): Promise<T> => {
    await tx.execute(sql`lock table ${fleetCounter} in exclusive mode`);
    return change(tx, async () => {
      const [row] = await tx
        .insert(fleetCounter)
        .values({ change: 1 })
        .onConflictDoUpdate({
          target: fleetCounter.id,
          set: { change: sql`${fleetCounter.change} + 1` },
        })
        .returning();
      return row?.change ?? 1;
    });
  };
  return inTurn(db, () => db.transaction(locked));
}

/** Keeps the current revision of the ships that are about to get another. */
export async function supersede(tx: Database, which: SQL): Promise<void> {
  const { id, revision, ship, source, updatedAt } = fleetShips;
  await tx
    .insert(fleetShipVersions)
    .select(
      tx
        .select({ shipId: id, revision, ship, source, savedAt: updatedAt })
        .from(fleetShips)
        .where(which),
    );
}

/** Adds a valid ship, or replaces `target`. Saving a ship as it stands makes no revision. */
export function saveFleetShip(db: Database, ship: Ship, target?: Target): Promise<FleetShipSaving> {
  return changeFleet(db, async (tx, count): Promise<FleetShipSaving> => {
    const current = target && (await findFleetShip(tx, target.id));
    if (target && !current) return { status: 'missing' };
    if (current && current.revision !== target.revision) return { status: 'conflict', current };
    if (current && hash(current.ship) === hash(ship)) return { status: 'saved', saved: current };

    const identity = identityOf(ship);
    const [other] = await tx.select().from(fleetShips).where(eq(fleetShips.key, identity.key));
    if (other && other.id !== current?.id) return { status: 'taken', other };

    const values = { ...identity, ship, source: null, change: await count() };
    if (current) await supersede(tx, eq(fleetShips.id, current.id));
    const [saved] = current
      ? await tx
          .update(fleetShips)
          .set({ ...values, revision: current.revision + 1, updatedAt: sql`now()` })
          .where(eq(fleetShips.id, current.id))
          .returning()
      : await tx.insert(fleetShips).values(values).returning();
    return saved ? { status: 'saved', saved } : { status: 'missing' };
  });
}

/** Records that ships go at this value of the counter. */
export async function noteRemovals(tx: Database, counter: number, which?: SQL): Promise<void> {
  const change = sql<number>`${counter}::integer`.as('change');
  await tx
    .insert(fleetRemovals)
    .select(tx.select({ shipId: fleetShips.id, change }).from(fleetShips).where(which))
    .onConflictDoUpdate({ target: fleetRemovals.shipId, set: { change: sql`excluded.change` } });
}

/** Deletes ships with their history, and gives their number. */
function remove(db: Database, which?: SQL): Promise<number> {
  return changeFleet(db, async (tx, count) => {
    const ships = await tx.$count(fleetShips, which);
    if (ships === 0) return 0;
    await noteRemovals(tx, await count(), which);
    await tx.delete(fleetShips).where(which);
    return ships;
  });
}

/** Says whether there was such a ship; with a `revision`, whether it still stood at that one. */
export async function deleteFleetShip(
  db: Database,
  id: string,
  revision?: number,
): Promise<boolean> {
  const atRevision = revision === undefined ? sql`true` : eq(fleetShips.revision, revision);
  return (await remove(db, sql`${eq(fleetShips.id, id)} and ${atRevision}`)) > 0;
}

export const emptyFleet = (db: Database): Promise<number> => remove(db);
