import type { InputFile, TableChoices } from '@wakeline/files';
import type { Database } from '../store/database';
import { updateImport, type Progress } from '../store/imports';
import type { RunningWorker } from '../workers/start';
import type { ImportMethods } from './import.worker';
import type { ImportKind, ImportReport } from './job';

export interface Upload {
  kind: ImportKind;
  files: InputFile[];
  choices: TableChoices;
}

/** An import, as the code that carries it out sees it. */
export interface Run extends Upload {
  id: string;
  db: Database;
  worker: RunningWorker<ImportMethods>;
  /** The next heartbeat takes it to the database. */
  progress: Progress;
  /** This process has been asked to cancel it, though the database may not know yet. */
  isCancelled?: boolean;
  /** This process is shutting down. */
  isInterrupted?: boolean;
  /** A heartbeat has not reached the database. */
  isCutOff?: boolean;
}

/** The import has been cancelled, or given up for dead. */
export class ImportEnded extends Error {}

/**
 * The last statement of the transaction that writes an import, so that the data and the word
 * "done" are stored together. It undoes the transaction where the import has ended meanwhile.
 */
export async function markDone(tx: Database, run: Run, report: ImportReport): Promise<void> {
  if (run.isCancelled) throw new ImportEnded();
  const isDone = await updateImport(tx, run.id, {
    state: 'done',
    stage: 'saving',
    fraction: 1,
    report,
  });
  if (!isDone) throw new ImportEnded();
}

/** Says so at once: on PGlite, nothing else is heard until the transaction ends. */
export async function markSaving(run: Run): Promise<void> {
  run.progress = { stage: 'saving', fraction: 0 };
  if (!(await updateImport(run.db, run.id, run.progress))) throw new ImportEnded();
}
