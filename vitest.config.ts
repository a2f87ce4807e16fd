import { resolve } from 'node:path';
import { configDefaults, defineConfig } from 'vitest/config';
import base from './tsconfig.base.json' with { type: 'json' };
import { hasTestServer } from './tools/setup/postgres.ts';

// Commands that the tests start inherit this environment, and must never reach the user's database.
delete process.env.DATABASE_URL;
delete process.env.WAKELINE_TOKEN;
process.env.WAKELINE_LOG_LEVEL = 'warn';

const alias = Object.entries(base.compilerOptions.paths).map(([name, [path = '']]) => ({
  find: new RegExp(`^${name.replace('*', '(.+)')}$`),
  replacement: resolve(import.meta.dirname, path.replace('*', '$1')),
}));

const POSTGRES_ONLY = 'apps/**/*.postgres.test.ts';
const PACKAGE = 'apps/cli/test/package.test.ts';

/** The API's tests once more, on a real server. */
const onPostgres = {
  name: 'postgresql',
  include: ['apps/api/test/**/*.test.ts', 'compatibility/formats/stores.test.ts', POSTGRES_ONLY],
  globalSetup: 'tools/setup/postgres.ts',
};
const everywhere = {
  name: 'main',
  include: ['{apps,packages,compatibility}/**/*.test.ts'],
  exclude: [...configDefaults.exclude, POSTGRES_ONLY, PACKAGE],
};
/** Packing builds dist/ again, so this runs by itself, after the others. */
const packed = { name: 'package', include: [PACKAGE], sequence: { groupOrder: 1 } };

export default defineConfig({
  resolve: { alias },
  test: {
    projects: [everywhere, ...(hasTestServer() ? [onPostgres] : []), packed].map((test) => ({
      extends: true,
      test,
    })),
    // Limits for a hang, not measures of speed: some tests start a process or a database.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
