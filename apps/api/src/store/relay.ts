// A thread reads the store through the server's connections, as PGlite has only the one.
import { DrizzleQueryError } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import type pg from 'pg';
import type { Database } from './database';
import { DatabaseUnavailable, isOutage } from './faults';

type Statement = Pick<pg.QueryArrayConfig, 'text' | 'rowMode' | 'values'>;

/** Gives a statement's rows, and nothing in an outage: an error loses its kind between threads. */
export type Relay = (statement: Statement) => Promise<unknown[] | undefined>;

/** The server's end. */
export function relayTo(db: Database): Relay {
  const client = (db as Database & { $client: Pick<pg.Client, 'query'> }).$client;
  return async (statement) => {
    try {
      return (await client.query(statement)).rows;
    } catch (cause) {
      // A broken socket counts as an outage only within a query, as Drizzle reports one.
      if (isOutage(new DrizzleQueryError(statement.text, [], cause as Error))) return undefined;
      throw cause;
    }
  };
}

/** The thread's end. */
export function databaseBehind(relay: Relay): Database {
  async function query({ text, rowMode }: Statement, values: unknown[]): Promise<object> {
    const rows = await relay({ text, rowMode, values });
    if (!rows) throw new DatabaseUnavailable();
    return { rows };
  }
  const db: Database = drizzle({ client: { query } as unknown as pg.Client });
  db.transaction = () => {
    throw new Error('A thread may be stopped at any moment, so it holds no transaction.');
  };
  return db;
}
