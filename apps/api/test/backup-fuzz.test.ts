import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { sql, TransactionRollbackError } from 'drizzle-orm';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  BOTH,
  fuzz,
  mutatedBytes,
  mutatedText,
  mutatedValue,
} from '../../../packages/files/test/fuzz';
import { backUp } from '../src';
import { LONGEST_LINE_MB } from '../src/backup/format';
import { load } from '../src/backup/load';
import { readBackup } from '../src/backup/reader';
import { tablesAfter } from '../src/backup/tables';
import { knownMigrations } from '../src/store/migrations';
import { fillEveryTable, withStore } from './contents';
import { freshLocation, INSTALLATION, openTestDatabase, temporaryFolder } from './database';

const [location, file] = [await freshLocation(), join(temporaryFolder(), 'backup.gz')];
await withStore(location, fillEveryTable);
await backUp({ ...INSTALLATION, codeVersion: '1', location, file });
const bytes = readFileSync(file);
const lines = gunzipSync(bytes).toString().trimEnd().split('\n');

const { db } = await openTestDatabase(location);
const known = knownMigrations(INSTALLATION.migrationsFolder).map(({ tag }) => tag);
const tables = tablesAfter(known.at(-1), INSTALLATION.migrationsFolder);

/** As a restore does it, but on a store that stays open, and undone afterwards. */
async function tryLoading(content) {
  writeFileSync(file, content);
  const attempt = db.transaction(async (tx) => {
    for (const { name } of tables.toReversed())
      await tx.execute(sql`delete from ${sql.identifier(name)}`);
    await readBackup({ file }, known, (reader) => load(tx, reader, tables));
    tx.rollback();
  });
  await attempt.catch((error) => {
    if (!(error instanceof TransactionRollbackError)) throw error;
  });
}

it('loads any backup, or gives a clear error', async () => {
  const withLine = lines.map((line, at) =>
    fc
      .oneof(
        mutatedText(line),
        mutatedValue(JSON.parse(line)).map((value) => JSON.stringify(value)),
      )
      .map((changed) => gzipSync(lines.with(at, changed).join('\n'))),
  );
  const contents = fc.oneof(mutatedBytes(bytes), ...withLine);
  expect(await fuzz(contents, tryLoading, 60)).toEqual(BOTH);
});

it('refuses a line that unzips without end', async () => {
  const megabyte = gzipSync('x'.repeat(1e6));
  const content = Buffer.concat([
    gzipSync(`${lines[0]}\n`),
    ...Array(LONGEST_LINE_MB * 4).fill(megabyte),
  ]);
  await expect(tryLoading(content)).rejects.toThrow('over the limit of 250 MB');
});
