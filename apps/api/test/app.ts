import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createRegistry } from '@wakeline/rules';
import { afterAll } from 'vitest';
import { createApp } from '../src/http/app';
import { openDatabase } from '../src/store/database';

/** The app on an empty database, until the file's tests end. */
export async function openApp() {
  const folder = mkdtempSync(join(tmpdir(), 'wakeline-'));
  const { db, close } = await openDatabase(folder, resolve(import.meta.dirname, '../migrations'));
  afterAll(() => close().then(() => rmSync(folder, { recursive: true })));
  const services = { db, registry: createRegistry(), today: () => '2026-06-01', codeVersion: '1' };
  const workers = { folder: resolve(import.meta.dirname, '../../../dist'), plugins: [] };
  const app = createApp({ ...services, workers }, folder);
  return async function call(method, path, body) {
    const headers = { 'content-type': 'application/json' };
    const response = await app.request(path, { method, headers, body: JSON.stringify(body) });
    return { status: response.status, body: await response.json() };
  };
}
