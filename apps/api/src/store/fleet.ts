import { and, asc, count, desc, eq, gt, sql } from 'drizzle-orm';
import type { Database } from './database';
import { fleetCounter, fleetRemovals, fleetShips, fleetShipVersions } from './fleet-schema';

export type FleetShipRecord = typeof fleetShips.$inferSelect;
export type FleetShipVersion = Omit<typeof fleetShipVersions.$inferSelect, 'shipId'>;

/** A ship with its document as JSON text, which a worker parses in place of the main thread. */
export interface FleetShipText {
  id: string;
  revision: number;
  change: number;
  json: string;
  /** Whether this revision was typed in, not imported. */
  isTyped: boolean;
}

export const SHIP_AS_TEXT = {
  id: fleetShips.id,
  revision: fleetShips.revision,
  change: fleetShips.change,
  json: sql<string>`${fleetShips.ship}::text`,
  isTyped: sql<boolean>`${fleetShips.source} is null`,
};

const PAGE_SHIPS = 2000;

/** Rises with every change to the fleet, and is 0 before the first. */
export async function readFleetCounter(db: Database): Promise<number> {
  const [row] = await db.select().from(fleetCounter);
  return row?.change ?? 0;
}

/**
 * The ships written since the counter stood at `since`, in pages; from 0, the whole fleet.
 * Read the counter first and the removals last: a change in between is then seen again next time,
 * and never missed. A ship that is edited meanwhile may come twice, the later revision last.
 */
export async function* readFleet(db: Database, since = 0): AsyncGenerator<FleetShipText[]> {
  const { change, id } = fleetShips;
  let after = gt(change, since);
  for (;;) {
    const page = await db
      .select(SHIP_AS_TEXT)
      .from(fleetShips)
      .where(after)
      .orderBy(asc(change), asc(id))
      .limit(PAGE_SHIPS);
    const last = page.at(-1);
    if (!last) return;
    yield page;
    // Asking until a page is empty might never end while others write.
    if (page.length < PAGE_SHIPS) return;
    after = sql`(${change}, ${id}) > (${last.change}::integer, ${last.id}::uuid)`;
  }
}

/** The ids of the ships deleted since the counter stood at `since`. */
export async function readFleetRemovals(db: Database, since: number): Promise<string[]> {
  const rows = await db
    .select({ id: fleetRemovals.shipId })
    .from(fleetRemovals)
    .where(gt(fleetRemovals.change, since));
  return rows.map(({ id }) => id);
}

export async function countFleet(db: Database): Promise<number> {
  const [row] = await db.select({ ships: count() }).from(fleetShips);
  return row?.ships ?? 0;
}

export async function findFleetShip(
  db: Database,
  id: string,
): Promise<FleetShipRecord | undefined> {
  const [row] = await db.select().from(fleetShips).where(eq(fleetShips.id, id));
  return row;
}

/** Every revision of a ship, the current one first. None where there is no such ship. */
export async function listFleetShipVersions(db: Database, id: string): Promise<FleetShipVersion[]> {
  const current = await findFleetShip(db, id);
  if (!current) return [];
  const { shipId, revision, ship, source, savedAt } = fleetShipVersions;
  const earlier = await db
    .select({ revision, ship, source, savedAt })
    .from(fleetShipVersions)
    .where(and(eq(shipId, id), sql`${revision} < ${current.revision}`))
    .orderBy(desc(revision));
  return [
    {
      revision: current.revision,
      ship: current.ship,
      source: current.source,
      savedAt: current.updatedAt,
    },
    ...earlier,
  ];
}
