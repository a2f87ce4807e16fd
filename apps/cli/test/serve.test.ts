import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { folderWithCluster } from '../../api/test/database';
import { example, folderWith, serve, wakeline, wakelineOn } from './wakeline';

const ship = JSON.parse(readFileSync(example('ships/kamsarmax-lng.json'), 'utf8'));

async function save(url) {
  const response = await fetch(`${url}/api/ships`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ ship }),
  });
  expect(response.status).toBe(200);
  return response.json();
}

it.each(['SIGTERM', 'SIGKILL'])('has what was saved after a restart by %s', async (signal) => {
  const data = folderWith();
  const first = await serve(data);
  const saved = await save(first.url);
  await first.stop(signal);

  const second = await serve(data);
  expect(await (await fetch(`${second.url}/api/ships/${saved.id}`)).json()).toEqual(saved);
  expect(saved.latest.assessment.results[0].attained).toBeCloseTo(2.78, 2);
});

it('listens on loopback, and refuses a second process on its folder or port', async () => {
  const data = await folderWithCluster();
  const { hostname, port } = new URL((await serve(data)).url);
  expect(hostname).toBe('127.0.0.1');
  const migrations = ['0000_ships_and_assessments'];
  const header = {
    format: 'wakeline-backup',
    version: 1,
    createdAt: new Date(),
    codeVersion: '1',
    migrations,
  };
  const backup = join(folderWith(), 'backup.gz');
  writeFileSync(backup, gzipSync(JSON.stringify(header)));
  for (const args of [
    ['serve', '--port', '0'],
    ['backup', 'new.gz'],
    ['restore', backup],
  ]) {
    expect(await wakelineOn(data, args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^--data: .* is in use by process/),
    });
  }
  expect(
    await wakeline(['serve', '--port', port, '--data', await folderWithCluster()]),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`--port: ${port} is in use`),
  });
});
