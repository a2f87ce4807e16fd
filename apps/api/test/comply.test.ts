import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createRegistry } from '@wakeline/rules';
import { expect, it, vi } from 'vitest';
import { POOL_SIZES } from '../src/workers/sizes';
import { openApp } from './app';
import { biodieselT, ONE_YEAR } from './comply-case';
import { INSTALLATION, temporaryFolder } from './database';

// As `serve` sets it. Otherwise the REST adapter builds the OpenAPI document for every request.
vi.stubEnv('NODE_ENV', 'production');

const MOST_WAITING = POOL_SIZES.solver.waiting;
const steeper = (id, percent) => ({
  id,
  extends: 'imo-cii@2025',
  title: 'Steeper',
  parameters: { reductionPercent: { 2026: percent } },
});
const folder = temporaryFolder();
const plugin = join(folder, 'pack.json');
writeFileSync(plugin, JSON.stringify(steeper('imo-cii@plugin', 15)));
const call = await openApp({
  registry: createRegistry([steeper('imo-cii@plugin', 15)]),
  workers: { ...INSTALLATION.workers, plugins: [plugin] },
});
const post = (change) => call('POST', '/api/study/comply', { ...ONE_YEAR, ...change });
const bought = async (change) => (await post(change)).body.plan.years[0].offersT[0];

it('plans under a built-in pack, a plugin, and a saved pack as it was last saved', async () => {
  expect(await bought()).toBeCloseTo(biodieselT(), 0);
  expect(await bought({ rules: ['imo-cii@plugin'] })).toBeCloseTo(biodieselT(15), 0);
  for (const percent of [18, 20]) {
    await call('POST', '/api/packs', { pack: steeper('imo-cii@saved', percent) });
    expect(await bought({ rules: ['imo-cii@saved'] })).toBeCloseTo(biodieselT(percent), 0);
    await call('DELETE', '/api/packs/imo-cii@saved');
  }
});

it('derives the plan that it has just given, without a second search', async () => {
  const [first, second] = [await post(), await post({ explain: true })];
  expect(second.body.solver).toEqual(first.body.solver);
  expect(second.body.plan.ships[0].years[0].trace).not.toEqual([]);
});

it('answers 200 where no plan exists, and 400 for what the thread refuses', async () => {
  const none = await post({ fuels: [] });
  expect(none).toMatchObject({ status: 200, body: { obstacles: [{ ship: 'Alfa', year: 2026 }] } });
  const { status, body } = await post({ lastYear: 2025 });
  expect(status).toBe(400);
  expect(body.data.problems).toMatchObject([{ path: ['lastYear'] }]);
});

it('bounds its queue, and stops the search of a client that has gone', async () => {
  // Its first search never ends, and its thread cannot answer until it is stopped.
  const stuck = temporaryFolder();
  const real = (name) => JSON.stringify(pathToFileURL(join(INSTALLATION.workers.folder, name)));
  writeFileSync(join(stuck, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(stuck, 'thread.worker.js'), `import ${real('thread.worker.js')};`);
  writeFileSync(
    join(stuck, 'comply.worker.js'),
    `import { writeFileSync } from 'node:fs';
    import methodsFor from ${real('comply.worker.js')};
    export default (loaded) => {
      const { usePacks, solve } = methodsFor(loaded);
      return { usePacks, solve(request) {
        if (!request.explain) return solve(request);
        writeFileSync(new URL('begun', import.meta.url), '');
        for (;;);
      } };
    };`,
  );
  const own = await openApp({ workers: { folder: stuck, plugins: [] } });
  const ask = (change, signal) =>
    own.app.request('/api/study/comply', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ ...ONE_YEAR, ...change }),
      signal,
    });
  const [first, queued] = [new AbortController(), new AbortController()];
  const endless = ask({ explain: true }, first.signal);
  await vi.waitUntil(() => existsSync(join(stuck, 'begun')), { timeout: 60_000 });
  expect((await own('GET', '/healthz')).status).toBe(200);

  const waiting = Array.from({ length: MOST_WAITING + 1 }, () => ask({}, queued.signal));
  expect((await Promise.race(waiting)).status).toBe(429);
  queued.abort();
  const statuses = (await Promise.all(waiting)).map(({ status }) => status);
  expect(statuses.filter((status) => status === 499)).toHaveLength(MOST_WAITING);

  const next = ask();
  first.abort();
  expect((await endless).status).toBe(499);
  expect((await (await next).json()).status).toBe('optimal');
});
