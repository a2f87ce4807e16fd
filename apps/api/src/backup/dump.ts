import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import { InputError } from '@wakeline/core';
import { sql } from 'drizzle-orm';
import type { Database, OpenDatabase } from '../store/database';
import { appliedMigrations } from '../store/migrations';
import { rowsOf } from '../store/pool';
import {
  BATCH_CHARACTERS,
  FORMAT,
  FORMAT_VERSION,
  type BackupSummary,
  type Header,
  type RowCounts,
} from './format';
import { tablesAfter, type Table } from './tables';

const MOST_BATCH_ROWS = 2000;

const lineOf = (value: unknown): string => `${JSON.stringify(value)}\n`;

export const nothingAt = (store: string): InputError =>
  InputError.at([], `${store} holds no Wakeline store, so there is nothing to back up.`);

/** A row may be 100 bytes or 10 MB, so each batch is sized by the one before. */
async function* linesOf(tx: Database, table: Table, counts: RowCounts): AsyncGenerator<string> {
  const columns = table.columns.map(({ name }) => name);
  yield lineOf({ table: table.name, columns });
  const texts = columns.map((name) => sql`${sql.identifier(name)}::text`);
  await tx.execute(sql`declare backup no scroll cursor for
    select ${sql.join(texts, sql`, `)} from ${sql.identifier(table.name)}`);
  let count = 0;
  for (let size = 1; ;) {
    const rows = await rowsOf<Record<string, string | null>>(
      tx,
      sql.raw(`fetch ${size} from backup`),
    );
    if (rows.length === 0) break;
    const text = rows.map((row) => lineOf(columns.map((name) => row[name]))).join('');
    yield text;
    count += rows.length;
    size = Math.min(MOST_BATCH_ROWS, 2 * size, Math.ceil((size * BATCH_CHARACTERS) / text.length));
  }
  await tx.execute(sql`close backup`);
  counts[table.name] = count;
}

/** Writes the store as it stood at one moment. Others may go on writing to it meanwhile. */
export function dump(
  { db, name }: OpenDatabase,
  output: Writable,
  { migrationsFolder, codeVersion }: { migrationsFolder: string; codeVersion: string },
): Promise<BackupSummary> {
  const work = async (tx: Database): Promise<BackupSummary> => {
    await tx.execute(sql`set local extra_float_digits = 3`);
    const applied = await appliedMigrations({ db: tx, name }, migrationsFolder);
    const migrations = applied.map(({ tag }) => tag);
    const last = migrations.at(-1);
    if (!last) throw nothingAt(name);
    const createdAt = new Date().toISOString();
    const header: Header = {
      format: FORMAT,
      version: FORMAT_VERSION,
      createdAt,
      codeVersion,
      migrations,
    };
    const tables = tablesAfter(last, migrationsFolder);
    const rows: RowCounts = {};
    async function* lines(): AsyncGenerator<string> {
      yield lineOf(header);
      for (const table of tables) yield* linesOf(tx, table, rows);
      yield lineOf({ rows });
    }
    await pipeline(lines, createGzip({ level: constants.Z_BEST_SPEED }), output);
    return { store: name, createdAt, rows };
  };
  return db.transaction(work, { isolationLevel: 'repeatable read', accessMode: 'read only' });
}
