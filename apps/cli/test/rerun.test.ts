import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { example, execute, folderWith, ROOT, wakeline } from './wakeline';

const FLEET = `ship,type,deadweight_t,gross_tonnage,year,distance_nm,hfo_t
Bulker,bulk-carrier,81200,43000,2027,58000,5600
`;
const pack = (percent) =>
  `{ id: imo-cii@own, extends: imo-cii@2025, title: Own, parameters: { reductionPercent: { 2027: ${percent} } } }`;

it('reruns a saved assessment after its pack is edited, and after it is removed', async () => {
  const cwd = folderWith({ 'fleet.csv': FLEET, 'own.yaml': pack(20) });
  const run = (line) =>
    execute(process.execPath, [join(ROOT, 'dist/wakeline.cjs'), ...line.split(' ')], { cwd });
  await run('assess fleet.csv --plugin own.yaml --rules imo-cii@own --save run.json');

  writeFileSync(join(cwd, 'own.yaml'), pack(30));
  const edited = await run('rerun run.json --plugin own.yaml');
  expect(edited).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/the same as saved.*edited/s),
  });
  const current = await run('rerun run.json --plugin own.yaml --current');
  expect(current).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/reductionPercent +20 +30/),
  });

  rmSync(join(cwd, 'own.yaml'));
  const removed = JSON.parse((await run('rerun run.json --json')).stdout);
  expect(removed).toMatchObject({ outcome: 'same', pins: [{ now: 'removed' }] });
  expect(await run('rerun run.json --current')).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('imo-cii@own'),
  });
});

it.each([
  [['rerun', 'ship.json'], /ship\.json: this is not a saved assessment/],
  [['assess', 'ship.json', '--save', 'ship.json'], /--save: ship\.json is also an input/],
  [['assess', 'ship.json', '--save', 'run.csv'], /--save: the file must end in \.json/],
])('refuses %j', async (args, message) => {
  const { status, stderr } = await wakeline(args, { 'ship.json': { name: 'A', type: 'tanker' } });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(message) });
});

it('assesses under the law of a past day, and warns of a named pack that came later', async () => {
  const run = (...flags) =>
    wakeline(['assess', 'fleet.csv', '--json', ...flags], { 'fleet.csv': FLEET });
  const on = async (day) => JSON.parse((await run('--as-of', day)).stdout).results;
  // MEPC.400(83) set the reduction for 2027 on 11 April 2025.
  expect(await on('2025-04-10')).toMatchObject([{ rules: 'imo-cii@2022', targetPending: true }]);
  expect(await on('2025-04-11')).toMatchObject([
    { rules: 'imo-cii@2025', details: { reductionPercent: 13.625 } },
  ]);
  const { stderr } = await run('--as-of', '2024-01-01', '--rules', 'imo-cii@2025');
  expect(stderr).toContain('imo-cii@2025 was not adopted by 2024-01-01');
});

it('reads the columns that an outside package declares', async () => {
  const args = ['assess', example('marpol-air/ships/fleet.csv'), '--plugin', example('marpol-air')];
  const { stdout } = await wakeline([...args, '--rules', 'imo-nox@2017', '--json']);
  expect(JSON.parse(stdout).results).toMatchObject([
    { verdict: 'pass', required: expect.closeTo(44 * 750 ** -0.23, 10) },
    { verdict: 'fail', required: expect.closeTo(9 * 500 ** -0.2, 10) },
  ]);
});
