import { expect } from '@playwright/test';
import { testWithOwnServer } from './fixtures';

const test = testWithOwnServer('imports');

const HEADER = 'ship,type,dwt,year,distance_nm,hfo_t';
const fileOf = (name, rows) => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from([HEADER, ...rows].join('\n')),
});
const rowOf = (name, massT = 5000) => `${name},tanker,50000,2024,60000,${massT}`;

test('stores nothing of a refused file or a cancelled import, and takes the corrected file', async ({
  page,
}) => {
  await page.goto('/fleet/');
  const control = page.getByRole('region', { name: 'Import', exact: true });
  const picker = control.locator('input[type=file]');

  await picker.setInputFiles(fileOf('log.csv', [rowOf('Aurora'), rowOf('Borealis', '1.2.3')]));
  await expect(control).toContainText('log.csv, row 3, column "hfo_t": "1.2.3" is not a number.');
  await expect(control).toContainText('Nothing was imported.');

  const many = Array.from({ length: 100_000 }, (_, at) => rowOf(`Hull ${at}`));
  await picker.setInputFiles(fileOf('many.csv', many));
  await expect(control.getByRole('progressbar')).toHaveAttribute('aria-valuetext', /Step [23]/);
  // The import goes on without the page, which finds it again.
  await page.reload();
  await control.getByRole('button', { name: 'Cancel' }).click();
  await expect(control).toContainText('Cancelled. Nothing was imported.');

  await picker.setInputFiles(fileOf('log.csv', [rowOf('Aurora'), rowOf('Borealis')]));
  await expect(control).toContainText('2 ships added, 0 changed, 0 unchanged.');
  expect(await (await page.request.get('/api/fleet')).json()).toMatchObject({ ships: 2 });
});
