import type { Ship } from '@wakeline/core';
import {
  index,
  integer,
  json,
  pgTable,
  primaryKey,
  real,
  text,
  timestamp,
  uuid,
} from 'drizzle-orm/pg-core';
import type { ImportKind, ImportReport, ImportStage, ImportState } from '../imports/job';

const ZONED = { withTimezone: true };

/** The user's own fleet. A ship's document holds its activity too. */
export const fleetShips = pgTable(
  'fleet_ships',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    /** See `identityOf`. */
    key: text('key').notNull().unique(),
    name: text('name').notNull(),
    nameKey: text('name_key').notNull(),
    ship: json('ship').$type<Ship>().notNull(),
    revision: integer('revision').notNull().default(1),
    /** The files that this revision was imported from, or null where it was typed in. */
    source: text('source'),
    /** The fleet's counter when this revision was written. */
    change: integer('change').notNull(),
    createdAt: timestamp('created_at', ZONED).notNull().defaultNow(),
    updatedAt: timestamp('updated_at', ZONED).notNull().defaultNow(),
  },
  (table) => [
    index('fleet_ships_by_name').on(table.nameKey),
    index('fleet_ships_by_change').on(table.change, table.id),
  ],
);

/** Superseded revisions. The current one is in `fleet_ships` alone. */
export const fleetShipVersions = pgTable(
  'fleet_ship_versions',
  {
    shipId: uuid('ship_id')
      .notNull()
      .references(() => fleetShips.id, { onDelete: 'cascade' }),
    revision: integer('revision').notNull(),
    ship: json('ship').$type<Ship>().notNull(),
    source: text('source'),
    /** When this revision was written, not when it was superseded. */
    savedAt: timestamp('saved_at', ZONED).notNull(),
  },
  (table) => [primaryKey({ columns: [table.shipId, table.revision] })],
);

/** Tells a process that holds the fleet in memory which ships have gone. */
export const fleetRemovals = pgTable('fleet_removals', {
  shipId: uuid('ship_id').primaryKey(),
  change: integer('change').notNull(),
});

/** One row, or none before the first change. Every change counts it up, and so takes its turn. */
export const fleetCounter = pgTable('fleet_counter', {
  id: integer('id').primaryKey().default(1),
  change: integer('change').notNull(),
});

export const mrvPublications = pgTable('mrv_publications', {
  year: integer('year').primaryKey(),
  fileName: text('file_name').notNull(),
  /** Of the workbook's bytes. */
  sha256: text('sha256').notNull(),
  /** The number of full reports. */
  ships: integer('ships').notNull(),
  publication: json('publication').notNull(),
  importedAt: timestamp('imported_at', ZONED).notNull().defaultNow(),
});

export const importJobs = pgTable('import_jobs', {
  id: uuid('id').primaryKey().defaultRandom(),
  kind: text('kind').$type<ImportKind>().notNull(),
  files: json('files').$type<{ name: string; sizeBytes: number }[]>().notNull(),
  state: text('state').$type<ImportState>().notNull().default('running'),
  stage: text('stage').$type<ImportStage>().notNull().default('reading'),
  fraction: real('fraction').notNull().default(0),
  report: json('report').$type<ImportReport>(),
  createdAt: timestamp('created_at', ZONED).notNull().defaultNow(),
  /** The last sign of life from the process that runs it. */
  updatedAt: timestamp('updated_at', ZONED).notNull().defaultNow(),
});

/** The ships that a running import will write, already merged with the stored ones. */
export const stagedShips = pgTable('staged_ships', {
  importId: uuid('import_id').notNull(),
  id: uuid('id').notNull(),
  key: text('key').notNull(),
  name: text('name').notNull(),
  nameKey: text('name_key').notNull(),
  ship: json('ship').$type<Ship>().notNull(),
  /** The revision that it will get: 1 for a new ship. */
  revision: integer('revision').notNull(),
});
