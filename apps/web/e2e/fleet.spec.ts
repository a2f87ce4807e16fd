import { expect } from '@playwright/test';
import { downloadedText, expectFitAndAccessible, testWithOwnServer } from './fixtures';

const test = testWithOwnServer('fleet');

test('a fleet is imported, filtered, sorted, tried under a new rule and emptied', async ({
  page,
}) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const grid = page.getByRole('grid');
  const row = (number) => grid.locator(`[aria-rowindex="${number + 2}"]`);
  const finding = page.getByRole('region', { name: 'Summary' }).getByRole('heading', { level: 2 });

  await page.goto('/fleet/');
  await button('Import an example fleet').click();
  // The file has 120 ships, each with the years 2025 to 2030.
  await expect(finding).toContainText('120 ships', { timeout: 60_000 });
  await expect(grid).toHaveAttribute('aria-rowcount', '722');
  expect(await grid.getByRole('row').count()).toBeLessThan(40);

  await test.step('it is accessible, and fits a phone', async () => {
    await page.getByText('Rules and prices', { exact: true }).click();
    await expectFitAndAccessible(page);
  });

  await test.step('the keyboard reaches the last row, opens it, and finds it again', async () => {
    await grid.press('Control+End');
    await expect(row(720)).toContainText(/Ro-ro 108.*2030/);
    await expect(row(720)).toBeInViewport();
    await grid.press('Home');
    await grid.press('Enter');
    await expect(page.getByRole('heading', { name: 'Ro-ro 108', exact: true })).toBeVisible();
    await page.goBack();
    await expect(grid).toBeFocused();
    await expect(row(720)).toBeVisible();
  });

  await test.step('a cost opens its own derivation', async () => {
    const [, total, , , , ets] = await row(719).getByRole('gridcell').all();
    const dialog = page.getByRole('dialog', { name: 'Ro-ro 108 in 2029' });
    await ets.click();
    await expect(dialog).toContainText(`owes ${await ets.textContent()} EUR in 2029`);
    await expect(dialog.getByRole('region')).toHaveCount(1);
    await page.keyboard.press('Escape');
    await expect(grid).toBeFocused();
    await total.click();
    await expect(dialog).toContainText(/\(EU ETS\) \+ [\d,.]+ \(FuelEU Maritime\) = /);
    await button('Close').click();
  });

  await test.step('a link keeps the filter, the price and the order', async () => {
    await page.getByLabel('Name or IMO number').fill('capesize');
    await page.getByLabel('Year', { exact: true }).first().selectOption('2025');
    await page.getByLabel('EU allowance price').fill('100');
    await grid.getByRole('columnheader', { name: 'EU ETS: Cost, EUR' }).click();
    await expect(page).toHaveURL(/sort=cost/);
    await page.reload();
    await expect(grid).toHaveAttribute('aria-rowcount', '8');
    const csv = await downloadedText(page, button('CSV'));
    const [header, ...lines] = csv
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const costs = lines.map((cells) => Number(cells[header.indexOf('eu-ets_cost')]));
    expect(costs).toHaveLength(6);
    expect(costs).toEqual(costs.toSorted((a, b) => b - a));
    expect(csv).toContain('euaPriceEur=100');
    await expect(row(1)).toContainText(Math.round(costs[0]).toLocaleString('en-GB'));
  });

  await test.step('a rule diff finds in the stored ships what it finds in their file', async () => {
    const effect = page.getByRole('region', { name: 'The effect' }).getByRole('heading');
    await page.getByRole('link', { name: 'Try a rule change on it' }).click();
    await expect(page.getByText('120 ships in your fleet')).toBeVisible();
    expect(new URL(page.url()).searchParams.get('settings')).toBe('{"euaPriceEur":"100"}');
    const ofStored = await effect.textContent();
    await button('Car carrier 79').click();
    await expect(page.getByRole('region', { name: 'New: imo-cii@2022' })).toBeVisible();
    for (const name of ['Edit a copy of imo-cii@2022', 'Edit a pack']) {
      await expect(page.locator('a', { hasText: name })).toHaveAttribute(
        'href',
        /example=your-fleet/,
      );
    }
    await page.goto('/rules/');
    await expect(effect).toHaveText(ofStored);
  });

  await page.goto('/fleet/');
  await button('Empty the fleet').click();
  await button('Delete 120 ships').click();
  await expect(page.getByText('There are no ships in your fleet yet.')).toBeVisible();
});
