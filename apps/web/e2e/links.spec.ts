import { deflateRawSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { test } from './fixtures';

const nested = (levels) => `{"name":${'['.repeat(levels)}${']'.repeat(levels)}}`;
const packed = (json) => deflateRawSync(`["a.json",${json}]`).toString('base64url');

const LONG = 'x'.repeat(30_000);
const TEXT = ['constructor', LONG];
const NUMBER = ['1e999', LONG];
const SHIP = ['{"name":"Cut sh', nested(3000)];
/** Cut short, and one that swells past what a link may hold. */
const PACKED = [packed('{"title":"Cut short"}').slice(0, -6), packed(`"${'x'.repeat(5e6)}"`)];
const SETTINGS = ['{"euaPriceEur":"1e999"}', JSON.stringify({ euaPriceEur: LONG })];

/** Each page's damaged and oversized values, by parameter. */
const LINKS = {
  '/fuels/': { ownDataset: PACKED, slipGPerKwh: NUMBER, engine: TEXT, settings: TEXT },
  '/fuels/datasets/': { fuels: TEXT, gwp: NUMBER, factors: TEXT },
  '/fuels/pathways/': { file: PACKED, set: TEXT, gwpSet: TEXT },
  '/fuels/scale-up/': { sharePercent: NUMBER, pathway: TEXT },
  '/fuels/e-fuels/': { pathway: PACKED, mgoMassT: NUMBER, densitiesKgPerM3: TEXT },
  '/fuels/break-even/': { baselineFuel: TEXT, leakagePercent: NUMBER, slipCurve: TEXT },
  '/fuels/ranking/': { draws: ['1000000000', LONG], candidates: TEXT, ranges: TEXT },
  '/ship/': { ship: SHIP, asOf: TEXT, settings: SETTINGS },
  '/decide/hull/': { study: PACKED },
  '/decide/dual-fuel/': { study: [packed(nested(3000)), LONG], option: TEXT },
  '/decide/measures/': { ship: SHIP, measure: TEXT },
  '/decide/comply/': { study: [packed('{"ships":[null,7],"fuels":"x","operation":{}}'), LONG] },
  '/fleet/': { ship: TEXT, q: TEXT, set: SETTINGS },
  '/cii/': { remainingNm: NUMBER, through: NUMBER, rules: TEXT },
  '/bill/': { untilYear: NUMBER, currency: TEXT, rules: TEXT },
  '/rules/': { from: TEXT, to: TEXT, settings: SETTINGS },
  '/rules/edit/': { draft: PACKED },
  '/seemp/': { '#plans': ['[["A",{"meas', nested(3000)] },
  '/eeoi/': { rolling: NUMBER, carbonFactors: TEXT },
  '/reference-lines/': { type: TEXT, rules: TEXT },
};

function linkTo(path, parameters, at) {
  const pairs = Object.entries(parameters).map(
    ([key, values]) => `${key}=${encodeURIComponent(values[at])}`,
  );
  return path + (pairs[0].startsWith('#') ? '' : '?') + pairs.join('&');
}

test('a link whose settings are cut short says that they are not used', async ({ page }) => {
  await page.goto(linkTo('/bill/', { set: ['{"euaPriceEur":"12'] }, 0));
  await expect(page.getByRole('main').getByRole('alert')).toContainText('damaged or cut short');
});

test('a damaged or oversized link leaves each page usable, with a message', async ({ page }) => {
  test.slow();
  const main = page.getByRole('main');
  for (const [path, parameters] of Object.entries(LINKS)) {
    for (const [at, kind] of ['damaged', 'oversized'].entries()) {
      await test.step(`${path}, ${kind}`, async () => {
        await page.goto('about:blank');
        await page.goto(linkTo(path, parameters, at));
        const message = main.locator('[role=alert], [aria-invalid=true]').filter({ visible: true });
        await expect.soft(message.first()).toBeVisible();
        await expect.soft(main).not.toContainText(/This page failed|Wakeline failed|NaN|undefined/);
        await expect.soft(page.getByRole('heading', { level: 1 })).toBeVisible();
        const { scrollWidth } = await page.evaluate(() => ({
          scrollWidth: document.documentElement.scrollWidth,
        }));
        expect.soft(scrollWidth, `the width of ${path}, ${kind}`).toBe(1360);
      });
    }
  }
});
