import { expect } from '@playwright/test';
import { mrvWorkbook } from '../../../packages/files/test/mrv-workbook';
import { downloadedText, testWithOwnServer } from './fixtures';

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

  await region('List of ships').getByRole('link').click();
  await expect(page).toHaveURL(/ship=9000002/);
  await page.reload();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>BOREAS');
  await expect(region('Technical efficiency among its peers')).toContainText('2nd of 3');
  await expect(region('ETS and levy').getByRole('button', { name: '422,800' })).toBeVisible();
  await expect(page.getByRole('region', { name: /^imo-cii/ })).toContainText('An estimate: on');
  await page.getByText('Each figure, with its cell').click();
  await expect(region('Its row 5 in 2023')).toContainText('row 5, column Y');

  await page.goto('/fleet/eu/?ship=1234567');
  await expect(page.getByText('No stored workbook has a ship with the IMO number')).toBeVisible();
});
