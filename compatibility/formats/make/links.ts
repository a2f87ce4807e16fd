import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../../tools/setup/find-browser';
import type { Inputs } from './inputs';

/** Time for a page to put its last edit into the address. */
const SETTLING_MS = 3000;

/** Works each page in a browser, and gives the addresses that result. Downloads go into `folder`. */
export async function makeLinks(
  baseURL: string,
  { links }: Inputs,
  folder: string,
): Promise<string[]> {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const made: string[] = [];
  try {
    for (const { page: path, fill, file, download } of links) {
      const page = await browser.newPage({ baseURL });
      await page.goto(path, { waitUntil: 'networkidle' });
      const before = page.url();
      for (const [label, value] of Object.entries(fill)) {
        await page
          .getByLabel(new RegExp(`^${label}\\s*(\\(|$)`))
          .first()
          .fill(value);
      }
      if (file) {
        const buffer = Buffer.from(JSON.stringify(file));
        const opener = page.locator('input[accept=".json,.yaml,.yml"]').last();
        await opener.setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer });
      }
      await page.waitForURL(({ href }) => href !== before);
      await page.waitForTimeout(SETTLING_MS);
      made.push(page.url().slice(new URL(baseURL).origin.length));
      if (download) {
        const started = page.waitForEvent('download');
        await page.getByRole('button', { name: download.button }).click();
        await (await started).saveAs(join(folder, download.as));
      }
      await page.close();
    }
  } finally {
    await browser.close();
  }
  return made;
}
