import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { mrvWorkbook } from '../../../packages/files/test/mrv-workbook';
import { downloadedText, expectFitAndAccessible, testWithOwnServer } from './fixtures';

const test = testWithOwnServer('eu-fleet');

/** HFO over 10,000 nm, `times` 1,000 t. The ETS counts 2,114 t of each 3,114 t of CO2. */
const report = (imoNumber, name, times) => ({
  ...{ imoNumber, name, type: 'Bulk carrier', technical: `EIV (${12 / times} gCO₂/t·nm)` },
  ...{ fuelT: 1000 * times, co2T: 3114 * times, co2KgPerNm: 311.4 * times },
  ...{ intraEuCo2T: 1114 * times, outboundCo2T: 2000 * times, inboundCo2T: 0, berthCo2T: 0 },
});

test('a workbook is imported, and leads down to one ship and its cell', async ({ page }) => {
  const { name, bytes } = mrvWorkbook(2023, [
    report('9000001', 'AURORA', 1),
    report('9000002', '<b>BOREAS', 2),
    report('9000003', 'CALM', 3),
  ]);
  const region = (label) => page.getByRole('region', { name: label, exact: true });
  await page.goto('/fleet/eu/');
  await expect(region('No workbook yet')).toBeVisible();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });

  // 6 × 3,114 t, and 6 × 2,114 t at EUR 100.
  await expect(region('Totals').getByRole('button', { name: '18,684' })).toBeVisible();
  await page.getByRole('textbox', { name: /Allowance price/ }).fill('100');
  await expect(region('ETS and levy').getByRole('button', { name: '1,268,400' })).toBeVisible();

  await page.getByLabel('Name or IMO number').fill('boreas');
  await expect(region('List of ships').getByRole('link')).toHaveText(['<b>BOREAS']);
  await page.getByLabel('Estimate CII and FuelEU').check();
  const save = page.getByRole('button', { name: 'Download CII and FuelEU estimates as CSV' });
  expect(await downloadedText(page, save)).toContain('<b>BOREAS,estimate,Estimate (deadweight)');
  // FuelEU began in 2025, so it is under another year's rules than the ETS beside it.
  await expect(region('List of ships')).toContainText('eu-fueleu@2023, as in 2025');
  await expectFitAndAccessible(page);

  await region('List of ships').getByRole('link').click();
  await expect(page).toHaveURL(/ship=9000002/);
  await page.reload();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>BOREAS');
  await expect(region('Technical efficiency among its peers')).toContainText('2nd of 3');
  await expect(region('ETS and levy').getByRole('button', { name: '422,800' })).toBeVisible();
  await expect(page.getByRole('region', { name: /^imo-cii/ })).toContainText('An estimate: on');
  await page.getByText('Each figure, with its cell').click();
  await expect(region('Its row 5 in 2023')).toContainText('row 5, column Y');
  await expectFitAndAccessible(page);

  await page.getByRole('link', { name: 'Back to the whole fleet' }).click();
  await expect(region('List of ships')).toBeVisible();
  await expect(page.getByLabel('Name or IMO number')).toBeInViewport();

  await page.goto('/fleet/eu/?ship=1234567');
  await expect(page.getByText('No stored workbook has a ship with the IMO number')).toBeVisible();
});

test('the HTML report fits A4, so that paper keeps the label of an estimate', async ({
  page,
}, info) => {
  const { name, bytes } = mrvWorkbook(2023, [
    report('9000001', 'MEDITERRANEAN AURORA', 9),
    report('9000002', 'BOREAS', 2),
  ]);
  const [workbook, output] = [info.outputPath(name), info.outputPath('report.html')];
  writeFileSync(workbook, bytes);
  const prices = ['--set', 'euaPriceEur=70', '--set', 'levyPriceUsd=100'];
  const args = ['fleet', workbook, '--list', '--estimate', ...prices, '--output', output];
  execFileSync(process.execPath, ['dist/cli.js', ...args]);
  await page.emulateMedia({ media: 'print' });
  // A4 less the margins is 180 mm.
  await page.setViewportSize({ width: 680, height: 900 });
  await page.setContent(readFileSync(output, 'utf8'));
  await expect(page.getByText('Estimate (fuel split)')).toHaveCount(2);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(680);
});
