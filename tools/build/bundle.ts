// Builds dist/: the command, the library with its types, the migrations, the templates of
// `rules new`, and the web app with its examples.
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { z } from 'zod';
import { bundleQuickStart } from './quick-start';

const LIBRARY = Object.fromEntries(
  ['index', 'core', 'fuels', 'rules'].map((name) => [name, `packages/library/src/${name}.ts`]),
);

/** A thread starts from a file of its own: `x.worker.ts` becomes `dist/x.worker.js`. */
const WORKERS = Object.fromEntries(
  ['apps/api/src', 'apps/cli/src'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.worker.ts'))
      .map((path) => [basename(path, '.ts'), join(folder, path)] as const),
  ),
);

const { dependencies } = z
  .object({ dependencies: z.record(z.string(), z.string()) })
  .parse(JSON.parse(readFileSync('package.json', 'utf8')));
const external = Object.keys(dependencies);

/** In one build, so that the command and a plugin that imports the library share their classes. */
async function bundleCode(): Promise<void> {
  await build({
    entryPoints: { ...LIBRARY, ...WORKERS, cli: 'apps/cli/src/main.ts' },
    outdir: 'dist',
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    charset: 'utf8',
    external,
  });
  chmodSync('dist/cli.js', 0o755);
}

async function bundleTypes(): Promise<void> {
  const bundle = await rollup({
    input: LIBRARY,
    external,
    // Declarations have no order of execution, so a cycle between their chunks does no harm.
    onwarn(warning, warn): void {
      if (warning.code !== 'CYCLIC_CROSS_CHUNK_REEXPORT') warn(warning);
    },
    plugins: [dts({ tsconfig: 'tsconfig.base.json' })],
  });
  await bundle.write({ dir: 'dist' });
}

rmSync('dist', { recursive: true, force: true });
await bundleCode();
await bundleQuickStart();
await bundleTypes();
cpSync('apps/api/migrations', 'dist/migrations', { recursive: true });
cpSync('tools/templates', 'dist/templates', { recursive: true });
cpSync('apps/web/out', 'dist/web', { recursive: true });
cpSync('examples/datasets', 'dist/web/examples/datasets', { recursive: true });
cpSync('examples/tables', 'dist/web/examples', { recursive: true });
