import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRegistry } from '@wakeline/rules';
import { expect, it, onTestFinished, vi } from 'vitest';
import { mrvWorkbook } from '../../../../packages/files/test/mrv-workbook';
import { openApp, threadedAppOn } from '../../test/app';
import { INSTALLATION, temporaryFolder } from '../../test/database';
import { importsThrough } from '../../test/importing';
import { probedWorkers } from '../../test/probed-workers';
import { AT_CII_PACK, bulker, ciiPack, requiredAt } from '../../test/samples';
import { LARGEST_LIVE_BYTES, POOL_SIZES } from '../workers/sizes';

// As `serve` sets it. Otherwise the REST adapter builds the OpenAPI document for every request.
vi.stubEnv('NODE_ENV', 'production');

const PLUGIN = ciiPack(17, { id: 'imo-cii@plugin' });
const plugin = join(temporaryFolder(), 'pack.json');
writeFileSync(plugin, JSON.stringify(PLUGIN));
const registry = createRegistry([PLUGIN]);
const workers = probedWorkers([plugin]);
const plain = await openApp({ registry, workers: { ...INSTALLATION.workers, plugins: [plugin] } });
const threaded = threadedAppOn(plain.db, { registry, workers });

const send = ({ app }, path, body, { probe = 'none', signal } = {}) =>
  app.request(path, {
    method: body === undefined ? 'GET' : 'POST',
    headers: { 'content-type': 'application/json', 'x-probe': probe },
    body: typeof body === 'string' ? body : JSON.stringify(body),
    signal,
  });
const ships = [bulker()];

it('gives in a thread the very bytes that the server would give, refusals too', async () => {
  const { id } = (await plain('POST', '/api/ships', { ship: bulker() })).body;
  const { name, bytes } = mrvWorkbook(2023, [
    { imoNumber: '9074729', name: 'AURORA', type: 'Bulk carrier', fuelT: 1000, co2T: 3114 },
  ]);
  await importsThrough(plain.app.request).run({ [name]: bytes }, { kind: 'mrv' });
  const study = (file) => readFileSync(`examples/studies/${file}.json`, 'utf8');
  const cases = [
    [200, '/api/assess', { ships, explain: true }],
    [200, '/api/study/bill', { ships, settings: { euaPriceEur: 70 } }],
    [200, '/api/study/measures', study('measures')],
    [200, '/api/rules/diff', { from: 'imo-cii@2025', to: PLUGIN.id, ships }],
    [200, '/api/fuels/ranking', { draws: 1000 }],
    [200, '/api/rules/imo-cii%402025/schema'],
    [200, `/trpc/fuels.compare?input=${encodeURIComponent('{"fuels":["hfo"]}')}`],
    [200, '/trpc/report.ship', { ship: bulker() }],
    [207, '/trpc/assess,fuels.compare?batch=1', { 0: { ships }, 1: { fuels: ['hof'] } }],
    [200, '/trpc/assess,ships.list?batch=1', { 0: { ships } }],
    [207, '/trpc/assess,ships.get,eeoi?batch=1', { 0: { ships }, 1: { id }, 2: {} }],
    [200, `/trpc/fuels.compare,ships.list?batch=1&input=${encodeURIComponent('{"0":{}}')}`],
    [400, '/api/assess', '{ "ships": [], "ships": [] }'],
    [400, '/api/assess?explain=true', { ships }],
    [400, '/trpc/assess', { ships: [bulker(-1)] }],
    [200, `/api/ships/${id}/rerun`, {}],
    [200, '/trpc/report.saved', { id, revision: 1 }],
    [200, '/api/mrv/ships', {}],
    [404, '/api/mrv/ships/9000003', {}],
  ];
  for (const [status, path, body] of cases) {
    const [ours, theirs] = [await send(threaded, path, body), await send(plain, path, body)];
    const seen = async (answer) => [
      answer.status,
      answer.headers.get('content-type'),
      await answer.text(),
    ];
    expect([ours.status, ours.headers.has('x-thread')], path).toEqual([status, true]);
    expect(await seen(ours), path).toEqual(await seen(theirs));
  }
});

it('leaves writes, and a batch that tRPC refuses, to the server', async () => {
  for (const [status, path, body] of [
    [200, '/api/ships', { ship: bulker() }],
    [400, '/trpc/assess,ships.create?batch=1', { 0: { ships }, 1: { ship: bulker() } }],
    [400, '/trpc/assess,ships.list?batch=1', '{'],
    [400, `/trpc/assess${',ships.list'.repeat(20)}?batch=1`, {}],
  ]) {
    const answer = await send(threaded, path, body);
    expect([answer.status, answer.headers.has('x-thread')], path).toEqual([status, false]);
  }
});

it('knows the plugins, and a saved pack as it was last saved', async () => {
  const assess = (id) => threaded('POST', '/api/assess', { ships, rules: [id] });
  const required = async (id) => (await assess(id)).body.results[0].required;
  expect(await required(PLUGIN.id)).toBeCloseTo(requiredAt(17), 9);
  for (const percent of [18, 20]) {
    await threaded('POST', '/api/packs', { pack: ciiPack(percent) });
    expect(await required('imo-cii@own')).toBeCloseTo(requiredAt(percent), 9);
    await threaded('DELETE', AT_CII_PACK);
  }
  expect((await assess('imo-cii@own')).status).toBe(400);
});

it('answers 50 clients while the threads for large requests are taken and their queue is full', async () => {
  const { threads, waiting } = POOL_SIZES.bulk;
  const clients = new AbortController();
  const large = JSON.stringify({ ships }).padEnd(LARGEST_LIVE_BYTES);
  const ask = () => send(threaded, '/api/assess', large, { probe: 'spin', signal: clients.signal });
  const endless = Array.from({ length: threads }, ask);
  const spinning = () => readdirSync(workers.folder).filter((name) => name.startsWith('spin'));
  await vi.waitUntil(() => spinning().length === threads, { timeout: 100_000 });
  const queued = Array.from({ length: waiting + 1 }, ask);
  const refused = await Promise.race(queued);
  expect([refused.status, (await refused.json()).code]).toEqual([429, 'TOO_MANY_REQUESTS']);

  const small = Array.from({ length: 50 }, () => send(threaded, '/api/assess', { ships }));
  expect(new Set((await Promise.all(small)).map(({ status }) => status))).toEqual(new Set([200]));
  clients.abort();
  const statuses = (await Promise.all([...endless, ...queued])).map(({ status }) => status);
  expect(statuses.filter((status) => status === 499)).toHaveLength(threads + waiting);
});

it('answers 503 for a thread that dies, in tRPC’s form, and goes on with another', async () => {
  const log = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => log.mockRestore());
  const lost = await send(threaded, '/trpc/assess', { ships }, { probe: 'exit' });
  expect(lost.status).toBe(503);
  expect((await lost.json()).error).toMatchObject({
    message: 'The server’s worker stopped before it had finished.',
    data: { code: 'SERVICE_UNAVAILABLE' },
  });
  expect((await send(threaded, '/trpc/assess', { ships })).status).toBe(200);
});

it('calculates with the plugins as they were at the start, when their files have changed', async () => {
  const before = { registry: createRegistry([ciiPack(25, { id: PLUGIN.id })]) };
  const call = threadedAppOn(plain.db, { ...before, workers });
  const { body } = await call('POST', '/api/assess', { ships, rules: [PLUGIN.id] });
  expect(body.results[0].required).toBeCloseTo(requiredAt(25), 9);
});
