import { InputError } from '@wakeline/core';
import { eq, inArray, ne, sql } from 'drizzle-orm';
import { failure } from '../imports/job';
import { openDatabase, type Database, type OpenDatabase } from '../store/database';
import { changeFleet, noteRemovals } from '../store/fleet-changes';
import { fleetRemovals, fleetShips, importJobs, stagedShips } from '../store/fleet-schema';
import { knownMigrations } from '../store/migrations';
import { isEmbedded } from '../store/pglite';
import { rowsOf } from '../store/pool';
import type { BackupOptions } from './backup';
import { explained } from './explained';
import type { BackupSummary, RowCounts } from './format';
import { load } from './load';
import { readBackup, type BackupReader } from './reader';
import { tablesAfter, type Table } from './tables';
import { withUpgraded } from './upgrade';

async function holdsRows(tx: Database, tables: readonly Table[]): Promise<boolean> {
  const probes = tables.map(({ name }) => sql`(select from ${sql.identifier(name)} limit 1)`);
  return (await rowsOf(tx, sql.join(probes, sql` union all `))).length > 0;
}

/** An import under way was planned on the ships that go, and a finished one tells of them. */
async function endImports(tx: Database): Promise<void> {
  const report = failure('The store was restored during this import. Import the files again.');
  await tx.delete(importJobs).where(ne(importJobs.state, 'running'));
  await tx
    .update(importJobs)
    .set({ state: 'failed', report })
    .where(eq(importJobs.state, 'running'));
  await tx.delete(stagedShips);
}

/** In one transaction, for which writers wait. Readers see the old store until they see the new. */
function fill(
  { db, name }: OpenDatabase,
  reader: BackupReader,
  tables: readonly Table[],
  { replace, signal }: BackupOptions,
): Promise<RowCounts> {
  return changeFleet(db, async (tx, count) => {
    const names = tables.map((table) => sql.identifier(table.name));
    await tx.execute(sql`lock table ${sql.join(names, sql`, `)} in exclusive mode`);
    if (!replace && (await holdsRows(tx, tables))) {
      const advice = 'Add --replace to delete all that it holds, or name another store.';
      throw InputError.at([], `${name} is not empty. ${advice}`);
    }
    // To a process that holds the fleet in memory, this is one change that touches every ship.
    const change = await count();
    await noteRemovals(tx, change);
    for (const table of names.toReversed()) await tx.execute(sql`delete from ${table}`);
    const rows = await load(tx, reader, tables, { 'fleet_ships.change': sql`${change}::integer` });
    await tx.execute(sql`analyze ${sql.join(names, sql`, `)}`);
    const restored = tx.select({ id: fleetShips.id }).from(fleetShips);
    await tx.delete(fleetRemovals).where(inArray(fleetRemovals.shipId, restored));
    await endImports(tx);
    signal?.throwIfAborted();
    return rows;
  });
}

/** PGlite has no autovacuum to free replaced or undone rows. The outcome does not depend on it. */
async function reclaimSpace(db: Database): Promise<void> {
  if (isEmbedded(db)) await db.execute(sql`vacuum`).catch(() => undefined);
}

/** Makes the store hold what a backup holds, or leaves it as it was. */
export async function restore(options: BackupOptions): Promise<BackupSummary> {
  const { location, migrationsFolder } = options;
  const known = knownMigrations(migrationsFolder).map(({ tag }) => tag);
  const tables = tablesAfter(known.at(-1) ?? '', migrationsFolder);

  async function restoreFrom(reader: BackupReader): Promise<BackupSummary> {
    const database = await openDatabase(location, options);
    const fillFrom = (from: BackupReader): Promise<RowCounts> =>
      fill(database, from, tables, options);
    try {
      const rows = await (reader.header.migrations.length === known.length
        ? fillFrom(reader)
        : withUpgraded(reader, options, (file) =>
            readBackup({ ...options, file }, known, fillFrom),
          ));
      return { store: database.name, createdAt: reader.header.createdAt, rows };
    } finally {
      await reclaimSpace(database.db);
      await database.close();
    }
  }

  try {
    return await readBackup(options, known, restoreFrom);
  } catch (error) {
    throw explained(error, 'Restore the file again.');
  }
}
