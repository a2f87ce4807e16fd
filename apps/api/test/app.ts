import { createRegistry } from '@wakeline/rules';
import { createApp } from '../src/http/app';
import { INSTALLATION, openTestDatabase, temporaryFolder } from './database';

/** Calls the app as one process on `db` would answer. A body that is text is sent as it is. */
export function appOn(db, services = {}) {
  const usual = { registry: createRegistry(), today: () => '2026-06-01', codeVersion: '1' };
  const { workers } = INSTALLATION;
  const app = createApp({ db, workers, ...usual, ...services }, temporaryFolder());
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
