import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, wakeline } from './wakeline';

const OURS = 'id: ours\nsource: Our survey\nextends: imo-lca-2024\nfuels:\n  lng:\n';

it('takes a dataset from a file, and one factor from a flag', async () => {
  const { stdout } = await wakeline(
    'fuels lng --engine hpdf-2s --gwp 100 --dataset d.yaml --set hpdf-2s.slipPercent=0 --json'.split(
      ' ',
    ),
    { 'd.yaml': `${OURS}    upstreamCo2eGPerMj: 20\n` },
  );
  const [row] = JSON.parse(stdout).rows;
  expect(row.dataset).toBe('ours');
  expect(row.wellToWakeGPerMj).toBeCloseTo(20 + (2.75 + 265 * 0.00011) / 0.048, 9);
});

it('says "missing", on the screen and in a spreadsheet, where a dataset lacks a factor', async () => {
  const output = join(folderWith(), 'rows.csv');
  const args = 'fuels lng --dataset imo-lca-2024 --engine lbsi --gwp 100 --output'.split(' ');
  const { status, stdout } = await wakeline([...args, output]);
  expect(status).toBe(0);
  expect(stdout).toContain('Missing from imo-lca-2024: lng.upstreamCo2eGPerMj');
  const csv = readFileSync(output, 'utf8');
  expect(csv).toMatch(/lng,lbsi,imo-lca-2024,100,missing,[\d.]+,missing/);
  expect(csv).toMatch(/,slipGPerKwh,source\r?\n.*warming potential is 84 over 20 years/);
});

it('draws a credit for uptake, with the sources of the gaps that it filled', async () => {
  const output = join(folderWith(), 'bars.svg');
  await wakeline(['fuels', 'mgo', 'bio-methanol', '--engine', 'msd', '--output', output]);
  const svg = readFileSync(output, 'utf8');
  for (const words of ['Left of zero', 'FEEMS', '2023/1805', 'partial'])
    expect(svg).toContain(words);
});

it.each([
  ['--dataset d.yaml', 'd.yaml, line 6, fuels.lng.co2GPerG'],
  ['--dataset d.yaml --output d.yaml', 'is also an input'],
  ['--slip-percent 101', '--slip-percent: must be between 0 and 100'],
  ['--set lng.co2=1', '--set lng.co2: unknown factor'],
  ['--set lng.co2GPerG=1 --set lng.co2GPerG=2', 'is given twice'],
  ['--n2o-g-per-kwh=-1', '--n2o-g-per-kwh: must be between'],
  ['hfo:60+mgo:30', 'FUEL: the blend’s shares add up to 90%'],
  ['hfo --engine fuel-cell', '"fuel-cell" cannot burn HFO'],
])('refuses fuels %s', async (args, message) => {
  const files = { 'd.yaml': `${OURS}    co2GPerG: 27.5\n` };
  const { status, stderr } = await wakeline(['fuels', ...args.split(' ')], files);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});
