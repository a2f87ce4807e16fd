// Stops the database in the middle of an import, and starts it again.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Postgres, StopMode } from './database';
import { follow, startImport, verifyImport, type FleetFile, type Job } from './imports';
import { unlessUnavailable, type Requests } from './requests';

const AWAY_MS = 2000;
const RECOVERY_LIMIT_MS = 30_000;
/** Clients go on for so long afterwards, when any 503 is a failure. */
const AFTERWARDS_MS = 2000;

export interface Restart {
  mode: StopMode;
  /** That the import has reached. */
  stage: Job['stage'];
  fleet: FleetFile;
}

interface Recovery {
  /** From the database's return until both processes are well. */
  recoveryMs: number;
  job: Job;
}

async function untilWell(requests: Requests, server: string, since: number): Promise<void> {
  while (!(await requests.bytes(`${server}/healthz`).catch(unlessUnavailable))) {
    assert(performance.now() - since < RECOVERY_LIMIT_MS, `${server} has not recovered.`);
    await sleep(10);
  }
}

/** The first process imports, and the second is asked what became of it. */
export async function restartDatabase(
  postgres: Postgres,
  requests: Requests,
  servers: readonly [string, string],
  { mode, stage, fleet }: Restart,
): Promise<Recovery> {
  const [first, second] = servers;
  const caught = await follow(requests, first, await startImport(requests, first, fleet), stage);
  assert.equal(caught.state, 'running', `The import ended before it was seen ${stage}.`);

  requests.outage.from = performance.now();
  await postgres.stop(mode);
  await sleep(AWAY_MS);
  await postgres.start();
  const back = performance.now();
  await Promise.all(servers.map((server) => untilWell(requests, server, back)));
  requests.outage.until = performance.now();
  assert(requests.refusals > 0, 'No request met the outage.');

  const job = await follow(requests, second, caught);
  await verifyImport(postgres, fleet, job);
  await sleep(AFTERWARDS_MS);
  return { recoveryMs: requests.outage.until - back, job };
}
