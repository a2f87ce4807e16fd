import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { InputError } from '@wakeline/core';
import { startCalculationThreads, type CalculationThreads } from '../calculations/threads';
import { interruptImports } from '../imports/start';
import { log } from '../log/log';
import type { Services } from '../routers/trpc';
import { openDatabase, type Location, type OpenDatabase } from '../store/database';
import { stopWorkers } from '../workers/start';
import { addressFor, notThisMachine } from './access/address';
import { checkedToken } from './access/token';
import { createApp } from './app';
import { answerUntilDrained, type Drain } from './in-flight';
import { LARGEST_HEADER_BYTES } from './limits';

/** Under the 10 seconds after which a container is usually killed. */
const GRACE_MS = 8000;

export interface ServerOptions extends Omit<Services, 'db'> {
  host: string;
  port: number;
  token: string | undefined;
  /** In lower case. */
  allowedHosts: readonly string[];
  location: Location;
  migrationsFolder: string;
  webFolder: string;
}

export interface RunningServer {
  url: string;
  /** The data folder, or the database's address without a password. */
  store: string;
  /** Lets the requests under way finish, then ends imports and threads, and closes the store. */
  close(): Promise<void>;
}

/** For a request so malformed that it never reaches the app. */
function errorHandler(err: unknown): Response {
  log.info({ status: 400, err }, 'request');
  const message = 'The request needs a valid address and Host header.';
  return Response.json({ code: 'BAD_REQUEST', message }, { status: 400 });
}

async function listen(
  server: Server,
  address: string,
  { host, port }: Pick<ServerOptions, 'host' | 'port'>,
): Promise<AddressInfo> {
  try {
    await once(server.listen(port, address), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw InputError.at(['port'], `${port} is in use. Choose another.`);
    if (code === 'EACCES') throw InputError.at(['port'], `${port} is not open to this user.`);
    throw notThisMachine(host, error);
  }
}

async function stop(
  drain: Drain,
  threads: CalculationThreads,
  database: OpenDatabase,
): Promise<void> {
  // On PGlite an import holds the one connection, for which the requests under way may be waiting.
  const [cutOff] = await Promise.all([drain(GRACE_MS), interruptImports(database.db)]);
  if (cutOff > 0) log.warn({ requests: cutOff }, `Cut off after ${GRACE_MS / 1000} seconds.`);
  // One of those requests may have been an upload.
  await interruptImports(database.db);
  await threads.close();
  await stopWorkers();
  await database.close();
}

/** It refuses an address that others can reach, without a token, before it opens the database. */
export async function startServer({
  token: stated,
  ...options
}: ServerOptions): Promise<RunningServer> {
  const token = checkedToken(stated);
  const { host, allowedHosts } = options;
  const address = await addressFor(host, token);
  const database = await openDatabase(options.location, options);
  const services = { ...options, db: database.db };
  const threads = startCalculationThreads(services);
  try {
    const app = createApp(services, options.webFolder, { token, host, allowedHosts }, threads);
    const server = createServer({ maxHeaderSize: LARGEST_HEADER_BYTES });
    const drain = answerUntilDrained(server, getRequestListener(app.fetch, { errorHandler }));
    const { family, port } = await listen(server, address, options);
    return {
      url: `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`,
      store: database.name,
      close: () => stop(drain, threads, database),
    };
  } catch (error) {
    await threads.close();
    await database.close();
    throw error;
  }
}
