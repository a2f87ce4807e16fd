// 50 clients on two API processes and one PostgreSQL: alone, beside long work, and through restarts
// of the database. Any failed request or lost write ends it with an error.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { findPrograms } from '../setup/postgres';
import { complyFleet } from './comply-fleet';
import { amidClients, type Crowd } from './load/clients';
import { startPostgres } from './load/database';
import { fleetFile, follow, startImport, verifyImport } from './load/imports';
import { Ledger } from './load/ledger';
import { FLEET_SHIPS, SAVED_PACK, SAVED_SHIPS } from './load/records';
import { Requests, TOKEN } from './load/requests';
import { restartDatabase, type Restart } from './load/restart';
import { HEAD, rowOf, whole } from './load/table';
import { startServer } from './server';
import { syntheticShips } from './synthetic-ships';

const programs = findPrograms();
if (!programs) {
  console.error('This benchmark starts a PostgreSQL of its own, and PostgreSQL is not installed.');
  console.error('Install its server, as with `apt install postgresql`, or put initdb on the PATH.');
  process.exit(1);
}
// So that the database and the servers are cleared away.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

// All are made first, as making them would hold up the clients.
const LONG_WORK = {
  'A solve of 50 ships': [
    '/api/study/comply',
    JSON.stringify({ ...complyFleet(50, 12_345), timeLimitSeconds: 20 }),
  ],
  'A bill of 1,100 ships': [
    '/api/study/bill',
    JSON.stringify({ ships: syntheticShips(1100, [2024], 'scope'), settings: { euaPriceEur: 70 } }),
  ],
} as const;
const LARGE = fleetFile('Large', 100_000);
const RESTARTS: Record<string, Restart> = {
  'A clean restart': { mode: 'fast', stage: 'checking', fleet: fleetFile('Clean', 10_000) },
  'An immediate stop': { mode: 'immediate', stage: 'saving', fleet: fleetFile('Crash', 10_000) },
};

const postgres = await startPostgres(programs);
const env = { DATABASE_URL: postgres.url, WAKELINE_TOKEN: TOKEN };
const processes = await Promise.all([startServer([], env), startServer([], env)]);
const servers = [processes[0].url, processes[1].url] as const;
const [first] = servers;

const ledger = new Ledger();
const create = ledger.create.bind(ledger, new Requests(), first);
const contended = {
  ships: [await create(FLEET_SHIPS), await create(SAVED_SHIPS)],
  pack: await create(SAVED_PACK),
};

async function phase<T>(
  name: string | undefined,
  change: Partial<Crowd>,
  work: (requests: Requests) => Promise<T>,
): Promise<T> {
  const [requests, start] = [new Requests(), performance.now()];
  const crowd = { requests, ledger, servers, contended, pauseMs: 1000, ...change };
  const { outcome, seconds } = await amidClients(crowd, async () => ({
    outcome: await work(requests),
    seconds: (performance.now() - start) / 1000,
  }));
  if (name) console.log(rowOf(name, seconds, requests));
  assert(!processes.some((one) => one.hasEnded()), 'An API process has died.');
  return outcome;
}

async function measure(): Promise<void> {
  console.log(`  PostgreSQL ${await postgres.ask('show server_version')}\n\n${HEAD}`);
  // Threads start, and code is compiled.
  await phase(undefined, { pauseMs: 0 }, () => sleep(5000));
  await phase('No pauses', { pauseMs: 0 }, () => sleep(15_000));
  await ledger.verify(servers);

  const atFirst = { servers: [first] };
  await phase('No long work', atFirst, () => sleep(5000));
  for (const [name, [path, body]] of Object.entries(LONG_WORK)) {
    await phase(name, atFirst, (requests) => requests.bytes(first + path, { body }));
  }
  const large = await phase('An import of 100,000 rows', atFirst, async (requests) =>
    follow(requests, first, await startImport(requests, first, LARGE)),
  );
  assert.equal(large.state, 'done', large.report?.problems.join(' '));

  const notes = [];
  for (const [name, restart] of Object.entries(RESTARTS)) {
    const { recoveryMs, job } = await phase(name, {}, (requests) =>
      restartDatabase(postgres, requests, servers, restart),
    );
    const end = job.state === 'done' ? 'was stored whole' : 'failed, and stored nothing';
    notes.push(`${name}: both answered within ${whole(recoveryMs)} ms. The import ${end}.`);
    if (job.state === 'done') continue;
    const requests = new Requests();
    const again = await follow(requests, first, await startImport(requests, first, restart.fleet));
    assert.equal(again.state, 'done', 'The interrupted import failed when it was repeated.');
    await verifyImport(postgres, restart.fleet, again);
  }

  await verifyImport(postgres, LARGE, large);
  const writes = await ledger.verify(servers);
  notes.push(`No request failed. All ${whole(writes)} acknowledged writes are in the history.`);
  console.log(`\n${notes.join('\n')}`);
}

try {
  await measure();
  await Promise.all(processes.map((one) => one.stop()));
} catch (error) {
  for (const one of processes)
    console.error(`The log of ${one.url} ends:\n${one.log().slice(-3000)}`);
  console.error(error);
  process.exit(1);
}
