import { once } from 'node:events';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError } from '@wakeline/core';
import type { Database, OpenDatabase } from './database';
import { lockFolder } from './lock';
import { createPool, databaseOver } from './pool';
import { ThreadSocket } from './thread-socket';

const embedded = new WeakSet<Database>();

/** Whether this is PGlite, which no other process can write to. */
export const isEmbedded = (db: Database): boolean => embedded.has(db);

const clusterIn = (folder: string): string => join(folder, 'pglite');

export const holdsCluster = (folder: string): boolean => existsSync(clusterIn(folder));

async function claim(folder: string): Promise<() => void> {
  try {
    mkdirSync(folder, { recursive: true });
    return await lockFolder(folder);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw InputError.at(['data'], `${folder} is not a folder that can be written to (${code}).`);
  }
}

/**
 * Opens PGlite in a data folder, behind the driver that a server gets, so that both kinds take and
 * give the same values. Should the thread fail later, the process ends, and loses nothing saved.
 */
export async function connectToFolder(
  folder: string,
  workersFolder: string,
): Promise<OpenDatabase> {
  const script = join(workersFolder, 'pglite.worker.js');
  const unlock = await claim(folder);
  const worker = new Worker(script, { workerData: clusterIn(folder) });
  const ended = new Promise((resolve) => worker.once('exit', resolve)).then(unlock);
  try {
    await once(worker, 'message');
  } catch (error) {
    await ended;
    if (!existsSync(script) || !holdsCluster(folder)) throw error;
    const advice = 'It may be damaged: restore a backup into another folder.';
    throw InputError.at(['data'], `the database in ${folder} does not open. ${advice}`);
  }
  // PGlite is one session, so statements and transactions take turns at one connection.
  const pool = createPool({
    stream: () => new ThreadSocket(worker),
    max: 1,
    idleTimeoutMillis: 0,
    user: 'postgres',
    database: 'postgres',
    ssl: false,
  });
  const db = databaseOver(pool);
  embedded.add(db);
  return {
    db,
    name: folder,
    async close(): Promise<void> {
      await pool.end();
      worker.postMessage(null);
      await ended;
    },
  };
}
