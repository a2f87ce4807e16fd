import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatProblem, InputError } from '@wakeline/core';
import { log } from '../log/log';
import type { Services } from '../routers/trpc';
import type { Database } from '../store/database';
import { isOutage } from '../store/faults';
import {
  clearStaging,
  createImport,
  failAbandonedImports,
  SILENCE_SECONDS,
  updateImport,
  type ImportRecord,
} from '../store/imports';
import { startWorker, WorkerLost } from '../workers/start';
import type { ImportMethods } from './import.worker';
import { failure, SERVER_STOPPED, type ImportReport } from './job';
import { ImportEnded, type Run, type Upload } from './run';
import { importFleet } from './run-fleet';
import { importMrv } from './run-mrv';

const HEARTBEAT_MS = 250;
const IMPORTERS = { fleet: importFleet, mrv: importMrv };

/** The imports that this process is carrying out, by id. */
const own = new Map<string, Run>();

/** When each of them has been cleared up. */
const endings = new WeakMap<Run, Promise<unknown>>();

export const countOwnImports = (): number => own.size;

/** Call it before telling anyone the state of an import. */
export const settleImports = (db: Database): Promise<void> =>
  failAbandonedImports(db, [...own.keys()]);

/** Needs no database, which on PGlite would be free only after the import's commit. */
export function cancelIfOwn(id: string): void {
  const run = own.get(id);
  if (run) run.isCancelled = true;
}

/** Ends this process's imports, before their database is closed. One that is committing finishes. */
export async function interruptImports(db: Database): Promise<void> {
  const runs = [...own.values()].filter((run) => run.db === db);
  await Promise.all(
    runs.map(async (run) => {
      run.isInterrupted = true;
      await run.worker.stop();
      await endings.get(run);
    }),
  );
}

/** Stores the progress, and stops the worker once any process has ended the import. */
async function keepAlive(run: Run): Promise<void> {
  try {
    do await sleep(HEARTBEAT_MS);
    while (own.has(run.id) && (await updateImport(run.db, run.id, run.progress)));
  } catch (error) {
    run.isCutOff = isOutage(error);
  } finally {
    await run.worker.stop();
  }
}

function reportOf(error: unknown, { id, isInterrupted, isCutOff }: Run): ImportReport | undefined {
  if (error instanceof ImportEnded) return undefined;
  if (error instanceof InputError) return failure(...error.problems.map(formatProblem));
  if (isCutOff || isOutage(error))
    return failure('The database was lost during this import. Import the files again.');
  const isLost = error instanceof WorkerLost;
  if (isLost && isInterrupted) return failure(SERVER_STOPPED);
  if (!isLost || error.cause) log.error({ importId: id, err: error }, 'An import failed.');
  return failure(
    isLost ? error.message : 'Wakeline failed on this import. The server’s log has the cause.',
  );
}

/** Waits for a database that is away, until the import would count as abandoned in any case. */
async function storeEnd(run: Run, report: ImportReport | undefined): Promise<void> {
  const { id, db } = run;
  const deadline = Date.now() + 1000 * SILENCE_SECONDS;
  for (;;) {
    try {
      if (run.isCancelled) await updateImport(db, id, { state: 'cancelled' });
      else if (report) await updateImport(db, id, { state: 'failed', report });
      await clearStaging(db);
      return;
    } catch (error) {
      if (!isOutage(error) || run.isInterrupted || Date.now() > deadline) throw error;
    }
    await sleep(HEARTBEAT_MS);
  }
}

async function carryOut(run: Run): Promise<void> {
  const { id, worker } = run;
  try {
    const report = await IMPORTERS[run.kind](run).catch((error: unknown) => reportOf(error, run));
    await storeEnd(run, report);
  } finally {
    own.delete(id);
    await worker.stop();
  }
}

/** Stores a job, and carries it out in the background. */
export async function startImport(services: Services, upload: Upload): Promise<ImportRecord> {
  const { db } = services;
  const id = randomUUID();
  const files = upload.files.map(({ name, bytes }) => ({ name, sizeBytes: bytes.length }));
  await settleImports(db);
  const job = await createImport(db, { id, kind: upload.kind, files });
  const worker = startWorker<ImportMethods>(services, 'import');
  const run: Run = { ...upload, id, db, worker, progress: { stage: 'reading', fraction: 0 } };
  own.set(id, run);
  // Without its database for long, an import can only fall silent, and is then failed as abandoned.
  endings.set(run, Promise.allSettled([carryOut(run), keepAlive(run)]));
  return job;
}
