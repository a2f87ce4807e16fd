import { z } from 'zod';

const typed = z.union([z.string(), z.number()]).transform(String).optional();

/** A plan as it is typed: every value is text, for the study's schema to read. */
export const planDraftSchema = z.object({
  firstYear: typed,
  company: typed,
  dataCollection: typed,
  selfEvaluation: typed,
  correctiveActions: typed,
  measures: z
    .array(
      z.object({
        name: typed,
        savingPercent: typed,
        fromYear: typed,
        toYear: typed,
        responsible: typed,
        description: typed,
      }),
    )
    .default([]),
});

export type PlanDraft = z.output<typeof planDraftSchema>;
export type MeasureDraft = PlanDraft['measures'][number];
