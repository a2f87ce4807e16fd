import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { sql } from 'drizzle-orm';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openDatabase } from '../src/store/database';
import { isOutage } from '../src/store/faults';
import { knownMigrations } from '../src/store/migrations';
import { appOn } from './app';
import { freshLocation, INSTALLATION, onServer, openTestDatabase } from './database';
import { bulker } from './samples';

it('migrates once when several start at the same moment', async () => {
  const location = await freshLocation();
  const [{ db }] = await Promise.all(Array.from({ length: 6 }, () => openTestDatabase(location)));
  const { rows } = await db.execute(sql`select from drizzle.__drizzle_migrations`);
  expect(rows).toHaveLength(knownMigrations(INSTALLATION.migrationsFolder).length);
});

it('answers 503 while the database is away, and goes on when it is back', async () => {
  const location = await freshLocation();
  const { db } = await openTestDatabase(location);
  const call = appOn(db);
  const cut = () =>
    onServer(`select pg_terminate_backend(pid, 60000) from pg_stat_activity
      where datname = '${location.database}'`);
  // More often than the pool has connections, so that one that is never given back would show.
  for (let round = 0; round < 12; round += 1) {
    await expect(db.transaction(cut)).rejects.toSatisfy(isOutage);
  }
  await call('GET', '/api/ships');

  await onServer(`alter database ${location.database} allow_connections false`);
  await cut();
  expect((await call('GET', '/api/ships')).status).toBe(503);
  expect((await call('POST', '/api/assess', { ships: [bulker()] })).status).toBe(503);
  expect((await call('GET', '/healthz')).status).toBe(503);
  expect((await call('POST', '/api/fuels', { fuels: ['hfo'] })).status).toBe(200);

  await onServer(`alter database ${location.database} allow_connections true`);
  expect((await call('POST', '/api/ships', { ship: bulker() })).status).toBe(200);
});

it('answers 503 when the server falls silent in a statement, and goes on when it speaks', async () => {
  const url = new URL((await freshLocation()).url);
  const port = Number(url.port || 5432);
  // The parameter wins over the URL's own host, and may name the folder of a Unix socket.
  const host = url.searchParams.get('host') ?? url.hostname;
  url.searchParams.delete('host');
  let isSilent = false;
  const relay = createServer((near) => {
    const far = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
    near.on('data', (bytes) => isSilent || far.write(bytes)).on('close', () => far.destroy());
    for (const socket of [near, far]) socket.on('error', () => undefined);
    far.pipe(near);
  });
  await once(relay.listen(0, '127.0.0.1').unref(), 'listening');
  url.host = `127.0.0.1:${relay.address().port}`;
  const call = appOn((await openTestDatabase({ url: url.href })).db);

  isSilent = true;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  let status;
  void call('GET', '/healthz').then((answer) => (status = answer.status));
  while (!status) await vi.advanceTimersByTimeAsync(1000);
  vi.useRealTimers();
  expect(status).toBe(503);

  isSilent = false;
  expect((await call('GET', '/api/ships')).status).toBe(200);
});

it('reads times alike whatever the server’s style of date and zone', async () => {
  const location = await freshLocation();
  await onServer(`alter database ${location.database} set datestyle = 'German';
    alter database ${location.database} set timezone = 'Asia/Kathmandu'`);
  const { db } = await openTestDatabase(location);
  await db.execute(
    sql`insert into ships (name, ship, updated_at) values ('A', '{}', '2026-02-01Z')`,
  );
  const { ships } = (await appOn(db)('GET', '/api/ships')).body;
  expect(ships[0].updatedAt).toBe('2026-02-01T00:00:00.000Z');
});

it('refuses a database that cannot hold every name', async () => {
  const location = await freshLocation(`encoding 'LATIN1' locale 'C' template template0`);
  await expect(openDatabase(location, INSTALLATION)).rejects.toThrow('encoding is LATIN1');
});

const { url } = await freshLocation();
const changed = (parts) => Object.assign(new URL(url), parts).href;

it.each([
  ['mysql://ann:hush@127.0.0.1/fleet', 'must have the form'],
  ['host=127.0.0.1 password=hush', 'must have the form'],
  ['postgresql://ann:12/hush@127.0.0.1/fleet', 'as %2F'],
  ['postgresql://ann:hush#1@127.0.0.1/fleet', 'as %23'],
  ['postgresql://ann:hush@127.0.0.1:port/fleet', 'must have the form'],
  [changed({ username: 'nobody_here', password: 'hush' }), /password is wrong|does not exist/],
  [changed({ pathname: 'not_there' }), 'no such database'],
])('says what is wrong with URL %#, and not its password', async (url, message) => {
  const opening = openDatabase({ url }, INSTALLATION);
  await expect(opening).rejects.toThrow(message);
  await expect(opening).rejects.not.toThrow('hush');
});
