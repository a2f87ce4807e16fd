// The PostgreSQL server of the tests: the one that WAKELINE_TEST_DATABASE_URL names, or a throwaway.
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import {
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type {} from 'vitest';
import type { TestProject } from 'vitest/node';
import which from 'which';

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** Debian keeps the server's programs off the path, in a folder for each version. */
const DEBIAN = '/usr/lib/postgresql';

export function findPrograms(): string | undefined {
  const onPath = which.sync('initdb', { nothrow: true });
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  return [
    ...(onPath ? [dirname(realpathSync(onPath))] : []),
    ...versions.sort((a, b) => Number(b) - Number(a)).map((name) => join(DEBIAN, name, 'bin')),
  ].find((path) => which.sync('postgres', { path, nothrow: true }));
}

export function hasTestServer(): boolean {
  if (process.env.WAKELINE_TEST_DATABASE_URL || findPrograms()) return true;
  const advice = 'Install PostgreSQL, or set WAKELINE_TEST_DATABASE_URL.';
  if (process.env.CI) throw new Error(`The tests on PostgreSQL have no server. ${advice}`);
  console.warn(`The tests on PostgreSQL are skipped; those on PGlite run. ${advice}`);
  return false;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** PostgreSQL refuses to run as root. */
export function ownerOf(folder: string): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  const owner = { uid: idOf('-u'), gid: idOf('-g') };
  chownSync(folder, owner.uid, owner.gid);
  return owner;
}

export async function startThrowaway(programs: string): Promise<{ url: string; stop(): void }> {
  const folder = mkdtempSync(join(tmpdir(), 'wakeline-postgres-'));
  const options = { ...ownerOf(folder), cwd: folder };
  const run = (program: string, ...args: string[]): void => {
    execFileSync(join(programs, program), ['-D', 'data', ...args], {
      ...options,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  };
  const [password, port] = [randomUUID(), await freePort()];
  writeFileSync(join(folder, 'password'), password);
  const signIn = ['--username=postgres', '--pwfile=password', '--auth=scram-sha-256'];
  run('initdb', ...signIn, '--encoding=UTF8', '--no-locale', '--no-sync');
  const settings = `-p ${port} -h 127.0.0.1 -c unix_socket_directories= -c fsync=off`;
  run('pg_ctl', 'start', '--wait', '--log=log', '-o', settings);
  return {
    url: `postgresql://postgres:${password}@127.0.0.1:${port}/postgres?sslmode=disable`,
    stop(): void {
      run('pg_ctl', 'stop', '--mode=immediate');
      rmSync(folder, { recursive: true });
    },
  };
}

export async function setup(project: TestProject): Promise<void> {
  const given = process.env.WAKELINE_TEST_DATABASE_URL;
  if (given) {
    project.provide('postgresUrl', given);
    return;
  }
  const server = await startThrowaway(findPrograms() ?? '');
  // Vitest skips a teardown when it is interrupted, but it does exit in order.
  process.once('exit', () => server.stop());
  project.provide('postgresUrl', server.url);
}
