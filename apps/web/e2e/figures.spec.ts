import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { downloadedText, test } from './fixtures';
import { expectSameSvg } from './same-svg';

const FLEET = 'examples/tables/synthetic-fleet.csv';

for (const deviceScaleFactor of [1, 2]) {
  test.describe(`on a screen of ${deviceScaleFactor}× resolution`, () => {
    test.use({ deviceScaleFactor });
    test('the page and the command write the same SVG', async ({ page }) => {
      await page.goto('/reference-lines/');
      // Opened as the user's own file, since the page adds a note on where an example comes from.
      const note = page.getByRole('figure').getByText('Synthetic: none of these ships');
      await expect(note).toBeVisible();
      await page.locator('input[type=file]').setInputFiles(FLEET);
      await expect(note).toBeHidden();
      await expectSameSvg(page, page.getByRole('figure').first(), [
        'study',
        'reference-line',
        FLEET,
      ]);
    });
  });
}

test('the PNG is the SVG at twice its size', async ({ page }) => {
  await page.goto('/fuels/');
  const svg = await downloadedText(page, page.getByRole('button', { name: 'Download SVG' }));
  const size = /viewBox="0 0 (\d+) (\d+)"/.exec(svg).slice(1);
  const started = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download PNG' }).click();
  const path = test.info().outputPath('figure.png');
  await (await started).saveAs(path);
  const png = readFileSync(path);
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(size.map((px) => 2 * px));
});

test('long notes are folded on a screen, and whole in print and in a download', async ({
  page,
}) => {
  await page.goto('/fuels/?slipGPerKwh=2');
  const figure = page.getByRole('figure');
  const folded = figure.getByText('Our assumption: the efficiency');
  await expect(figure.getByText('Source: Pavlenko')).toBeVisible();
  await expect(figure.getByText('slip of 2 g/kWh on LNG')).toBeVisible();
  await expect(folded).toBeHidden();
  const csv = await downloadedText(page, figure.getByRole('button', { name: 'Download CSV' }));
  expect(csv).toContain('Our assumption: the efficiency');
  await page.emulateMedia({ media: 'print' });
  await expect(folded).toBeVisible();
  await page.emulateMedia({ media: 'screen' });
  await figure.getByRole('button', { name: 'Show all sources', expanded: false }).press('Enter');
  await expect(folded).toBeVisible();
});

for (const path of ['/fuels/', '/fuels/ranking/', '/fuels/datasets/', '/fuels/pathways/']) {
  test(`a click on a row of the last chart of ${path} opens its derivation`, async ({ page }) => {
    await page.goto(path);
    if (path.includes('pathways'))
      await page.getByRole('heading', { name: /fuels range/ }).waitFor();
    await page.getByRole('figure').last().locator('[data-key]').first().click();
    await expect(page.getByRole('dialog')).toContainText(/CO2e/);
  });
}

test('copies the link', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/fuels/?slipGPerKwh=2');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByText('Copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
});

test('shows the link where there is no clipboard', async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  await page.goto('/fuels/?slipGPerKwh=2');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue(page.url());
});

test('a table that is wider than the screen says so', async ({ page }) => {
  await page.goto('/fuels/scale-up/');
  await page.getByRole('table').waitFor();
  const hint = page.getByText('Scroll for more columns');
  await expect(hint).toBeHidden();
  await page.setViewportSize({ width: 375, height: 900 });
  await expect(hint).toBeVisible();
});
