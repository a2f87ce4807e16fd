import pg from 'pg';
import { refusalIn } from './faults';

const PATIENCE_MS = 5000;

/** A refusal, such as "too many clients", is an answer too. */
async function answers(config: pg.ClientConfig): Promise<boolean> {
  const probe = new pg.Client({ ...config, query_timeout: config.connectionTimeoutMillis });
  probe.on('error', () => undefined);
  try {
    await probe.connect();
    await probe.query('select 1');
    return true;
  } catch (error) {
    return refusalIn(error) !== undefined;
  } finally {
    void probe.end();
  }
}

/**
 * Cuts a pool's connections when their server has stopped answering, so that their statements fail
 * as in any outage. A time limit on statements would also end those that rightly wait, as for a
 * restore. So while a connection stays lent, the server is asked for a sign of life on another.
 */
export function cutWhenSilent(pool: pg.Pool, config: pg.ClientConfig): void {
  const open = new Set<pg.PoolClient>();
  const timers = new WeakMap<pg.PoolClient, NodeJS.Timeout>();
  let isAsking = false;

  async function check(): Promise<void> {
    if (isAsking) return;
    isAsking = true;
    if (!(await answers(config))) for (const client of open) client.connection.stream.destroy();
    isAsking = false;
  }

  pool
    .on('connect', (client) => open.add(client))
    .on('remove', (client) => open.delete(client))
    .on('acquire', (client) =>
      timers.set(
        client,
        setInterval(() => void check(), PATIENCE_MS),
      ),
    )
    .on('release', (_error, client) => clearInterval(timers.get(client)));
}
