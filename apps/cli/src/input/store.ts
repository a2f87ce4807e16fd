import { resolve } from 'node:path';
import type { Location } from '@wakeline/api';
import { parseInput } from '@wakeline/core';
import { Option } from 'commander';
import envPaths from 'env-paths';
import { z } from 'zod';
import { installedPath } from '../installation';

export const dataOption = (): Option =>
  new Option(
    '--data <dir>',
    'where the store is kept, unless DATABASE_URL names a PostgreSQL database ' +
      '(default: your user’s data folder)',
  );

/** The server that `DATABASE_URL` names, else the data folder. */
export function locationFrom(flags: unknown): Location {
  const { data } = parseInput(z.object({ data: z.string().min(1).optional() }), flags);
  const url = process.env.DATABASE_URL?.trim();
  if (!url) return resolve(data ?? envPaths('wakeline', { suffix: '' }).data);
  if (data) console.error('--data is not used: DATABASE_URL is set, and names the store.');
  return { url };
}

export function installation(plugins: readonly string[] = []): {
  migrationsFolder: string;
  workers: { folder: string; plugins: readonly string[] };
} {
  return {
    migrationsFolder: installedPath('migrations'),
    workers: { folder: installedPath('.'), plugins },
  };
}
