import { sql } from 'drizzle-orm';
import { openDatabase } from '../src/store/database';
import { saveFleetShip } from '../src/store/fleet-changes';
import { putPublication } from '../src/store/mrv';
import { appOn } from './app';
import { INSTALLATION } from './database';
import { AT_CII_PACK, bulker, ciiPack } from './samples';

const OF_RUNNING_PROCESSES = ['fleet_counter', 'fleet_removals', 'import_jobs', 'staged_ships'];

/** Opens a store for as long as `use` takes, since a folder has one user at a time. */
export async function withStore(location, use) {
  const { db, close } = await openDatabase(location, INSTALLATION);
  return use(db).finally(close);
}

/** Something awkward in each table. A new table needs a row here, or the backup's test fails. */
export async function fillEveryTable(db) {
  const call = appOn(db);
  await call('POST', '/api/packs', { pack: ciiPack(15, { title: 'a\u0000\ud800\n\\' }) });
  await call('PUT', AT_CII_PACK, { revision: 1, pack: ciiPack(20) });
  const { id } = (await call('POST', '/api/ships', { ship: bulker(0.1 + 0.2) })).body;
  await call('PUT', `/api/ships/${id}`, { revision: 1, ship: bulker() });
  const { saved } = await saveFleetShip(db, bulker(1));
  await saveFleetShip(db, bulker(2), saved);
  await saveFleetShip(db, bulker(3, { name: 'null' }));
  await db.execute(sql`update fleet_ships set created_at = '2026-01-01 00:00:00.000001+05:45'`);
  const json = `{"z": 1.10,\r\n "2": 12345678901234567890, "1": "${'ü'.repeat(1e5)}", "z": null}`;
  await putPublication(db, { year: 2021, fileName: '', sha256: 'a', ships: 1, json });
}

/** The rows of each table that the database itself lists, as PostgreSQL prints them. */
export async function contentsOf(db) {
  const { rows: tables } = await db.execute(sql`
    select table_name as name, string_agg(quote_ident(column_name), ',' order by column_name) as columns
    from information_schema.columns
    where table_schema = 'public' and (table_name, column_name) <> ('fleet_ships', 'change')
    group by table_name`);
  const contents = {};
  for (const { name, columns } of tables) {
    if (OF_RUNNING_PROCESSES.includes(name)) continue;
    const { rows } = await db.execute(sql.raw(`select row(${columns})::text as line from ${name}`));
    contents[name] = rows.map(({ line }) => line).sort();
  }
  return contents;
}
