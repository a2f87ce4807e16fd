// A throwaway PostgreSQL that can be stopped and started. It listens only on a socket in its own
// folder, and forces its writes to the disk.
import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { ownerOf } from '../../setup/postgres';

/** `fast` is a clean shutdown. After `immediate`, PostgreSQL recovers as from a crash. */
export type StopMode = 'fast' | 'immediate';

export interface Postgres {
  url: string;
  start(): Promise<void>;
  stop(mode: StopMode): Promise<void>;
  /** The first value of a statement's answer, as text. */
  ask(statement: string, ...values: string[]): Promise<string>;
}

/** It only names the socket. */
const PORT = 5432;

/** It is removed when this process ends. */
export async function startPostgres(programs: string): Promise<Postgres> {
  const folder = mkdtempSync(join(tmpdir(), 'wakeline-load-'));
  const options = { ...ownerOf(folder), cwd: folder };
  process.once('exit', () => {
    spawnSync(join(programs, 'pg_ctl'), ['-D', 'data', 'stop', '--mode=immediate'], options);
    rmSync(folder, { recursive: true });
  });
  async function run(program: string, ...args: string[]): Promise<void> {
    await promisify(execFile)(join(programs, program), ['-D', 'data', ...args], options);
  }
  const settings = `-p ${PORT} -k "${folder}" -c listen_addresses= -c fsync=on`;
  const url = `postgresql://postgres@/postgres?host=${encodeURIComponent(folder)}&port=${PORT}&sslmode=disable`;
  const postgres: Postgres = {
    url,
    start: () => run('pg_ctl', 'start', '--wait', '--log=log', '-o', settings),
    stop: (mode) => run('pg_ctl', 'stop', '--wait', `--mode=${mode}`),
    async ask(text, ...values) {
      const client = new pg.Client({ connectionString: url });
      await client.connect();
      const asked = client.query<unknown[]>({ text, values, rowMode: 'array' });
      return String((await asked.finally(() => client.end())).rows[0]?.[0]);
    },
  };
  await run('initdb', '--username=postgres', '--auth=trust', '--encoding=UTF8', '--no-locale');
  await postgres.start();
  return postgres;
}
