import type { Ship } from '@wakeline/core';
import type { DataPack } from '@wakeline/rules';
import type { Assessment, AssessRequest, Pin } from '@wakeline/studies';
import {
  index,
  integer,
  json,
  pgTable,
  primaryKey,
  text,
  timestamp,
  uuid,
} from 'drizzle-orm/pg-core';

// Documents are `json`, not `jsonb`, so that they come back with their keys in order.

export const ships = pgTable('ships', {
  id: uuid('id').primaryKey().defaultRandom(),
  name: text('name').notNull(),
  ship: json('ship').$type<Ship>().notNull(),
  revision: integer('revision').notNull().default(1),
  createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
  updatedAt: timestamp('updated_at', { withTimezone: true }).notNull().defaultNow(),
});

/** Never updated: each row is what was computed for one revision of a ship. */
export const assessments = pgTable(
  'assessments',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    shipId: uuid('ship_id')
      .notNull()
      .references(() => ships.id, { onDelete: 'cascade' }),
    shipRevision: integer('ship_revision').notNull(),
    request: json('request').$type<AssessRequest>().notNull(),
    assessment: json('assessment').$type<Assessment>().notNull(),
    packs: json('packs').$type<Pin[]>().notNull(),
    datasets: json('datasets').$type<Pin[]>().notNull(),
    codeVersion: text('code_version').notNull(),
    createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [index('assessments_of_ship').on(table.shipId, table.shipRevision)],
);

/** Data packs, under their own ids. A child names its parent only in `pack`: it may be a plugin. */
export const packs = pgTable('packs', {
  id: text('id').primaryKey(),
  pack: json('pack').$type<DataPack>().notNull(),
  revision: integer('revision').notNull().default(1),
  createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
  updatedAt: timestamp('updated_at', { withTimezone: true }).notNull().defaultNow(),
});

/** Superseded and deleted revisions. The current one is in `packs` alone. */
export const packVersions = pgTable(
  'pack_versions',
  {
    packId: text('pack_id').notNull(),
    revision: integer('revision').notNull(),
    pack: json('pack').$type<DataPack>().notNull(),
    savedAt: timestamp('saved_at', { withTimezone: true }).notNull(),
    deletedAt: timestamp('deleted_at', { withTimezone: true }),
  },
  (table) => [primaryKey({ columns: [table.packId, table.revision] })],
);
