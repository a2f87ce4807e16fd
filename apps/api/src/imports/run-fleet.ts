import { setTimeout as sleep } from 'node:timers/promises';
import { proxy, transfer } from 'comlink';
import type { Database } from '../store/database';
import { readFleet, readFleetCounter, readFleetRemovals } from '../store/fleet';
import { changeFleet } from '../store/fleet-changes';
import {
  countStaged,
  findCandidates,
  mergeStaged,
  stageShips,
  tidyFleet,
} from '../store/imports-staging';
import { isEmbedded } from '../store/pglite';
import { failure, type ImportReport } from './job';
import type { Plan } from './plan';
import { markDone, markSaving, type Run } from './run';

const LOOKUP_SHIPS = 2000;
/** After so many, other writers wait while the import catches up, or it might never end. */
const POLITE_ATTEMPTS = 3;
const MANY_SHIPS = 1000;
/** Longer than the page waits between two questions. */
const NOTICE_MS = 500;

/** Tells the worker of the stored ships that the files may be about. */
async function lookUp({ db, worker }: Run, ships: number): Promise<void> {
  for (let from = 0; from < ships; from += LOOKUP_SHIPS) {
    const keys = await worker.call((thread) => thread.keys(from, from + LOOKUP_SHIPS));
    const found = await findCandidates(db, keys);
    await worker.call((thread) => thread.learn(found));
  }
}

/** The worker merges one batch while the database takes the one before. */
async function stage(db: Database, run: Run, isRefused = false): Promise<ImportReport> {
  const advance = (): Promise<ReturnType<Plan['advance']>> =>
    run.worker.call((thread) => thread.advance());
  for (let batch = await advance(); batch;) {
    if (run.progress.stage === 'checking') run.progress.fraction = batch.fraction;
    const staging = isRefused ? undefined : stageShips(db, run.id, batch);
    // Even where the worker is stopped, the batch must be in before the staging is cleared.
    [batch] = await Promise.all([advance(), staging]).finally(() => staging);
  }
  return run.worker.call((thread) => thread.report());
}

/** Merges again the ships that others have changed since the counter stood at `since`. */
async function catchUp(db: Database, run: Run, since: number): Promise<ImportReport> {
  for await (const page of readFleet(db, since))
    await run.worker.call((thread) => thread.learn(page));
  const removed = await readFleetRemovals(db, since);
  await run.worker.call((thread) => thread.learn([], removed));
  return stage(db, run);
}

/** Imports ships and activity. It gives the report of a refusal, and nothing where it is done. */
export async function importFleet(run: Run): Promise<ImportReport | undefined> {
  const { id, db, worker, files, choices } = run;
  const source = files.map(({ name }) => name).join(', ');
  const buffers = files.map(({ bytes }) => bytes.buffer);
  // It has a port of its own, so a last call may arrive when the next stage has begun.
  const reading = run.progress;
  const onFraction = proxy((fraction: number) => void (reading.fraction = fraction));
  const { ships, isRefused } = await worker.call((thread) =>
    thread.readFleet(transfer(files, buffers), choices, onFraction),
  );

  run.progress = { stage: 'checking', fraction: 0 };
  let seen = await readFleetCounter(db);
  if (seen > 0) await lookUp(run, ships);
  let report = await stage(db, run, isRefused);

  for (let attempt = 1; report.fleet; attempt++) {
    await markSaving(run);
    // PGlite answers nobody during the transaction, so they would never hear of this stage.
    if (isEmbedded(db) && report.fleet.added + report.fleet.changed >= MANY_SHIPS)
      await sleep(NOTICE_MS);
    const written = await changeFleet(db, async (tx, count) => {
      if ((await readFleetCounter(tx)) !== seen) {
        if (attempt <= POLITE_ATTEMPTS) return undefined;
        report = await catchUp(tx, run, seen);
      }
      if (!report.fleet) return undefined;
      const staged = report.fleet.added + report.fleet.changed;
      if (staged !== (await countStaged(tx, id))) {
        report = failure('The store was restored during this import. Import the files again.');
        return undefined;
      }
      if (staged > 0) await mergeStaged(tx, id, { source, change: await count() });
      await markDone(tx, run, report);
      return staged;
    });
    if (written !== undefined) {
      if (written >= MANY_SHIPS) await tidyFleet(db);
      return undefined;
    }
    if (report.problems.length > 0) break;
    const since = seen;
    seen = await readFleetCounter(db);
    report = await catchUp(db, run, since);
  }
  return report;
}
