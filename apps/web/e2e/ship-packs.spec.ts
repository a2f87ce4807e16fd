import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { parse } from 'yaml';
import { testWithOwnServer } from './fixtures';
import { button, field, fill, group, openShip, region, save, unfold } from './ship-page';

const test = testWithOwnServer('packs', ['--plugin', 'examples/marpol-air']);

const handysize = parse(readFileSync('examples/marpol-air/ships/handysize.yaml', 'utf8'));

test('an outside package brings its own fields, results and derivation', async ({ page }) => {
  await page.goto('/ship/');
  await unfold(page, 'IMO NOx tiers');
  await fill(page, {
    'Keel laid': '2021-06-01',
    'Rated speed': '720',
    NOx: '9,5',
    'NOx control area': 'none',
  });
  const nox = region(page, 'imo-nox@2017');
  // 44 × 720^−0.23 = 9.69
  await expect(nox.getByRole('heading', { level: 2 })).toHaveText(/complies.*9\.5.*9\.7/);
  await expect(region(page, 'Derivation under imo-nox@2017')).toContainText('Tier');
  await fill(page, { NOx: '95' });
  await expect(field(page, 'NOx')).toHaveAttribute('aria-invalid', 'true');

  await openShip(page, handysize);
  await fill(group(page, 'Activity 2: 2025'), { Sulphur: '0.2' });
  await expect(region(page, 'imo-sulphur@2016 2025')).toContainText('does not comply');
});

test('a saved assessment reruns the same after its pack is edited, and removed', async ({
  page,
  request,
}) => {
  const pack = (percent) => ({
    id: 'imo-cii@own',
    extends: 'imo-cii@2025',
    title: 'Own',
    parameters: { reductionPercent: { 2025: percent } },
  });
  await expect(await request.post('/api/packs', { data: { pack: pack(20) } })).toBeOK();
  await openShip(page, handysize);
  await fill(page, { Rules: 'imo-cii@own' });
  await save(page);
  const saved = region(page, 'The saved assessment');

  await expect(
    await request.put('/api/packs/imo-cii@own', { data: { pack: pack(30), revision: 1 } }),
  ).toBeOK();
  await button(page, 'Rerun under today’s packs').click();
  await expect(saved.getByRole('row', { name: /reductionPercent/ })).toContainText('2030');

  await expect(await request.delete('/api/packs/imo-cii@own')).toBeOK();
  await button(page, 'Rerun as saved').click();
  await expect(saved).toContainText('every figure is the same as saved');
  await expect(saved).toContainText('imo-cii@own has since been removed');
});

test('a day chooses the law, and a setting prices it', async ({ page }) => {
  const fuels = [{ fuel: 'hfo', massT: 1000 }];
  await openShip(page, {
    ...handysize,
    activity: [{ year: 2024, distanceNm: 15_000, scope: 'intra-eu', fuels }],
  });
  await field(group(page, 'Settings of the rules'), '.*llowance.*').fill('70');
  // 40% of 1,000 t × 3.114, at €70.
  await expect(region(page, 'eu-ets@2023 2024')).toContainText(/Charged.*87,192/);
  await fill(page, { 'Law as of': '2022-13' });
  await expect(field(page, 'Law as of')).toHaveAccessibleDescription(/YYYY-MM-DD/);
  await fill(page, { 'Law as of': '2022-01-01' });
  await expect(region(page, 'imo-cii@2021 2024')).toBeVisible();
  await expect(region(page, 'eu-ets@2023 2024')).toHaveCount(0);
});
