import { sql } from 'drizzle-orm';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { expect, it } from 'vitest';
import { connect, openDatabase } from '../src/store/database';
import { appOn } from './app';
import { freshLocation, INSTALLATION, openTestDatabase } from './database';
import { AT_CII_PACK, ciiPack } from './samples';

/** A database as a release with so many migrations left it, by Drizzle's migrator as they did. */
async function released(count, ...statements) {
  const location = await freshLocation();
  const { db, close } = await connect(location, INSTALLATION);
  await db.dialect.migrate(
    readMigrationFiles(INSTALLATION).slice(0, count),
    db.session,
    INSTALLATION,
  );
  for (const statement of statements) await db.execute(statement);
  await close();
  return location;
}

it('upgrades a database of the first release, and keeps its ships', async () => {
  const location = await released(1, sql`insert into ships (name, ship) values ('Old', '{}')`);
  const call = appOn((await openTestDatabase(location)).db);
  expect((await call('GET', '/api/ships')).body.ships).toMatchObject([{ name: 'Old' }]);
  expect((await call('GET', '/api/packs')).body).toEqual({ packs: [] });
});

it('begins the history of an older pack at the revision that it had', async () => {
  const location = await released(
    2,
    sql`insert into packs (id, pack, revision, updated_at)
      values ('imo-cii@own', ${JSON.stringify(ciiPack(20))}, 4, '2026-03-01 12:00+02')`,
  );
  const call = appOn((await openTestDatabase(location)).db);
  await call('PUT', AT_CII_PACK, { revision: 4, pack: ciiPack(22) });
  expect((await call('GET', `${AT_CII_PACK}/history`)).body.history).toMatchObject([
    { revision: 5, event: 'changed', changes: [{ from: 20, to: 22 }] },
    { revision: 4, event: 'changed', at: '2026-03-01T10:00:00.000Z', changes: [] },
  ]);
});

it('refuses a database of a newer release', async () => {
  const location = await released(
    Infinity,
    sql`insert into drizzle.__drizzle_migrations (hash, created_at) values ('later', 9e12)`,
  );
  await expect(openDatabase(location, INSTALLATION)).rejects.toThrow('a newer release');
});

it('refuses a database in which a table’s name is taken, and adds nothing to it', async () => {
  const location = await released(0, sql`create table packs (colour text)`);
  await expect(openDatabase(location, INSTALLATION)).rejects.toThrow('a database of its own');
  const { db, close } = await connect(location, INSTALLATION);
  const { rows } = await db.execute(
    sql`select tablename from pg_tables where schemaname = 'public'`,
  );
  await close();
  expect(rows).toEqual([{ tablename: 'packs' }]);
});
