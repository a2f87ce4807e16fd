import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { InputError } from '@wakeline/core';
import { interruptImports } from '../imports/start';
import type { Services } from '../routers/trpc';
import { openDatabase, type Location } from '../store/database';
import { createApp } from './app';

/** A page's link holds its whole ship. */
const LARGEST_HEADER_BYTES = 128 * 1024;
const CLOSING_GRACE_MS = 2000;

export interface ServerOptions extends Omit<Services, 'db'> {
  host: string;
  port: number;
  location: Location;
  migrationsFolder: string;
  webFolder: string;
}

export interface RunningServer {
  url: string;
  /** The data folder, or the database's address without a password. */
  store: string;
  isLoopback: boolean;
  close(): Promise<void>;
}

async function listen(server: Server, { host, port }: ServerOptions): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw InputError.at(['port'], `${port} is in use. Choose another.`);
    if (code === 'EACCES') throw InputError.at(['port'], `${port} is not open to this user.`);
    throw InputError.at(['host'], `"${host}" is not an address of this machine (${String(code)}).`);
  }
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const database = await openDatabase(options.location, options);
  try {
    const app = createApp({ ...options, db: database.db }, options.webFolder);
    const listener = getRequestListener(app.fetch);
    const server = createServer({ maxHeaderSize: LARGEST_HEADER_BYTES }, (request, response) => {
      void listener(request, response);
    });
    const { address, family, port } = await listen(server, options);
    return {
      url: `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`,
      store: database.name,
      isLoopback: address.startsWith('127.') || address === '::1',
      async close(): Promise<void> {
        const patience = setTimeout(() => {
          server.closeAllConnections();
        }, CLOSING_GRACE_MS);
        await once(server.close(), 'close');
        clearTimeout(patience);
        await interruptImports(database.db);
        await database.close();
      },
    };
  } catch (error) {
    await database.close();
    throw error;
  }
}
