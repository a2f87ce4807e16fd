import { createHash } from 'node:crypto';
import { expect } from '@playwright/test';
import { downloadedText, test } from './fixtures';

// A vehicle carrier of 70,000 GT: 10⁶ × 6,900 × 3.114 / (70,000 × 60,000) = 5.116. In 2026, C ends
// at 1.06 × 0.89 of the line: 5,739 × 70,000^−0.631 = 5.03 gives 4.75, and 3,627 × 57,700^−0.59 =
// 5.63 gives 5.31. The tanker's line is the same in both versions.
const FLEET = `ship,type,deadweight_t,gross_tonnage,year,distance_nm,hfo_t
Aurora,vehicle-carrier,20000,70000,2026,60000,6900
Suezmax,tanker,158000,81000,2026,62000,10500
`;

test('the home page’s answer opens as a comparison, which takes the user’s fleet', async ({
  page,
}) => {
  await page.goto('/');
  const answer = await page.getByText('The fleet is a synthetic one.').textContent();
  await page.getByRole('link', { name: 'Compare the versions of a rule' }).click();
  const effect = page.getByRole('region', { name: 'The effect' });
  await expect(effect.getByRole('heading')).toHaveText(answer.replace(/ The fleet.*/, ''));
  const svg = await downloadedText(page, effect.getByRole('button', { name: 'Download SVG' }));
  expect(svg).toContain('none of these ships exists');
  await expect(page.getByRole('row', { name: /vehicle-carrier › bands › 0 › a/ })).toContainText(
    /5739.*MEPC\.337\(76\).*330.*MEPC\.353\(78\)/,
  );

  const file = { name: 'fleet.csv', mimeType: 'text/csv', buffer: Buffer.from(FLEET) };
  await page.locator('input[type=file]').setInputFiles(file);
  await expect(effect).toContainText('1 of 2 ships changes rating in 2026');
  await page.getByRole('button', { name: 'Aurora' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('region', { name: 'Old: imo-cii@2021' })).toContainText('rated D');
  const next = dialog.getByRole('region', { name: 'New: imo-cii@2022' });
  await expect(next).toContainText('rated C in 2026: its CII of 5.12');
  await next.getByRole('button', { name: 'Unfold every step' }).click();
  await expect(next).toContainText('MEPC.353(78)');
});

test('the timeline sets the comparison, and a link reproduces it', async ({ page }) => {
  await page.goto('/rules/');
  await page.getByRole('button', { name: /imo-eedi@phase-4/ }).click();
  await expect(page).toHaveURL(/from=imo-eedi(@|%40)2021&to=imo-eedi(@|%40)phase-4/);
  await page.reload();
  const effect = page.getByRole('region', { name: 'The effect' });
  await expect(effect).toContainText('Ships by verdict');

  await page.getByLabel('Old version').selectOption('imo-cii@2025');
  await expect(effect).toContainText('their results cannot be paired');
});

test('a fleet’s past year is carried ahead, and the comparison is handed over as a report', async ({
  page,
}) => {
  await page.goto('/rules/?from=imo-cii@2022&to=imo-cii@2025');
  const effect = page.getByRole('region', { name: 'The effect' });
  await expect(effect).toContainText('120 ships');
  const file = { name: 'fleet.csv', mimeType: 'text/csv', buffer: Buffer.from(FLEET) };
  await page.locator('input[type=file]').setInputFiles(file);
  // The two versions differ only from 2027, for which the older one has no target.
  await expect(effect).toContainText('none of 2 ships changes');
  await page.getByLabel('Look ahead').selectOption('2027');
  await expect(effect).toContainText('all 2 ships gain a rating in 2027');
  const html = await downloadedText(
    page,
    page.getByRole('button', { name: 'Download the report' }),
  );
  expect(html).toContain('2027 repeats the activity of 2026');
  expect(html).toContain(createHash('sha256').update(FLEET).digest('hex'));
});
