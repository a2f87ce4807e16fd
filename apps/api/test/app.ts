import { createRegistry } from '@wakeline/rules';
import { startCalculationThreads } from '../src/calculations/threads';
import { createApp } from '../src/http/app';
import { atEnd, INSTALLATION, openTestDatabase, temporaryFolder } from './database';

const servicesOn = (db, services) => ({
  ...{ db, workers: INSTALLATION.workers, registry: createRegistry() },
  ...{ today: () => '2026-06-01', codeVersion: '1', ...services },
});

/** Calls the app as one process on `db` would answer. A body that is text is sent as it is. */
export function appOn(db, services = {}, threads) {
  const app = createApp(servicesOn(db, services), temporaryFolder(), {}, threads);
  async function call(method, path, body) {
    const response = await app.request(path, {
      method,
      headers: { 'content-type': 'application/json' },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  }
  return Object.assign(call, { app, db });
}

/** The app on an empty database, until the file's tests end. */
export async function openApp(services) {
  return appOn((await openTestDatabase()).db, services);
}

/** As `appOn`, but it calculates in threads as a server does, with the code in dist/. */
export function threadedAppOn(db, services) {
  const threads = startCalculationThreads(servicesOn(db, services));
  atEnd(threads.close);
  return appOn(db, services, threads);
}
