import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { openApp } from '../../test/app';
import { folderWithCluster, INSTALLATION } from '../../test/database';
import { bulker } from '../../test/samples';
import { openDatabase } from './database';

const call = await openApp();

it('calculates while a transaction holds the database', async () => {
  await call('GET', '/api/rules');
  await call.db.transaction(async () => {
    expect((await call('POST', '/api/fuels', { fuels: ['hfo'] })).status).toBe(200);
    expect((await call('POST', '/api/assess', { ships: [bulker()] })).status).toBe(200);
  });
});

it('runs timers during a long statement', async () => {
  const statement = call.db.execute(sql`select pg_sleep(1)`).then(() => 'statement');
  expect(await Promise.race([statement, pause(50, 'timer')])).toBe('timer');
  await statement;
});

it('keeps a statement out of another’s transaction', async () => {
  let outside;
  const failing = call.db.transaction(async (tx) => {
    await tx.execute(sql`insert into ships (name, ship) values ('Inside', '{}')`);
    outside = call.db
      .execute(sql`insert into ships (name, ship) values ('Outside', '{}')`)
      .execute();
    await tx.execute(sql`select 1 / ${0}::integer`);
  });
  await expect(failing).rejects.toThrow();
  await outside;
  expect((await call('GET', '/api/ships')).body.ships).toMatchObject([{ name: 'Outside' }]);
});

it('says that a damaged folder does not open, and does not keep it locked', async () => {
  const folder = await folderWithCluster();
  writeFileSync(join(folder, 'pglite/global/pg_control'), 'damaged');
  await expect(openDatabase(folder, INSTALLATION)).rejects.toThrow('does not open');
  await expect(openDatabase(folder, INSTALLATION)).rejects.toThrow('does not open');
});
