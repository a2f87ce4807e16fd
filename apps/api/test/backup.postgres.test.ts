import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { backUp, restore } from '../src';
import { dump } from '../src/backup/dump';
import { readFleet, readFleetCounter, readFleetRemovals } from '../src/store/fleet';
import { deleteFleetShip, saveFleetShip } from '../src/store/fleet-changes';
import { createImport, findImport } from '../src/store/imports';
import { appOn } from './app';
import { freshLocation, INSTALLATION, openTestDatabase, temporaryFolder } from './database';
import { AT_CII_PACK, bulker, ciiPack, requiredAt } from './samples';

const OPTIONS = { ...INSTALLATION, codeVersion: '1' };

it('leaves out what is written once the backup has begun', async () => {
  const database = await openTestDatabase();
  const { db } = database;
  const discard = new Writable({ write: (_bytes, _encoding, done) => done() });
  const isWaiting = async () =>
    (
      await db.execute(sql`select from pg_stat_activity
      where datname = current_database() and wait_event_type = 'Lock'`)
    ).rowCount;
  let dumping;
  // The backup is held up at its first table, until a ship has been saved to a later one.
  await db.transaction(async (tx) => {
    await tx.execute(sql`lock table ships`);
    dumping = dump(database, discard, OPTIONS);
    await expect.poll(isWaiting, { timeout: 60_000 }).toBe(1);
    await saveFleetShip(db, bulker());
  });
  expect((await dumping).rows.fleet_ships).toBe(0);
});

it('shows a running process the restored packs and fleet, and ends its import', async () => {
  const location = await freshLocation();
  const { db } = await openTestDatabase(location);
  const call = appOn(db);
  const required = async () =>
    (await call('POST', '/api/assess', { ships: [bulker()], rules: ['imo-cii@own'] })).body
      .results[0].required;
  const save = async (...args) => (await saveFleetShip(db, ...args)).saved;
  await call('POST', '/api/packs', { pack: ciiPack(20) });
  const [edited, deleted] = [await save(bulker(1)), await save(bulker(2, { name: 'Deleted' }))];
  const options = { ...OPTIONS, location, file: join(temporaryFolder(), 'backup.gz') };
  await backUp(options);

  await call('PUT', AT_CII_PACK, { revision: 1, pack: ciiPack(30) });
  expect(await required()).toBeCloseTo(requiredAt(30), 10);
  await save(bulker(3), edited);
  await deleteFleetShip(db, deleted.id);
  const added = await save(bulker(4, { name: 'Added' }));
  const job = await createImport(db, { id: randomUUID(), kind: 'fleet', files: [] });
  const seen = await readFleetCounter(db);
  await restore({ ...options, replace: true });

  expect(await required()).toBeCloseTo(requiredAt(20), 10);
  expect(await readFleetCounter(db)).toBeGreaterThan(seen);
  const { value: changed } = await readFleet(db, seen).next();
  expect(Object.fromEntries(changed.map(({ id, json }) => [id, JSON.parse(json)]))).toEqual({
    [edited.id]: edited.ship,
    [deleted.id]: deleted.ship,
  });
  expect(await readFleetRemovals(db, seen)).toEqual([added.id]);
  expect((await findImport(db, job.id)).state).toBe('failed');
});
