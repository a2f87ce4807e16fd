// A backup is gzipped JSON lines: a header; for each table a heading and its rows; an end line.
import { z } from 'zod';

export const FORMAT = 'wakeline-backup';
export const FORMAT_VERSION = 1;

/** What every version of the format begins with. */
export const markSchema = z.object({ format: z.literal(FORMAT), version: z.int() });

export const headerSchema = markSchema.extend({
  createdAt: z.iso.datetime(),
  codeVersion: z.string(),
  /** Those that the store had had, oldest first. They fix its tables and columns. */
  migrations: z.array(z.string()).min(1),
});

export const headingSchema = z.object({ table: z.string(), columns: z.array(z.string()) });

/** Each value as PostgreSQL writes it as text, so that no digit and no order of keys is lost. */
export const rowSchema = z.array(z.string().nullable());

export const endSchema = z.object({ rows: z.record(z.string(), z.int()) });

export type Header = z.output<typeof headerSchema>;

/** The number of rows, by table. */
export type RowCounts = Record<string, number>;

export interface BackupSummary {
  /** The data folder, or the database's address without a password. */
  store: string;
  /** When the backup was made. */
  createdAt: string;
  rows: RowCounts;
}

/** Rows travel to and from the database in batches of about this size. */
export const BATCH_CHARACTERS = 2_000_000;

/** A line is one row of the store, and PostgreSQL takes no more than 255 MB as one JSON value. */
export const LONGEST_LINE_MB = 250;
