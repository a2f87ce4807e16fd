import { and, eq, gt, inArray, or, sql, type Column, type SQL } from 'drizzle-orm';
import type { Database } from './database';
import { SHIP_AS_TEXT, type FleetShipText } from './fleet';
import { supersede } from './fleet-changes';
import { fleetShips, stagedShips } from './fleet-schema';

/** A change to an import's staged ships. */
export interface StagingBatch {
  /** The ids of ships that were staged on a state of the fleet that has passed. */
  withdrawn: string[];
  /** A list of `{ id, key, name, nameKey, ship, revision }`. */
  json: string;
}

/** One parameter, however long the list. */
const isAmong = (column: Column, values: readonly string[]): SQL =>
  sql`${column} = any(${sql.param(values)})`;

/** The stored ships that have one of these keys or names. */
export function findCandidates(
  db: Database,
  { keys, nameKeys }: { keys: string[]; nameKeys: string[] },
): Promise<FleetShipText[]> {
  return db
    .select(SHIP_AS_TEXT)
    .from(fleetShips)
    .where(or(isAmong(fleetShips.key, keys), isAmong(fleetShips.nameKey, nameKeys)));
}

export async function stageShips(
  db: Database,
  importId: string,
  batch: StagingBatch,
): Promise<void> {
  if (batch.withdrawn.length > 0) {
    await db
      .delete(stagedShips)
      .where(and(eq(stagedShips.importId, importId), isAmong(stagedShips.id, batch.withdrawn)));
  }
  if (batch.json === '[]') return;
  await db.execute(sql`
    insert into ${stagedShips} (import_id, id, key, name, name_key, ship, revision)
    select ${importId}::uuid, * from json_to_recordset(${batch.json}::text::json)
      as batch (id uuid, key text, name text, "nameKey" text, ship json, revision integer)`);
}

export function countStaged(db: Database, importId: string): Promise<number> {
  return db.$count(stagedShips, eq(stagedShips.importId, importId));
}

/** Moves an import's staged ships into the fleet. Call it inside `changeFleet`. */
export async function mergeStaged(
  tx: Database,
  importId: string,
  { source, change }: { source: string; change: number },
): Promise<void> {
  const { id, key, name, nameKey, ship, revision } = stagedShips;
  const ofImport = eq(stagedShips.importId, importId);
  const isChanged = and(ofImport, gt(revision, 1));
  await supersede(tx, inArray(fleetShips.id, tx.select({ id }).from(stagedShips).where(isChanged)));
  await tx
    .update(fleetShips)
    .set({ key, name, nameKey, ship, revision, source, change, updatedAt: sql`now()` })
    .from(stagedShips)
    .where(and(isChanged, eq(fleetShips.id, id)));
  await tx.execute(sql`
    insert into ${fleetShips} (id, key, name, name_key, ship, source, change)
    select id, key, name, name_key, ship, ${source}::text, ${change}::integer
    from ${stagedShips} where ${ofImport} and revision = 1 order by id`);
}

/** PGlite has no autovacuum, and plans its queries badly on a table that it believes empty. */
export async function tidyFleet(db: Database): Promise<void> {
  await db.execute(sql`vacuum analyze ${fleetShips}`);
}
