import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { migrate } from './migrations';
import { connectToFolder } from './pglite';
import { connectToServer } from './postgres';

/** Any PostgreSQL that Drizzle speaks to. */
export type Database = PgDatabase<PgQueryResultHKT>;

/** A data folder for PGlite, or the URL of a PostgreSQL server. */
export type Location = string | { url: string };

/** Where the installed package keeps its migrations and its `x.worker.js`. */
export interface Installation {
  migrationsFolder: string;
  workers: { folder: string };
}

export interface OpenDatabase {
  db: Database;
  /** The folder, or the server's address without a password. */
  name: string;
  close(): Promise<void>;
}

/** Opens the database as it stands, of whichever release. */
export function connect(location: Location, { workers }: Installation): Promise<OpenDatabase> {
  return typeof location === 'string'
    ? connectToFolder(location, workers.folder)
    : connectToServer(location.url);
}

/** Opens the database, creating and migrating its tables as needed. */
export async function openDatabase(
  location: Location,
  installation: Installation,
): Promise<OpenDatabase> {
  const database = await connect(location, installation);
  try {
    await migrate(database, installation.migrationsFolder);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
