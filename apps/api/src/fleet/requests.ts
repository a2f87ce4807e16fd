import {
  assessmentSchema,
  fleetLawSchema,
  fleetViewSchema,
  fleetWindowSchema,
} from '@wakeline/studies';
import { diffOptionsSchema, ruleDiffSchema } from '@wakeline/rules';
import { z } from 'zod';

const MOST_WINDOW_ROWS = 1000;
export const MOST_LISTED_CHANGES = 500;

export const tableRequestSchema = fleetViewSchema.extend({
  offset: z.int().min(0).default(0),
  limit: z.int().min(0).max(MOST_WINDOW_ROWS).default(100),
});

export const tableAnswerSchema = fleetWindowSchema
  .extend({
    /** Two answers with one version are of the same ships and the same saved packs. */
    version: z.string(),
    /** The request, with the day on which it was answered. */
    view: fleetViewSchema,
  })
  .meta({ id: 'FleetTable' });

export const explainRequestSchema = fleetLawSchema.extend({ id: z.uuid() });

export const explainAnswerSchema = assessmentSchema
  .pick({ results: true, faults: true })
  .required()
  .extend({ revision: z.int(), ship: z.unknown() });

const comparisonSchema = diffOptionsSchema.omit({ all: true, only: true, explain: true });

export const diffRequestSchema = comparisonSchema.extend({
  /** Lists this ship alone, affected or not, with both derivations. The summary is of its pool. */
  id: z.uuid().optional(),
});

export const diffAnswerSchema = ruleDiffSchema
  .extend({
    ships: z.array(ruleDiffSchema.shape.ships.element.extend({ id: z.string() })),
  })
  .meta({ id: 'FleetDiff' });

/** By the last part of the route. */
export const DOWNLOAD_SCHEMAS = {
  table: fleetViewSchema.extend({ format: z.enum(['csv', 'xlsx', 'json', 'html']) }),
  report: explainRequestSchema,
  diff: comparisonSchema.extend({ format: z.enum(['csv', 'html']).optional() }),
  inputs: z.strictObject({}),
};

export type TableRequest = z.output<typeof tableRequestSchema>;
export type TableAnswer = z.output<typeof tableAnswerSchema>;
export type TableDownload = z.output<typeof DOWNLOAD_SCHEMAS.table>;
export type DiffDownload = z.output<typeof DOWNLOAD_SCHEMAS.diff>;
export type Comparison = z.output<typeof comparisonSchema>;
