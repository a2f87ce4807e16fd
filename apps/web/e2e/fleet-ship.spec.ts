import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { downloadedText, testWithOwnServer } from './fixtures';
import { button, field, fill, group, region, save } from './ship-page';

const test = testWithOwnServer('fleet-ship');

const NAME = '<b>=1+1';
const saving = (page) => region(page, 'Saving');
const saved = (page) => expect(saving(page).getByText('Saved', { exact: true })).toBeVisible();

test('two people edit one ship of the fleet, and neither’s change is lost', async ({
  page,
  context,
}) => {
  await test.step('a ship is added, with a year of activity', async () => {
    await page.goto('/fleet/?ship=new');
    await fill(page, { Name: NAME, Deadweight: '100000', 'Gross tonnage': '55000' });
    await field(page, 'Type').selectOption('tanker');
    await button(page, 'Add a row').click();
    await fill(group(page, 'Row 1'), { Year: '2024', Distance: '50000', Mass: '5000' });
    await button(page, 'Add to the fleet').click();
    await saved(page);
    await expect(page.getByRole('heading', { name: NAME, exact: true })).toBeVisible();
    await expect(page.getByLabel('IMO number', { exact: true })).toHaveCount(1);
    // 5,000 t × 3.114 / (100,000 t × 50,000 nm)
    await expect(region(page, 'All verdicts')).toContainText('3.11');
  });

  const other = await context.newPage();
  await test.step('the second to save sees what the first changed', async () => {
    await other.goto(page.url());
    await button(other, 'Edit row 1').click();
    await fill(other, { Mass: '6000', 'Gross tonnage': '56000' });
    await fill(page, { Deadweight: '120000', 'Gross tonnage': '57000' });
    await button(other, 'Save changes').click();
    await saved(other);
    await button(page, 'Save changes').click();
    const conflict = region(page, 'Conflict');
    await expect(conflict).toBeFocused();
    await expect(conflict).toContainText('from 5,000 t to 6,000 t');
    await expect(conflict).toContainText('Gross tonnage: yours 57,000, theirs 56,000');
    await page.setViewportSize({ width: 375, height: 900 });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });

  await test.step('both sets of changes are saved, and the history and the report have them', async () => {
    await button(page, 'Save both sets of changes').click();
    await saved(page);
    // 6,000 t × 3.114 / (120,000 t × 50,000 nm) is 3.11 again; either change alone is not.
    await expect(region(page, 'All verdicts')).toContainText('3.11');
    await expect(region(page, 'History').locator('ol > li')).toHaveText([
      /Revision 3.*from 100,000 t to 120,000 t.*from 56,000 to 57,000/,
      /Revision 2.*from 5,000 t to 6,000 t/,
      /First saved Revision 1/,
    ]);
    const report = await downloadedText(page, button(page, 'Download the report'));
    expect(report).toContain('Revision 3 of a ship of the fleet.');
    expect(report).toContain('HFO 6,000 t');
  });

  await test.step('what is typed into a ship that is deleted meanwhile can be added again', async () => {
    await fill(other, { Name: 'Kept' });
    page.once('dialog', (dialog) => dialog.accept());
    await button(page, 'Delete').click();
    await expect(page.getByText('There are no ships in your fleet yet.')).toBeVisible();
    await button(other, 'Save changes').click();
    await expect(other.getByText('This ship has been deleted.')).toBeVisible();
    await button(other, 'Add to the fleet').click();
    await expect(other.getByRole('heading', { name: 'Kept', exact: true })).toBeVisible();
  });
});

test('a saved ship shows its history, and gives its report', async ({ page }) => {
  await page.goto('/ship/');
  await save(page);
  await fill(page, { Deadweight: '60000' });
  await save(page, 'Save changes');
  await expect(region(page, 'History')).toContainText('Deadweight from 81,200 t to 60,000 t');
  const report = await downloadedText(page, button(page, 'Download the report'));
  expect(report).toContain('Revision 2 of a saved ship');
});

test('a saved pack shows its history, with the values that it inherited', async ({
  page,
  request,
}) => {
  const pack = { id: 'imo-cii@own', extends: 'imo-cii@2025', title: 'Steeper' };
  const withCuts = (reductionPercent) => ({ ...pack, parameters: { reductionPercent } });
  await request.post('/api/packs', { data: { pack: withCuts({ 2027: 20 }) } });
  await request.put(`/api/packs/${pack.id}`, {
    data: { revision: 1, pack: withCuts({ 2027: 25, 2028: 30 }) },
  });
  await page.goto(`/rules/edit/?saved=${pack.id}`);
  const history = region(page, 'History');
  await expect(history).toContainText('Reduction, 2027 from 20% to 25%');
  // MEPC.400(83) sets 16.25% for 2028.
  await expect(history).toContainText('Reduction, 2028 from 16.25% (imo-cii@2025) to 30%');
});
