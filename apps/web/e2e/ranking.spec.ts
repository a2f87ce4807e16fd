import { execFileSync } from 'node:child_process';
import { expect } from '@playwright/test';
import { test } from './fixtures';
import { expectSameSvg } from './same-svg';

const PAGE = '/fuels/ranking/';
const AS_THE_PAGE = ['study', 'ranking', '--draws', '4000', '--pilot-share', 'preset'];

const finding = (page) => page.getByText(/warms? the climate least/).first();
const card = (page, name) => page.getByRole('region', { name, exact: true });

test('the finding follows the electricity, and a link reproduces it', async ({ page }) => {
  await page.goto(PAGE);
  await expect(finding(page)).toContainText('E-ammonia almost certainly beats MGO');
  // At 0.55 kWh a MJ, power from lignite makes e-ammonia five times as bad as oil.
  await page.getByLabel('Electricity for e-fuels (').fill('0.94');
  await expect(finding(page)).toContainText('E-ammonia almost certainly does not beat MGO');
  await expect(page).toHaveURL(/gridKgCo2ePerKwh=0.94/);
  const before = await finding(page).textContent();
  await page.reload();
  await expect(finding(page)).toHaveText(before);
});

test('each chart is the SVG that the command writes', async ({ page }) => {
  await page.goto(`${PAGE}?ranges=leakagePercent%3D1..4&oddsYears=20&tornado=e-ammonia@hpdf-2s`);
  const flags = ['--range', 'leakagePercent=1..4', '--odds-years', '20', '--tornado', 'e-ammonia'];
  for (const [at, chart] of ['ranking', 'stages', 'odds', 'tornado'].entries()) {
    const figure = page.getByRole('figure').nth(at);
    await expectSameSvg(page, figure, [...AS_THE_PAGE, ...flags, '--chart', chart]);
  }
});

test('the link that the command prints gives the command’s chart', async ({ page }) => {
  for (const flags of [
    'lng green-ammonia vlsfo:70,5+biodiesel:29,5 --n2o-g-per-kwh 0,5 --seed 7 --per mj',
    'lng@hpdf-2s blue-ammonia --dataset fueleu-2023 --gwp 50 --baseline hfo --pilot-share 5% --slip-curve 25:12,50:6,100:3 --cycle e2 --set gwp.ch4Over20Years=80 --set hfo.lcvMjPerKg=41 --no-default-ranges --range gwp.ch4=-20%..+50%',
  ]) {
    const args = ['study', 'ranking', '--draws', '1000', '--chart', 'stages', ...flags.split(' ')];
    const printed = execFileSync(process.execPath, ['dist/cli.js', ...args], { encoding: 'utf8' });
    await page.goto(/:4180(\S+)/.exec(printed)[1]);
    await expectSameSvg(page, card(page, 'By stage'), args);
  }
});

test('the home page leads to LNG against ammonia, whose N2O can be traced', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Chart LNG against ammonia' }).click();
  await expect(page.getByLabel('Fuels to rank')).toHaveValue('LNG against ammonia');
  await page.getByLabel('N2O from ammonia (').fill('1');
  const stages = card(page, 'By stage');
  // A gram, at the ICCT's 268 over 20 years. The pilot oil adds less than half a gram of CO2e.
  await expect(stages.getByRole('heading')).toContainText('N2O adds as much as 268 gCO2e/kWh');
  await stages.locator('[data-key="20 e-ammonia@hpdf-2s"]').click();
  await expect(page.getByRole('dialog')).toContainText(/N2O in the exhaust[^]*268\.\d+ gCO2e/);
  await page.keyboard.press('Escape');
  await page.getByLabel('Fuels to rank').selectOption('Twelve fuels');
  await expect(finding(page)).toContainText('E-hydrogen');
});

test('fuels are added, blended, moved to another engine and removed', async ({ page }) => {
  await page.goto(`${PAGE}?candidates=lng@lpdf-4s,vlsfo@ssd&gwp=100&table=ranking`);
  const rows = card(page, 'Ranking').getByRole('row');
  await page.getByLabel('LNG', { exact: true }).selectOption('hpdf-2s');
  await page.getByRole('button', { name: 'Remove VLSFO' }).click();
  await page.getByText('Build a blend').click();
  await page.getByLabel('Share 2').fill('20');
  await expect(page.getByText('add up to 90%')).toBeVisible();
  await page.getByLabel('Share 2').fill('30');
  await page.getByRole('button', { name: 'By energy' }).click();
  await page.getByRole('button', { name: 'Add the blend' }).click();
  await page.getByLabel('Another fuel').selectOption('e-ammonia');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page).toHaveURL(/e-ammonia/);
  await page.reload();
  const fuels = ['E-ammonia', '70% VLSFO and 30% Biodiesel by energy', 'LNG high-pressure', 'MGO'];
  for (const name of fuels) await expect(rows.and(page.getByRole('row', { name }))).toBeVisible();
  await expect(rows).toHaveCount(1 + fuels.length);
});

test('one engine’s slip moves that engine alone, and opens in its derivation', async ({ page }) => {
  await page.goto(`${PAGE}?candidates=lng@lpdf-4s,lng@lpdf-2s&gwp=100&table=ranking&pilotShare=0`);
  await page.getByLabel('Methane slip (').fill('0');
  // 79.12 g/MJ at 7.5 MJ/kWh; and at 7.2 MJ/kWh, with 2.5 g/kWh of slip at 36.
  const ranking = card(page, 'Ranking');
  await expect(ranking.getByRole('row', { name: 'low-pressure two' })).toContainText('660');
  await ranking.getByRole('button', { name: '593' }).first().click();
  await expect(page.getByRole('dialog')).toContainText('Well-to-wake per kWh of work');
  await expect(page.getByRole('dialog')).toContainText('Our assumption: leakage');
});

test('a range is typed, refused at its row, and fixed', async ({ page }) => {
  await page.goto(PAGE);
  const slip = 'Methane slip, low-pressure four-stroke';
  const tornado = card(page, 'What matters most');
  await expect(tornado.getByRole('heading')).toContainText(/^Methane slip .* most to the gap/);
  await page.getByLabel(`${slip}, high end`).pressSequentially('4.5');
  await expect(card(page, 'Ranges')).toContainText('4.5 g/kWh leaves out the value in use, 5.5');
  await page.getByLabel(`${slip}, fixed`).check();
  await expect(tornado.getByRole('heading')).toContainText(
    /^Warming potential of methane .*most to/,
  );
});

test('a fuel that the dataset cannot rank is named, and the others still rank', async ({
  page,
}) => {
  await page.goto(`${PAGE}?dataset=imo-lca-2024&fillGaps=false&gwp=100`);
  await expect(finding(page)).toBeVisible();
  await expect(card(page, 'Ranking').getByText(/^Not ranked/)).toContainText('lng@lpdf-4s');
});
