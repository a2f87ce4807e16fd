import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const CALCULATION = ['core', 'fuels', 'rules', 'studies'];

/** What each project may import. Imports point one way. */
const LAYERS = {
  core: [],
  fuels: ['core'],
  rules: ['core', 'fuels'],
  studies: ['core', 'fuels', 'rules'],
  files: ['core'],
  charts: CALCULATION,
  examples: [],
  library: [...CALCULATION, 'files'],
  api: [...CALCULATION, 'files', 'charts'],
  cli: [...CALCULATION, 'files', 'charts', 'library', 'api'],
  web: [...CALCULATION, 'files', 'charts', 'examples', 'api'],
  tools: [...CALCULATION, 'files', 'examples'],
};

const INFERRED = [
  'hullProcedure',
  'dualFuelProcedure',
  'mrvRouter',
  'measuresProcedure',
  ...['appRouter', 'shipsRouter', 'procedure', 'eeoiProcedure', 'powerLimitProcedure'],
  ...['referenceLineProcedure', 'ciiProcedures', 'billProcedures', 'diffProcedures'],
  ...['fleetShipsRouter', 'reportRouter', 'complyProcedure'],
];

const TESTS = ['**/*.test.ts', '**/test/**', '**/e2e/**'];

export default defineConfig(
  globalIgnores([
    'dist',
    '.nx',
    '**/.next',
    'apps/web/out',
    'apps/web/next-env.d.ts',
    'test-results',
  ]),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: {
      parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname },
    },
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        {
          // The example plugins import the installed package, as a user's would, and
          // the test runners find their browser and their database as the set-up does.
          // Tests share their makers of stores, servers and workbooks.
          allow: [
            'wakeline/*',
            './tools/setup/find-browser',
            './tools/setup/postgres.ts',
            '../../api/test/*',
            '../../cli/test/wakeline',
            '.*/files/test/mrv-workbook',
            '.*/files/test/fuzz',
          ],
          depConstraints: Object.entries(LAYERS).map(([layer, allowed]) => ({
            sourceTag: `layer:${layer}`,
            onlyDependOnLibsWithTags: allowed.map((name) => `layer:${name}`),
          })),
        },
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidOperator: true },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    // A router's type is what the client is typed by, and tRPC can only infer it.
    files: ['apps/api/src/routers/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowExpressions: true, allowedNames: INFERRED },
      ],
    },
  },
  {
    // Calculation is pure: no I/O, clock or chance.
    files: [`packages/{${CALCULATION.join(',')}}/**/*.ts`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-globals': [
        'error',
        'Date',
        'process',
        'fetch',
        'console',
        'globalThis',
        'window',
      ],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  // The promises are about every layer, and belong to none.
  { files: ['compatibility/**'], rules: { '@nx/enforce-module-boundaries': 'off' } },
  { files: ['apps/web/src/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    // These are outside the type check: tests, and files that import the installed package.
    files: [
      ...TESTS,
      'examples/packs/**',
      'examples/marpol-air/**',
      'tools/templates/**',
      'eslint.config.js',
    ],
    extends: [tseslint.configs.disableTypeChecked],
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
  // JavaScript has its types in JSDoc, which `tsc` checks along with its globals.
  {
    files: ['**/*.js'],
    rules: { 'no-undef': 'off', '@typescript-eslint/explicit-function-return-type': 'off' },
  },
);
