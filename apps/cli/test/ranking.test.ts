import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, wakeline } from './wakeline';

const run = (...args) => wakeline(['study', 'ranking', '--draws', '1000', ...args]);

it('ranks twelve fuels unasked, and claims no certainty', async () => {
  const { stdout, status } = await run();
  expect(status).toBe(0);
  expect(stdout).toMatch(/warms the climate least[^]*>99%[^]*our assumption/);
  expect(stdout).not.toMatch(/ 100%|NaN|undefined/);
});

it('warns of an option that replaces itself, and of no list', async () => {
  const ranges = ['--range', 'leakagePercent=1..4', '--range', 'gwp.ch4=fixed'];
  expect(await run('lng', '--gwp', '20', '--gwp', '100', ...ranges)).toMatchObject({
    status: 0,
    stderr: 'Warning: --gwp takes one value, so 100 replaces 20.\n',
  });
});

it('varies only the range that it is given', async () => {
  const flags = ['--gwp', '20', '--no-default-ranges', '--range', 'lpdf-4s.slipGPerKwh=2..8'];
  const { horizons } = JSON.parse((await run('lng', ...flags, '--alone', '--json')).stdout);
  // Six grams of methane, at 86 over 20 years.
  expect(horizons[0].tornado.swings.map(({ atLow, atHigh }) => atHigh - atLow)).toEqual([
    expect.closeTo(6 * 86),
  ]);
});

it.each([
  ['ranking', 'a.svg', 'Baseline: MGO'],
  ['stages', 'a.csv', 'upstream,combustion_less_n2o,slip,n2o,central'],
  ['odds', 'a.svg', 'pairs is at least 95% sure'],
  ['tornado', 'a.svg', 'Methane slip, low-pressure four-stroke'],
  ['odds', 'a.csv', '100,mgo@ssd,lng@lpdf-4s,'],
])('writes the %s to %s with its sources', async (chart, name, text) => {
  const path = join(folderWith(), name);
  expect((await run('--chart', chart, '--output', path)).status).toBe(0);
  const written = readFileSync(path, 'utf8');
  for (const words of [text, 'Pavlenko', 'seed 1']) expect(written).toContain(words);
  expect(written).not.toMatch(/NaN|Infinity|undefined/);
});

it.each([
  [['--range', 'leakage=1..2'], '--range leakage: unknown input "leakage". Did you mean'],
  [['--range', '1..2'], '--range: "1..2" must read KEY=LOW..HIGH'],
  [['mgo', 'lng@ssd'], 'lng@ssd: "ssd" cannot burn LNG'],
  [['--gwp', '20,100'], 'leave it out for both 20 and 100 years'],
  [['--odds-years', '50'], '--odds-years: must be 20 or 100'],
])('refuses %j', async (args, message) => {
  expect(await run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
