import type { DataPack } from '@wakeline/rules';
import { asc, eq, max, sql, type SQL } from 'drizzle-orm';
import type { Database } from './database';
import { packs, packVersions } from './schema';

export type PackRecord = typeof packs.$inferSelect;

const OLDEST_FIRST = [asc(packs.createdAt), asc(packs.id)];
const digest = sql<string>`encode(sha256(convert_to(${packs.pack}::text, 'UTF8')), 'hex')`;
const joined = (rows: readonly { digest: string }[]): string =>
  rows.map((row) => row.digest).join();

const changesHere = new WeakMap<Database, number>();

/** Rises whenever this process may have changed the packs. It asks the database nothing. */
export const packChangesHere = (db: Database): number => changesHere.get(db) ?? 0;

/** Changes with the content of the saved packs, and does not carry them over the wire. */
export async function digestOfPacks(db: Database): Promise<string> {
  return joined(
    await db
      .select({ digest })
      .from(packs)
      .orderBy(...OLDEST_FIRST),
  );
}

/** Every saved pack, with the digest of just these. */
export async function readPacks(db: Database): Promise<{ packs: DataPack[]; digest: string }> {
  const rows = await db
    .select({ pack: packs.pack, digest })
    .from(packs)
    .orderBy(...OLDEST_FIRST);
  return { packs: rows.map((row) => row.pack), digest: joined(rows) };
}

export function listPacks(db: Database): Promise<PackRecord[]> {
  return db
    .select()
    .from(packs)
    .orderBy(...OLDEST_FIRST);
}

export async function findSavedPack(db: Database, id: string): Promise<PackRecord | undefined> {
  const [row] = await db.select().from(packs).where(eq(packs.id, id));
  return row;
}

/**
 * Runs a change with the packs as they stand, while other writers wait: a parent must not go
 * while its child is being saved. Readers do not wait.
 */
export async function changePacks<T>(
  db: Database,
  change: (tx: Database, saved: PackRecord[]) => Promise<T>,
): Promise<T> {
  try {
    return await db.transaction(async (tx) => {
      await tx.execute(sql`lock table ${packs} in exclusive mode`);
      return change(tx, await listPacks(tx));
    });
  } finally {
    changesHere.set(db, packChangesHere(db) + 1);
  }
}

/** Keeps a pack's current revision, if it has one, before it is replaced or deleted. */
async function retire(tx: Database, id: string, deletedAt: SQL): Promise<void> {
  const { revision, pack, updatedAt: savedAt } = packs;
  const current = tx
    .select({ packId: packs.id, revision, pack, savedAt, deletedAt: deletedAt.as('deleted_at') })
    .from(packs)
    .where(eq(packs.id, id));
  // Only a release that kept no history can have used a number twice.
  await tx.insert(packVersions).select(current).onConflictDoNothing();
}

/**
 * Saves a new pack, or the next revision of the one with its id. Call it inside `changePacks`.
 * The numbers go on after a deletion, so that an edit of the deleted pack cannot replace a new one.
 */
export async function putPack(tx: Database, pack: DataPack): Promise<PackRecord | undefined> {
  await retire(tx, pack.id, sql`null::timestamptz`);
  const [last] = await tx
    .select({ revision: max(packVersions.revision) })
    .from(packVersions)
    .where(eq(packVersions.packId, pack.id));
  const values = { pack, revision: (last?.revision ?? 0) + 1 };
  const [row] = await tx
    .insert(packs)
    .values({ id: pack.id, ...values })
    .onConflictDoUpdate({ target: packs.id, set: { ...values, updatedAt: sql`now()` } })
    .returning();
  return row;
}

/** Call it inside `changePacks`. */
export async function deletePack(tx: Database, id: string): Promise<void> {
  await retire(tx, id, sql`clock_timestamp()`);
  await tx.delete(packs).where(eq(packs.id, id));
}
