import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { downloadedText, expectFitAndAccessible, test } from './fixtures';
import { expectSameSvg } from './same-svg';
import { bar, button, field, fill, region, unfold } from './ship-page';

const PAGE = '/decide/dual-fuel/';
const OTTO = 'LNG, low-pressure two-stroke';
/** The text of an A4 page, in CSS pixels: 180 by 261 mm within the report's margins. */
const SHEET = { width: 680, height: 986 };

const row = (scope, name) =>
  scope.getByRole('row').filter({ has: scope.page().getByRole('rowheader', { name }) });

const fold = (page, title) =>
  page.locator('details', { has: page.locator(`> summary:has-text("${title}")`) }).last();

/** What "Print the report" hands to the printer. */
async function printed(page) {
  await button(page, 'Print the report').click();
  return page.locator('iframe[title="The document"]').getAttribute('srcdoc');
}

// MEPC.364(79), appendix 4, case 1: this ship has an EEDI of 3.76 on diesel, at 165 g/kWh.
// At 5,000 kW for 200 days that is 5,000 × 4,800 × 165 g = 3,960 t, or USD 1,980,000 at 500 a tonne.
test('an example ship goes from the Ship page to a printed report', async ({ page, context }) => {
  // A headless browser ends its printing at once, and the frame would go with it.
  await page.addInitScript(() => (window.print = () => undefined));
  await page.goto('/ship/?example=kamsarmax-diesel');
  await expect(bar(page)).toContainText('EEDI 3.76');
  await field(page, 'Name').fill('Own <b>bulker</b>');
  await expect(page).toHaveURL(/bulker/);
  await page.getByRole('link', { name: 'Should this ship be dual-fuel?' }).click();
  await expect(page.locator('p.finding')).toContainText('Own <b>bulker</b>');

  await unfold(page, 'Trading and EU share');
  await fill(page, {
    'At sea': '200',
    'Main engines at sea': '5000',
    'Generators at sea': '0',
    'Generators in port': '0',
    'The conventional ship’s oil': 'mgo',
  });
  await unfold(page, 'Fuel prices');
  await field(page, 'MGO price').fill('2027:500, 2037:600');
  await fold(page, 'Options').locator('> summary').click();
  await unfold(page, OTTO);
  const capital = field(fold(page, OTTO), 'Extra capital cost');
  await expect(capital).toHaveAttribute('placeholder', /assumed/);
  await capital.fill('6500000');
  const outlay = row(region(page, 'Money'), OTTO).getByRole('button', { name: '6.5' }).first();
  await outlay.click();
  await expect(page.getByRole('dialog')).toContainText('6,500,000');
  await page.keyboard.press('Escape');
  await expect(region(page, 'EEDI against warming').getByRole('heading')).toContainText(
    /pass(es)? the EEDI and still warms? the climate more than diesel/,
  );
  await page.getByLabel('Option shown').first().selectOption({ label: OTTO });
  await expect(page).toHaveURL(/option=lng-lpdf-2s/);
  await page.reload();
  const finding = await page.locator('p.finding').textContent();
  const npv = await row(region(page, 'Money'), OTTO).getByRole('cell').nth(1).textContent();

  const report = await context.newPage();
  await report.setViewportSize(SHEET);
  await report.emulateMedia({ media: 'print' });
  await report.setContent(await printed(page));
  await expect(report.locator('h1')).toHaveText('Should Own <b>bulker</b> be dual-fuel?');
  await expect(report.locator('main')).toContainText(finding);
  const board = report.locator('table').first();
  await expect(board.locator('tr', { hasText: `${OTTO} †` })).toContainText(`6.5${npv}`);
  const table = (subject) =>
    report.locator('table', { has: report.locator('.subject', { hasText: subject }) });
  await expect(table('Rules and climate').locator('tbody tr').first()).toContainText('3.76');
  const years = table('Conventional, MGO').locator('tbody tr');
  await expect(years).toHaveCount(25);
  await expect(years.first().locator('td').first()).toHaveText('1,980');
  // From 2037 the price is 600, and the CII's targets end with 2030.
  await expect(years.last().locator('td').first()).toHaveText('2,376');
  await expect(years.nth(3)).not.toContainText('*');
  await expect(years.nth(4)).toContainText(/\*[A-E]/);
  for (const words of ['Navigate', 'eu-fueleu@2023', 'imo-cii@2025', 'The year 2027']) {
    await expect(report.locator('main')).toContainText(words);
  }
  await expect(report.locator('figure')).toHaveCount(10);
  expect((await report.locator('.annex').first().boundingBox()).y).toBeLessThan(SHEET.height);
  expect(await report.evaluate(() => document.documentElement.scrollWidth)).toBe(SHEET.width);

  const pdf = await report.pdf({ preferCSSPageSize: true, tagged: true, outline: true });
  const headings = [...pdf.toString('latin1').matchAll(/\/Title \((.*)\)/g)].map(
    ([, text]) => text,
  );
  expect(headings).toEqual(
    expect.arrayContaining([
      'Should Own <b>bulker</b> be dual-fuel?',
      '1. The options side by side',
      '5. The years',
      '7. Assumptions',
      '9. Derivations',
      OTTO,
    ]),
  );
});

test('the chart is the command’s, for the example and for a study saved from the page', async ({
  page,
}) => {
  await page.goto(PAGE);
  const card = region(page, 'Net present value of each option');
  await expectSameSvg(page, card, ['study', 'dual-fuel', 'examples/studies/dual-fuel.json']);

  await field(page, 'Discount rate').fill('80');
  await expect(field(page, 'Discount rate')).toHaveAccessibleDescription(/between 0 and 50/);
  await expect(page.getByRole('alert').first()).toContainText('Discount rate: must be');
  await field(page, 'Discount rate').clear();
  await field(page, 'Discount rate').pressSequentially('6.05');
  await expect(field(page, 'Discount rate')).toHaveValue('6.05');
  await fill(page, { Project: 'retrofit', Life: '12' });
  await unfold(page, 'Rule packs');
  await page.getByRole('checkbox', { name: /Net-Zero/ }).check();
  await fold(page, 'Options').locator('> summary').click();
  await unfold(page, 'Grey ammonia');
  // A retrofit leaves the generators on oil, unless it is told otherwise.
  const generators = fold(page, 'Grey ammonia').getByRole('checkbox', { name: /generators/ });
  await expect(generators).not.toBeChecked();
  await generators.click();
  await expect(generators).toBeChecked();
  await button(page, 'Remove Grey ammonia').click();
  await expect(card).toContainText('Not adopted law: imo-nzf@2025-draft');
  await expect(card).not.toContainText('Grey ammonia');
  await region(page, 'CII rating by year').locator('[data-key="conventional|2031"]').click();
  await expect(page.getByRole('dialog')).toContainText('MEPC');
  await page.keyboard.press('Escape');
  await expectFitAndAccessible(page);

  const saved = test.info().outputPath('saved.json');
  writeFileSync(saved, await downloadedText(page, button(page, 'Save the study')));
  expect(JSON.parse(readFileSync(saved, 'utf8'))).toMatchObject({ discountRatePercent: 6.05 });
  await expectSameSvg(page, card, ['study', 'dual-fuel', saved]);

  await button(page, 'Reset every input').click();
  await expect(page.locator('p.finding')).toContainText('25 years');
  const opener = page.locator('input[type=file]').last();
  const wrong = 'ship: { name: A, type: tanker }\nlifeYears: 99\n';
  await opener.setInputFiles({ name: 'a.yaml', mimeType: 'text/yaml', buffer: Buffer.from(wrong) });
  await expect(page.getByRole('alert').first()).toContainText('a.yaml, line 2, lifeYears');
  await opener.setInputFiles(saved);
  await expect(page.locator('p.finding')).toContainText('12 years');
  await opener.setInputFiles('examples/ships/ultramax.json');
  await expect(page.locator('p.finding')).toContainText(/12 years.*Ultramax/);
});

test('an owner’s workbook becomes a board’s paper, with nothing retyped', async ({
  page,
  context,
}) => {
  await page.addInitScript(() => (window.print = () => undefined));
  await page.goto(PAGE);
  await button(page, 'Take it from your spreadsheet').click();
  const dialog = page.getByRole('dialog', { name: 'A ship from your spreadsheet' });
  await dialog.locator('input[type=file]').setInputFiles('examples/tables/owner-fleet.xlsx');
  await dialog.getByRole('button', { name: /^Columns/ }).click();
  await page.keyboard.press('Escape');
  await dialog.getByLabel('Ship in your files').selectOption('Example Skua');
  await expectFitAndAccessible(page);
  await button(page, 'Study this ship').click();
  await expect(button(page, 'Take it from your spreadsheet')).toBeFocused();
  // Built in 2019, it has 17 of 25 years left in 2027.
  await expect(page.locator('p.finding')).toContainText(/Over 17 years.*Example Skua/);
  await expect(field(page, 'Project')).toHaveValue('retrofit');

  // Its record goes to the Ship page and comes back.
  await page.getByRole('link', { name: 'See or edit the ship' }).click();
  await field(page, 'Year built').fill('2020');
  await expect(page).toHaveURL(/2020/);
  await page.getByRole('link', { name: 'Back to your study' }).click();
  await expect(page.locator('p.finding')).toContainText('Over 18 years');
  await unfold(page, 'Trading and EU share');
  await expect(field(page, 'At sea')).toHaveAttribute('placeholder', '190 on record');

  await page.getByRole('checkbox', { name: 'Short, for a board' }).check();
  const paper = await context.newPage();
  await paper.setContent(await printed(page));
  await expect(row(paper.locator('main'), 'Trade with the EU')).toContainText(
    /60%.*Record of 2025/,
  );
  const pdf = await paper.pdf({ preferCSSPageSize: true });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(3);
});
