import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { execute, folderWith, ROOT, wakeline } from './wakeline';

function project(files) {
  const cwd = folderWith(files);
  const run = (...args) =>
    execute(process.execPath, [join(ROOT, 'dist/wakeline.cjs'), ...args], { cwd });
  return { run, read: (path) => readFileSync(join(cwd, path), 'utf8') };
}

it('scaffolds a code pack that passes without a warning', async () => {
  const { run, read } = project();
  expect((await run('rules', 'new', 'packs/berth@2030')).status).toBe(0);
  expect(JSON.parse(read('packs/berth/package.json')).name).toBe('wakeline-berth');
  const outcome = await run('rules', 'test', 'packs/berth');
  expect(outcome).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^berth@2030 passes\n/),
  });
});

it('scaffolds a data pack that passes, and never overwrites', async () => {
  const { run, read } = project({ 'mine.yaml': 'mine', berth: 'mine' });
  await run('rules', 'new', 'ours', '--extends', 'imo-min-power@2021');
  const { stdout } = await run('rules', 'test', 'ours.yaml', '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    passed: true,
    packs: [{ pack: 'imo-min-power@ours' }],
  });
  for (const args of [['mine', '--extends', 'imo-cii@2025'], ['berth']]) {
    const refusal = await run('rules', 'new', ...args);
    expect(refusal).toMatchObject({ status: 2, stderr: expect.stringContaining('exists') });
  }
  expect([read('mine.yaml'), read('berth')]).toEqual(['mine', 'mine']);
});

it('exits with 3 where a pack fails the kit, and says why', async () => {
  const parameters = { reductionPercent: { 2032: 30 } };
  const files = { 'a.json': { id: 'imo-cii@a', extends: 'imo-cii@2025', title: 'A', parameters } };
  expect(await wakeline(['rules', 'test', 'a.json', '--ships', '20'], files)).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('reductionPercent has a gap: nothing for 2031.'),
  });
});

it.each([
  [['new', 'My Pack'], 'NAME: "My Pack" must be lower-case'],
  [['new', '2025', '--extends', 'imo-cii@2022'], '"imo-cii@2025" is taken'],
  [['test', 'imo-cii'], 'Did you mean "imo-cii@2021"'],
  [['test', '--ships', '1e9'], '--ships: must be between 20 and 10,000'],
])('refuses rules %j', async (args, message) => {
  const outcome = await wakeline(['rules', ...args]);
  expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
