import { and, desc, eq, getTableColumns, lt, notInArray, or, sql } from 'drizzle-orm';
import { ABANDONED, failure, type ImportReport } from '../imports/job';
import type { Database } from './database';
import { importJobs, stagedShips } from './fleet-schema';

export type ImportRecord = typeof importJobs.$inferSelect;
export type ImportListing = Omit<ImportRecord, 'report'>;
export type Progress = Pick<ImportRecord, 'stage' | 'fraction'>;

/** A process reports on its imports several times a second. */
export const SILENCE_SECONDS = 30;
const KEPT_DAYS = 30;
const MOST_LISTED = 50;

const isRunning = eq(importJobs.state, 'running');
// `now()` would be the start of the transaction.
const updatedAt = sql`clock_timestamp()`;

export async function createImport(
  db: Database,
  job: Pick<ImportRecord, 'id' | 'kind' | 'files'>,
): Promise<ImportRecord> {
  await db
    .delete(importJobs)
    .where(lt(importJobs.updatedAt, sql`now() - ${KEPT_DAYS}::integer * interval '1 day'`));
  const [row] = await db.insert(importJobs).values(job).returning();
  if (!row) throw new Error('The import was not stored.');
  return row;
}

export async function findImport(db: Database, id: string): Promise<ImportRecord | undefined> {
  const [row] = await db.select().from(importJobs).where(eq(importJobs.id, id));
  return row;
}

/** The newest first. */
export function listImports(db: Database): Promise<ImportListing[]> {
  const { report, ...listing } = getTableColumns(importJobs);
  return db.select(listing).from(importJobs).orderBy(desc(importJobs.createdAt)).limit(MOST_LISTED);
}

/**
 * Changes an import that is still running, and says whether it was. So an import ends once: of a
 * cancellation and a commit, whichever comes first stands.
 */
export async function updateImport(
  db: Database,
  id: string,
  change: Partial<Progress> & { state?: ImportRecord['state']; report?: ImportReport },
): Promise<boolean> {
  const rows = await db
    .update(importJobs)
    .set({ ...change, updatedAt })
    .where(and(eq(importJobs.id, id), isRunning))
    .returning({ id: importJobs.id });
  return rows.length > 0;
}

/** Deletes what was staged by any import that has ended. */
export async function clearStaging(db: Database): Promise<void> {
  const running = db.select({ id: importJobs.id }).from(importJobs).where(isRunning);
  await db.delete(stagedShips).where(notInArray(stagedShips.importId, running));
  // PGlite has no autovacuum, so the space would never come back.
  await db.execute(sql`vacuum ${stagedShips}`);
}

/**
 * Fails the imports whose process has died: it has been silent for long, or since before the
 * database started. `own` are those of this process, which a busy database may have kept silent.
 */
export async function failAbandonedImports(db: Database, own: string[]): Promise<void> {
  const isSilent = or(
    lt(importJobs.updatedAt, sql`now() - ${SILENCE_SECONDS}::integer * interval '1 second'`),
    lt(importJobs.updatedAt, sql`pg_postmaster_start_time()`),
  );
  const report = failure(ABANDONED);
  const abandoned = await db
    .update(importJobs)
    .set({ state: 'failed', report, updatedAt })
    .where(and(isRunning, isSilent, notInArray(importJobs.id, own)))
    .returning({ id: importJobs.id });
  if (abandoned.length > 0) await clearStaging(db);
}
