// Runs every `*.bench.ts`, or those named, each in a process of its own: `npm run bench -- mrv`.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { buildSync } from 'esbuild';

const SUFFIX = '.bench.ts';
/** Under node_modules, so that a bundle finds the packages that it is compared with. */
const BUILT = 'node_modules/.cache/wakeline-bench';

const all = readdirSync('tools/bench')
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const named = process.argv.slice(2);
const unknown = named.filter((name) => !all.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark is called ${unknown.join(', ')}. There are: ${all.join(', ')}.`);
  process.exit(2);
}

console.log(
  `${cpus()[0]?.model ?? 'Unknown CPU'}, ${cpus().length} cores, Node ${process.version}`,
);
for (const name of named.length > 0 ? named : all) {
  const outfile = `${BUILT}/${name}.mjs`;
  buildSync({
    entryPoints: [`tools/bench/${name}${SUFFIX}`],
    outfile,
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  console.log(`\n${name}`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', outfile], { stdio: 'inherit' });
  if (status !== 0) {
    console.error(`The benchmark ${name} FAILED.`);
    process.exitCode = 1;
  }
}
