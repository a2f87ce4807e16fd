// An import of 100,000 rows into a real server on PGlite, how /healthz answers meanwhile, and
// the fleet's table afterwards.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { report } from './comparison';
import { startServer } from './server';
import { asCsv, syntheticRows } from './synthetic-fleet';
import { median } from './timing';

/** Most ships have two rows. */
const FLEET = syntheticRows(60_000, [2025]).slice(0, 100_000);

const jobSchema = z.object({
  id: z.string(),
  state: z.string(),
  report: z.object({ fleet: z.record(z.string(), z.number()).optional() }).optional(),
});

const folder = mkdtempSync(join(tmpdir(), 'wakeline-'));
const server = await startServer(['--data', folder]);
const { url } = server;

const ask = async (path: string, init?: RequestInit): Promise<z.output<typeof jobSchema>> =>
  jobSchema.parse(await (await fetch(`${url}/api/imports${path}`, init)).json());

/** The milliseconds that /healthz takes, asked every 50 ms until `signal` aborts. */
async function watchHealth(signal: AbortSignal): Promise<number[]> {
  const waits: number[] = [];
  while (!signal.aborted) {
    const start = performance.now();
    await (await fetch(`${url}/healthz`)).text();
    waits.push(performance.now() - start);
    await sleep(50);
  }
  return waits;
}

async function measure(
  work: string,
  year: number,
  expected: string,
  idleMs: number,
): Promise<void> {
  const rows = FLEET.map((row) => ({ ...row, year }));
  const ships = new Set(FLEET.map(({ ship }) => ship)).size;
  const body = new FormData();
  body.append('files', new File([asCsv(rows)], 'fleet.csv'));

  const watching = new AbortController();
  const [start, health] = [performance.now(), watchHealth(watching.signal)];
  let job = await ask('', { method: 'POST', body });
  while (job.state === 'running') job = await sleep(100).then(() => ask(`/${job.id}`));
  const measured = (performance.now() - start) / 1000;
  watching.abort();
  const waits = await health;
  if (job.report?.fleet?.[expected] !== ships)
    throw new Error(`Not ${ships} ${expected}: ${JSON.stringify(job)}`);

  report({ work: `${rows.length} rows of ${ships} ships, ${work}`, unit: 's', measured });
  const baseline = { name: 'idle', value: idleMs };
  report({ work: '  /healthz, median', unit: 'ms', measured: median(waits), baseline });
  report({ work: '  /healthz, longest', unit: 'ms', measured: Math.max(...waits) });
}

async function measureTable(work: string, view: object): Promise<void> {
  const start = performance.now();
  const response = await fetch(`${url}/api/fleet/table`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ settings: { euaPriceEur: 70 }, ...view }),
  });
  const answer = await response.text();
  if (!response.ok) throw new Error(answer);
  report({ work: `the table, ${work}`, unit: 's', measured: (performance.now() - start) / 1000 });
}

try {
  const idleMs = median(await watchHealth(AbortSignal.timeout(2000)));
  await measure('into an empty fleet', 2025, 'added', idleMs);
  await measure('the same file again', 2025, 'unchanged', idleMs);
  await measureTable('loaded and assessed', {});
  await measureTable('sorted by cost', { sort: { by: 'total', of: 'EUR', descending: true } });
  await measureTable('filtered', { filter: { verdict: 'fail' } });
  await measureTable('at another price', { settings: { euaPriceEur: 90 } });
  await measure('a second year', 2026, 'changed', idleMs);
} finally {
  await server.stop();
  rmSync(folder, { recursive: true });
}
