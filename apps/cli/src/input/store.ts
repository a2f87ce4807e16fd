import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Location } from '@wakeline/api';
import { InputError, parseInput } from '@wakeline/core';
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

/** Named one by one, so that a misspelt `postgresql:` is refused and not passed over. */
const OTHER_KIND = /^(mysql|mariadb|sqlite|file|mongodb|redis|sqlserver|mssql)[\w+]*:/i;

/**
 * The server that `DATABASE_URL` names, else the data folder. The variable may have been set for
 * another program, so a store that is passed over is named, and none is replaced on a guess.
 */
export function locationFrom(flags: unknown, { replacesStore = false } = {}): Location {
  const { data } = parseInput(z.object({ data: z.string().min(1).optional() }), flags);
  const folder = resolve(data ?? envPaths('wakeline', { suffix: '' }).data);
  const url = process.env.DATABASE_URL?.trim();
  if (!url) return folder;
  const [kind] = OTHER_KIND.exec(url) ?? [];
  if (kind) {
    console.error(`DATABASE_URL is not used: it begins with ${kind} and so is not PostgreSQL.`);
    return folder;
  }
  if (data && replacesStore) {
    const advice = 'Leave out the one whose store is to stay as it is.';
    throw InputError.at(['data'], `names one store, and DATABASE_URL another. ${advice}`);
  }
  if (data || existsSync(folder)) {
    console.error(
      `${data ? '--data' : folder} is not used: DATABASE_URL is set, and names the store. ` +
        'Unset it to use the folder.',
    );
  }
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
