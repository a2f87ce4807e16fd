import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { createRegistry } from '@wakeline/rules';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startWorker, WorkerLost } from '../src/workers/start';
import { openApp } from './app';
import { INSTALLATION, temporaryFolder } from './database';
import { importsThrough } from './importing';

const folder = temporaryFolder();
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
writeFileSync(
  join(folder, 'probe.worker.js'),
  `export default (loaded) => ({
    percent: () => loaded.packs.at(-1).parameters.reductionPercent[2027],
    exit: () => process.exit(1),
    hoard() { for (const all = []; ; ) all.push({ at: all.length }); },
  });`,
);

const plugin = join(folder, 'pack.json');
const pack = (percent) => ({
  id: 'imo-cii@own',
  extends: 'imo-cii@2025',
  title: 'Own',
  parameters: { reductionPercent: { 2027: percent } },
});
const services = {
  registry: createRegistry([pack(20)]),
  workers: { ...INSTALLATION.workers, plugins: [plugin] },
};

function startProbe() {
  writeFileSync(plugin, JSON.stringify(pack(20)));
  const name = relative(services.workers.folder, join(folder, 'probe'));
  const worker = startWorker(services, name, { maxOldGenerationSizeMb: 128 });
  onTestFinished(worker.stop);
  return worker;
}

it('gives a thread the server’s plugins', async () => {
  expect(await startProbe().call((thread) => thread.percent())).toBe(20);
});

it.each([
  ['exit', 'stopped'],
  ['hoard', 'out of memory'],
])('fails the calls of a thread that ends by %s', async (method, words) => {
  const worker = startProbe();
  await expect(worker.call((thread) => thread[method]())).rejects.toThrow(words);
  expect(worker.isAlive()).toBe(false);
  await expect(worker.call((thread) => thread.percent())).rejects.toThrow(WorkerLost);
});

it('fails an import whose thread is lost, as where a plugin has changed on disk', async () => {
  const log = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => log.mockRestore());
  writeFileSync(plugin, JSON.stringify(pack(21)));
  const call = await openApp(services);
  const job = await importsThrough(call.app.request).run({ 'a.csv': 'ship,type\nA,tanker' });
  expect(job).toMatchObject({
    state: 'failed',
    report: { problems: [expect.stringContaining('Restart the server')] },
  });
  expect((await call('GET', '/healthz')).status).toBe(200);
});
