import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { createRegistry } from '@wakeline/rules';
import { expect, it, onTestFinished } from 'vitest';
import { INSTALLATION, temporaryFolder } from '../../test/database';
import { ThreadPool } from './pool';

const folder = temporaryFolder();
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
writeFileSync(
  join(folder, 'probe.worker.js'),
  `import { threadId } from 'node:worker_threads';
  export default () => ({
    id: () => threadId,
    spin() { for (;;); },
    hoard() { for (const all = []; ; ) all.push({ at: all.length }); },
  });`,
);

function openPool(options) {
  const { workers } = INSTALLATION;
  const pool = new ThreadPool(
    { registry: createRegistry(), workers },
    {
      ...{ name: relative(workers.folder, join(folder, 'probe')), work: 'probes' },
      ...{ threads: 1, waiting: 2, heapMb: 128, prepare: (thread) => thread.id() },
      ...options,
    },
  );
  onTestFinished(() => pool.close());
  const ask = (method, signal) => pool.run(signal, (thread) => thread[method]());
  return Object.assign(ask, { pool });
}

it('starts a second thread only for a request that would wait behind another', async () => {
  const ask = openPool({ threads: 2 });
  const first = await ask('id');
  expect(await ask('id')).toBe(first);
  const endless = expect(ask('spin')).rejects.toThrow('stopped');
  expect(await ask('id')).not.toBe(first);
  await ask.pool.close();
  await endless;
});

it('bounds its queue, and frees the place and the thread of a client that has gone', async () => {
  const ask = openPool();
  const first = await ask('id');
  const [working, waiting] = [new AbortController(), new AbortController()];
  const [endless, left, kept] = [ask('spin', working.signal), ask('id', waiting.signal), ask('id')];
  await expect(ask('id')).rejects.toMatchObject({
    code: 'TOO_MANY_REQUESTS',
    message: '2 probes are already waiting. Try again shortly.',
  });
  waiting.abort();
  await expect(left).rejects.toMatchObject({ code: 'CLIENT_CLOSED_REQUEST' });
  const inItsPlace = ask('id');
  working.abort();
  await expect(endless).rejects.toMatchObject({ code: 'CLIENT_CLOSED_REQUEST' });
  expect(await kept).not.toBe(first);
  expect(await inItsPlace).toBe(await kept);
});

it('fails only the request that runs out of memory, and replaces its thread', async () => {
  const ask = openPool();
  const [greedy, next] = [ask('hoard'), ask('id')];
  await expect(greedy).rejects.toThrow('out of memory');
  expect(await next).toBeGreaterThan(0);
});

it('fails those that wait when no thread can start', async () => {
  const ask = openPool({ name: 'absent' });
  const outcomes = await Promise.allSettled([ask('id'), ask('id')]);
  expect(outcomes.map(({ reason }) => reason.name)).toEqual(['WorkerLost', 'WorkerLost']);
  await expect(ask('id')).rejects.toThrow('stopped');
});
