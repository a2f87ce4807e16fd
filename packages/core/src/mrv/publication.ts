import { z } from 'zod';
import { MRV_FIGURE_IDS, MRV_GAPS, MRV_INDICES, type MrvFigure, type MrvGap } from './figures';

/** One row of a publication. */
export interface MrvReport extends Partial<Record<MrvFigure, number | MrvGap>> {
  imoNumber: string;
  name: string;
  /** As published, such as "Ro-pax ship". */
  type: string;
  /** An index into the publication's `sheets`. */
  sheet: number;
  /** As a spreadsheet shows it. */
  row: number;
  /** Only a partial report has it: the period as published, such as "2024 (1/1 - 21/10)". */
  partial?: string;
  /** The technical efficiency. Some reports name an index without a value, or the reverse. */
  index?: (typeof MRV_INDICES)[number];
  indexGPerTnm?: number | MrvGap;
  /** As published, so also a polar class. */
  iceClass?: string;
  portOfRegistry?: string;
  company?: string;
}

export type MrvField = Exclude<keyof MrvReport, 'sheet' | 'row' | 'partial' | 'index'> | 'period';

export interface MrvSheet {
  name: string;
  /** Where each field was found. */
  columns: Partial<Record<MrvField, { letter: string; header: string }>>;
}

/** One year of EMSA's "EU MRV Publication of information". It is plain JSON. */
export interface MrvPublication {
  year: number;
  file: string;
  /** EMSA's version and the day on which it was generated, where the file's name still has them. */
  version?: number;
  date?: string;
  sheets: MrvSheet[];
  reports: MrvReport[];
  /** What the reader passed over or doubted, in sentences. */
  warnings: string[];
}

function reportSchema(): z.ZodType<MrvReport, MrvReport> {
  const figure = z.union([z.number().nonnegative(), z.enum(MRV_GAPS)]).optional();
  const figures = Object.fromEntries(MRV_FIGURE_IDS.map((id) => [id, figure]));
  return z.object({
    imoNumber: z.string(),
    name: z.string(),
    type: z.string(),
    sheet: z.int().nonnegative(),
    row: z.int().positive(),
    partial: z.string().optional(),
    index: z.enum(MRV_INDICES).optional(),
    indexGPerTnm: figure,
    iceClass: z.string().optional(),
    portOfRegistry: z.string().optional(),
    company: z.string().optional(),
    ...(figures as Record<MrvFigure, typeof figure>),
  });
}

// Lazy, so that a command that reads no publication does not build them.
export const mrvReportSchema: z.ZodType<MrvReport, MrvReport> = z.lazy(reportSchema);

export const mrvPublicationSchema: z.ZodType<MrvPublication, MrvPublication> = z.lazy(() =>
  z.object({
    year: z.int(),
    file: z.string(),
    version: z.int().optional(),
    date: z.iso.date().optional(),
    sheets: z.array(
      z.object({
        name: z.string(),
        columns: z.record(z.string(), z.object({ letter: z.string(), header: z.string() })),
      }),
    ),
    reports: z.array(mrvReportSchema),
    warnings: z.array(z.string()),
  }),
);
