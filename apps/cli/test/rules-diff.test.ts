import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { example, folderWith, wakeline } from './wakeline';

const STEEPER = `id: imo-cii@steeper
extends: imo-cii@2025
title: CII with a steeper path
parameters:
  reductionPercent: { 2027: 20 }
`;

// The line is 4,745 × 81,200^−0.622 = 4.1927, and C ends at 1.06 × (1 − Z) of it: at 3.839 with
// Z = 13.625%, and at 3.555 with 20%. A tonne of HFO adds 3.114 × 10⁶ / (81,200 × 58,000) to the
// CII, so 5,600 t give 3.703 and 4,000 t give 2.645, which is an A under both (below 2.885).
const FLEET = `ship,type,deadweight_t,gross_tonnage,year,distance_nm,IFO 380
Lean,bulk-carrier,81200,43000,2027,58000,4000
Kamsarmax,bulk-carrier,81200,43000,2027,58000,5600
`;

const FILES = { 'steeper.yaml': STEEPER, 'fleet.csv': FLEET };
const PACKS = ['imo-cii@2025', 'steeper.yaml'];
const OVER_FLEET = [...PACKS, 'fleet.csv', '--column', 'IFO 380=hfo_t'];
const diff = (args, files) => wakeline(['rules', 'diff', ...args], { ...FILES, ...files });

async function written(args, name, files) {
  const path = join(folderWith(), name);
  expect(await diff([...args, '--output', path], files)).toMatchObject({ status: 0, stderr: '' });
  return readFileSync(path, 'utf8');
}

it('takes a pack file over a fleet in one command', async () => {
  const { status, stdout } = await diff([...OVER_FLEET, '--explain']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/reductionPercent\.2027 +changed +13\.625 +20 +% +\(1\) → \(2\)/);
  expect(stdout).toContain('(1) MEPC.400(83), table 1');
  expect(stdout).toMatch(/Kamsarmax +2027 +Bulk carrier +pass → fail +C → D +3\.70 +3\.62 → 3\.35/);
  expect(stdout).toMatch(
    /Kamsarmax, 2027, imo-cii@2025\n├─.*Kamsarmax, 2027, imo-cii@steeper\n├─/s,
  );
  expect(stdout).not.toContain('Lean');
  expect(stdout).toContain(
    '1 of 2 ships changes rating and the number that fail rises from 0 to 1.',
  );
});

it('lists every ship in input order with --all', async () => {
  const { ships, summary } = JSON.parse((await diff([...OVER_FLEET, '--all', '--json'])).stdout);
  expect(ships).toMatchObject([
    { ship: 'Lean', year: 2027, from: { rating: 'A' }, to: { rating: 'A' } },
    { ship: 'Kamsarmax', from: { rules: 'imo-cii@2025' }, to: { rules: 'imo-cii@steeper' } },
  ]);
  expect(summary).toMatchObject({ assessed: 2, verdictChanged: 1, ratingChanged: 1 });
});

it('writes the ships, or without ships the parameters, and the flow', async () => {
  expect(await written(OVER_FLEET, 'a.csv')).toMatch(/Kamsarmax,.*,worse,.*,pass,fail,C,D,3\.70/);
  expect(await written(PACKS, 'a.csv')).toContain('reductionPercent.2027,changed,13.625,20,%');
  expect(await written(OVER_FLEET, 'a.svg')).toMatch(/^<svg .*1\sfrom\sC.*MEPC\.400\(83\)/s);
});

it('looks ahead, in a spreadsheet and in a report whose names stay text', async () => {
  const files = { 'past.csv': FLEET.replaceAll(',2027,', ',2025,').replace('Kamsarmax', '<b>K') };
  const ahead = [...PACKS, 'past.csv', '--column', 'IFO 380=hfo_t', '--until-year', '2027'];
  const [csv, html] = await Promise.all(
    ['a.csv', 'a.html'].map((name) => written(ahead, name, files)),
  );
  expect(csv).toMatch(/,repeats_year\r?\n<b>K,,2027,.*,pass,fail,C,D,.*,2025\r?\n$/);
  const sha256 = createHash('sha256').update(files['past.csv']).digest('hex');
  for (const text of [
    'On unchanged trading, under imo-cii@steeper',
    'it affects 1 ship of 2',
    'imo-cii@steeper is a draft',
    'MEPC.400(83), table 1',
    '3.62 → 3.35',
    '2027 repeats the activity of 2025',
    '&lt;b&gt;K, 2027, imo-cii@steeper',
    sha256,
  ])
    expect(html).toContain(text);
  expect(html).not.toMatch(/<b>K|Lean/);
  for (const [, id] of html.matchAll(/href="#(.+?)"/g)) expect(html).toContain(`id="${id}"`);
});

it.each([
  [['imo-cii@2025', 'imo-cii@2030'], 'unknown rule pack "imo-cii@2030"'],
  [[...PACKS, '--set', 'price=1'], '--set price: '],
  [[...PACKS, 'fleet.csv'], 'fleet.csv'],
  [[...OVER_FLEET, '--year', '2026'], '--year: there are no results for 2026, only for 2027'],
  [[...OVER_FLEET, '--year', '2030'], 'Look ahead to it with --until-year'],
  [[...OVER_FLEET, '--year', 'soon'], '--year: must be a year'],
  [['imo-eedi@2021', ...OVER_FLEET.slice(1)], /^imo-eedi@2021 judges a design/m],
  [['imo-cii@2025', 'two.json'], 'two.json holds imo-cii@a and imo-cii@b'],
])('refuses %j', async (args, message) => {
  const two = ['a', 'b'].map((v) => ({ id: `imo-cii@${v}`, extends: 'imo-cii@2025', title: v }));
  const { status, stderr } = await diff(args, { 'two.json': two });
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

it('names a plugin that fails, and compares the other ships', async () => {
  const plugin = `import { createRegistry } from 'wakeline/rules';
    const cii = createRegistry().packs.find(({ id }) => id === 'imo-cii@2025');
    export default { ...cii, id: 'imo-cii@brittle', status: 'draft', assess(context) {
      if (context.ship.name === 'Lean') throw new Error('Too lean.');
      return cii.assess(context);
    } };`;
  const args = ['imo-cii@2025', 'brittle.js', ...OVER_FLEET.slice(2), '--json'];
  const { status, stdout, stderr } = await diff(args, { 'brittle.js': plugin });
  expect(stderr).toContain('Lean, 2027, imo-cii@brittle: the pack failed: Too lean.');
  expect(JSON.parse(stdout)).toMatchObject({
    codeDiffers: true,
    summary: { assessed: 1, affected: 0, faulted: 1 },
  });
  expect(status).toBe(2);
});

it.each(['imo-cii@2025', 'imo-eedi@2021', 'imo-eexi@2022', 'eu-fueleu@2023', 'imo-nzf@2025-draft'])(
  'finds all that %s needs in the synthetic fleet',
  async (id) => {
    const fleet = example('tables/synthetic-operations.csv');
    const { stdout, stderr } = await diff([id, id, fleet, '--json']);
    const { ships, affected, verdictFlows } = JSON.parse(stdout).summary;
    expect({ stderr, ships, affected }).toEqual({ stderr: '', ships: 120, affected: 0 });
    expect(verdictFlows.map(({ to }) => to)).not.toContain('missing-data');
  },
);
