import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse } from 'd3-dsv';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { mrvWorkbook } from '../../../packages/files/test/mrv-workbook';
import { folderWith, wakeline } from './wakeline';

/** HFO over 10,000 nm, `times` 1,000 t. The ETS counts 2,114 t of each 3,114 t of CO2. */
const report = (imoNumber, name, type, times) => ({
  ...{ imoNumber, name, type, technical: `EIV (${6 / times} gCO₂/t·nm)` },
  ...{ fuelT: 1000 * times, co2T: 3114 * times, co2KgPerNm: 311.4 * times },
  ...{ intraEuCo2T: 1114 * times, outboundCo2T: 2000 * times, inboundCo2T: 0, berthCo2T: 0 },
});
const REPORTS = [
  report('9074729', '=1+1', 'Bulk carrier', 1),
  report('9000003', '<b>', 'Bulk carrier', 2),
  report('9000015', 'CRUDE', 'Oil tanker', 4),
];
const PRICES = ['--set', 'euaPriceEur=70', '--set', 'levyPriceUsd=100'];

function fleet(args, files) {
  const folder = folderWith();
  const partial = [{ ...REPORTS[2], period: '2024 (1/1 - 21/10)' }];
  const books = [mrvWorkbook(2024, REPORTS.slice(0, 2), { partial }), mrvWorkbook(2023, REPORTS)];
  for (const { name, bytes } of books) writeFileSync(join(folder, name), bytes);
  return wakeline(['fleet', ...books.map(({ name }) => join(folder, name)), ...args], files);
}

async function written(args, name) {
  const path = join(folderWith(), name);
  expect(await fleet([...args, '--output', path])).toMatchObject({ status: 0, stderr: '' });
  return readFileSync(path);
}

it('gives each year’s totals and exposure, oldest first', async () => {
  const { years } = JSON.parse((await fleet([...PRICES, '--json'])).stdout);
  expect(years).toMatchObject([
    {
      ...{ year: 2023, ships: 3, co2T: 7 * 3114, fuelT: 7000 },
      byType: [
        { type: 'Oil tanker', ships: 1, co2T: 4 * 3114 },
        { type: 'Bulk carrier', ships: 2, co2T: 3 * 3114 },
      ],
      exposure: { whatIf: true, etsCostEur: 7 * 2114 * 70, levyUsd: 7 * 311_400 },
    },
    {
      ...{ year: 2024, ships: 2, partial: { reports: 1, co2T: 4 * 3114 } },
      exposure: { whatIf: false, etsCostEur: expect.closeTo(3 * 2114 * 0.4 * 70, 6) },
    },
  ]);
});

it('ranks one ship, joins it to the user’s table, and cites its cells', async () => {
  const args = ['--ship', '9074729', '--year', '2023', '--join', 'own.csv', '--explain'];
  const { stdout } = await fleet(args, { 'own.csv': 'IMO;DWT\n9074729;80000\n' });
  expect(stdout).toMatch(/2023 +EIV +6\.00 +4\.50 +\S+ +2 +2 /);
  // 311,400 g a mile over 80,000 t.
  expect(stdout).toMatch(/imo-cii.* 3\.89 .*Own data/);
  expect(stdout).toContain('MRV gives no split by fuel');
  expect(stdout).toContain('sheet "2023", row 4, column Y');
});

it('labels an estimate in every file, and keeps names as text', async () => {
  const [csv, xlsx, json, html] = await Promise.all(
    ['csv', 'xlsx', 'json', 'html'].map((form) =>
      written(['--year', '2023', '--estimate'], `a.${form}`),
    ),
  );
  const rows = csvParse(String(csv).replace(/^\uFEFF/, ''));
  expect(rows.map(({ basis }) => basis)).toEqual(Array(6).fill('estimate'));
  expect(rows[0]).toMatchObject({ ship: "'=1+1", label: 'Estimate (deadweight)' });
  const sheet = Object.values(unzipSync(xlsx)).map((part) => strFromU8(part));
  for (const text of [sheet.join(), json, html].map(String)) {
    expect(text).toMatch(/Estimate \(deadweight\)[^]*Estimate \(fuel split\)/);
  }
  expect(sheet.join()).not.toContain('<f>');
  expect(String(html)).toContain('&lt;b&gt;');
});

it('says in a chart that it shows a part of the fleet', async () => {
  const svg = await written(['--type', 'bulk carrier'], 'a.svg');
  expect(String(svg)).toContain('The EU fleet, Bulk carrier. In 2024, 2 ships reported');
});

it.each([
  [['--year', '2019'], '--year: no workbook of 2019 is at hand, only of 2023 and 2024.'],
  [['--type', 'oil tankr'], 'Did you mean "Oil tanker"?'],
  [['--ship', 'nobody', '--join', 'own.csv'], '--ship: no ship is called "nobody".'],
  [['--set', 'euaPriceEur=-1'], 'euaPriceEur'],
  [['own.csv'], 'own.csv: this is not an EU MRV workbook.'],
])('refuses %j', async (args, message) => {
  const { status, stdout, stderr } = await fleet(args, { 'own.csv': 'imo,dwt\n9074729,80000\n' });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
});
