import { randomUUID } from 'node:crypto';
import {
  createWriteStream,
  existsSync,
  linkSync,
  lstatSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import { InputError } from '@wakeline/core';
import { connect, type Installation, type Location } from '../store/database';
import { holdsCluster } from '../store/pglite';
import { dump, nothingAt } from './dump';
import type { BackupSummary } from './format';
import { explained } from './explained';

export interface BackupOptions extends Installation {
  file: string;
  location: Location;
  codeVersion: string;
  /** Whether what is in the way may be lost: the file of a backup, or the store of a restore. */
  replace?: boolean;
  /** Stops the work, and leaves nothing of it. */
  signal?: AbortSignal;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist',
  ENOSPC: 'the disk is full',
};

function refuseExisting({ file, replace }: BackupOptions): void {
  if (!lstatSync(file, { throwIfNoEntry: false })) return;
  if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) {
    throw InputError.at([], `${file} is not a plain file. Name a file for the backup.`);
  }
  if (!replace) throw InputError.at([], `${file} exists. Name another file, or add --replace.`);
}

function putInPlace(draft: string, options: BackupOptions): void {
  try {
    // Unlike a rename, a link fails on a file that has appeared meanwhile.
    linkSync(draft, options.file);
  } catch {
    refuseExisting(options);
    renameSync(draft, options.file);
  }
}

async function write(draft: string, options: BackupOptions): Promise<BackupSummary> {
  const { location, signal } = options;
  refuseExisting(options);
  if (typeof location === 'string' && !holdsCluster(location)) throw nothingAt(location);
  // A stream that opened the file itself could make it after a stop had cleared up.
  const output = createWriteStream(draft, { fd: openSync(draft, 'wx'), signal });
  try {
    // An error before the first line is met again when that is written.
    output.on('error', () => undefined);
    const database = await connect(location, options);
    const summary = await dump(database, output, options).finally(() => database.close());
    const written = await open(draft, 'r+');
    await written.sync().finally(() => written.close());
    putInPlace(draft, options);
    return summary;
  } finally {
    output.destroy();
  }
}

/** Writes the whole store to a file, which appears only once it is complete. It migrates nothing. */
export async function backUp(options: BackupOptions): Promise<BackupSummary> {
  const draft = `${options.file}.${randomUUID().slice(0, 8)}.part`;
  try {
    return await write(draft, options);
  } catch (error) {
    const { code = '', syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw explained(error, 'No backup was written.');
    throw InputError.at([], `${options.file} cannot be written: ${REASONS[code] ?? code}.`);
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}
