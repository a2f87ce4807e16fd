// Builds the `bin`, and the small bundle that it runs for a plain `assess`: the same source as
// the whole command, without what `assess` never reaches, and with its bytecode kept.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';

const BIN = 'dist/wakeline.cjs';
const SCRIPT = 'dist/assess-alone.script';
const OUR_MODULE = /^(\.|@wakeline\/)/;

/** Costly to load and seldom needed, so each is loaded when one of its functions is first called. */
const LOADED_ON_CALL = ['fflate', 'node:child_process', 'string-width', 'yaml'];

async function standIn(module: string): Promise<string> {
  const exported = Object.entries((await import(module)) as Record<string, unknown>);
  const functions = exported.filter(([, value]) => typeof value === 'function');
  return functions
    .map(
      ([name]) => `function _${name}(...given) {
        const real = require('${module}').${name};
        return new.target ? new real(...given) : real(...given);
      }
      export { _${name} as ${name} };`,
    )
    .join('\n');
}

const leaveOut: Plugin = {
  name: 'leave-out',
  setup(bundler): void {
    bundler.onResolve({ filter: /./ }, async ({ path, pluginData, ...from }) => {
      if (from.kind === 'dynamic-import') return { path, external: true };
      if (pluginData || from.namespace === 'stand-in') return undefined;
      if (LOADED_ON_CALL.includes(path)) return { path, namespace: 'stand-in' };
      if (!OUR_MODULE.test(path) || from.importer.includes('node_modules')) return undefined;
      // Our modules only define things, so one whose exports are unused need not run.
      return {
        ...(await bundler.resolve(path, { ...from, pluginData: true })),
        sideEffects: false,
      };
    });
    bundler.onLoad({ filter: /./, namespace: 'stand-in' }, async ({ path }) => ({
      contents: await standIn(path),
      resolveDir: '.',
    }));
  },
};

const COMMON_JS: BuildOptions = {
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
};

export async function bundleQuickStart(): Promise<void> {
  await build({ ...COMMON_JS, entryPoints: ['apps/cli/src/start/launcher.ts'], outfile: BIN });
  await build({
    ...COMMON_JS,
    entryPoints: ['apps/cli/src/start/assess-alone.ts'],
    outfile: SCRIPT,
    mainFields: ['module', 'main'],
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: '(function (require, bundleUrl) {' },
    footer: { js: '})' },
    plugins: [leaveOut],
  });
  chmodSync(BIN, 0o755);
  // V8 would take an earlier build's bytecode for any source of the same length.
  rmSync(`${SCRIPT}.bytecode`, { force: true });
  execFileSync(process.execPath, [BIN, 'assess', 'examples/ships/kamsarmax-lng.json'], {
    env: { ...process.env, WAKELINE_KEEP_BYTECODE: '1' },
  });
}
