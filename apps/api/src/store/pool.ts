import type { SQL } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import type { Database } from './database';
import { DatabaseUnavailable } from './faults';

/** The rows of a statement that Drizzle's builder cannot make. */
export async function rowsOf<Row>(db: Database, query: SQL): Promise<Row[]> {
  return ((await db.execute(query)) as { rows: Row[] }).rows;
}

export function createPool(config: pg.PoolConfig): pg.Pool {
  const pool = new pg.Pool(config);
  // Without a listener, a broken connection ends the process. The pool drops such a connection,
  // and a statement that was under way on it fails by itself.
  const ignore = (): void => undefined;
  return pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
}

/**
 * Drizzle over a pool, with the lending done here. Drizzle never gives back a connection on which
 * `begin` failed, and the pool's own `query` throws one away after any refused statement.
 */
export function databaseOver(pool: pg.Pool): Database {
  async function lend<T>(use: (client: pg.PoolClient) => Promise<T>): Promise<T> {
    const client = await pool.connect().catch((cause: unknown) => {
      throw new DatabaseUnavailable(cause);
    });
    try {
      return await use(client);
    } finally {
      client.release();
    }
  }
  const query = (config: pg.QueryConfig, values: unknown[]): Promise<pg.QueryResult> =>
    lend((client) => client.query(config, values));
  const db: Database = drizzle({ client: { query } as unknown as pg.Client });
  db.transaction = (work, config) =>
    lend((client) => (drizzle({ client }) as Database).transaction(work, config));
  return db;
}
