import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import pg from 'pg';
import { afterAll, inject } from 'vitest';
import { connect, openDatabase } from '../src/store/database';

export const INSTALLATION = {
  migrationsFolder: resolve(import.meta.dirname, '../migrations'),
  workers: { folder: resolve(import.meta.dirname, '../../../dist'), plugins: [] },
};

/** Set in the project that runs on a PostgreSQL server. */
const SERVER_URL = inject('postgresUrl');

const cleanUps = [];
afterAll(async () => {
  for (const cleanUp of cleanUps.toReversed()) await cleanUp();
});

export const atEnd = (cleanUp) => cleanUps.push(cleanUp);

/** An empty folder, until the file's tests end. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'wakeline-'));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Making a cluster takes seconds, so one without tables is kept for each version of PGlite. */
export async function folderWithCluster() {
  const modules = resolve(import.meta.dirname, '../../../node_modules');
  const manifest = readFileSync(join(modules, '@electric-sql/pglite/package.json'), 'utf8');
  const kept = join(modules, `.cache/wakeline-pglite-${JSON.parse(manifest).version}`);
  if (!existsSync(kept)) {
    const draft = `${kept}-${randomUUID()}`;
    await (await connect(draft, INSTALLATION)).close();
    // Another test file may have been quicker.
    await rename(draft, kept).catch(() => rmSync(draft, { recursive: true }));
  }
  const folder = temporaryFolder();
  cpSync(kept, folder, { recursive: true });
  return folder;
}

/** Runs a statement on the test server, outside any of the tests' databases. */
export async function onServer(statement) {
  const client = new pg.Client({ connectionString: SERVER_URL });
  await client.connect();
  return client.query(statement).finally(() => client.end());
}

/** A place for a store of this project's kind, with nothing in it, until the file's tests end. */
export async function freshLocation(options = '') {
  if (!SERVER_URL) return folderWithCluster();
  const database = `wakeline_test_${randomUUID().replaceAll('-', '')}`;
  await onServer(`create database ${database} ${options}`);
  cleanUps.push(() => onServer(`drop database ${database} with (force)`));
  return { url: Object.assign(new URL(SERVER_URL), { pathname: database }).href, database };
}

/** A migrated database, by default a fresh one, until the file's tests end. */
export async function openTestDatabase(location) {
  const opened = await openDatabase(location ?? (await freshLocation()), INSTALLATION);
  cleanUps.push(opened.close);
  return opened;
}
