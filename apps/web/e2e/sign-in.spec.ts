import { expect } from '@playwright/test';
import { expectFitAndAccessible, testWithOwnServer } from './fixtures';
import { bar, button, field, fill } from './ship-page';

const TOKEN = 'a-token-for-tests-of-32-letters!';
const test = testWithOwnServer('shared', [], { WAKELINE_TOKEN: TOKEN });

async function enter(page, token) {
  await page.getByLabel('Access token').fill(token);
  await page.keyboard.press('Enter');
}

test('a long link opens after the sign-in, and from another site until the sign-out', async ({
  page,
  context,
  baseURL,
}) => {
  const ship = JSON.stringify({ name: 'Linked', type: 'tanker' });
  const link = `${baseURL}/ship/?ship=${encodeURIComponent(ship)}&more=${'x'.repeat(30_000)}#main`;
  await page.goto(link);
  await enter(page, 'wrong');
  await expect(page.getByRole('alert')).toHaveText('That is not this server’s access token.');
  await expectFitAndAccessible(page);
  await enter(page, TOKEN);
  await expect(field(page, 'Name')).toHaveValue('Linked');
  expect(page.url()).toBe(link);
  expect(await page.evaluate(() => document.cookie)).toBe('');

  // To a browser, localhost is another site than 127.0.0.1.
  const mail = await context.newPage();
  const inbox = baseURL.replace('127.0.0.1', 'localhost');
  const body = `<a href="${link}">Open</a>`;
  await mail.route(`${inbox}/`, (route) => route.fulfill({ contentType: 'text/html', body }));
  await mail.goto(inbox);
  await mail.getByRole('link').click();
  await expect(field(mail, 'Name')).toHaveValue('Linked');
  await mail.close();

  await button(page, 'Sign out').click();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  expect(await context.cookies()).toEqual([]);
});

test('a page whose sign-in lapses says so, and then saves what was typed', async ({
  page,
  context,
}) => {
  await page.goto('/ship/');
  await enter(page, TOKEN);
  await fill(page, { Name: 'Unsaved' });
  await expect(button(page, 'Save ship')).toBeEnabled();
  await context.clearCookies();
  // Another request may have met the lapse first, and its dialog then covers the button.
  await button(page, 'Save ship').dispatchEvent('click');

  const dialog = page.getByRole('dialog', { name: 'Your sign-in has ended' });
  await enter(page, 'wrong');
  await expect(dialog.getByRole('alert')).toHaveText('That is not this server’s access token.');
  await expectFitAndAccessible(page);
  await button(dialog, 'Close').click();
  await expect(field(page, 'Name')).toHaveValue('Unsaved');
  await button(page, 'Sign in again').click();
  await enter(page, TOKEN);

  await expect(bar(page).getByText('Saved', { exact: true })).toBeVisible();
  const { ships } = await (await page.request.get('/api/ships')).json();
  expect(ships.map(({ name }) => name)).toEqual(['Unsaved']);
});
