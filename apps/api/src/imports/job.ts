import { z } from 'zod';

export const importKindSchema = z.enum(['fleet', 'mrv']);

const fleetOutcomeSchema = z.object({
  added: z.int(),
  changed: z.int(),
  unchanged: z.int(),
  /** Stored ship-years that the files gave other rows. */
  yearsReplaced: z.int(),
});

const publicationOutcomeSchema = z.object({
  year: z.int(),
  fileName: z.string(),
  ships: z.int(),
  status: z.enum(['added', 'replaced', 'unchanged']),
  /** The name of the file that the year came from until now. */
  replaces: z.string().optional(),
});

const columnSchema = z.object({
  letter: z.string().optional(),
  header: z.string(),
  key: z.string(),
  status: z.enum(['read', 'ignored', 'unknown', 'refused']),
  field: z.string().optional(),
  notes: z.array(z.string()),
  example: z
    .object({ cell: z.string(), value: z.union([z.string(), z.number(), z.boolean()]).optional() })
    .optional(),
});

/** How the tables were read, and what `choices` could say otherwise. */
const readingSchema = z.object({
  tables: z.array(
    z.object({
      place: z.string(),
      sheet: z.string().optional(),
      kind: z.enum(['ships', 'activity']),
      rows: z.int(),
      notes: z.array(z.string()),
      columns: z.array(columnSchema),
    }),
  ),
  sheets: z.array(z.string()),
  unsettled: z.array(z.enum(['decimal', 'dateOrder'])),
  columnNames: z.record(z.string(), z.array(z.string())),
});

const reportSchema = z.object({
  fleet: fleetOutcomeSchema.optional(),
  publications: z.array(publicationOutcomeSchema).optional(),
  problems: z.array(z.string()),
  warnings: z.array(z.string()),
  reading: readingSchema.optional(),
});

export const importListingSchema = z.object({
  id: z.uuid(),
  kind: importKindSchema,
  files: z.array(z.object({ name: z.string(), sizeBytes: z.int() })),
  state: z.enum(['running', 'done', 'failed', 'cancelled']),
  stage: z.enum(['reading', 'checking', 'saving']),
  /** Of the stage, from 0 to 1. */
  fraction: z.number(),
  createdAt: z.iso.datetime(),
});

export const importSchema = importListingSchema
  .extend({ report: reportSchema.optional() })
  .meta({ id: 'Import' });

export type Import = z.output<typeof importSchema>;
export type ImportKind = Import['kind'];
export type ImportState = Import['state'];
export type ImportStage = Import['stage'];
export type ImportReport = z.output<typeof reportSchema>;
export type FleetOutcome = z.output<typeof fleetOutcomeSchema>;
export type PublicationOutcome = z.output<typeof publicationOutcomeSchema>;

export const SERVER_STOPPED = 'The server stopped during this import. Import the files again.';
/** Another process cannot tell which it was. */
export const ABANDONED =
  'The server stopped during this import, or lost its database. Import the files again.';

export const failure = (...problems: string[]): ImportReport => ({ problems, warnings: [] });

type StoredImport = Omit<Import, 'createdAt' | 'report'> & {
  createdAt: Date;
  report?: ImportReport | null;
};

/** A stored import as the API gives it. */
export function shownImport(job: StoredImport): Import {
  const { id, kind, files, state, stage, fraction, createdAt, report } = job;
  const shown = { id, kind, files, state, stage, fraction, createdAt: createdAt.toISOString() };
  return report ? { ...shown, report } : shown;
}
