import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { sql } from 'drizzle-orm';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { expect, it } from 'vitest';
import { connect, openDatabase } from '../src/store/database';
import { appOn } from './app';
import { freshLocation, INSTALLATION, openTestDatabase } from './database';
import { AT_CII_PACK, bulker, ciiPack, requiredAt } from './samples';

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

/** The rows of a folder that 0.1.0 filled through its API, by table. It is never written again. */
function rowsOfRelease() {
  const text = gunzipSync(readFileSync(join(import.meta.dirname, 'release-0.1.0.jsonl.gz')));
  const tables = {};
  let heading;
  for (const line of String(text)
    .trimEnd()
    .split('\n')
    .slice(1, -1)
    .map((json) => JSON.parse(json))) {
    if (line.table) [heading, tables[line.table]] = [line, []];
    else
      tables[heading.table].push(Object.fromEntries(heading.columns.map((c, i) => [c, line[i]])));
  }
  return tables;
}

it('opens all that release 0.1.0 stored, and repeats its assessments', async () => {
  expect(readMigrationFiles(INSTALLATION).slice(0, 2)).toMatchObject([
    {
      folderMillis: 1798166338384,
      hash: '325c3096120e4948b90fcf6beede3fc76931cd3a4228888bcf2ce0570dd32b62',
    },
    {
      folderMillis: 1798215624351,
      hash: '0159e81bda7110cef1d53884b7a46eca87c72e87edeb14497ca8dd519c2e790b',
    },
  ]);
  const tables = rowsOfRelease();
  const insertions = Object.entries(tables).flatMap(([table, rows]) =>
    rows.map((row) => sql`insert into ${sql.identifier(table)} values ${Object.values(row)}`),
  );
  const location = await released(2, ...insertions);
  if (typeof location === 'string') {
    // A PGlite of another major version of PostgreSQL could not open the release's files.
    expect(readFileSync(join(location, 'pglite/PG_VERSION'), 'utf8').trim()).toBe('19');
  }
  const call = appOn((await openTestDatabase(location)).db);

  expect((await call('GET', '/api/ships')).body.ships).toHaveLength(2);
  expect((await call('GET', AT_CII_PACK)).body).toMatchObject({
    revision: 2,
    pack: JSON.parse(tables.packs[0].pack),
  });
  expect(tables.assessments).toHaveLength(3);
  for (const row of tables.assessments) {
    const path = `/api/ships/${row.ship_id}`;
    const { assessments } = (await call('GET', `${path}/assessments`)).body;
    const shown = assessments.find(({ id }) => id === row.id);
    for (const part of ['request', 'assessment', 'packs', 'datasets']) {
      expect(shown[part]).toEqual(JSON.parse(row[part]));
    }
    const again = await call('POST', `${path}/rerun`, { revision: Number(row.ship_revision) });
    expect(again.body.outcome).toBe('same');
  }

  const path = `/api/ships/${tables.ships[0].id}`;
  expect((await call('GET', `${path}/history`)).body.history).toMatchObject([
    { revision: 2, changes: [{ from: 5000, to: 4000 }] },
    { revision: 1, event: 'created' },
  ]);
  const edited = await call('PUT', path, { revision: 2, ship: bulker(), rules: ['imo-cii@own'] });
  expect(edited.body.latest.assessment.results[0].required).toBeCloseTo(requiredAt(20), 10);
});

it('begins the history of an older pack at the revision that it had', async () => {
  const pack = ciiPack(20, { status: 'draft', citations: {}, examples: [] });
  const location = await released(
    2,
    sql`insert into packs (id, pack, revision, updated_at)
      values ('imo-cii@own', ${JSON.stringify(pack)}, 4, '2026-03-01 12:00+02')`,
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

it('refuses a database that holds another program’s table, and adds nothing to it', async () => {
  const location = await released(0, sql`create table orders (colour text)`);
  await expect(openDatabase(location, INSTALLATION)).rejects.toThrow(/"orders".* unset it/);
  const { db, close } = await connect(location, INSTALLATION);
  const { rows } = await db.execute(
    sql`select tablename from pg_tables where schemaname = 'public'`,
  );
  await close();
  expect(rows).toEqual([{ tablename: 'orders' }]);
});
