import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect } from '../store/database';
import { migrate } from '../store/migrations';
import type { BackupOptions } from './backup';
import { dump } from './dump';
import { load } from './load';
import type { BackupReader } from './reader';
import { tablesAfter } from './tables';

/**
 * Gives `use` an earlier release's backup as this release would write it. The rows go through the
 * very migrations that a store does, in a scratch PGlite, so the real store keeps its tables.
 */
export async function withUpgraded<T>(
  reader: BackupReader,
  options: BackupOptions,
  use: (file: string) => Promise<T>,
): Promise<T> {
  const { migrationsFolder, signal } = options;
  const { migrations } = reader.header;
  const folder = mkdtempSync(join(tmpdir(), 'wakeline-upgrade-'));
  const file = join(folder, 'upgraded');
  try {
    const scratch = await connect(folder, options);
    try {
      await migrate(scratch, migrationsFolder, migrations.length);
      await load(scratch.db, reader, tablesAfter(migrations.at(-1) ?? '', migrationsFolder));
      await migrate(scratch, migrationsFolder);
      await dump(scratch, createWriteStream(file, { signal }), options);
    } finally {
      await scratch.close();
    }
    return await use(file);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
