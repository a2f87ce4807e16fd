import { sql } from 'drizzle-orm';
import { expect, it, vi } from 'vitest';
import { countOwnImports } from '../src/imports/start';
import { changeFleet } from '../src/store/fleet-changes';
import { stagedShips } from '../src/store/fleet-schema';
import { appOn, threadedAppOn } from './app';
import { freshLocation, onServer, openTestDatabase } from './database';
import { importsThrough, storedShips, tableOf } from './importing';
import { bulker } from './samples';

vi.stubEnv('NODE_ENV', 'production');

async function goAway({ database }, sparedPid = 0) {
  await onServer(`alter database ${database} allow_connections false`);
  await onServer(`select pg_terminate_backend(pid, 60000) from pg_stat_activity
    where datname = '${database}' and pid <> ${sparedPid}`);
  return () => onServer(`alter database ${database} allow_connections true`);
}

it('answers others while more writers than it has connections wait for an import’s commit', async () => {
  const location = await freshLocation();
  const [ours, theirs] = [await openTestDatabase(location), await openTestDatabase(location)];
  let writes;
  await changeFleet(theirs.db, async () => {
    writes = Array.from({ length: 25 }, () => changeFleet(ours.db, (_tx, count) => count()));
    expect((await appOn(ours.db)('GET', '/healthz')).status).toBe(200);
  });
  expect(new Set(await Promise.all(writes)).size).toBe(25);
});

it('answers 503 from a thread only where the calculation needs the database', async () => {
  const location = await freshLocation();
  const call = threadedAppOn((await openTestDatabase(location)).db);
  const { id } = (await call('POST', '/api/ships', { ship: bulker() })).body;
  const statuses = async () => [
    (await call('POST', '/api/fuels', { fuels: ['hfo'] })).status,
    (await call('POST', '/api/assess', { ships: [bulker()] })).status,
    (await call('POST', `/api/ships/${id}/rerun`, {})).status,
  ];
  expect(await statuses()).toEqual([200, 200, 200]);
  const comeBack = await goAway(location);
  expect(await statuses()).toEqual([200, 503, 503]);
  await comeBack();
  expect(await statuses()).toEqual([200, 200, 200]);
});

it('fails an import that loses the database, says so, and takes the file again', async () => {
  const location = await freshLocation();
  const { db } = await openTestDatabase(location);
  const imports = importsThrough(appOn(db).app.request);
  const files = { 'a.csv': tableOf(50) };
  // The lock keeps the import from its commit until the database has gone.
  let started, comeBack;
  await changeFleet(db, async (tx) => {
    const [{ pid }] = (await tx.execute(sql`select pg_backend_pid() as pid`)).rows;
    started = await imports.start(files);
    await imports.follow(started, ({ stage }) => stage === 'saving');
    comeBack = await goAway(location, pid);
  });
  await comeBack();

  expect(await imports.follow(started)).toMatchObject({
    state: 'failed',
    report: { problems: [expect.stringContaining('The database was lost')] },
  });
  await vi.waitUntil(() => countOwnImports() === 0, 60_000);
  expect([await storedShips(db), await db.$count(stagedShips)]).toEqual([[], 0]);
  expect((await imports.run(files)).report.fleet.added).toBe(50);
});
