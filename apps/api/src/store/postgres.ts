import { InputError } from '@wakeline/core';
import { sql } from 'drizzle-orm';
import pg from 'pg';
import type { OpenDatabase } from './database';
import { causesOf, UNSET_ADVICE } from './faults';
import { createPool, databaseOver, rowsOf } from './pool';
import { cutWhenSilent } from './watchdog';

const MOST_CONNECTIONS = 10;
const CONNECTING_LIMIT_MS = 15_000;

/** An @ after the host means that a password was cut at a /, ? or #, and would be shown. */
const WELL_FORMED = /^postgres(ql)?:\/\/[^/?#]*([/?][^@#]*)?$/;
const FORM =
  'must have the form postgresql://user:password@host:5432/database. ' +
  'In a name or a password, write @ as %40, / as %2F, ? as %3F, # as %23 and % as %25.';

const REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'nothing listens there. Is PostgreSQL running?',
  ENOENT: 'nothing listens there. Is PostgreSQL running?',
  ENOTFOUND: 'no host has this name.',
  EAI_AGAIN: 'the host’s name could not be looked up.',
  '28P01': 'the user or the password is wrong.',
  '3D000': 'the server has no such database. Create it first, as with createdb.',
};

const refusal = (message: string): InputError =>
  InputError.at([], `DATABASE_URL: ${message} ${UNSET_ADVICE}`);

/** Where the driver would connect. It is made of parts, so that no password can be in it. */
function addressOf(connectionString: string): string {
  if (!WELL_FORMED.test(connectionString)) throw refusal(FORM);
  try {
    const { user = '', host, port, database = '' } = new pg.Client({ connectionString });
    return `postgresql://${user}@${host}:${port}/${database}`;
  } catch (error) {
    const { path, code } = error as NodeJS.ErrnoException;
    throw refusal(path ? `it names ${path}, which cannot be read (${String(code)}).` : FORM);
  }
}

function reasonOf(error: unknown): string {
  const causes = causesOf(error);
  if (causes.some(({ message }) => message.includes('timeout'))) {
    return `no answer came in ${CONNECTING_LIMIT_MS / 1000} seconds.`;
  }
  const { code = '', message = '' } = causes.at(-1) ?? {};
  if (message.startsWith('SASL')) return 'the server asks for a password.';
  return REASONS[code] ?? `${message || code}.`;
}

export async function connectToServer(url: string): Promise<OpenDatabase> {
  const connectionString = url.trim();
  const name = addressOf(connectionString);
  const config = {
    connectionString,
    fallback_application_name: 'wakeline',
    connectionTimeoutMillis: CONNECTING_LIMIT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: CONNECTING_LIMIT_MS,
  };
  const pool = createPool({
    ...config,
    max: MOST_CONNECTIONS,
    // A server that hangs never answers a goodbye, and the process would wait for it.
    allowExitOnIdle: true,
    // Whatever the server's defaults: the migrations name the schema `public`, Drizzle reads ISO
    // dates, and a writer that has waited for a lock must see what was written meanwhile.
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it
    onConnect: (client) =>
      client.query(`set search_path = public; set datestyle = iso; set timezone = 'UTC';
        set default_transaction_isolation = 'read committed'`),
  });
  cutWhenSilent(pool, config);
  const db = databaseOver(pool);
  try {
    const [server] = await rowsOf<{ encoding: string }>(
      db,
      sql`select current_setting('server_encoding') as encoding`,
    );
    // SQL_ASCII stores the bytes that it is given.
    if (server && !['UTF8', 'SQL_ASCII'].includes(server.encoding)) {
      throw new Error(`its encoding is ${server.encoding}, and ships’ names need UTF8`);
    }
    return { db, name, close: () => pool.end() };
  } catch (error) {
    await pool.end();
    throw refusal(`${name} cannot be used: ${reasonOf(error)}`);
  }
}
