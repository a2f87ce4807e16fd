import { readdirSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './fixtures';

/** Every route of the app, so that a new page is tested before anyone lists it. */
const ROUTES = readdirSync('apps/web/src/app', { recursive: true, encoding: 'utf8' })
  .map((file) => `/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('/page.tsx'))
  .map((file) => file.replace(/page\.tsx$/, ''))
  .sort();

const UNKNOWN = '/nowhere/';

/** Words that each page shows once its results are in. */
const WORDS = {
  [UNKNOWN]: 'Go to the start',
  '/': 'warms the climate',
  '/fuels/': 'warms the climate',
  '/fuels/datasets/': 'the datasets differ',
  '/fuels/pathways/': 'delivered fuels range',
  '/fuels/scale-up/': 'of the fleet to green ammonia',
  '/fuels/e-fuels/': 'warms the climate',
  '/fuels/break-even/': 'warms the climate',
  '/fuels/ranking/': 'warms the climate least',
  '/ship/': 'warms the climate',
  '/decide/hull/': 'less power',
  '/decide/dual-fuel/': 'The options side by side',
  '/decide/measures/': 'Taken alone',
  '/fleet/': 'There are no ships in your fleet yet',
  '/fleet/eu/': 'Start with a workbook from EMSA',
  '/cii/': 'Trading as they last did',
  '/decide/comply/': 'The cheapest plan',
  '/bill/': 'pays the most',
  '/rules/': 'ships are affected',
  '/rules/edit/': 'Reduction, by year',
  '/seemp/': 'With these measures',
  '/eeoi/': 'times its EEDI',
  '/reference-lines/': 'The line fitted to',
};

for (const path of new Set([...ROUTES, ...Object.keys(WORDS)])) {
  test(`${path} fits and is accessible on a desk and a phone, light and dark`, async ({ page }) => {
    expect(WORDS[path], 'Add this page to WORDS').toBeDefined();
    expect((await page.goto(path)).status()).toBe(path === UNKNOWN ? 404 : 200);
    await page.getByText(WORDS[path]).first().waitFor();
    await expect(page.getByText('Loading')).toHaveCount(0);
    await expect(page.getByRole('contentinfo')).toContainText('does not replace a verifier');

    for (const width of [1360, 375]) {
      await page.setViewportSize({ width, height: 900 });
      // A chart is drawn again once it has learnt its new width.
      await expect
        .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
        .toBe(width);
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] });
        // The scheme changes nothing but colours, so the other rules need not run twice.
        if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
        expect((await axe.analyze()).violations, `${width} px, ${colorScheme}`).toEqual([]);
      }
    }
  });
}
