// Imports of new ships, and the check that each is stored whole or not at all.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { asCsv, syntheticRows } from '../synthetic-fleet';
import type { Postgres } from './database';
import type { Requests } from './requests';

const POLL_MS = 100;
/** A stage may last only a tenth of a second. */
const STAGE_POLL_MS = 5;

const jobSchema = z.object({
  id: z.string(),
  state: z.enum(['running', 'done', 'failed', 'cancelled']),
  stage: z.enum(['reading', 'checking', 'saving']),
  report: z.object({ problems: z.array(z.string()) }).optional(),
});

export type Job = z.output<typeof jobSchema>;

export interface FleetFile {
  file: File;
  ships: number;
}

/** Its ships are in no file of another name. */
export function fleetFile(name: string, rowCount: number): FleetFile {
  // Most ships have two rows.
  const rows = syntheticRows(0.6 * rowCount, [2025])
    .slice(0, rowCount)
    .map((row) => ({ ...row, ship: `${name} ${String(row.ship)}` }));
  const ships = new Set(rows.map(({ ship }) => ship)).size;
  return { file: new File([asCsv(rows)], `${name}.csv`), ships };
}

export function startImport(requests: Requests, server: string, { file }: FleetFile): Promise<Job> {
  const body = new FormData();
  body.append('files', file);
  return requests.json(jobSchema, `${server}/api/imports`, { body });
}

/** Until it ends, or comes to `stage`. */
export async function follow(
  requests: Requests,
  server: string,
  { id }: Job,
  stage?: Job['stage'],
): Promise<Job> {
  for (;;) {
    const job = await requests.json(jobSchema, `${server}/api/imports/${id}`);
    if (job.state !== 'running' || job.stage === stage) return job;
    await sleep(stage ? STAGE_POLL_MS : POLL_MS);
  }
}

/** Asks the database itself. */
export async function verifyImport(
  postgres: Postgres,
  { file, ships }: FleetFile,
  { state }: Job,
): Promise<void> {
  const stored = await postgres.ask(
    'select count(*) from fleet_ships where source = $1',
    file.name,
  );
  const message = `The import of ${file.name} is ${state}, with ${stored} of ${ships} ships stored.`;
  assert.equal(Number(stored), state === 'done' ? ships : 0, message);
}
