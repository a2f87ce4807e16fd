import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { serve } from '../../cli/test/wakeline';
import { countFleet } from '../src/store/fleet';
import { importJobs, stagedShips } from '../src/store/fleet-schema';
import { SILENCE_SECONDS } from '../src/store/imports';
import { appOn } from './app';
import { freshLocation, openTestDatabase } from './database';
import { importsThrough, storedShips, tableOf } from './importing';

const SHIPS = 10_000;

/** PGlite announces the stage ahead and answers nothing in it, so there a silence is the sign. */
async function untilSaving(url, { id }, isEmbedded) {
  for (;;) {
    const answer = fetch(`${url}/api/imports/${id}`).then(
      (response) => response.json(),
      () => ({}),
    );
    const job = await Promise.race([answer, sleep(300)]);
    if (job?.state !== 'running' || (job.stage === 'saving' && !isEmbedded)) return;
  }
}

it.each(['staging', 'saving'])(
  'has all that was acknowledged after kill -9 while %s',
  async (moment) => {
    const location = await freshLocation();
    const { url, stop } = await serve(location);
    const imports = importsThrough((path, init) => fetch(url + path, init));
    const first = await imports.run({ 'first.csv': 'ship,type,dwt\nHull 0,tanker,1234' });
    const second = await imports.start({ 'second.csv': tableOf(SHIPS) });
    await imports.follow(second, ({ stage, fraction }) => stage === 'saving' || fraction > 0.1);
    if (moment === 'saving') await untilSaving(url, second, !location.url);
    await stop('SIGKILL');

    const { db } = await openTestDatabase(location);
    // A server outlives the process, so there only time tells that it has died.
    if (location.url)
      await db
        .update(importJobs)
        .set({ updatedAt: sql`now() - ${SILENCE_SECONDS + 1}::integer * interval '1 second'` });
    const stateOf = async ({ id }) => (await appOn(db)('GET', `/api/imports/${id}`)).body.state;
    expect(await stateOf(first)).toBe('done');
    const [{ ship }] = await storedShips(db).limit(1);
    // The kill may come just after the commit. Then the import is whole, and says so.
    expect([
      ['failed', 1, 1234],
      ['done', SHIPS, 50_000],
    ]).toContainEqual([await stateOf(second), await countFleet(db), ship.deadweightT]);
    if ((await stateOf(second)) === 'failed') expect(await db.$count(stagedShips)).toBe(0);
  },
);
