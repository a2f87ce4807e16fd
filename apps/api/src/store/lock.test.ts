import { fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { temporaryFolder } from '../../test/database';
import { lockFolder } from './lock';

const deadPid = String(spawnSync(process.execPath, ['-e', '0']).pid);

function folderWith(files) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** Processes that each try for any folder that they are sent, and say how it went. */
async function startRivals(count) {
  const outfile = join(temporaryFolder(), 'rival.cjs');
  const contents = `import { lockFolder } from './lock';
    process.on('message', (folder) => lockFolder(folder).then(
      () => process.send('taken'), (error) => process.send(error.message)));
    process.send('ready');`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  buildSync({ stdin, outfile, bundle: true, platform: 'node', tsconfig: 'tsconfig.base.json' });
  const rivals = Array.from({ length: count }, () => fork(outfile));
  onTestFinished(() => rivals.forEach((rival) => rival.kill()));
  await Promise.all(rivals.map((rival) => once(rival, 'message')));
  return rivals;
}

it('gives a stale, empty or absent lock to exactly one of several processes', async () => {
  const rivals = await startRivals(4);
  const stale = { 'wakeline.lock': deadPid, [`wakeline.turn-${deadPid}`]: '' };
  for (const files of [{}, { 'wakeline.lock': '' }, ...Array(20).fill(stale)]) {
    const folder = folderWith(files);
    rivals.forEach((rival) => rival.send(folder));
    const answers = await Promise.all(
      rivals.map(async (rival) => (await once(rival, 'message'))[0]),
    );
    const { pid } = rivals[answers.indexOf('taken')];
    expect(answers.filter((text) => text.includes(`in use by process ${pid}.`))).toHaveLength(3);
  }
});

it('refuses this process a second time, and leaves nothing once freed', async () => {
  const folder = temporaryFolder();
  const unlock = await lockFolder(folder);
  await expect(lockFolder(folder)).rejects.toThrow('is in use');
  unlock();
  expect(readdirSync(folder)).toEqual([]);
});

it('judges a holder in another container by its signs of life', async () => {
  const folder = folderWith({ 'wakeline.lock': deadPid, 'wakeline.host': 'elsewhere' });
  const touch = () => utimesSync(join(folder, 'wakeline.host'), new Date(), new Date());
  const timer = setInterval(touch, 50);
  await expect(lockFolder(folder)).rejects.toThrow('another machine or container');
  clearInterval(timer);
  (await lockFolder(folder))();
});
