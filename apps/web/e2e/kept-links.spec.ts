// The links that each stored format's pages made. See docs/compatibility.md.
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './fixtures';

const FORMATS = 'compatibility/formats';

/** The page's text and the values of its fields, since a label may be reworded. */
const contentOf = (page) =>
  page.evaluate(() => {
    const fields = [...document.querySelectorAll('input, textarea')];
    return [document.querySelector('main')?.textContent, ...fields.map(({ value }) => value)].join(
      '\n',
    );
  });

for (const format of readdirSync(FORMATS).filter((name) => /^\d+$/.test(name))) {
  const json = (name) => JSON.parse(readFileSync(`${FORMATS}/${format}/${name}`, 'utf8'));

  test(`the links of format ${format} show what was put into them`, async ({ page }) => {
    const links = json('links.json');
    for (const [at, { shows }] of json('inputs.json').links.entries()) {
      await page.goto(links[at]);
      for (const text of shows) await expect.poll(() => contentOf(page)).toContain(text);
    }
  });
}
