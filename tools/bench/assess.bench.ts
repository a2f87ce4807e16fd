// `wakeline assess` from a CSV file to a CSV file, with the CII, FuelEU and the EU ETS, beside a bare
// script. Each runs as a process of its own with Node's default heap, and its start-up counts.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { checkSameCsv } from './assess/same-csv';
import { shipYearsCsv } from './assess/table';
import { report } from './comparison';
import { median, peakMbOf, RUNS } from './timing';

const ROWS = 100_000;
const PRICE_EUR_PER_T = 70;
const RULES = ['imo-cii@2025', 'eu-ets@2023', 'eu-fueleu@2023'];

interface Usage {
  seconds: number;
  peakMb: number;
}

const folder = mkdtempSync(join(tmpdir(), 'wakeline-bench-'));
const at = (name: string): string => join(folder, name);

function run(...args: string[]): Usage {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['-r', at('peak.cjs'), ...args], {
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
  });
  if (status !== 0) throw new Error(`${args.join(' ')} ended with ${String(status)}.`);
  return { seconds: (performance.now() - start) / 1000, peakMb: peakMbOf(Number(output[3])) };
}

const wakeline = (table: string): Usage =>
  run(
    ...['dist/wakeline.cjs', 'assess', at(table), ...RULES.flatMap((id) => ['--rules', id])],
    ...['--set', `euaPriceEur=${PRICE_EUR_PER_T}`, '--output', at('wakeline.csv')],
  );
const bare = (table: string): Usage =>
  run(at('bare.mjs'), at(table), at('bare.csv'), String(PRICE_EUR_PER_T));

try {
  writeFileSync(
    at('peak.cjs'),
    `process.on('exit', () => require('fs').writeSync(3, String(process.resourceUsage().maxRSS)));`,
  );
  buildSync({
    entryPoints: ['tools/bench/assess/bare.ts'],
    outfile: at('bare.mjs'),
    bundle: true,
    platform: 'node',
    format: 'esm',
  });
  writeFileSync(at('fleet.csv'), shipYearsCsv(ROWS));
  writeFileSync(at('tenfold.csv'), shipYearsCsv(10 * ROWS));

  // In turns, so that a change in the machine's load falls on both.
  const runs = Array.from({ length: RUNS }, () => ({
    ours: wakeline('fleet.csv'),
    theirs: bare('fleet.csv'),
  }));
  const seconds = median(runs.map(({ ours }) => ours.seconds));
  checkSameCsv(at('wakeline.csv'), at('bare.csv'));

  report({
    work: '100,000 ship-years, CSV to CSV',
    unit: 's',
    measured: seconds,
    baseline: { name: 'bare uDSV script', value: median(runs.map(({ theirs }) => theirs.seconds)) },
    most: 2,
  });
  const peakMb = Math.max(...runs.map(({ ours }) => ours.peakMb));
  report({ work: 'its peak memory', unit: 'MB', measured: peakMb, most: 400 });
  const large = wakeline('tenfold.csv');
  report({
    work: '1,000,000 ship-years',
    unit: 's',
    measured: large.seconds,
    baseline: { name: '100,000 in', value: seconds },
    most: 12,
  });
  report({ work: 'its peak memory', unit: 'MB', measured: large.peakMb });
} finally {
  rmSync(folder, { recursive: true });
}
