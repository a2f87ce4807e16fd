import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, quote } from '@wakeline/core';
import { sql } from 'drizzle-orm';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { z } from 'zod';
import type { Database, OpenDatabase } from './database';
import { refusalIn, UNSET_ADVICE } from './faults';
import { rowsOf } from './pool';

/** Any number would do. This one is "wake" in ASCII. */
const MIGRATION_LOCK = 0x77_61_6b_65;
/** Drizzle's own record, in its own form. */
const APPLIED = sql.raw('drizzle.__drizzle_migrations');

export interface Migration {
  tag: string;
  when: number;
}

/** This release's migrations, oldest first. */
export function knownMigrations(migrationsFolder: string): Migration[] {
  const journal = readFileSync(join(migrationsFolder, 'meta/_journal.json'), 'utf8');
  const entry = z.object({ tag: z.string(), when: z.number() });
  return z.object({ entries: z.array(entry) }).parse(JSON.parse(journal)).entries;
}

const foreign = (name: string, example = ''): InputError =>
  InputError.at(
    [],
    `${name} holds another program’s tables${example}, and is left as it is. ` +
      `Give Wakeline a database of its own. ${UNSET_ADVICE}`,
  );

/** Hosts install extensions unasked, so their tables do not count, nor do other schemas. */
async function refuseForeignTables(db: Database, name: string): Promise<void> {
  const [table] = await rowsOf<{ relname: string }>(
    db,
    sql`select relname from pg_class
      where relnamespace = to_regnamespace('public') and relkind in ('r', 'p') and not exists (
        select from pg_depend
        where classid = 'pg_class'::regclass and objid = pg_class.oid and deptype = 'e')
      order by relname limit 1`,
  );
  if (table) throw foreign(name, `, such as ${quote(table.relname)}`);
}

/** The migrations that a database has had. It is refused if this release does not know them all. */
export async function appliedMigrations(
  { db, name }: Pick<OpenDatabase, 'db' | 'name'>,
  migrationsFolder: string,
): Promise<Migration[]> {
  const record = await rowsOf(
    db,
    sql`select from pg_tables where schemaname = 'drizzle' and tablename = '__drizzle_migrations'`,
  );
  if (record.length === 0) return [];
  const applied = await rowsOf<{ at: string }>(
    db,
    sql`select created_at as at from ${APPLIED} order by created_at`,
  );
  const known = knownMigrations(migrationsFolder);
  const stranger = applied.findIndex(({ at }, index) => Number(at) !== known[index]?.when);
  if (stranger < 0) return known.slice(0, applied.length);
  if (stranger === 0) throw foreign(name);
  throw InputError.at(
    [],
    `${name} was written by a newer release of Wakeline, and is left as it is. ` +
      'Upgrade Wakeline to open it.',
  );
}

async function apply(
  tx: Database,
  migrationsFolder: string,
  from: number,
  to?: number,
): Promise<void> {
  if (from === 0) {
    await tx.execute(sql`create schema if not exists drizzle`);
    await tx.execute(sql`create table if not exists ${APPLIED}
      (id serial primary key, hash text not null, created_at bigint)`);
  }
  for (const migration of readMigrationFiles({ migrationsFolder }).slice(from, to)) {
    for (const statement of migration.sql) await tx.execute(sql.raw(statement));
    await tx.execute(sql`insert into ${APPLIED} (hash, created_at)
      values (${migration.hash}, ${migration.folderMillis})`);
  }
}

/**
 * Applies the missing migrations, all or none; with a `count`, only those among the first so many.
 * Drizzle's migrator looks at what is missing before its transaction, so two processes would race.
 */
export async function migrate(
  { db, name }: OpenDatabase,
  migrationsFolder: string,
  count?: number,
): Promise<void> {
  try {
    await db.transaction(async (tx) => {
      await tx.execute(sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`);
      const applied = await appliedMigrations({ db: tx, name }, migrationsFolder);
      if (applied.length === 0) await refuseForeignTables(tx, name);
      await apply(tx, migrationsFolder, applied.length, count);
    });
  } catch (error) {
    const { code = '', message } = refusalIn(error) ?? {};
    // A right is missing, a name is taken, or the server is read-only.
    if (!['42501', '42P07', '25006'].includes(code)) throw error;
    const advice = `Give Wakeline a database of its own, owned by its user. ${UNSET_ADVICE}`;
    throw InputError.at([], `${name} cannot be set up: ${String(message)}. ${advice}`);
  }
}
