import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { folderWithCluster } from '../../api/test/database';
import { execute, folderWith, ROOT } from './wakeline';

const TOKEN = 'a-token-for-tests-of-32-letters!';
const SERVE = [join(ROOT, 'dist/wakeline.cjs'), 'serve', '--port', '0'];

async function sharedServer() {
  const data = await folderWithCluster();
  const flags = ['--data', data, '--json', '--allow-host', 'https://Wakeline.example/'];
  const child = spawn(process.execPath, [...SERVE, ...flags, '--log-level', 'info'], {
    env: { ...process.env, WAKELINE_TOKEN: TOKEN, FORCE_COLOR: undefined },
  });
  onTestFinished(() => child.kill('SIGKILL'));
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const ended = once(child, 'close');
  const { url } = JSON.parse((await Promise.race([once(child.stdout, 'data'), ended]))[0]);

  /** A request that the server has begun, and whose body is still to be sent. */
  const headers = {
    host: 'wakeline.example',
    authorization: `Bearer ${TOKEN}`,
    'content-type': 'application/json',
    expect: '100-continue',
  };
  const saving = request(`${url}/api/ships`, { method: 'POST', headers });
  await once(saving, 'continue');
  child.kill('SIGTERM');
  await vi.waitFor(() => expect(log).toContain('Stopping.'), 60_000);
  return { child, url, data, ended, saving, log: () => log };
}

it.each([
  [['--host', '0.0.0.0'], undefined, /^--host: other machines .*\n {2}export WAKELINE_TOKEN=/],
  [[], 'too-short', /^WAKELINE_TOKEN: must have at least 32 characters/],
  [['--allow-host', '*.example'], TOKEN, /^--allow-host: "\*\.example" must be one name/],
])('refuses %j before it opens the store', async (flags, token, message) => {
  const data = join(folderWith(), 'data');
  const env = { WAKELINE_TOKEN: token };
  expect(await execute(process.execPath, [...SERVE, '--data', data, ...flags], { env })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(data)).toBe(false);
});

it('stops accepting at a signal, finishes a save under way, and closes the store', async () => {
  const { url, data, ended, saving, log } = await sharedServer();
  await expect(fetch(`${url}/healthz`)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } });
  saving.end(JSON.stringify({ ship: { name: 'Latecomer', type: 'tanker' } }));
  const [answer] = await once(saving, 'response');
  expect([answer.statusCode, answer.headers.connection]).toEqual([200, 'close']);
  expect((await json(answer)).revision).toBe(1);

  expect(await ended).toEqual([0, null]);
  expect(existsSync(join(data, 'wakeline.lock'))).toBe(false);
  expect(log().trim().split('\n').map(JSON.parse)).toMatchObject([
    { msg: 'Listening.', url, needsToken: true },
    { msg: 'Stopping.', signal: 'SIGTERM' },
    { msg: 'request', method: 'POST', path: '/api/ships', status: 200 },
    { msg: 'Stopped.' },
  ]);
  expect(log()).not.toMatch(new RegExp(`${TOKEN}|Latecomer`));
});

it('ends at a second signal', async () => {
  const { child, ended, saving } = await sharedServer();
  const lost = once(saving, 'error');
  // One that follows at once counts as the first again.
  await sleep(300);
  child.kill('SIGINT');
  expect(await ended).toEqual([130, null]);
  await lost;
});
