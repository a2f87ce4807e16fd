import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

/** The browser's own note of a request that a test has had refused, or has cut off. */
function isOfRefusal(message, opened) {
  const [, outcome] = /^Failed to load resource: .*(4\d\d|ERR_FAILED)/.exec(message.text()) ?? [];
  if (!outcome) return false;
  const { pathname } = new URL(message.location().url);
  return outcome === '401' || /^\/(trpc|api)\//.test(pathname) || opened.has(pathname);
}

/**
 * Fails any test in which the page throws, logs an error, breaks the content security policy, or
 * asks anything of another host.
 */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults = [];
    const opened = new Set();
    // A violation that the page's code catches reaches no console by itself.
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sourceFile }) =>
        console.error(`${violatedDirective} forbids ${blockedURI} in ${sourceFile}`),
      ),
    );
    page.on('console', (message) => {
      if (message.type() === 'error' && !isOfRefusal(message, opened)) faults.push(message.text());
    });
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      const { origin, pathname } = new URL(request.url());
      if (origin !== baseURL) faults.push(request.url());
      if (request.isNavigationRequest()) opened.add(pathname);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

/**
 * `test` on a server of its own, so that no other spec sees what this one stores. `name` is that of
 * its data folder, and `flags` and `env` are more for `wakeline serve`.
 */
export const testWithOwnServer = (name, flags = [], env = {}) =>
  test.extend({
    server: [
      async ({ browserName }, use, { project, workerIndex }) => {
        const data = `${project.outputDir}/data-${name}-${browserName}-${workerIndex}`;
        const args = ['dist/cli.js', 'serve', '--port', '0', '--data', data, ...flags];
        const child = spawn(process.execPath, args, {
          stdio: ['ignore', 'pipe', 'inherit'],
          env: { ...process.env, DATABASE_URL: undefined, ...env },
        });
        const ended = once(child, 'exit');
        const [output] = await Promise.race([once(child.stdout, 'data'), ended]);
        await use(/http:\S+/.exec(String(output))[0]);
        child.kill();
        await ended;
      },
      { scope: 'worker' },
    ],
    baseURL: ({ server }, use) => use(server),
  });

/** The page as it stands is accessible and needs no sideways scrolling, on a phone and on a desk. */
export async function expectFitAndAccessible(page) {
  for (const [colorScheme, width] of Object.entries({ dark: 375, light: 1360 })) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
}

export async function downloadedText(page, button) {
  const started = page.waitForEvent('download');
  await button.click();
  return readFileSync(await (await started).path(), 'utf8');
}
