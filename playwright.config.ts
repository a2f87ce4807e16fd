import { defineConfig } from '@playwright/test';
import { findBrowser } from './tools/setup/find-browser';

// The tests' servers inherit this environment, and must never write to the user's database.
delete process.env.DATABASE_URL;
delete process.env.WAKELINE_TOKEN;
process.env.WAKELINE_LOG_LEVEL = 'warn';

export default defineConfig({
  testDir: 'apps/web/e2e',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1360, height: 900 },
    trace: 'retain-on-failure',
    launchOptions: { executablePath: findBrowser() },
  },
  webServer: {
    // Playwright empties test-results first, so every run starts on a new database.
    command:
      'node dist/cli.js serve --port 0 --data test-results/data --plugin examples/packs/phase-4.yaml',
    // The named group becomes the base URL of the tests.
    wait: { stdout: /Wakeline is at (?<playwright_test_base_url>\S+)/ },
    timeout: 120_000,
  },
});
